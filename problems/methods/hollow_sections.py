"""Doubly symmetrical sections, worked as a solid rectangle less the spaces in it. The centroid is at the origin."""

from collections.abc import Callable
from typing import NamedTuple

from engine.section import Part, Rectangle
from problems.authoring import Figure, Problem, Quantity
from problems.drawings.sections import add_centre_lines, whole
from problems.figures import DASHED, WHITE


class Hollow(NamedTuple):
    name: str
    parts: list[Part]  # the enclosing rectangle, then the spaces
    figure: Figure
    depth: Quantity
    width: Quantity
    flange: Quantity
    web: Quantity
    webs: int


def _centred(width: float, height: float, x: float = 0, hole: bool = False) -> Rectangle:
    return Rectangle(x=x - width / 2, y=-height / 2, width=width, height=height, hole=hole)


def _drawn(
    p: Problem, name: str, words: str, depth: Quantity, width: Quantity, flange: Quantity, web: Quantity, webs: int
) -> Hollow:
    p.require(2 * flange < depth and webs * web < width, "the plates must be thinner than the section")
    clear, space = depth - 2 * flange, width - webs * web
    parts: list[Part] = [_centred(width, depth)]
    if webs == 2:
        parts.append(_centred(space, clear, hole=True))
    else:
        parts += [_centred(space / 2, clear, side * (width + web) / 4, hole=True) for side in (-1, 1)]
    figure = whole(parts, f"{words} The axes x and y run across and up through its centre.", 190, 200)
    add_centre_lines(figure, parts)
    x, y = width / 2, depth / 2
    figure.dimensions("left", [(-x, -y), (-x, y)], [depth], gap=30)
    figure.dimensions("right", [(x, y - flange), (x, y)], [flange], gap=18)
    outside = x if webs == 2 else web / 2
    figure.dimension((outside - web, -clear / 4), (outside, -clear / 4), web, 0)
    return Hollow(name, parts, figure, depth, width, flange, web, webs)


def _with_width(shape: Hollow) -> Hollow:
    x, y = shape.width / 2, shape.depth / 2
    shape.figure.dimensions("below", [(-x, -y), (x, -y)], [shape.width], gap=28)
    return shape


def i_section(p: Problem) -> Hollow:
    depth = p.draw("D", "mm", 150, 400, step=10)
    width = p.draw("B", "mm", 0.5 * depth, depth, step=10)
    flange = p.draw("t_f", "mm", depth / 14, depth / 8, step=2, us=0.125)
    web = p.draw("t_w", "mm", depth / 22, flange, step=2, us=0.125)
    words = f"An I, {depth} deep and {width} wide overall. Each flange is {flange} thick, and the web {web}."
    return _with_width(_drawn(p, "I-section", words, depth, width, flange, web, 1))


def box(p: Problem) -> Hollow:
    depth = p.draw("D", "mm", 120, 320, step=10)
    width = p.draw("B", "mm", 0.5 * depth, 1.4 * depth, step=10)
    p.prefer(not 0.9 * depth < width < 1.1 * depth, "the box should not be nearly square")
    flange = p.draw("t_f", "mm", depth / 14, depth / 8, step=2, us=0.125)
    web = p.draw("t_w", "mm", width / 16, width / 9, step=2, us=0.125)
    words = (
        f"A hollow rectangle, {depth} deep and {width} wide outside."
        f" The top and bottom are each {flange} thick, and each side {web}."
    )
    return _with_width(_drawn(p, "box section", words, depth, width, flange, web, 2))


def plywood_i(p: Problem) -> Hollow:
    """A plywood web of the full depth, with a timber on each side of it at the top and at the bottom."""
    depth = p.draw("D", "mm", 300, 500, step=20, us=1)
    web = p.pick("t_w", "mm", [12, 15, 18, 25], us=[0.5, 0.625, 0.75, 1])
    timber = p.pick("c", "mm", [45, 50, 63, 75], us=[1.5, 2, 2.5, 3])
    flange = p.pick("t_f", "mm", [50, 63, 75, 90], us=[2, 2.5, 3, 3.5])
    width = p.step("B", f"With a timber {timber:=} wide on each side of the web, the width is", web + 2 * timber, "mm")
    words = f"An I, {depth} deep. Its web is {web} thick, and each of four timbers is {timber} wide and {flange} deep."
    shape = _drawn(p, "timber I-beam", words, depth, width, flange, web, 1)
    y = depth / 2
    shape.figure.box((-web / 2, -y), (web / 2, y), fill="")
    shape.figure.dimensions("below", [(web / 2, -y), (width / 2, -y)], [timber], gap=24)
    return shape


SHAPES: dict[str, Callable[[Problem], Hollow]] = {"I": i_section, "box": box, "plywood": plywood_i}


def subtract(p: Problem, shape: Hollow) -> tuple[Quantity, Quantity, Quantity]:
    """Writes the working for the area, and the second moments about x and y."""
    _, parts, _, depth, width, flange, web, webs = shape
    spaces = "the space inside it" if webs == 2 else "the two spaces beside the web"
    p.show(f"Take a solid rectangle, {width:=} by {depth:=}, and remove {spaces}.", _spaces(parts))
    h = p.step("h", f"Between flanges {flange:=} thick, the height removed is", depth - 2 * flange, "mm")
    p.mistake(h, depth - flange, "There are two flanges, so the space is two thicknesses short of the depth.")
    beside = "Between sides" if webs == 2 else "Beside a web"
    b = p.step("b", f"{beside} {web:=} thick, the whole width removed is", width - webs * web, "mm")
    area = p.step("A", "The area that is left is", width * depth - b * h, "mm^2")

    why = "Every rectangle here has its centroid on the x axis, so their second moments about it simply subtract."
    ixx = p.step("I_xx", why, width * depth**3 / 12 - b * h**3 / 12, "mm^4")
    message = "Subtract the second moments of the rectangles, not their sides."
    p.mistake(ixx, (width - b) * (depth - h) ** 3 / 12, message)
    subtracted = depth * width**3 / 12 - h * b**3 / 12
    if webs == 2:
        return area, ixx, p.step("I_yy", "About the y axis do the same, with the widths cubed.", subtracted, "mm^4")
    why = "The spaces are off the y axis, but the flanges and the web are centred on it, so add those instead."
    iyy = p.step("I_yy", why, 2 * flange * width**3 / 12 + h * web**3 / 12, "mm^4")
    p.mistake(iyy, subtracted, "The two spaces are not centred on the y axis, so they do not subtract as one.")
    return area, ixx, iyy


def _spaces(parts: list[Part]) -> Figure:
    outer, *spaces = parts
    figure = whole([outer], "The enclosing rectangle, B by D, with what is removed left white.", 160, 160)
    for space in spaces:
        figure.shape(space.outline(), fill=WHITE, pen=DASHED)
    add_centre_lines(figure, [outer])
    lower_left, lower_right, _, upper_left = outer.outline()
    figure.dimensions("left", [lower_left, upper_left], ["D"], gap=30)
    figure.dimensions("below", [lower_left, lower_right], ["B"], gap=52)
    for space in spaces:
        figure.dimensions("below", space.outline()[:2], ["b" if len(spaces) == 1 else "b/2"], gap=28)
    figure.dimensions("right", spaces[-1].outline()[1:3], ["h"], gap=30)
    return figure
