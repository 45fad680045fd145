"""Sections built up from rectangles, symmetrical about the y axis and standing on the x axis."""

from typing import NamedTuple, Protocol

from problems.authoring import Figure, Problem, Quantity
from problems.drawings.sections import whole
from problems.methods.areas import Piece, rectangle, section


class BuiltUp(NamedTuple):
    name: str
    pieces: list[Piece]
    figure: Figure


class Sizes(NamedTuple):
    """A template that needs these draws them itself, and hands them to a shape."""

    depth: Quantity
    width: Quantity
    flange: Quantity
    web: Quantity


def draw_sizes(p: Problem) -> Sizes:
    depth = p.draw("D", "mm", 140, 320, step=10)
    width = p.draw("B", "mm", 0.6 * depth, 1.1 * depth, step=10)
    flange = p.draw("t_f", "mm", depth / 11, depth / 5, step=5)
    web = p.draw("t_w", "mm", depth / 14, depth / 7, step=5)
    p.require(2 * flange < depth and 2 * web < width, "the plates must be thinner than the section")
    return Sizes(depth, width, flange, web)


def _drawn(name: str, pieces: list[Piece], description: str) -> BuiltUp:
    return BuiltUp(name, pieces, whole(section(pieces).parts, description, 190, 190))


def tee(p: Problem, sizes: Sizes | None = None) -> BuiltUp:
    depth, width, flange, web = sizes or draw_sizes(p)
    h = p.read_off("h", depth - flange, "mm")
    pieces = [rectangle(web, h, name="web", centred=True), rectangle(width, flange, 0, h, "flange", centred=True)]
    drawn = _drawn(
        "T-section",
        pieces,
        f"A T, {depth} deep overall. The flange on top is {width} by {flange}, and the web is {web} thick.",
    )
    x = width / 2
    drawn.figure.dimensions("above", [(-x, depth), (x, depth)], [width], gap=18)
    drawn.figure.dimensions("left", [(-web / 2, 0), (-x, depth)], [depth])
    drawn.figure.dimensions("right", [(x, h), (x, depth)], [flange], gap=18)
    drawn.figure.dimensions("below", [(-web / 2, 0), (web / 2, 0)], [web], gap=16)
    return drawn


def inverted_tee(p: Problem, sizes: Sizes | None = None) -> BuiltUp:
    depth, width, flange, web = sizes or draw_sizes(p)
    h = p.read_off("h", depth - flange, "mm")
    pieces = [rectangle(width, flange, name="flange", centred=True), rectangle(web, h, 0, flange, "web", centred=True)]
    words = f"A T upside down, {depth} deep overall. The flange is {width} by {flange}, and the web is {web} thick."
    drawn = _drawn("inverted T-section", pieces, words)
    x, u = width / 2, web / 2
    drawn.figure.dimensions("below", [(-x, 0), (x, 0)], [width])
    drawn.figure.dimensions("left", [(-x, 0), (-u, depth)], [depth])
    drawn.figure.dimensions("right", [(x, 0), (x, flange)], [flange], gap=18)
    drawn.figure.dimensions("above", [(-u, depth), (u, depth)], [web], gap=16)
    return drawn


def unequal_i(p: Problem, sizes: Sizes | None = None) -> BuiltUp:
    depth, width, flange, web = sizes or draw_sizes(p)
    top_width = p.draw("b", "mm", 0.5 * width, 0.8 * width, step=10)
    top = p.draw("t_t", "mm", depth / 11, flange, step=5)
    p.require(web < top_width and flange + top < depth, "the flanges must leave room for the web")
    h = p.read_off("h", depth - flange - top, "mm")
    pieces = [
        rectangle(width, flange, name="bottom flange", centred=True),
        rectangle(web, h, 0, flange, "web", centred=True),
        rectangle(top_width, top, 0, flange + h, "top flange", centred=True),
    ]
    drawn = _drawn(
        "I-section",
        pieces,
        f"An I, {depth} deep overall. The top flange is {top_width} by {top},"
        f" the bottom flange {width} by {flange}, and the web is {web} thick.",
    )
    figure, x, u = drawn.figure, width / 2, top_width / 2
    figure.dimensions("above", [(-u, depth), (u, depth)], [top_width], gap=18)
    figure.dimensions("below", [(-x, 0), (x, 0)], [width])
    figure.dimensions("left", [(-x, 0), (-u, depth)], [depth])
    figure.dimensions("right", [(x, 0), (x, flange)], [flange], gap=18)
    figure.dimensions("right", [(u, depth - top), (u, depth)], [top], gap=18)
    figure.dimension((-web / 2, depth / 2), (web / 2, depth / 2), web, 0)
    return drawn


def trough(p: Problem, sizes: Sizes | None = None) -> BuiltUp:
    depth, width, base, wall = sizes or draw_sizes(p)
    h = p.read_off("h", depth - base, "mm")
    arm = p.read_off("c", (width - wall) / 2, "mm")
    pieces = [rectangle(width, base, name="base", centred=True)]
    pieces += [
        rectangle(wall, h, way * arm, base, f"{side} wall, {arm:=} from the centre line", centred=True)
        for side, way in (("left", -1), ("right", 1))
    ]
    drawn = _drawn(
        "U-section",
        pieces,
        f"A U, {width} wide and {depth} deep overall. The base is {base} thick, and each wall {wall}.",
    )
    x = width / 2
    drawn.figure.dimensions("below", [(-x, 0), (x, 0)], [width])
    drawn.figure.dimensions("left", [(-x, 0), (-x, depth)], [depth])
    drawn.figure.dimensions("right", [(x, 0), (x - wall, base)], [base], gap=18)
    drawn.figure.dimensions("above", [(x - wall, depth), (x, depth)], [wall], gap=16)
    return drawn


def cross(p: Problem, sizes: Sizes | None = None) -> BuiltUp:
    depth, width, arms, web = sizes or draw_sizes(p)
    low = p.draw("a", "mm", 0.45 * depth, 0.85 * depth - arms, step=10)
    p.require(low + arms < depth, "the arms must lie below the top")
    h = p.read_off("h", depth - low - arms, "mm")
    pieces = [
        rectangle(web, low, name="lower stem", centred=True),
        rectangle(width, arms, 0, low, "cross-piece", centred=True),
        rectangle(web, h, 0, low + arms, "upper stem", centred=True),
    ]
    drawn = _drawn(
        "cross-shaped section",
        pieces,
        f"A cross, {depth} deep overall, with a stem {web} thick."
        f" The cross-piece is {width} by {arms}, with its underside {low} above the foot.",
    )
    x, u = width / 2, web / 2
    drawn.figure.dimensions("below", [(-x, low), (x, low)], [width])
    drawn.figure.dimensions("left", [(-u, 0), (-u, depth)], [depth])
    drawn.figure.dimensions("right", [(u, 0), (x, low), (x, low + arms)], [low, arms], gap=20)
    drawn.figure.dimensions("above", [(-u, depth), (u, depth)], [web], gap=16)
    return drawn


class Builder(Protocol):
    def __call__(self, p: Problem, sizes: Sizes | None = None, /) -> BuiltUp: ...


SHAPES: dict[str, Builder] = {
    "T": tee,
    "inverted T": inverted_tee,
    "I": unequal_i,
    "U": trough,
    "cross": cross,
}
