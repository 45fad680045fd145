"""Judges what is drawn between two key points: its shape, its peak, and any further points."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.beam import Side
from problems.drawn_parts.diagram.curve import Curve
from problems.drawn_parts.diagram.drawing import BOWS, ROUNDING, Point, alike
from problems.drawn_parts.diagram.rules import Rules
from problems.drawn_parts.diagram.tracing import VISIBLE

# Shares of the beam's length. A place that the student works out is rounded, and so is all that went into it.
_PLACE_TOLERANCE = 0.01
_PEAK_PLACE_TOLERANCE = 0.02


def is_near(value: float, expected: float, size: float) -> bool:
    """Within 1%, or 0.5% of the diagram's `size`: a small value is the difference of large, rounded ones."""
    return abs(value - expected) <= _width(expected, size)


def _width(expected: float, size: float) -> float:
    return 1.000001 * ROUNDING * max(2 * min(abs(expected), size), size)


class Faults(NamedTuple):
    slips: list[str]
    shapes: list[str]


class Stretch(NamedTuple):
    """`first` and `last` are the student's values just inside its ends, or NaN where they gave none."""

    start: float
    end: float
    first: float
    last: float

    def faults(self, points: Sequence[Point], guide: Curve, rules: Rules) -> Faults:
        """`guide` is the right curve, or the one that follows from the student's shear diagram."""
        segments = [(each.shape, max(each.x, self.start), min(after.x, self.end)) for each, after in pairwise(points)]
        shaped = all(BOWS[shape] == _sign(guide.bow(start, end)) for shape, start, end in segments if start < end)
        inside = [point for point in points if self.start < point.x < self.end]
        strays = [point for point in inside if not self._holds(point, guide, rules.key, shaped)]
        slips = []
        for x in guide.peaks(self.start, self.end, VISIBLE * rules.key.size):
            if not any(self._is_peak(point, x, guide, rules.key) for point in inside):
                slips.append(rules.peak(self.start, self.end))
                strays = sorted(strays, key=lambda point: abs(point.x - x))[1:]  # a try at the peak is the same slip
        slips += [rules.stray(each.x) if alike(each.left, each.right) else rules.jump(each.x) for each in strays]
        curved = all(BOWS[shape] for shape, start, end in segments if start < end)
        return Faults(slips, [] if shaped else [rules.shape(self.start, self.end, curved=curved)])

    def _holds(self, point: Point, guide: Curve, key: Curve, shaped: bool) -> bool:
        sides: tuple[tuple[Side, float], ...] = (("left", point.left), ("right", point.right))
        slack = abs(guide.slope(point.x)) * _PLACE_TOLERANCE * key.length
        share = (point.x - self.start) / (self.end - self.start)
        chord = [] if shaped else [self.first + share * (self.last - self.first)]  # the shape has cost already
        return all(
            any(
                abs(value - each) <= _width(each, key.size) + slack
                for each in (*self._fair_values(point.x, side, guide, key), *chord)
            )
            for side, value in sides
        )

    def _is_peak(self, point: Point, x: float, guide: Curve, key: Curve) -> bool:
        fair = [each for place in (x, point.x) for each in self._fair_values(place, "right", guide, key)]
        near = abs(point.x - x) <= _PEAK_PLACE_TOLERANCE * key.length
        return near and all(any(is_near(value, each, key.size) for each in fair) for value in (point.left, point.right))

    def _fair_values(self, x: float, side: Side, guide: Curve, key: Curve) -> list[float]:
        """The right value, and those worked from the student's own at either end of the stretch, or at both."""
        from_left = self.first + guide.at(x, side) - guide.at(self.start)
        from_right = self.last + guide.at(x, side) - guide.at(self.end, "left")
        from_both = from_left + (from_right - from_left) * (x - self.start) / (self.end - self.start)
        return [each for each in (key.at(x, side), from_left, from_right, from_both) if not math.isnan(each)]


def _sign(value: float) -> int:
    return (value > 0) - (value < 0)
