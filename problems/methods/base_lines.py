"""Areas that stand on a base line, each with working for its second moments about the base and the centroid."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from engine.section import Circle, Part, Polygon, Sector
from problems.authoring import PI, Figure, Problem, Quantity
from problems.drawings.sections import split, whole
from problems.figures import THIN
from problems.methods import built_up
from problems.methods.areas import PARALLEL_AXES, PartsTable, section


class Standing(NamedTuple):
    name: str
    parts: Sequence[Part]
    figure: Figure
    depth: Quantity
    area: Quantity
    height: Quantity  # of the centroid
    i_base: Quantity
    ixx: Quantity
    base_first: bool = True  # whether the working finds `i_base` before `ixx`


def _to_centroid(p: Problem, i_base: Quantity, area: Quantity, height: Quantity) -> Quantity:
    why = "Of all parallel axes, the one through the centroid has the least second moment, so the shift is taken away."
    ixx = p.step("I_xx", why, i_base - area * height**2, "mm^4")
    p.mistake(ixx, i_base + area * height**2, "Moving to the centroid lowers the second moment: subtract A d².")
    return ixx


def _to_base(p: Problem, ixx: Quantity, area: Quantity, height: Quantity) -> Quantity:
    why = "Moving the whole area from its centroid to the base adds the area times the distance squared."
    return p.step("I_base", why, ixx + area * height**2, "mm^4")


def round_area(p: Problem, *, quarters: int) -> Standing:
    """A quadrant or a semicircle, on a straight edge."""
    name = "quadrant" if quarters == 1 else "semicircle"
    r = p.draw("r", "mm", 40, 200, step=5)
    parts = [Sector(radius=r, from_=0, to=90 * quarters)]
    figure = whole(parts, f"A {name} of radius {r}, standing on a straight edge.", 220, 150)
    figure.radius((0, 0), r, 14, f"R {r}")

    shares = 4 // quarters  # of a whole circle
    area = p.step("A", f"The {name} has radius {r:=}, so its area is", PI * r**2 / shares, "mm^2")
    height = p.step("y_bar", "Its centroid is above the straight edge by", 4 * r / (3 * PI), "mm")
    why = f"The base is a diameter of the whole circle, which has πr⁴/4 about it. The {name} has its share."
    i_base = p.step("I_base", why, PI * r**4 / (4 * shares), "mm^4")
    return Standing(name, parts, figure, r, area, height, i_base, _to_centroid(p, i_base, area, height))


def circle(p: Problem) -> Standing:
    d = p.draw("D", "mm", 60, 300, step=10)
    parts = [Circle(y=d / 2, radius=d / 2)]
    figure = whole(parts, f"A circle of diameter {d}, resting on a horizontal base line.", 170, 170)
    figure.line([(-d / 2, 0), (d / 2, 0)], THIN)
    figure.label((d / 2, 0), "base", 0)
    figure.dimensions("left", [(0, 0), (0, d)], [d], gap=30)

    area = p.step("A", f"The circle has diameter {d:=}, so its area is", PI * d**2 / 4, "mm^2")
    height = p.step("y_bar", "Its centroid is its centre.", d / 2, "mm")
    ixx = p.step("I_xx", "The standard result about a diameter is", PI * d**4 / 64, "mm^4")
    return Standing("circle", parts, figure, d, area, height, _to_base(p, ixx, area, height), ixx, base_first=False)


def trapezium(p: Problem) -> Standing:
    b = p.draw("b", "mm", 80, 240, step=10)
    a = p.draw("a", "mm", 0.25 * b, 0.6 * b, step=10)
    h = p.draw("h", "mm", 0.5 * b, 0.9 * b, step=10)
    p.require(a < b, "the base must be the longer of the parallel sides")
    left, right, top_right, top_left = corners = [(-b / 2, 0), (b / 2, 0), (a / 2, h), (-a / 2, h)]
    parts = [Polygon(points=corners)]
    figure = whole(parts, f"A symmetrical trapezium, {h} high, with a base of {b} and a top of {a}.", 200, 160)
    figure.dimensions("below", [left, right], [b])
    figure.dimensions("above", [top_left, top_right], [a], gap=16)
    figure.dimensions("left", [left, top_left], [h], gap=30)

    area = p.step("A", f"With base {b:=}, top {a:=} and height {h:=}, the area is", (a + b) * h / 2, "mm^2")
    why = "It is a rectangle of width a, centred at h/2, and two triangles of total width b − a, centred at h/3."
    moment = p.step("Sigma_Ay", why, a * h**2 / 2 + (b - a) * h**2 / 6, "mm^3")
    height = p.step("y_bar", "", moment / area, "mm")
    why = "About its own base a rectangle has width × h³/3, and a triangle width × h³/12."
    i_base = p.step("I_base", why, a * h**3 / 3 + (b - a) * h**3 / 12, "mm^4")
    message = "b h³/12 for a rectangle and b h³/36 for a triangle are about their own centroids, not the base."
    p.mistake(i_base, a * h**3 / 12 + (b - a) * h**3 / 36, message)
    return Standing(
        "symmetrical trapezium", parts, figure, h, area, height, i_base, _to_centroid(p, i_base, area, height)
    )


def of_rectangles(p: Problem, *, build: built_up.Builder) -> Standing:
    sizes = built_up.draw_sizes(p)
    name, pieces, figure = build(p, sizes)
    parts = section(pieces).parts
    p.show("Split the section into rectangles, and measure y up from its base.", split(parts))
    table = PartsTable(p, pieces, axes="y")
    height = table.centroid("y")
    ixx = table.second_moment("x", [y - height for y in table.places["y"]], PARALLEL_AXES)
    i_base = _to_base(p, ixx, table.area, height)
    return Standing(
        f"symmetrical {name}", parts, figure, sizes.depth, table.area, height, i_base, ixx, base_first=False
    )


SHAPES: dict[str, Callable[[Problem], Standing]] = {
    "semicircle": partial(round_area, quarters=2),
    "quadrant": partial(round_area, quarters=1),
    "circle": circle,
    "trapezium": trapezium,
    "U": partial(of_rectangles, build=built_up.trough),
    "I": partial(of_rectangles, build=built_up.unequal_i),
}
