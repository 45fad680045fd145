"""A cross-section placed in a sketch, and the stresses over its depth."""

from collections.abc import Sequence

from engine.section import Rectangle
from problems.authoring import Quantity
from problems.figures import CENTRE, REACTION, THIN, Figure, Pen, Point
from problems.methods.profiles import Outline

STRESS_FILL = "#dbe8f5"
STRESS_PEN = Pen(REACTION.colour, 1.6)
_DIMENSION_GAP = 22
_OVERRUN = 7
_CURVE_POINTS = 16


class View:
    """Draws `outline` about `centre`, `size` pixels deep. If `turned`, its depth runs to the right."""

    def __init__(self, figure: Figure, outline: Outline, centre: Point, size: float, *, turned: bool = False) -> None:
        self.figure, self.outline, self.centre, self.turned = figure, outline, centre, turned
        self.middle = float(outline.depth) / 2
        self.scale = size / float(outline.depth)
        self.half_width = self.scale * float(outline.width) / 2
        figure.shape(*[[self.at(*point) for point in ring] for ring in outline.rings])
        for joint in outline.joints:
            figure.line([self.at(*point) for point in joint])

    def at(self, x: float, y: float) -> Point:
        """Where a point of the section lies in the sketch."""
        right, up = float(x) * self.scale, (float(y) - self.middle) * self.scale
        if self.turned:
            right, up = up, -right
        return self.centre[0] + right, self.centre[1] + up

    def add_sizes(self) -> None:
        for start, end, text, side, clear in self.outline.measures:
            offset = side * (float(clear) * self.scale + _DIMENSION_GAP)
            self.figure.dimension(self.at(*start), self.at(*end), text, offset)
        for point, text, toward, clear in self.outline.callouts:
            length = max(20, float(clear) * self.scale + 2)
            self.figure.leader(self.at(*point), text, toward - 90 * self.turned, length)

    def add_axis(self, height: float) -> Point:
        """A centre line across the width. Returns its left end."""
        reach = (self.half_width + _OVERRUN) / self.scale
        self.figure.line([self.at(-reach, height), self.at(reach, height)], CENTRE)
        return self.at(-reach, height)

    def add_symmetry(self) -> Point:
        """The centre line along the depth. Returns its top end."""
        past = _OVERRUN / self.scale
        self.figure.line([self.at(0, -past), self.at(0, 2 * self.middle + past)], CENTRE)
        return self.at(0, 2 * self.middle + past)


def add_section(figure: Figure, outline: Outline, centre: Point, size: float = 90, caption: str = "Section") -> View:
    """A dimensioned section, to its own scale, with a caption below."""
    view = View(figure, outline, centre, size)
    view.add_sizes()
    figure.label((centre[0], centre[1] - size / 2 - _DIMENSION_GAP), caption, 270, gap=8)
    return view


def distribution(
    outline: Outline,
    axis: float,
    curve: Sequence[Point],
    marks: Sequence[tuple[float, float, object]],
    description: str,
) -> View:
    """The section with its neutral axis, beside a `curve` of (height, stress). `marks` are (height, stress, text)."""
    figure = Figure.sketch(description)
    view = View(figure, outline, (0, 0), min(130, 110 * float(outline.depth) / float(outline.width)))
    figure.label(view.add_axis(axis), "NA", 180, gap=4)
    stresses = [0.0, *(float(stress) for _, stress in curve)]
    per_stress = 85 / (max(stresses) - min(stresses))
    datum = view.half_width + 34 - min(stresses) * per_stress

    def place(height: float, stress: float) -> Point:
        return datum + float(stress) * per_stress, view.at(0, height)[1]

    points = [place(curve[0][0], 0), *[place(*point) for point in curve], place(curve[-1][0], 0)]
    figure.shape(points, fill=STRESS_FILL, pen=STRESS_PEN)
    figure.line([(view.half_width + _OVERRUN, place(axis, 0)[1]), place(axis, 0)], CENTRE)
    for height, stress, text in marks:
        figure.dot(place(height, stress), REACTION, 1.8)
        toward = 270 if height <= 0 else 90 if height >= outline.depth else 0
        figure.label(place(height, stress), text, toward, pen=REACTION)
    return view


def stress_block(outline: Outline, axis: float, top: object, bottom: object, *, sagging: bool = True) -> Figure:
    """The bending stress, with the sizes `top` and `bottom` at the extreme fibres."""
    above, below = ("compression", "tension") if sagging else ("tension", "compression")
    depth, way = float(outline.depth), 1 if sagging else -1
    curve = [(0.0, way * float(axis)), (depth, way * (float(axis) - depth))]
    marks = [(*curve[0], f"{bottom} {below}"), (*curve[1], f"{top} {above}")]
    words = f"The stress runs straight from {above} at the top, through zero at the neutral axis NA, to {below} below."
    return distribution(outline, axis, curve, marks, words).figure


def shear_stresses(outline: Outline, axis: float, level: float, peak: Quantity, at_level: Sequence[Quantity]) -> Figure:
    """V Q / (I b) down a stack of rectangles, hatched above `level`. `at_level` is the stress above, then below."""
    layers = [part for part in outline.parts if isinstance(part, Rectangle)]
    axis, level = float(axis), float(level)
    shape, first_moment = [], 0.0
    for layer in layers:
        for i in range(_CURVE_POINTS + 1):
            y = layer.y + layer.height * i / _CURVE_POINTS
            shape.append((y, first_moment / layer.width + ((layer.y - axis) ** 2 - (y - axis) ** 2) / 2))
        first_moment = shape[-1][1] * layer.width
    scale = float(peak) / max(value for _, value in shape)
    curve = [(y, value * scale) for y, value in shape]
    marks = [(axis, peak, f"{peak:=}")] + [(level, stress, f"{stress:=}") for stress in reversed(at_level)]
    words = "The shear stress is zero at the top and the bottom, and swells to its peak at the neutral axis NA."
    view = distribution(outline, axis, curve, marks, words)
    half = layers[-1].width / 2
    view.figure.box(view.at(-half, level), view.at(half, outline.depth), fill="", pen=THIN, hatched=True)
    return view.figure


def side_by_side(first: Outline, second: Outline) -> Figure:
    """Two sections to one scale."""
    figure = Figure.sketch("Section 1 on the left and section 2 on the right.")
    scale = 110 / max(float(first.depth), float(second.depth))
    for number, (outline, x) in enumerate(((first, 0), (second, 195)), 1):
        View(figure, outline, (x, 0), scale * float(outline.depth)).add_sizes()
        figure.label((x, 55), f"Section {number}", 90, gap=10)
    return figure
