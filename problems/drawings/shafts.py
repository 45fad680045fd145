"""Round shafts, seen from the side and a little from the right, so that a torque can curl round them."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from string import ascii_uppercase

from problems.authoring import Figure, Quantity
from problems.figures import LOAD, REACTION, THIN, WHITE, Pen, Point
from problems.figures.plane import bearing

_FORESHORTENING = 0.3
_RING_GAP = 14  # between a shaft and the arrow of its torque
_FINE = Pen(REACTION.colour, 1)


def _rim(figure: Figure, x: float, radius: float, start: int, end: int) -> list[Point]:
    """Part of a circle about the axis. Its near side runs from 90° at the top to 270° at the bottom."""
    angles = [math.radians(start + (end - start) * i / 16) for i in range(17)]
    return [figure.offset((x, 0), _FORESHORTENING * radius * math.cos(a), radius * math.sin(a)) for a in angles]


def cylinder(
    figure: Figure, left: float, right: float, radius: float, bore: float = 0, *, built_in: bool = False
) -> None:
    """A length of shaft on the x axis, with radii in pixels. Draw them from left to right."""
    wall = [figure.offset((left, 0), 0, radius), figure.offset((left, 0), 0, -radius)]
    left_edge = wall if built_in else _rim(figure, left, radius, 90, 270)
    figure.shape(left_edge + _rim(figure, right, radius, -90, 90))
    figure.line(_rim(figure, right, radius, 90, 270))
    if bore:
        figure.shape(_rim(figure, right, bore, 0, 360), fill=WHITE)


def torque_arrow(figure: Figure, x: float, radius: float, sense: int, text: object, pen: Pen = LOAD) -> None:
    """An arrow round a shaft, anticlockwise as seen from the right if `sense` is positive."""
    ring = radius + _RING_GAP
    curve = _rim(figure, x, ring, 180 - 130 * sense, 180 + 45 * sense)
    figure.line(curve, pen)
    figure.force(curve[-1], bearing(curve[-2], curve[-1]) + 6 * sense, pull=True, length=12, pen=pen)
    figure.label(figure.offset((x, 0), 0, ring), text, gap=6, pen=pen)


def round_section(
    figure: Figure, centre: Point, radius: float, diameter: object, ratio: float = 0, bore: object = ""
) -> None:
    """A section in a sketch, with its diameter below it. A tube's bore, `ratio` times as wide, is given above."""
    x, y = centre
    figure.circle(centre, radius)
    figure.dimension((x - radius, y), (x + radius, y), diameter, -radius - 24)
    if ratio:
        inner = radius * float(ratio)
        figure.circle(centre, inner, fill=WHITE)
        figure.dimension((x - inner, y), (x + inner, y), bore, radius + 12)


def shear_on_section(figure: Figure, centre: Point, radius: float, ratio: float = 0) -> None:
    """A section in a sketch, with the shear stress along one radius."""
    x, y = centre
    inner, tallest = radius * float(ratio), 46
    figure.circle(centre, radius)
    if ratio:
        figure.circle(centre, inner, fill=WHITE)
    figure.dot(centre, THIN, 1.5)
    figure.line([centre, (x + radius, y)], THIN)
    figure.line([centre, (x + radius, y + tallest)], _FINE._replace(dashes="4 3"))
    heights = tallest * float(ratio), tallest
    figure.distributed((x + inner, y), (x + radius, y), heights, angle=90, pull=True, pen=REACTION)
    figure.label((x + radius, y + tallest), "τ_max", 45, pen=REACTION)


def stress_distribution(ratio: float = 0) -> Figure:
    figure = Figure.sketch("The section. The shear stress is square to the radius, and in proportion to it.")
    shear_on_section(figure, (0, 0), 60, ratio)
    return figure


def stepped_shaft(
    lengths: Sequence[Quantity],
    diameters: Sequence[Quantity],
    torques: Sequence[tuple[Quantity, int]],
    *,
    free: bool = False,
) -> Figure:
    """Segments from a wall at A. Each torque is a size and a sense, at the right end of its segment.

    A `free` shaft has the wall's torque in place of the wall, and no dimensions.
    """
    xs = [0.0, *accumulate(map(float, lengths))]
    figure = Figure([(0, 0), (xs[-1], 0)], width=min(370, 130 * len(lengths)))
    radii = [float(diameter) / float(max(diameters)) * 22 for diameter in diameters]
    shoulders = [max(pair) for pair in pairwise([radii[0], *radii, 0])]
    for (left, right), radius in zip(pairwise(xs), radii, strict=True):
        cylinder(figure, left, right, radius, built_in=not (left or free))
    for x, shoulder, (size, sense) in zip(xs[1:], shoulders[1:], torques, strict=True):
        torque_arrow(figure, x, shoulder, sense, size)
    for letter, x, shoulder in zip(ascii_uppercase, xs, shoulders, strict=False):
        figure.label(figure.offset((x, 0), 15 if x else 11, -shoulder), letter, 270, gap=4)
    if free:
        applied = sum(sense * float(size) for size, sense in torques)
        torque_arrow(figure, 0, radii[0], -1 if applied > 0 else 1, "Wall", REACTION)
        return figure
    figure.fixed((0, 0), size=76)
    for (left, right), diameter in zip(pairwise(xs), diameters, strict=True):
        figure.label(figure.offset(((left + right) / 2, 0), -2, 0), f"Ø{diameter:n}", None)
    feet = [figure.offset((x, 0), 0, -shoulder - _RING_GAP) for x, shoulder in zip(xs, shoulders, strict=True)]
    figure.dimensions("below", feet, [f"{length:n}" for length in lengths], gap=66)
    figure.caption(f"Dimensions in {'inches' if lengths[0].unit == 'in' else 'mm'}; diameters enlarged")
    return figure
