"""Supports, walls and the ground. `angle` is the way a support faces: 90 stands under its point."""

from problems.figures.canvas import Canvas
from problems.figures.layout import Line
from problems.figures.pens import BODY, THIN, WHITE, Pen
from problems.figures.plane import Point, along, heading, repeats

SUPPORT_DEPTH = 24  # from the point to the back of the hatching
_HATCH_DEPTH = 6
_HATCH_SPACING = 6
_OUTLINE = Pen(width=1.2)


class Supports(Canvas):
    def ground(self, start: Point, end: Point) -> None:
        """A fixed surface, hatched on its right as one goes from `start` to `end`."""
        self._ground(self._page(start), self._page(end))

    def pin(self, at: Point, angle: float = 90) -> None:
        self._triangle(at, angle, 17, 10)
        self._footing(at, angle, 17, 16)

    def roller(self, at: Point, angle: float = 90) -> None:
        self._triangle(at, angle, 12, 9)
        for side in (-5, 5):
            self._circle(self._page(at) + heading(angle) * complex(-14.8, side), 2.6, Pen(width=1), WHITE)
        self._footing(at, angle, 18, 16)

    def fixed(self, at: Point, angle: float = 0, size: float = 48) -> None:
        """A wall through `at`, `size` pixels long, from which a member runs at `angle`."""
        self._footing(at, angle, 0, size / 2)

    def _triangle(self, at: Point, angle: float, height: float, half_base: float) -> None:
        tip, up = self._page(at), heading(angle)
        feet = [tip + up * complex(-height, side) for side in (half_base, -half_base)]
        self._path([tip, *feet, tip], _OUTLINE, WHITE)

    def _footing(self, at: Point, angle: float, depth: float, half_width: float) -> None:
        point, up = self._page(at), heading(angle)
        self._ground(point + up * complex(-depth, half_width), point + up * complex(-depth, -half_width))

    def _ground(self, a: complex, b: complex) -> None:
        forward = along(b - a)
        behind = forward * -1j * _HATCH_DEPTH
        tops = [a + forward * _HATCH_SPACING * (i + 1) for i in range(repeats(abs(b - a) / _HATCH_SPACING))]
        self._ink([[top, top + behind - forward * _HATCH_DEPTH] for top in tops], THIN, behind=True)
        self._lines.append(Line.through([a, a + behind, b + behind, b]))
        self._path([a, b], BODY)
