"""From key points to a curve, and from a curve to its key points."""

from collections.abc import Sequence
from itertools import pairwise

from problems.drawn_parts.diagram.curve import Curve, Piece
from problems.drawn_parts.diagram.drawing import BOWS, Point, Shape, alike, curved, values_of

# The least share of a diagram's size that shows. A peak that passes the ends of its stretch by less needs no point.
VISIBLE = 0.02
# A drawing says which way a segment bows, but not how far. webquiz/static/diagram/curve.js guesses alike.
_BOW_OF_RISE = 0.2
_LEAST_BOW = 0.05  # of the drawing's size


def key_points(curve: Curve) -> list[Point]:
    """The fewest points that make the diagram: its ends, its breaks and its peaks."""
    breaks = [*(piece.start for piece in curve.pieces if curve.breaks_at(piece.start)), curve.length]
    peaks = [x for start, end in pairwise(breaks) for x in curve.peaks(start, end, VISIBLE * curve.size)]
    points = [
        Point(x, curve.at(x, "left" if x and curve.jump(x) else "right"), curve.at(x), _shape(curve, x, following))
        for x, following in pairwise(sorted(breaks + peaks))
    ]
    last = curve.at(curve.length, "left")
    return [*points, Point(curve.length, last, last)]


def trace(points: Sequence[Point], like: Curve | None = None) -> Curve:
    """The curve through `points`. A segment that bows the same way as `like` bows as far."""
    pieces = []
    for index, (point, after) in enumerate(pairwise(points)):
        run, rise, way = after.x - point.x, after.left - point.right, BOWS[point.shape]
        if not way:
            level = alike(point.right, after.left)
            pieces.append(Piece(point.x, after.x, (point.right, 0 if level else rise / run)))
            continue
        bow = like.bow(point.x, after.x) if like else 0
        if bow * way <= 0:
            bow = _guessed_bow(points, index)
        pieces.append(Piece(point.x, after.x, (point.right, (rise + 4 * bow) / run, -4 * bow / run**2)))
    return Curve(pieces)


def _guessed_bow(points: Sequence[Point], index: int) -> float:
    """That of the parabola through a neighbouring point too, where the curve runs on through it."""
    point, after = points[index : index + 2]
    way = BOWS[point.shape]
    for first in (index - 1, index):
        if 0 <= first < len(points) - 2:
            a, b, c = points[first : first + 3]
            turn = (b.left - a.right) / (b.x - a.x) - (c.left - b.right) / (c.x - b.x)
            if a.shape == b.shape and b.left == b.right and turn * way > 0:
                return turn / (c.x - a.x) * (after.x - point.x) ** 2 / 4
    size = max(map(abs, values_of(points))) or 1
    return way * max(_BOW_OF_RISE * abs(after.left - point.right), _LEAST_BOW * size)


def _shape(curve: Curve, start: float, end: float) -> Shape:
    if bow := curve.bow(start, end):
        return curved(bow)
    return "straight" if curve.rise(start, end) else "constant"
