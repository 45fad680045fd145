"""Dimensions, angles and axes."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Literal

from problems.figures.canvas import Canvas
from problems.figures.layout import Spot
from problems.figures.pens import DASHED, THIN, Pen
from problems.figures.plane import Point, along, arc, dot, heading

Side = Literal["above", "below", "left", "right"]
_OUTWARD: dict[Side, complex] = {"above": 1j, "below": -1j, "left": -1, "right": 1}
_ROOM_FOR_HEADS = 18
_OVERSHOOT = 4


class Dimensions(Canvas):
    def dimension(self, start: Point, end: Point, text: object, offset: float = 20) -> None:
        """The distance between two points, drawn `offset` pixels to the left going from `start` to `end`."""
        a, b = self._page(start), self._page(end)
        outward = along(b - a) * (1j if offset >= 0 else -1j)
        self._chain([a, b], [text], outward, dot(a, outward) + abs(offset))

    def dimensions(self, side: Side, points: Sequence[Point], texts: Sequence[object], gap: float = 26) -> None:
        """A chain of level or upright distances, `gap` pixels beyond one side of the figure's extent.

        A distance whose text is empty is left out.
        """
        outward = _OUTWARD[side]
        level = max(dot(point, outward) for point in self._extent) + gap
        self._chain([self._page(point) for point in points], texts, outward, level)

    def radius(self, centre: Point, radius: float, angle: float, text: object) -> None:
        """An arrow from a marked `centre` to the rim at `angle`, with its text outside the rim."""
        start, outward = self._page(centre), heading(angle)
        rim = start + outward * float(radius) / self.px
        self._arrow([start, rim], THIN)
        self._strokes([[start - arm, start + arm] for arm in (3, 3j)], THIN)
        self._label(text, [Spot(rim, outward * heading(turn), 4) for turn in (0, 30, -30)])

    def angle(
        self, at: Point, start: float, end: float, text: object, *, radius: float = 28, reference: bool = False
    ) -> None:
        """An arc about `at` between two directions. `reference` draws a line along `start` to measure from."""
        centre, start, end = self._page(at), float(start), float(end)
        self._path(arc(centre, radius, start, end), THIN)
        if reference:
            self._path([centre, centre + heading(start) * (radius + 12)], DASHED)
        middle, turn = heading((start + end) / 2), 1j if end > start else -1j
        spots = [Spot(centre + middle * (radius + 14 + further), 0) for further in range(0, 36, 3)]
        spots += [Spot(centre + heading(start) * radius, heading(start) * -turn, 5)]
        spots += [Spot(centre + heading(end) * radius, heading(end) * turn, 5)]
        self._label(text, spots)

    def axes(self, origin: Point, right: float = 30, up: float = 30, names: str = "xy", angle: float = 0) -> None:
        """Axes from `origin`, reaching `right` and `up` pixels, and turned by `angle`."""
        start = self._page(origin)
        for name, direction, length in zip(names, (heading(angle), heading(angle + 90)), (right, up), strict=True):
            tip = start + direction * length
            self._arrow([start, tip], THIN)
            self._label(name, [Spot(tip, direction * heading(turn), 4) for turn in (0, 60, -60)])

    def _chain(self, points: Sequence[complex], texts: Sequence[object], outward: complex, level: float) -> None:
        ends = [point + outward * (level - dot(point, outward)) for point in points]
        spans = [(index, text) for index, text in enumerate(texts) if str(text)]
        used = sorted({index + end for index, _ in spans for end in (0, 1)})
        extensions = [
            [points[i] + outward * 3, ends[i] + outward * _OVERSHOOT] for i in used if abs(ends[i] - points[i]) > 3
        ]
        self._strokes(extensions, THIN)
        for (a, b), text in zip(pairwise(ends), texts, strict=True):
            if str(text):
                self._span(a, b, text, outward, alone=len(spans) == 1)

    def _span(self, a: complex, b: complex, text: object, outward: complex, alone: bool) -> None:
        forward, middle = along(b - a), (a + b) / 2
        roomy = abs(b - a) >= _ROOM_FOR_HEADS
        if roomy or alone:
            inward, past = (1, 0) if roomy else (-1, 14)
            heads = [self._head(a, -forward * inward, THIN), self._head(b, forward * inward, THIN)]
            self._path([a - forward * past, b + forward * past], THIN)
            self._strokes(heads, Pen(THIN.colour, 0), THIN.colour)
        else:  # the heads of its neighbours serve, with a dot where it has none
            self._path([a, b], THIN)
            for end in (a, b):
                self._circle(end, 1.5, Pen(THIN.colour, 0), THIN.colour)
        # Text stands above a level line where it fits, and otherwise outside the line.
        first = [Spot(middle, 1j, 3)] if outward == -1j else [Spot(middle, outward, 4)]
        aside = [Spot(middle + forward * shift, outward, _OVERSHOOT + 3) for shift in (0, 6, -6, 12, -12)]
        if alone:
            aside += [Spot(end + way * (4 if roomy else 14), way, 4) for end, way in ((b, forward), (a, -forward))]
        self._label(text, first + aside)
