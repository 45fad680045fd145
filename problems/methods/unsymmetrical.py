"""Sections with no axis of symmetry: angles, zeds and triangles."""

from collections.abc import Callable

from problems.authoring import Problem, Quantity
from problems.drawings.sections import add_centre_lines, boxed, whole
from problems.methods.areas import rectangle, rectangle_at, right_triangle, section
from problems.methods.built_up import BuiltUp


def angle_sizes(p: Problem) -> tuple[Quantity, Quantity, Quantity]:
    """The upright leg, the level leg and the thickness."""
    h = p.draw("h", "mm", 80, 250, step=5)
    b = p.draw("b", "mm", 0.55 * h, 0.85 * h, step=5)
    t = p.draw("t", "mm", h / 13, h / 6, step=2, us=0.125)
    p.require(t < min(b, h), "the legs must be longer than they are thick")
    return h, b, t


def angle(p: Problem, h: Quantity, b: Quantity, t: Quantity) -> BuiltUp:
    """With its heel at the origin."""
    outstand = p.read_off("c", b - t, "mm")
    pieces = [rectangle(t, h, name="upright leg"), rectangle(outstand, t, t, 0, "rest of the level leg")]
    parts = section(pieces).parts
    words = f"An angle, {t} thick, with its outer corner at O. Its legs run {h} up the y axis and {b} along the x axis."
    figure = boxed(parts, words, b, h)
    figure.dimension((0, 0.7 * h), (t, 0.7 * h), t, 0)
    return BuiltUp("angle section", pieces, figure)


def zed(p: Problem) -> BuiltUp:
    """With its centroid at the origin, and its web upright or flat."""
    upright = p.choose("web", {"upright": True, "flat": False})
    way = p.choose("hand", {"Z": -1, "S": 1})  # the sign of x y in the flanges
    length = p.draw("L", "mm", 120, 300, step=10)
    outstand = p.draw("c", "mm", 0.3 * length, 0.5 * length, step=5)
    t = p.draw("t", "mm", length / 15, length / 8, step=2, us=0.125)
    p.require(2 * t < length, "the flanges must be thinner than half the length of the web")

    along, across = (length - t) / 2, (t + outstand) / 2
    end, face, tip = length / 2, t / 2, t / 2 + outstand
    if upright:
        pieces = [
            rectangle_at(t, length, 0, 0, "web"),
            rectangle_at(outstand, t, way * across, along, "top flange, clear of the web"),
            rectangle_at(outstand, t, -way * across, -along, "bottom flange, clear of the web"),
        ]
        sides = f"to the {'right' if way > 0 else 'left'} at the top, and the other way at the bottom"
    else:
        pieces = [
            rectangle_at(length, t, 0, 0, "web"),
            rectangle_at(t, outstand, way * along, across, "upper flange, clear of the web"),
            rectangle_at(t, outstand, -way * along, -across, "lower flange, clear of the web"),
        ]
        sides = f"upwards at the {'right' if way > 0 else 'left'} end, and downwards at the other"
    parts = section(pieces).parts
    words = (
        f"A Z-section, {t} thick throughout, with x to the right and y up from its centre. The web is"
        f" {'upright' if upright else 'flat'} and {length} long overall."
        f" The flanges stand {outstand} clear of it, {sides}."
    )
    figure = whole(parts, words, 200, 190)
    add_centre_lines(figure, parts)
    if upright:
        figure.dimensions("left", [(-face, -end), (-face, end)], [length], gap=30)
        figure.dimensions("above", [(way * face, end), (way * tip, end)], [outstand], gap=30)
        figure.dimensions("below", [(-way * face, -end), (-way * tip, -end)], [outstand], gap=26)
        figure.dimension((-face, -end / 2), (face, -end / 2), t, 0)
    else:
        figure.dimensions("below", [(-end, -face), (end, -face)], [length], gap=28)
        for side in (-1, 1):
            rise = [(side * end, side * way * face), (side * end, side * way * tip)]
            figure.dimensions("right" if side > 0 else "left", rise, [outstand], gap=28)
        figure.dimension((-way * end / 2, -face), (-way * end / 2, face), t, 0)
    return BuiltUp("Z-section", pieces, figure)


def triangle(p: Problem) -> BuiltUp:
    """Standing on the x axis from the origin, as two right triangles back to back."""
    b = p.draw("b", "mm", 60, 200, step=10)
    h = p.draw("h", "mm", 0.7 * b, 1.5 * b, step=10)
    low, high = p.choose("apex", {"left": (0.12, 0.3), "right": (0.7, 0.88)})
    a = p.draw("a", "mm", low * b, high * b, step=5)
    p.require(a < b, "the apex must lie over the base")
    rest = p.read_off("c", b - a, "mm")
    pieces = [right_triangle(a, h, a, 0, -1), right_triangle(rest, h, a, 0)]
    parts = section(pieces).parts
    words = f"A triangle, {h} high, whose base runs {b} along the x axis from O. Its apex is {a} from the y axis."
    figure = boxed(parts, words, b, h)
    figure.dimensions("above", [(0, h), (a, h)], [a], gap=12)
    return BuiltUp("triangular section", pieces, figure)


def wedge(p: Problem) -> BuiltUp:
    """A right triangle, with its right angle at the origin."""
    b = p.draw("b", "mm", 40, 200, step=5)
    h = p.draw("h", "mm", 0.5 * b, 1.8 * b, step=5)
    p.prefer(not 0.85 * b < h < 1.15 * b, "the legs should be unequal")
    piece = right_triangle(b, h, 0, 0)
    words = f"A right triangle, whose legs run from O for {b} along the x axis and {h} up the y axis."
    return BuiltUp("right-angled triangular section", [piece], boxed([piece.shape], words, b, h))


SHAPES: dict[str, Callable[[Problem], BuiltUp]] = {
    "angle": lambda p: angle(p, *angle_sizes(p)),
    "Z": zed,
    "triangle": triangle,
    "right triangle": wedge,
}
