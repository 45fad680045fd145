"""Riveted joints with one line of rivets."""

from problems.authoring import Figure, Quantity
from problems.figures import BODY, DASHED, LOAD, REACTION, WHITE

# In rivet diameters: between rivets, from a rivet to a plate's end, and the length shown beyond the overlap.
_PITCH, _EDGE, _TAIL = 3, 2, 2.5


def riveted_joint(
    count: int, diameter: Quantity, width: Quantity, thickness: Quantity, load: Quantity, *, double: bool
) -> Figure:
    """A section above a plan. In a `double` joint the plate on the right lies between two on the left."""
    figure = Figure.sketch(
        f"A plate pulled to the right by {load} {'lies between two plates' if double else 'laps over a plate'}"
        f" pulled to the left. {'One rivet passes' if count == 1 else f'{count} rivets in line pass'} through them."
    )
    overlap = 2 * _EDGE + (count - 1) * _PITCH
    d = min(22, 290 / (overlap + 2 * _TAIL))
    t, half = d * float(thickness / diameter), d * float(width / diameter) / 2
    left, lap, right = -_TAIL * d, overlap * d, (overlap + _TAIL) * d
    top = 1.5 * t if double else t / 2
    figure.box((0, -t / 2), (right, t / 2))
    figure.force((right, 0), 0, load, pull=True, length=50)
    for y in (t, -t) if double else (-t,):
        figure.box((left, y - t / 2), (lap, y + t / 2))
        figure.force((left, y), 180, "" if double else load, pull=True, length=50)
        if double:
            figure.label((left - 30, y), "P/2", 90 if y > 0 else 270, pen=LOAD)
    figure.leader((right - d, -t / 2), f"{thickness} thick", 270, t + 14)

    plan = -1.5 * t - 50 - half
    figure.box((left, plan - half), (right, plan + half))
    for x, hidden in ((0, double), (lap, not double)):
        figure.line([(x, plan - half), (x, plan + half)], DASHED if hidden else BODY)
    figure.dimension((right, plan - half), (right, plan + half), width, -14)
    for x in [(_EDGE + i * _PITCH) * d for i in range(count)]:
        figure.box((x - d / 2, -1.5 * t), (x + d / 2, top), fill=WHITE)
        for y, out in ((top, 0.4 * d), (-1.5 * t, -0.4 * d)):
            head = [(x - 0.8 * d, y), (x - 0.5 * d, y + out), (x + 0.5 * d, y + out), (x + 0.8 * d, y)]
            figure.shape(head, fill=WHITE)
        figure.circle((x, plan), d / 2, fill=WHITE)
    figure.leader((_EDGE * d, plan - d / 2), f"Ø{diameter}", 270, half + 6)
    return figure


def sheared_rivet(*, double: bool) -> Figure:
    """The piece of one rivet that lies within the plate on the right."""
    figure = Figure.sketch(
        f"The piece of a rivet inside one plate. The plate bears on it with F, and shear on"
        f" {'two cut faces' if double else 'one cut face'} holds it back."
    )
    figure.box((-24, -20), (24, 20), fill=WHITE)
    figure.distributed((-24, -20), (-24, 20), (26, 26), "F", angle=0)
    for y in (28, -28) if double else (-28,):
        figure.force((24, y), 180, pull=True, length=48, pen=REACTION)
        figure.label((24, y), "F/2" if double else "F", 0, pen=REACTION)
    if not double:
        figure.shape([(-38, 20), (-24, 36), (24, 36), (38, 20)], fill=WHITE)
    return figure
