"""Blocks under stress, and the changes of shape that the elastic constants measure."""

from collections.abc import Mapping, Sequence

from problems.authoring import Figure, Quantity
from problems.figures import DASHED, LOAD, REACTION, THIN, WHITE

# The z axis is drawn in this direction, foreshortened so that a unit of depth goes so far right and up.
_TOWARDS_READER = 217
_RIGHT, _UP = 0.48, 0.36
_OUTWARD = {"x": 0, "y": 90, "z": _TOWARDS_READER}


def poisson_effect(length: str, width: str, *, pull: bool = True) -> Figure:
    """A bar under load, over its unloaded outline. `length` and `width` name that outline's sides."""
    change = "longer and thinner" if pull else "shorter and fatter"
    figure = Figure.sketch(f"The loaded bar is {change} than its unloaded outline, which is dashed.")
    along, across = (100, 20) if pull else (66, 36)
    figure.box((-along, -across), (along, across))
    figure.box((-82, -28), (82, 28), fill="", pen=DASHED)
    for side in (-1, 1):
        figure.force((side * along, 0), 0 if (side > 0) == pull else 180, pull=pull, length=40)
    figure.dimension((-82, 28), (82, 28), length, 22)
    figure.dimension((82, -28), (82, 28), width, -72)
    figure.caption("Dashed: before loading. Changes exaggerated")
    return figure


def three_moduli() -> Figure:
    figure = Figure.sketch("Three squares: one stretched for E, one sheared for G, and one squeezed all round for K.")
    figure.box((-32, -19), (32, 19))
    for side in (-1, 1):
        figure.force((32 * side, 0), 90 - 90 * side, pull=True, length=22)
    figure.shape([(100, -25), (150, -25), (164, 25), (114, 25)])
    figure.force((118, 32), 0, pull=True, length=40)
    figure.force((146, -32), 180, pull=True, length=40)
    figure.force((159, -18), 74, pull=True, length=38)
    figure.force((94, 18), 270, pull=True, length=38)
    figure.box((231, -19), (269, 19))
    for angle in (0, 90, 180, 270):
        figure.force(figure.toward((250, 0), angle, -19), angle, length=24)
    for x, name in ((0, "E: stretching"), (125, "G: shearing"), (250, "K: squeezing")):
        figure.box((x - 25, -25), (x + 25, 25), fill="", pen=DASHED)
        figure.label((x, -46), name, 270)
    return figure


def stressed_block(sizes: Sequence[Quantity], stresses: Mapping[str, tuple[object, int]]) -> Figure:
    """A block with `sizes` along x, y and z. `stresses` maps an axis to a label, and 1 for tension or −1."""
    figure = Figure.sketch("")
    width, height, depth = (180 * float(size / sizes[0]) for size in sizes)
    right, up = _RIGHT * depth, _UP * depth
    figure.box((0, 0), (width, height))
    figure.shape([(0, height), (width, height), (width + right, height + up), (right, height + up)])
    figure.shape([(width, 0), (width + right, up), (width + right, height + up), (width, height)])
    figure.dimension((0, 0), (width, 0), sizes[0], -26)
    figure.dimension((0, 0), (0, height), sizes[1], 16)
    figure.dimension((0, height), (right, height + up), sizes[2], 16)
    centres = {
        "x": (width + right / 2, (height + up) / 2),
        "y": ((width + right) / 2, height + up / 2),
        "z": (width / 2, height / 2),
    }
    for axis, (label, sense) in stresses.items():
        angle = _OUTWARD[axis] + (0 if sense > 0 else 180)
        figure.force(centres[axis], angle, "" if axis == "z" else label, pull=sense > 0, length=54)
        if axis == "z":
            figure.label(centres[axis], label, 20, pen=LOAD)
    origin = (width + right + 40, -14)
    figure.axes(origin, 26, 26)
    figure.force(origin, _TOWARDS_READER, "z", pull=True, length=24, pen=THIN)
    return figure


def bonded_pad(length: Quantity, height: Quantity, force: Quantity) -> Figure:
    figure = Figure.sketch(
        f"A pad {length} long and {height} high is bonded to the floor. A plate on top is pulled along by {force}."
    )
    top = 200 * float(height / length)
    figure.box((0, 0), (200, top))
    figure.box((-8, top), (208, top + 7), fill=WHITE)
    figure.ground((-14, 0), (214, 0))
    figure.force((208, top + 3.5), 0, force, pull=True, length=60)
    figure.dimension((0, -6), (200, -6), length, -28)
    figure.dimension((-10, 0), (-10, top), height, 22)
    figure.label((100, top / 2), "Rubber", None)
    figure.leader((60, top + 7), "Rigid plate", 60, 20)
    return figure


def sheared_pad() -> Figure:
    figure = Figure.sketch("The pad leans through the angle γ, and its top moves along by δ.")
    figure.shape([(0, 0), (170, 0), (206, 80), (36, 80)])
    figure.line([(0, 0), (0, 80), (36, 80)], DASHED)
    figure.angle((0, 0), 90, 65.8, "γ", radius=48)
    figure.dimension((0, 80), (36, 80), "δ", 14)
    figure.dimension((0, 0), (0, 80), "h", 18)
    figure.force((90, 88), 0, "V", pull=True, length=70)
    figure.force((120, -8), 180, "V", pull=True, length=70, pen=REACTION)
    return figure
