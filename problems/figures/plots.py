"""Graphs: squared paper, and diagrams drawn under a figure to its x scale, such as shear and moment."""

from collections.abc import Sequence

from problems.figures.canvas import Canvas
from problems.figures.layout import Spot
from problems.figures.pens import REACTION, THIN, Pen
from problems.figures.plane import Point, heading

_FILL = "#dbe8f5"
_CURVE = Pen(REACTION.colour, 1.6)
_RULING = Pen("#aab4bf", 0.6)
_HEADROOM = 46  # for the title, and the labels of the plot before


class Plots(Canvas):
    def plot(
        self, title: str, curve: Sequence[Point], marks: Sequence[tuple[float, float, object]], height: float = 80
    ) -> None:
        """Plots `curve`, a list of (x, value), below all that is drawn. `marks` are (x, value, text)."""
        values = [0.0, *(float(value) for _, value in curve)]
        per_unit = height / ((max(values) - min(values)) or 1)
        top = min((line.bottom for line in self._lines), default=0) - _HEADROOM - 14
        base = top - max(values) * per_unit

        def page(x: float, value: float) -> complex:
            return complex(float(x) / self.px, base + float(value) * per_unit)

        left, right = page(curve[0][0], 0), page(curve[-1][0], 0)
        outline = [left, *[page(x, value) for x, value in curve], right]
        self._path(outline, _CURVE, _FILL)
        self._path([left - 8, right + 8], Pen(width=1))
        self._label(title, [Spot(complex((left + right).real / 2, top + 22), 1j, 0)], THIN)
        for x, value, text in marks:
            point, away = page(x, value), 90 if value >= 0 else -90
            self._circle(point, 1.8, Pen(_CURVE.colour, 0), _CURVE.colour)
            self._label(
                text, [Spot(point, heading(away + turn), 5) for turn in (0, 45, -45, 90, -90, 135, -135, 180)], _CURVE
            )

    def ruling(self, corner: Point, opposite: Point, spacing: float) -> None:
        """Squared paper, which labels blank out where they lie on it."""
        self._ruled = True
        (left, bottom), (right, top) = corner, opposite
        xs = [left + i * spacing for i in range(round((right - left) / spacing) + 1)]
        ys = [bottom + i * spacing for i in range(round((top - bottom) / spacing) + 1)]
        lines = [[(x, bottom), (x, top)] for x in xs] + [[(left, y), (right, y)] for y in ys]
        self._ink([[self._page(end) for end in line] for line in lines], _RULING, behind=True)
        self.box(corner, opposite, fill="", pen=_RULING)
