"""The page that a figure is drawn on: its scale, plain lines and shapes, labels, and the SVG."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from html import escape

from problems.figures import lettering
from problems.figures.layout import Label, Line, Placed, Spot, place
from problems.figures.pens import BODY, INK, SHADE, THIN, WHITE, Pen
from problems.figures.plane import Point, along, arc, hatch_lines, heading

MARGIN = 6
# Any wider, and its labels are under 10 px on a 360 px phone.
MAX_WIDTH = 460
_AROUND = (0, 45, -45, 90, -90, 135, -135, 180)


class Canvas:
    def __init__(self, extent: Iterable[Point], description: str = "", width: float = 300, height: float = 200) -> None:
        xs, ys = zip(*[(float(x), float(y)) for x, y in extent], strict=True)
        self.description = description
        # The model length of one pixel.
        self.px: float = max((max(xs) - min(xs)) / width, (max(ys) - min(ys)) / height) or 1.0
        self._extent = [self._page(point) for point in zip(xs, ys, strict=True)]
        self._layers: tuple[list[str], list[str]] = ([], [])
        self._lines: list[Line] = []
        self._labels: list[Label] = []
        self._ruled = False

    def offset(self, point: Point, right: float, up: float) -> Point:
        """`point`, moved by some pixels."""
        return float(point[0]) + right * self.px, float(point[1]) + up * self.px

    def toward(self, point: Point, angle: float, pixels: float) -> Point:
        move = pixels * heading(angle)
        return self.offset(point, move.real, move.imag)

    def line(self, points: Iterable[Point], pen: Pen = BODY) -> None:
        self._path([self._page(point) for point in points], pen)

    def shape(self, *rings: Iterable[Point], fill: str = SHADE, pen: Pen = BODY, hatched: bool = False) -> None:
        """A closed outline. A ring inside another is a hole."""
        outlines = [[self._page(point) for point in ring] for ring in rings]
        closed = [[*ring, ring[0]] for ring in outlines]
        self._strokes(closed, pen, fill)
        if hatched:
            self._strokes(list(hatch_lines(outlines, 45, 7)), THIN)

    def box(self, corner: Point, opposite: Point, *, fill: str = SHADE, pen: Pen = BODY, hatched: bool = False) -> None:
        ring = [corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])]
        self.shape(ring, fill=fill, pen=pen, hatched=hatched)

    def circle(self, centre: Point, radius: float, *, fill: str = SHADE, pen: Pen = BODY) -> None:
        self._circle(self._page(centre), float(radius) / self.px, pen, fill)

    def member(self, start: Point, end: Point, thickness: float = 7, *, fill: str = SHADE) -> None:
        """A bar or beam between two points, `thickness` pixels deep."""
        a, b = self._page(start), self._page(end)
        side = along(b - a) * 0.5j * thickness
        self._path([a + side, b + side, b - side, a - side, a + side], Pen(width=1.2), fill)

    def dot(self, at: Point, pen: Pen = BODY, radius: float = 2.5) -> None:
        self._circle(self._page(at), radius, Pen(pen.colour, 1), pen.colour)

    def joint(self, at: Point) -> None:
        """A pin or hinge."""
        self._circle(self._page(at), 3.2, Pen(width=1.2), WHITE)

    def label(self, at: Point, text: object, toward: float | None = 90, gap: float = 6, pen: Pen = BODY) -> None:
        """Text beside `at`, as near the angle `toward` as there is room; with None, centred on `at`."""
        anchor = self._page(at)
        if toward is None:
            spots = [Spot(anchor, 0), *[Spot(anchor, heading(90 + turn), 0) for turn in _AROUND]]
        else:
            spots = [Spot(anchor, heading(float(toward) + turn), gap) for turn in _AROUND]
        self._label(text, spots, pen)

    def label_along(self, start: Point, end: Point, text: object, gap: float = 6, pen: Pen = BODY) -> None:
        """Text beside a line, on its left as one goes from `start` to `end` if there is room."""
        a, b = self._page(start), self._page(end)
        sides = along(b - a) * 1j, along(b - a) * -1j
        shares = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
        self._label(text, [Spot(a + (b - a) * share, side, gap) for side in sides for share in shares], pen)

    def leader(self, at: Point, text: object, toward: float, length: float = 26) -> None:
        """Text at the end of a thin arrow that points to `at`."""
        tip = self._page(at)
        tail = tip + length * heading(toward)
        self._arrow([tail, tip], THIN)
        self._label(text, [Spot(tail, heading(float(toward) + turn), 4) for turn in _AROUND[:3]])

    def caption(self, text: str) -> None:
        """A line of text under all that has been drawn so far, clear of the labels there."""
        left, right = min(line.left for line in self._lines), max(line.right for line in self._lines)
        foot = complex((left + right) / 2, min(line.bottom for line in self._lines))
        self._label(text, [Spot(foot, -1j, gap) for gap in range(8, 64, 2)], THIN)

    @property
    def texts(self) -> list[str]:
        return [label.text for label in self._labels]

    def faults(self) -> list[str]:
        """What makes the finished figure hard to read."""
        faults = [
            f"the label {each.label.text!r} collides with {each.touches}" for each in self._placed if each.touches
        ]
        if self._view[2] > MAX_WIDTH:
            faults.append(f"a figure is {self._view[2]} px wide, and a phone shows no more than {MAX_WIDTH} legibly")
        if not self.description:
            faults.append("a figure has no description")
        return faults

    def svg(self) -> str:
        """The finished figure. It has no ids or styles, so several can share a page with a strict policy."""
        x, y, width, height = self._view
        halo = f' stroke="{WHITE}" stroke-width="4" paint-order="stroke"' if self._ruled else ""
        return "".join(
            (
                f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{x} {y} {width} {height}"',
                f' width="{width}" height="{height}" role="img" aria-label="{escape(self.description)}">',
                f'<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{WHITE}"/>',
                '<g fill="none" fill-rule="evenodd" stroke-linejoin="round">',
                *self._layers[0],
                *self._layers[1],
                f'</g><g font-family="{lettering.FONT}" font-size="{lettering.SIZE}" text-anchor="middle"{halo}>',
                *[lettering.text_element(each.label.text, each.centre, each.label.colour) for each in self._placed],
                "</g></svg>",
            )
        )

    @cached_property
    def _placed(self) -> list[Placed]:
        return place(self._labels, self._lines)

    @cached_property
    def _view(self) -> tuple[int, int, int, int]:
        lefts, bottoms, rights, tops = zip(
            *[line[:4] for line in self._lines], *[each.box for each in self._placed], strict=True
        )
        x, y = math.floor(min(lefts) - MARGIN), math.floor(-max(tops) - MARGIN)
        return x, y, math.ceil(max(rights) + MARGIN) - x, math.ceil(MARGIN - min(bottoms)) - y

    def _page(self, point: Point) -> complex:
        return complex(float(point[0]) / self.px, float(point[1]) / self.px)

    def _label(self, text: object, spots: Sequence[Spot], pen: Pen = BODY) -> None:
        if str(text):
            self._labels.append(Label(str(text), spots, INK if pen.colour == THIN.colour else pen.colour))

    def _path(self, points: Sequence[complex], pen: Pen, fill: str = "", behind: bool = False) -> None:
        self._strokes([points], pen, fill, behind)

    def _strokes(self, runs: Sequence[Sequence[complex]], pen: Pen, fill: str = "", behind: bool = False) -> None:
        self._lines += map(Line.through, runs)
        self._ink(runs, pen, fill, behind)

    def _ink(self, runs: Sequence[Sequence[complex]], pen: Pen, fill: str = "", behind: bool = False) -> None:
        """Draws lines that labels are not told of."""
        data = "".join(
            ["M" + " ".join([f"{z.real:.1f} {-z.imag:.1f}" for z in run]) + "Z" * (run[0] == run[-1]) for run in runs]
        )
        self._layers[not behind].append(f'<path d="{data}"{_paint(pen, fill)}/>')

    def _circle(self, centre: complex, radius: float, pen: Pen, fill: str) -> None:
        self._lines.append(Line.through(arc(centre, radius, 0, 360)))
        self._layers[1].append(
            f'<circle cx="{centre.real:.1f}" cy="{-centre.imag:.1f}" r="{radius:.1f}"{_paint(pen, fill)}/>'
        )

    def _head(self, tip: complex, pointing: complex, pen: Pen) -> list[complex]:
        back, side = tip - pointing * _head_length(pen), pointing * 1j * (1 + 1.4 * pen.width)
        return [tip, back + side, back - side, tip]

    def _arrow(self, points: Sequence[complex], pen: Pen) -> None:
        """A line, straight or curved, with a head at its last point."""
        tip, length = points[-1], _head_length(pen)
        shaft = [points[0], *[point for point in points[1:] if abs(point - tip) > length]]
        pointing = along(tip - shaft[-1])
        self._path([*shaft, tip - pointing * (length - 1)], pen)
        self._path(self._head(tip, pointing, pen), Pen(pen.colour, 0), pen.colour)


def _head_length(pen: Pen) -> float:
    return 5 + 2.6 * pen.width


@lru_cache(maxsize=256)
def _paint(pen: Pen, fill: str) -> str:
    paint = f' stroke="{pen.colour}" stroke-width="{pen.width}"' if pen.width else ""
    return paint + (f' stroke-dasharray="{pen.dashes}"' if pen.dashes else "") + (f' fill="{fill}"' if fill else "")
