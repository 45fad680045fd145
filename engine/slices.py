"""Level cuts through a section: how wide each is, and the first moment of the area above it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.model import CLOSE, check_count
from engine.search import find_zero
from engine.section import Part
from engine.section.edges import XY, Edge

__all__ = ["Cut", "Slices"]

MAX_EDGES = 300
# Shares of a tapering band's depth, between which peaks are sought. A curve's slope is infinite at its tip.
_BRACKETS = (1e-6, *(step / 12 for step in range(1, 12)), 1 - 1e-6)


class Cut(NamedTuple):
    at: float  # above the centroid
    width: float
    first_moment: float
    growth: float  # has the sign of the slope of first moment ÷ width


class Slices:
    """Lever arms are measured upright from the neutral axis, which passes the centroid at a slope `tilt`.

    Edges are held with x and y exchanged, because an `Edge` knows how to be cut at an x.
    """

    def __init__(self, parts: Sequence[Part], centroid: XY, tilt: float) -> None:
        self._tilt = tilt
        self._edges: list[tuple[int, Edge]] = []  # each upward, with 1 if the material lies to its left
        for part in parts:
            for edge in part.edges():
                start, end, control, weight = edge.moved(-centroid[0], -centroid[1])
                turned = Edge(start[::-1], end[::-1], control and control[::-1], weight)
                side = -1 if part.hole else 1
                if start[1] != end[1]:
                    self._edges.append((side, turned) if end[1] > start[1] else (-side, turned.reversed()))
        check_count("parts: edges", len(self._edges), MAX_EDGES)
        levels = sorted({point[0] for _, edge in self._edges for point in (edge.start, edge.end)})
        self.close = 10 * CLOSE * (levels[-1] - levels[0])
        self._bands = [(low, high) for low, high in pairwise(levels) if high - low > self.close]

    def sides(self, at: float) -> tuple[Cut, Cut]:
        """The cuts just below and just above a level. They differ where the width jumps."""
        nothing = Cut(at, 0.0, 0.0, 0.0)
        below = [band for band in self._bands if band[0] + self.close < at <= band[1] + self.close]
        above = [band for band in self._bands if band[0] - self.close <= at < band[1] - self.close]
        first, second = (self._cut(at, bands[0]) if bands else nothing for bands in (below, above))
        return first, second

    def peaks(self) -> Iterator[Cut]:
        """Cuts, from the bottom up, among which is the greatest size of first moment ÷ width."""
        for band in self._bands:
            yield from self._band_peaks(band)

    def _band_peaks(self, band: tuple[float, float]) -> list[Cut]:
        low, high = band
        upright = all(edge.start[1] == edge.end[1] for _, edge in self._crossing(band))
        inside = [] if upright else [low + share * (high - low) for share in _BRACKETS]
        cuts = [self._cut(at, band) for at in inside or band]
        turns = [
            find_zero(lambda at: self._cut(at, band).growth, one.at, two.at)
            for one, two in pairwise(cuts)
            if one.growth * two.growth < 0
        ]
        turns += [cut.at for cut in cuts if not cut.growth]
        return [self._cut(at, band) for at in (low, *sorted(turns), high)]

    def _crossing(self, band: tuple[float, float]) -> list[tuple[int, Edge]]:
        middle = sum(band) / 2
        return [(side, edge) for side, edge in self._edges if edge.start[0] < middle < edge.end[0]]

    def _cut(self, at: float, band: tuple[float, float]) -> Cut:
        at = min(max(at, band[0]), band[1])
        width = widening = lever = 0.0
        for side, edge in self._crossing(band):
            x, slope = _point(edge, at)
            width += side * x
            widening += side * slope
            lever += side * x * (at - self._tilt * x / 2)
        # The whole section has no first moment, so take the nearer side: a tip then keeps its figures.
        start, end, sign = (at, math.inf, 1) if at >= 0 else (-math.inf, at, -1)
        first_moment = sign * sum(
            side * self._moment_under(edge.between(start, end, 0.0))
            for side, edge in self._edges
            if edge.end[0] > start and edge.start[0] < end
        )
        return Cut(at, width if width > self.close else 0.0, first_moment, -lever * width - first_moment * widening)

    def _moment_under(self, edge: Edge) -> float:
        """The first moment of the trapezium under the edge's chord, and of the segment beyond the chord."""
        (y0, x0), (y1, x1), control, cos = edge
        about_x = x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1)
        moment = (y1 - y0) * (about_x - self._tilt * (x0 * x0 + x0 * x1 + x1 * x1)) / 6
        if control is None:
            return moment
        # The segment's centroid lies this share of the way from mid-chord to the control point.
        share, square = 0.2, 1 - cos * cos
        if square > 1e-4:
            sin = math.sqrt(square)
            share = (2 * sin**3 / (3 * (math.acos(cos) - sin * cos)) - cos) * cos / square
        chord_arm = (y0 + y1 - self._tilt * (x0 + x1)) / 2
        arm = chord_arm + share * (control[0] - self._tilt * control[1] - chord_arm)
        return moment + (edge.area_under() - (y1 - y0) * (x0 + x1) / 2) * arm


def _point(edge: Edge, at: float) -> tuple[float, float]:
    """The edge's x at a level, and dx/dy there."""
    if 2 * at < edge.start[0] + edge.end[0]:
        piece = edge.between(at, math.inf, 0.0)
    else:
        piece = edge.between(-math.inf, at, 0.0).reversed()
    (y, x), (ahead_y, ahead_x) = piece.start, piece.control or piece.end
    return x, (ahead_x - x) / (ahead_y - y) if ahead_y != y else 0.0
