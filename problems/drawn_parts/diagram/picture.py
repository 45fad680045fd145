"""A diagram's picture: the loaded beam, and under it the axes with the right curve, the student's, both or neither."""

import math
import re
from collections.abc import Iterator, Sequence
from html import escape

from engine.beam.pieces import evaluate
from engine.units import unit
from problems.drawn_parts.diagram.axes import Axes
from problems.drawn_parts.diagram.curve import Curve
from problems.drawn_parts.diagram.drawing import Point, alike
from problems.drawn_parts.diagram.tracing import key_points, trace
from problems.figures import REACTION, THIN, WHITE, Figure, Pen
from problems.figures import Point as Place
from problems.working.text import number

_HEIGHT = 150  # pixels, of the plot
_HEADROOM = 20  # for the labels of the highest and lowest values
_CHORD = 6
_RULING = 15
_OUT_OF_SCALE = 3  # beyond this many times the right diagram's size, a drawing is cut off
_RIGHT = Pen(REACTION.colour, 1.8)
_RIGHT_FILL = "#dbe8f5"
_THEIRS = Pen("#a34700", 2.2, "6 4")
_GUIDE = Pen("#aab4bf", 0.6)
_SVG = re.compile(r'<svg[^>]* viewBox="([^"]+)"[^>]*>(.*)</svg>', re.DOTALL)


def picture(axes: Axes, key: Curve | None, points: Sequence[Point], tension_side: bool, description: str) -> str:
    up = -1 if tension_side and axes.quantity == "moment" else 1
    theirs = trace(points, key) if points else None
    plot = _Plot(axes, [curve for curve in (key, theirs) if curve], up)
    plot.frame()
    if key:
        plot.shape(plot.outline(key), fill=_RIGHT_FILL, pen=_RIGHT)
        plot.mark(key_points(key), _RIGHT)
    if theirs:
        plot.line(plot.outline(theirs), _THEIRS)
        plot.mark(points, _THEIRS, unless=key)
    plot.line([(-8, 0), (axes.span + 8, 0)], Pen(width=1))
    if key and theirs:
        plot.legend()
    return _stacked([axes.beam, plot.svg()], description)


class _Plot(Figure):
    """Drawn in pixels, with the axis at y = 0. The first of `curves` sets the scale."""

    def __init__(self, axes: Axes, curves: Sequence[Curve], up: int) -> None:
        super().__init__([(0, 0), (1, 1)], width=1, height=1)
        self.along, self.up, self.blank = axes, up, not curves
        self.limit = _OUT_OF_SCALE * curves[0].size if curves else 1.0
        values = [0.0, *(self._shown(value) for curve in curves for _, value in self._samples(curve))]
        low, high = (min(values), max(values)) if any(values) else (-1.0, 1.0)
        self.scale = _HEIGHT / (high - low)
        room = _RULING if self.blank else _HEADROOM
        self.bottom, self.top = low * self.scale - room, high * self.scale + room

    def frame(self) -> None:
        axes, self._ruled = self.along, True
        if self.blank:
            for y in range(round(self.bottom), round(self.top) + 1, _RULING):
                self.line([(0, y), (axes.span, y)], _GUIDE)
        for station in axes.stations:
            x = self._x(station.at)
            # Labels may lie on a guide, and blank it out.
            self._ink([[complex(x, self.bottom), complex(x, self.top)]], THIN if self.blank else _GUIDE, behind=True)
            self.label((x, self.bottom), station.name, 270, gap=4)
        sense = "" if axes.quantity == "shear" else f", sagging {'above' if self.up > 0 else 'below'}"
        self.label((axes.span / 2, self.top + 4), f"{axes.title} ({unit(axes.unit).printed}){sense}")
        if self.blank:
            self.label((-4, self.up * _HEIGHT / 2), "+", 180)
            self.label((-4, -self.up * _HEIGHT / 2), "−", 180)

    def outline(self, curve: Curve) -> list[Place]:
        return [(0, 0), *(self._place(x, value) for x, value in self._samples(curve)), (self.along.span, 0)]

    def mark(self, points: Sequence[Point], pen: Pen, unless: Curve | None = None) -> None:
        """Marks each point, and writes its values. Those that agree with `unless` are written already."""
        for before, point in zip([None, *points], points, strict=False):
            jumps = point.left != point.right
            repeats = before is not None and before.shape == "constant"
            for value, lean in ((point.left, 1), (point.right, -1)) if jumps else ((point.left, 0),):
                place = self._place(point.x, value)
                self._marker(place, pen)
                known = unless and alike(value, unless.at(point.x, "left" if lean >= 0 and before else "right"))
                if value and not known and not (repeats and lean >= 0):
                    words = f"({number(value)})" if unless else number(value)
                    if pen is _RIGHT and all(station.at != point.x for station in self.along.stations):
                        words += f" at {self.along.place(point.x)}"
                    self.label(place, words, math.copysign(90 + 45 * lean, self.up * value), gap=5, pen=pen)

    def legend(self) -> None:
        y = self.bottom - 34
        for x, words, pen in (
            (50.0, "Correct", _RIGHT),
            (self.along.span / 2 + 5, "(As drawn)", _THEIRS),
        ):
            self.line([(x, y), (x + 36, y)], pen)
            self._marker((x + 18, y), pen)
            self.label((x + 36, y), words, 0, pen=pen)

    def _marker(self, place: Place, pen: Pen) -> None:
        if pen is _RIGHT:
            self.dot(place, pen, 2.2)
        else:
            corners = (self.offset(place, reach, reach) for reach in (-3, 3))
            self.box(*corners, fill=WHITE, pen=Pen(pen.colour, 1.4))

    def _samples(self, curve: Curve) -> Iterator[tuple[float, float]]:
        for start, end, polynomial in curve.pieces:
            count = math.ceil(self._x(end - start) / _CHORD) if any(polynomial[2:]) else 1
            for step in range(count + 1):
                along = (end - start) * step / count
                yield start + along, evaluate(polynomial, along)

    def _shown(self, value: float) -> float:
        return self.up * max(-self.limit, min(self.limit, value))

    def _x(self, x: float) -> float:
        return x / self.along.length * self.along.span

    def _place(self, x: float, value: float) -> Place:
        return self._x(x), self._shown(value) * self.scale


def _stacked(figures: Sequence[str], description: str) -> str:
    """Figures that share their x coordinates, one under another."""
    groups, lefts, rights, height = [], [], [], 0
    for figure in figures:
        box, body = _SVG.findall(figure)[0]
        x, y, across, down = map(int, box.split())
        groups.append(f'<g transform="translate(0 {height - y})">{body}</g>')
        lefts.append(x)
        rights.append(x + across)
        height += down
    left, width = min(lefts), max(rights) - min(lefts)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} 0 {width} {height}" width="{width}"'
        f' height="{height}" role="img" aria-label="{escape(description)}">'
        f'<rect x="{left}" y="0" width="{width}" height="{height}" fill="{WHITE}"/>{"".join(groups)}</svg>'
    )
