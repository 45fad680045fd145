"""Areas whose centroids come from standard results. Each draws its givens and its figure, and writes its working."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from engine.section import Parabola, Part, Polygon, Rectangle, Sector
from problems.authoring import PI, Figure, Problem, Quantity, cos, radians, sin
from problems.drawings.sections import add_axes, boxed, split, whole
from problems.methods.areas import PartsTable, rectangle, right_triangle, section


class Located(NamedTuple):
    words: str  # what the area is
    parts: Sequence[Part]
    figure: Figure
    area: Quantity
    x: Quantity
    y: Quantity | None  # None if the x axis is one of symmetry


def sector(p: Problem, *, symmetrical: bool) -> Located:
    r = p.draw("r", "mm", 50, 250, step=10)
    theta = p.draw("theta", "deg", 50, 150 if symmetrical else 130, step=5)
    p.require(theta <= 180, "the sector must be no more than a semicircle")
    start = -float(theta) / 2 if symmetrical else 0
    end = start + float(theta)
    parts = [Sector(radius=r, from_=start, to=end)]
    lie = "symmetrical about the x axis" if symmetrical else "with one straight edge along the x axis"
    words = f"a circular sector of angle {theta}, centred on O and {lie}"
    figure = whole(parts, f"A sector of radius {r} and angle {theta}, centred on O and {lie}.", 190, 170)
    figure.angle((0, 0), start, end, "", radius=44)
    # Away from the middle of the arc, where an axis may run.
    aside = end / 2 if symmetrical else min(end, 90) / 2
    figure.label(figure.toward((0, 0), aside, 64), theta, None)
    figure.dimension((0, 0), figure.toward((0, 0), start, float(r) / figure.px), r, -30)
    add_axes(figure, parts)

    alpha = p.step("alpha", f"The standard results use half of the angle {theta:=}.", theta / 2, "deg")
    arc = p.step("alpha_rad", "Outside a sine or cosine, it must be in radians.", radians(alpha), "")
    area = p.step("A", f"With the radius {r:=}, the area is", arc * r**2, "mm^2")
    why = "The centroid lies on the line that halves the angle. Its distance from O is"
    arm = p.step("x_bar" if symmetrical else "r_bar", why, 2 * r * sin(alpha) / (3 * arc), "mm")
    p.mistake(arm, r * sin(alpha) / arc, "r sin α/α locates the centroid of the arc alone. The area's is 2/3 as far.")
    p.mistake(arm, r * sin(theta) / (3 * arc), "In 2r sin α/(3α), α is half of the sector's angle.")
    if symmetrical:
        return Located(words, parts, figure, area, arm, None)
    x = p.step("x_bar", "That line is at α to the x axis.", arm * cos(alpha), "mm")
    return Located(words, parts, figure, area, x, p.step("y_bar", "", arm * sin(alpha), "mm"))


def trapezium(p: Problem) -> Located:
    b = p.draw("b", "mm", 100, 300, step=10)
    h = p.draw("h", "mm", 0.45 * b, 0.9 * b, step=10)
    c = p.draw("c", "mm", 0.25 * b, 0.42 * b, step=5)
    a = p.draw("a", "mm", 0.28 * b, 0.85 * b - c, step=5)
    p.require(a + c < b, "the top must lie over the base")
    parts = [Polygon(points=[(0, 0), (b, 0), (c + a, h), (c, h)])]
    description = (
        f"A trapezium {h} high. Its base runs {b} from O. Its top is {a} long, and starts {c} from the y axis."
    )
    figure = boxed(parts, description, b, h)
    figure.dimensions("above", [(0, h), (c, h), (c + a, h)], [c, a], gap=12)

    rest = p.step("e", f"The base {b:=} runs past the right-hand end of the top by", b - c - a, "mm")
    pieces = [right_triangle(c, h, c, 0, -1), rectangle(a, h, c), right_triangle(rest, h, c + a, 0)]
    p.show("Split the trapezium into a rectangle and two triangles.", split(section(pieces).parts))
    table = PartsTable(p, pieces)
    words = "a trapezium, with its base on the x axis"
    return Located(words, parts, figure, table.area, table.centroid("x"), table.centroid("y"))


def parabola(p: Problem, *, spandrel: bool) -> Located:
    a = p.draw("a", "mm", 60, 300, step=10)
    h = p.draw("h", "mm", 0.5 * a, 1.2 * a, step=10)
    parts = [Parabola(width=a, height=h, region="spandrel" if spandrel else "half")]
    kind = "the spandrel under" if spandrel else "the area above"
    words = f"{kind} a parabola that has its vertex at O and the y axis as its axis"
    figure = boxed(parts, f"An area {a} wide and {h} high: {words}.", a, h)

    under, over = (a * h / 3, 3 * a / 4, 3 * h / 10), (2 * a * h / 3, 3 * a / 8, 3 * h / 5)
    (size, across, up), other_side = (under, over) if spandrel else (over, under)
    why = f"The area fills {'one third' if spandrel else 'two thirds'} of the enclosing rectangle, {a:=} by {h:=}."
    area = p.step("A", why, size, "mm^2")
    why = f"Measured from the vertex, the standard results for a {'spandrel' if spandrel else 'half parabola'} are"
    x, y = p.step("x_bar", why, across, "mm"), p.step("y_bar", "", up, "mm")
    for step, wrong in zip((area, x, y), other_side, strict=True):
        p.mistake(step, wrong, "That result is for the area on the other side of the curve.")
    for step, wrong in ((x, a - across), (y, h - up)):
        p.mistake(step, wrong, "That is measured from the far side. Measure from the axes through O.")
    return Located(words, parts, figure, area, x, y)


def fillet(p: Problem) -> Located:
    r = p.draw("r", "mm", 30, 240, step=2)
    parts: list[Part] = [Rectangle(width=r, height=r), Sector(y=r, radius=r, from_=270, to=360, hole=True)]
    words = "what is left of a square when a quadrant, centred on its top left corner, is cut away"
    figure = boxed(parts, f"An area {r} wide and high, with O at its lower left: {words}.", r, r)
    figure.radius((0, r), r, -45, "")
    figure.label(figure.toward((0, r), -45, 70), f"R {r}", 45)

    area = p.step("A", f"Take the quadrant from the square, of side {r:=}.", r**2 - PI * r**2 / 4, "mm^2")
    why = "About the y axis the square's first moment is r² × r/2, and the quadrant's is πr²/4 × 4r/(3π) = r³/3."
    moment = p.step("Sigma_Ax", why, r**3 / 2 - r**3 / 3, "mm^3")
    p.mistake(moment, r**3 / 2 - PI * r**3 / 8, "A quadrant's centroid is 4r/(3π) from a straight edge, not r/2.")
    x = p.step("x_bar", "", moment / area, "mm")
    why = "By symmetry about the diagonal, the centroid is as far below the top as it is from the y axis."
    y = p.step("y_bar", why, r - x, "mm")
    p.mistake(y, x, "That is the distance down from the top. Measure up from the x axis.")
    return Located(words, parts, figure, area, x, y)


SHAPES: dict[str, Callable[[Problem], Located]] = {
    "sector": partial(sector, symmetrical=True),
    "sector on an edge": partial(sector, symmetrical=False),
    "trapezium": trapezium,
    "half parabola": partial(parabola, spandrel=False),
    "spandrel": partial(parabola, spandrel=True),
    "circular spandrel": fillet,
}
