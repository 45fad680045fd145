"""What can be cut from a rectangular plate `b` wide and `h` high, and how each cut is dimensioned."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from engine.section import Polygon
from problems.authoring import Figure, Problem, Quantity
from problems.figures import Point
from problems.figures.dimensions import Side
from problems.methods.areas import Piece, circle, cut_out, quadrant, rectangle, rectangle_at, right_triangle, semicircle


class Cut(NamedTuple):
    pieces: Sequence[Piece]
    words: str
    chains: Sequence[tuple[Side, Sequence[Point], Sequence[Quantity]]] = ()
    radii: Sequence[tuple[Point, Quantity, float]] = ()  # centre, radius, and the angle at which to mark it

    def uses(self, side: Side) -> bool:
        return any(chain[0] == side for chain in self.chains)

    def dimension(self, figure: Figure) -> None:
        for side, points, sizes in self.chains:
            figure.dimensions(side, points, sizes, gap=28 if side == "below" else 22)
        for centre, radius, angle in self.radii:
            # Labelled apart from its arrow, so that it may stand on any side of the tip where there is room.
            figure.radius(centre, radius, angle, "")
            figure.label(figure.toward(centre, angle, float(radius) / figure.px), f"R {radius}", angle, gap=4)


Cutter = Callable[[Problem, Quantity, Quantity], Cut]


# With the origin at the plate's lower left corner. Corner cuts keep to the right, and the others to the left.


def _straight_corner(p: Problem, b: Quantity, h: Quantity, *, square: bool) -> Cut:
    c = p.draw("c", "mm", 0.28 * b, 0.45 * b, step=5)
    e = p.draw("e", "mm", 0.35 * h, 0.65 * h, step=5)
    if square:
        piece = cut_out(rectangle_at(c, e, b - c / 2, h - e / 2), "rectangle cut from the corner")
    else:
        piece = cut_out(right_triangle(c, e, b, h, -1, -1), "triangle cut from the corner")
    words = f"A {'rectangle' if square else 'right triangle'} {c} wide and {e} high is cut from the top right corner."
    return Cut([piece], words, [("above", [(b - c, h), (b, h - e)], [c]), ("right", [(b, h - e), (b - c, h)], [e])])


def _round_corner(p: Problem, b: Quantity, h: Quantity) -> Cut:
    r = p.draw("R", "mm", 0.4 * h, min(0.7 * h, 0.45 * b), step=5)
    piece = cut_out(quadrant(r, b, h, -1, -1), "quadrant cut from the corner")
    return Cut([piece], f"A quadrant of radius {r} is cut from the top right corner.", radii=[((b, h), r, 245)])


def _round_hole(p: Problem, b: Quantity, h: Quantity) -> Cut:
    r = p.draw("r", "mm", 0.1 * b, min(0.16 * b, 0.24 * h), step=5, us=0.125)
    u = p.draw("u", "mm", r + 0.07 * b, 0.5 * b - r, step=5)
    v = p.draw("v", "mm", r + 0.1 * h, 0.52 * h, step=5)
    piece = cut_out(circle(r, u, v), f"hole centred {u:=} across and {v:=} up")
    words = f"A hole of radius {r} is centred {u} to the right of O and {v} above it."
    return Cut([piece], words, [("below", [(0, 0), (u, v)], [u]), ("left", [(0, 0), (u, v)], [v])], [((u, v), r, 75)])


def _round_bite(p: Problem, b: Quantity, h: Quantity) -> Cut:
    r = p.draw("r", "mm", 0.14 * b, 0.22 * b, step=5)
    u = p.draw("u", "mm", r + 0.08 * b, 0.58 * b - r, step=5)
    piece = cut_out(semicircle(r, u, 0, 0, 1), f"semicircle centred {u:=} from O")
    words = f"A semicircle of radius {r} is cut from the bottom edge, centred {u} from O."
    return Cut([piece], words, [("below", [(0, 0), (u, 0)], [u])], [((u, 0), r, 90)])


def _square_bite(p: Problem, b: Quantity, h: Quantity) -> Cut:
    u = p.draw("u", "mm", 0.23 * b, 0.28 * b, step=5, us=0.25)
    w = p.draw("w", "mm", 0.22 * b, 0.53 * b - u, step=5, us=0.25)
    v = p.draw("v", "mm", 0.3 * h, 0.55 * h, step=5)
    piece = cut_out(rectangle(w, v, u, 0), f"notch that starts {u:=} from O")
    words = f"A notch {w} wide and {v} high is cut from the bottom edge, starting {u} from O."
    return Cut([piece], words, [("below", [(0, 0), (u, 0), (u + w, 0)], [u, w]), ("left", [(0, 0), (u, v)], [v])])


CORNER_CUTS: dict[str, Cutter] = {
    "rectangle": lambda p, b, h: _straight_corner(p, b, h, square=True),
    "triangle": lambda p, b, h: _straight_corner(p, b, h, square=False),
    "quadrant": _round_corner,
}
SIDE_CUTS: dict[str, Cutter] = {"hole": _round_hole, "semicircle": _round_bite, "notch": _square_bite}


# Symmetrical, with the origin at the middle of the plate's base. A notch keeps to the top third.


def _square_notch(p: Problem, b: Quantity, h: Quantity) -> Cut:
    w = p.draw("w", "mm", 0.35 * b, 0.6 * b, step=10)
    n = p.draw("n", "mm", 0.15 * h, 0.3 * h, step=5)
    return _notch(cut_out(rectangle_at(w, n, 0, h - n / 2), "notch"), "rectangular", w, n, h, w / 2)


def _vee_notch(p: Problem, b: Quantity, h: Quantity) -> Cut:
    w = p.draw("w", "mm", 0.45 * b, 0.75 * b, step=10)
    n = p.draw("n", "mm", 0.2 * h, 0.3 * h, step=5)
    shape = Polygon(points=[(-w / 2, h), (0, h - n), (w / 2, h)], hole=True)
    own = w * n**3 / 36, n * w**3 / 48
    piece = Piece("triangular notch", shape, w * n / 2, 0, h - n / 3, *own, sizes={"width": w, "depth": n})
    return _notch(piece, "V-shaped", w, n, h, 0)


def _notch(piece: Piece, kind: str, w: Quantity, n: Quantity, h: Quantity, floor_end: float) -> Cut:
    words = f"A {kind} notch, {w} wide and {n} deep, is cut from the middle of the top edge."
    width, depth = [(-w / 2, h), (w / 2, h)], [(floor_end, h - n), (w / 2, h)]
    return Cut([piece], words, [("above", width, [w]), ("right", depth, [n])])


def _round_notch(p: Problem, b: Quantity, h: Quantity) -> Cut:
    r = p.draw("R", "mm", 0.2 * b, min(0.33 * b, 0.3 * h), step=5)
    piece = cut_out(semicircle(r, 0, h, 0, -1), "semicircular notch")
    words = f"A semicircle of radius {r} is cut from the middle of the top edge."
    return Cut([piece], words, radii=[((0, h), r, 235)])


def _central_hole(p: Problem, b: Quantity, h: Quantity) -> Cut:
    r = p.draw("r", "mm", 0.13 * h, min(0.2 * h, 0.22 * b), step=5, us=0.125)
    c = p.draw("c", "mm", r + 0.08 * h, 0.47 * h - r / 2, step=5, us=0.25)
    piece = cut_out(circle(r, 0, c), f"hole centred {c:=} above the base")
    words = f"A hole of radius {r} is centred on the centre line, {c} above the base."
    return Cut([piece], words, [("right", [(b / 2, 0), (0, c)], [c])], [((0, c), r, 215)])


def _two_holes(p: Problem, b: Quantity, h: Quantity) -> Cut:
    r = p.draw("r", "mm", 0.1 * b, 0.15 * b, step=5, us=0.125)
    s = p.draw("s", "mm", 0.42 * b, 0.56 * b, step=10)
    c = p.draw("c", "mm", r + 0.06 * h, 0.3 * h, step=5, us=0.25)
    pieces = [
        cut_out(circle(r, -s / 2, c), f"left hole, centred {c:=} above the base"),
        cut_out(circle(r, s / 2, c), f"right hole, {s:=} from the left one"),
    ]
    words = f"Two holes of radius {r} have their centres {s} apart and {c} above the base."
    spacing, height = [(-s / 2, c), (s / 2, c)], [(b / 2, 0), (s / 2, c)]
    return Cut(pieces, words, [("below", spacing, [s]), ("right", height, [c])], [((-s / 2, c), r, 90)])


def _slot(p: Problem, b: Quantity, h: Quantity) -> Cut:
    s = p.draw("s", "mm", 0.4 * b, 0.7 * b, step=10)
    c = p.draw("c", "mm", 0.12 * h, 0.2 * h, step=5)
    t = p.draw("t", "mm", 0.14 * h, 0.44 * h - c, step=5)
    piece = cut_out(rectangle(s, t, 0, c, centred=True), f"slot that starts {c:=} above the base")
    words = f"A rectangular slot, {s} wide and {t} high, has its lower edge {c} above the base."
    width, rises = [(-s / 2, c), (s / 2, c)], [(b / 2, 0), (s / 2, c), (s / 2, c + t)]
    return Cut([piece], words, [("below", width, [s]), ("right", rises, [c, t])])


NOTCHES: dict[str, Cutter] = {
    "none": lambda p, b, h: Cut([], ""),
    "rectangle": _square_notch,
    "vee": _vee_notch,
    "semicircle": _round_notch,
}
HOLES: dict[str, Cutter] = {"one": _central_hole, "two": _two_holes, "slot": _slot}
