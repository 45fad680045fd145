"""Finds each label a place that touches no line and no other label."""

from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from problems.figures.lettering import measure

LINE_CLEARANCE = 2.5  # from the middle of a line
LABEL_CLEARANCE = 3
_FURTHER = (0, 5, 11, 18, 26)
_REARRANGEMENTS = 4
# The last resort: any gap near the best spot, nearest first.
_NUDGES = sorted((complex(x, y) for x in range(-30, 31, 3) for y in range(-30, 31, 3)), key=abs)
_X, _Y = attrgetter("real"), attrgetter("imag")

Box = tuple[float, float, float, float]  # left, bottom, right, top


class Spot(NamedTuple):
    """A label may stand `gap` pixels from `anchor` in the direction `toward`; with none, it is centred."""

    anchor: complex
    toward: complex
    gap: float = 5


class Label(NamedTuple):
    text: str
    spots: Sequence[Spot]  # best first
    colour: str


class Placed(NamedTuple):
    label: Label
    box: Box
    touches: str  # what it could not keep clear of

    @property
    def centre(self) -> complex:
        return complex(self.box[0] + self.box[2], self.box[1] + self.box[3]) / 2


class Line(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float
    points: Sequence[complex]

    @classmethod
    def through(cls, points: Sequence[complex]) -> "Line":
        xs, ys = sorted(map(_X, points)), sorted(map(_Y, points))
        return cls(xs[0], ys[0], xs[-1], ys[-1], points)


def place(labels: Sequence[Label], lines: Sequence[Line]) -> list[Placed]:
    """Labels with the least freedom go first; one that finds no room moves to the front for another try."""
    order = sorted(labels, key=lambda label: len(label.spots))
    tries = []
    for attempt in range(_REARRANGEMENTS):
        placed: list[Placed] = []
        for label in order:
            placed.append(_place(label, lines, placed, nudging=attempt == _REARRANGEMENTS - 1))
        stuck = [each.label for each in placed if each.touches]
        if not stuck:
            return placed
        tries.append(placed)
        order = stuck + [each.label for each in placed if not each.touches]
    return min(tries, key=lambda placed: sum(bool(each.touches) for each in placed))


def _place(label: Label, lines: Sequence[Line], others: Sequence[Placed], nudging: bool) -> Placed:
    for box in _boxes(label):
        if not _touches(box, lines, others):
            return Placed(label, box, "")
    left, bottom, right, top = box = next(_boxes(label))
    for nudge in _NUDGES if nudging else ():
        moved = left + nudge.real, bottom + nudge.imag, right + nudge.real, top + nudge.imag
        if not _touches(moved, lines, others):
            return Placed(label, moved, "")
    return Placed(label, box, _touches(box, lines, others))


def _boxes(label: Label) -> Iterator[Box]:
    half = measure(label.text) / 2
    for further in _FURTHER:
        for anchor, toward, gap in label.spots:
            # Off the axes a label hangs by its corner, which keeps a long one near what it names.
            x = anchor.real + toward.real * (gap + further) + half.real * max(-1, min(1, 2.5 * toward.real))
            y = anchor.imag + toward.imag * (gap + further) + half.imag * max(-1, min(1, 2.5 * toward.imag))
            yield x - half.real, y - half.imag, x + half.real, y + half.imag


def _touches(box: Box, lines: Sequence[Line], others: Sequence[Placed]) -> str:
    left, bottom, right, top = _grown(box, 2 * LABEL_CLEARANCE, LABEL_CLEARANCE / 2)
    for other in others:
        if other.box[0] < right and other.box[2] > left and other.box[1] < top and other.box[3] > bottom:
            return f"the label {other.label.text!r}"
    left, bottom, right, top = box = _grown(box, LINE_CLEARANCE, LINE_CLEARANCE)
    for x0, y0, x1, y1, points in lines:
        if x0 < right and x1 > left and y0 < top and y1 > bottom and _crosses(box, points):
            return "a line"
    return ""


def _grown(box: Box, sideways: float, upright: float) -> Box:
    return box[0] - sideways, box[1] - upright, box[2] + sideways, box[3] + upright


def _crosses(box: Box, points: Sequence[complex]) -> bool:
    left, bottom, right, top = box
    middle, half = complex(left + right, bottom + top) / 2, complex(right - left, top - bottom) / 2
    a = points[0] - middle
    for point in points[1:]:
        b = point - middle
        run, mid = b - a, a + b
        # Separating axes: the box's two, then the segment's normal.
        if (
            abs(mid.real) < 2 * half.real + abs(run.real)
            and abs(mid.imag) < 2 * half.imag + abs(run.imag)
            and abs(run.real * a.imag - run.imag * a.real) <= half.real * abs(run.imag) + half.imag * abs(run.real)
        ):
            return True
        a = b
    return False
