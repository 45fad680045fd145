"""Single shapes whose properties are in every table, each with its centroid at the origin."""

from collections.abc import Callable
from typing import NamedTuple

from engine.section import Circle, Part, Polygon, Rectangle
from problems.authoring import PI, Expr, Figure, Problem, sqrt
from problems.drawings.sections import add_centre_lines, whole

Slip = tuple[Expr, str]

_POLAR = "Dividing by 32 gives the polar second moment. About a diameter it is half of that."


class Standard(NamedTuple):
    name: str
    parts: list[Part]
    figure: Figure
    sizes: str  # in words that introduce their symbols
    area: Expr
    ixx: Expr
    iyy: Expr
    reach: Expr  # from the x axis up to the farthest fibre
    ixx_slip: Slip
    reach_slip: Slip


def _drawn(parts: list[Part], description: str) -> Figure:
    figure = whole(parts, f"{description} The axes x and y run across and up through its centroid.", 170, 170)
    add_centre_lines(figure, parts)
    return figure


def _whole_depth(depth: Expr) -> Slip:
    return depth, "Divide by the distance from the centroid to the farthest fibre, not by the whole depth."


def rectangle(p: Problem) -> Standard:
    b = p.draw("b", "mm", 40, 200, step=5)
    h = p.draw("h", "mm", 0.5 * b, 2.5 * b, step=5)
    p.prefer(not 0.85 * b < h < 1.15 * b, "the rectangle should not be nearly square")
    parts: list[Part] = [Rectangle(x=-b / 2, y=-h / 2, width=b, height=h)]
    sizes = f"width {b:=} and depth {h:=}"
    figure = _drawn(parts, f"A rectangle of {sizes}.")
    figure.dimensions("below", [(-b / 2, -h / 2), (b / 2, -h / 2)], [b], gap=28)
    figure.dimensions("left", [(-b / 2, -h / 2), (-b / 2, h / 2)], [h], gap=30)
    ixx, iyy = b * h**3 / 12, h * b**3 / 12
    slip = iyy, "In b h³/12, cube the side at right angles to the axis."
    return Standard("rectangle", parts, figure, sizes, b * h, ixx, iyy, h / 2, slip, _whole_depth(h))


def diamond(p: Problem) -> Standard:
    a = p.draw("a", "mm", 20, 200, step=2)
    half = a / sqrt(2)
    parts: list[Part] = [Polygon(points=[(half, 0), (0, half), (-half, 0), (0, -half)])]
    figure = _drawn(parts, f"A square of side {a}, standing on one corner with a diagonal level.")
    figure.dimension((0, -half), (half, 0), a, -22)
    own = a**4 / 12
    slip = a**4 / 3, "a⁴/3 is about a side. About any axis through its centre, a square has a⁴/12."
    reach_slip = a / 2, "The farthest fibre is a corner, half a diagonal from the axis, not half a side."
    return Standard("square", parts, figure, f"side {a:=}", a**2, own, own, half, slip, reach_slip)


def triangle(p: Problem) -> Standard:
    b = p.draw("b", "mm", 50, 200, step=5)
    h = p.draw("h", "mm", 0.6 * b, 1.6 * b, step=5)
    left, right, apex = (-b / 2, -h / 3), (b / 2, -h / 3), (0, 2 * h / 3)
    parts: list[Part] = [Polygon(points=[left, right, apex])]
    sizes = f"base {b:=} and height {h:=}"
    figure = _drawn(parts, f"An isosceles triangle of {sizes}, standing on its base.")
    figure.dimensions("below", [left, right], [b], gap=28)
    figure.dimensions("left", [left, apex], [h], gap=30)
    ixx, iyy = b * h**3 / 36, h * b**3 / 48
    slip = b * h**3 / 12, "For a triangle, b h³/12 is about the base. About the centroid it is b h³/36."
    reach_slip = h / 3, "The apex is twice as far from the centroid as the base is, so the apex governs."
    return Standard("isosceles triangle", parts, figure, sizes, b * h / 2, ixx, iyy, 2 * h / 3, slip, reach_slip)


def circle(p: Problem) -> Standard:
    d = p.draw("d", "mm", 20, 240, step=2)
    parts: list[Part] = [Circle(radius=d / 2)]
    sizes = f"diameter {d:=}"
    figure = _drawn(parts, f"A solid circle of {sizes}.")
    figure.dimensions("below", [(-d / 2, 0), (d / 2, 0)], [d], gap=28)
    own, slip = PI * d**4 / 64, (PI * d**4 / 32, _POLAR)
    return Standard("circle", parts, figure, sizes, PI * d**2 / 4, own, own, d / 2, slip, _whole_depth(d))


def ring(p: Problem) -> Standard:
    outer = p.draw("D", "mm", 50, 250, step=5)
    inner = p.draw("d", "mm", 0.6 * outer, 0.85 * outer, step=5)
    p.require(inner < outer, "the bore must be smaller than the outside")
    parts: list[Part] = [Circle(radius=outer / 2), Circle(radius=inner / 2, hole=True)]
    sizes = f"outside diameter {outer:=} and inside diameter {inner:=}"
    figure = _drawn(parts, f"A ring of {sizes}.")
    for diameter, gap in ((inner, 28), (outer, 52)):
        figure.dimensions("below", [(-diameter / 2, 0), (diameter / 2, 0)], [diameter], gap=gap)
    area, own = PI * (outer**2 - inner**2) / 4, PI * (outer**4 - inner**4) / 64
    slip = PI * (outer**4 - inner**4) / 32, _POLAR
    return Standard("ring", parts, figure, sizes, area, own, own, outer / 2, slip, _whole_depth(outer))


SHAPES: dict[str, Callable[[Problem], Standard]] = {
    "rectangle": rectangle,
    "diamond": diamond,
    "triangle": triangle,
    "circle": circle,
    "ring": ring,
}
