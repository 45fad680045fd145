"""Where a section has material: the check of overlaps and holes, and the edges that remain.

The plane is cut into upright strips in which no two edges cross. In a strip the edges lie one above
another, and each cell between two of them is wholly inside or outside each part. Shapely could do this
only for polygons, and a polygon cannot tell a hole that touches an arc from one that breaks through it.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.errors import ModelError
from engine.model import CLOSE, check_count
from engine.section.edges import XY, Edge
from engine.section.shapes import Part

MAX_EDGES = 4_000
MAX_CELLS = 200_000


class Material(NamedTuple):
    """The topmost and lowest edges of what is left when the holes are cut, measured from `origin`."""

    origin: XY
    edges: tuple[Edge, ...]

    def reach(self, dx: float, dy: float, start: XY) -> float:
        """The greatest value of dx·x + dy·y in the material, with x and y measured from `start`."""
        shift = dx * (self.origin[0] - start[0]) + dy * (self.origin[1] - start[1])
        return max([edge.reach(dx, dy) for edge in self.edges]) + shift

    def tangents(self, start: XY, shortest: float) -> Iterator[tuple[float, float, float]]:
        """An outward normal and its `reach` for each side of the convex hull, anticlockwise.

        An arc gives many. A side under `shortest` joins two roundings of one corner, and is left out.
        """
        import shapely

        points = [point for edge in self.edges for point in (*edge.points(), edge.end)]
        hull = shapely.orient_polygons(shapely.multipoints(points).convex_hull)
        curves = tuple(edge for edge in self.edges if edge.control)
        for one, other in pairwise(shapely.get_coordinates(hull).tolist()):
            if math.dist(one, other) >= shortest:
                dx, dy = other[1] - one[1], one[0] - other[0]
                # Only a curve can stand out beyond a side.
                yield dx, dy, Material(self.origin, (Edge(one, other), *curves)).reach(dx, dy, start)


class _Layer(NamedTuple):
    area: float  # under the edge, which orders the layers of a strip
    edge: Edge  # rightward
    part: int
    entering: int  # 1 if the part lies above the edge, -1 if below


def find_material(parts: Sequence[Part]) -> Material:
    boundaries = [part.edges() for part in parts]
    check_count("parts: edges", sum(map(len, boundaries)), MAX_EDGES)
    xs, ys = zip(*[edge.start for boundary in boundaries for edge in boundary], strict=True)
    origin, size = (min(xs), min(ys)), max(max(xs) - min(xs), max(ys) - min(ys))
    # Slivers thinner than this are rounding, which grows with the distance from the origin.
    close = min(10 * CLOSE * size + 2e-11 * max(map(abs, xs + ys)), 1e-5 * size)
    layers = []
    for index, boundary in enumerate(boundaries):
        for edge in boundary:
            run = edge.end[0] - edge.start[0]
            if abs(run) > close / 2:
                moved = edge.moved(-origin[0], -origin[1])
                layers.append(_Layer(0.0, moved, index, 1) if run > 0 else _Layer(0.0, moved.reversed(), index, -1))

    kept: list[Edge] = []
    cells = 0
    for strip in _strips(layers, close):
        cells += len(strip)
        if cells > MAX_CELLS:
            raise ModelError("too-large", "parts: the outline is too intricate to check")
        filled = list(_filled_cells(parts, strip, close))
        if filled:
            kept += [filled[0][0], filled[-1][1]]
    if not kept:
        raise ModelError("invalid", "parts: no material is left")
    return Material(origin, tuple(kept))


def _filled_cells(parts: Sequence[Part], strip: list[_Layer], close: float) -> Iterator[tuple[Edge, Edge]]:
    """The floor and the roof of each cell that holds material, from the bottom up."""
    inside: dict[int, int] = {}
    for lower, upper in pairwise(strip):
        inside[lower.part] = inside.get(lower.part, 0) + lower.entering
        if not inside[lower.part]:
            del inside[lower.part]
        area = upper.area - lower.area
        if inside and _is_thick(lower.edge, upper.edge, area, close) and _is_solid(parts, inside):
            yield lower.edge, upper.edge


def _strips(layers: list[_Layer], close: float) -> Iterator[list[_Layer]]:
    """Each strip's layers, from the bottom up."""
    waiting = sorted(layers, key=lambda layer: -layer.edge.start[0])
    active: list[_Layer] = []
    corners = {x for _, edge, _, _ in layers for x in (edge.start[0], edge.end[0])}
    for left, right in pairwise(sorted(corners)):
        while waiting and waiting[-1].edge.start[0] <= left:
            active.append(waiting.pop())
        active = [layer for layer in active if layer.edge.end[0] >= right]
        pending = [(left, right)]
        while pending:
            start, end = pending.pop()
            if end - start <= close:
                continue
            strip = []
            for _, whole, part, entering in active:
                edge = whole.between(start, end, close)
                # An end that was kept may stand a little outside the strip.
                outside = (start - edge.start[0]) * edge.start[1] + (edge.end[0] - end) * edge.end[1]
                strip.append(_Layer(edge.area_under() - outside, edge, part, entering))
            strip.sort(key=lambda layer: layer.area)
            cuts = {
                x for lower, upper in pairwise(strip) for x in _crossings(lower.edge, upper.edge, start, end, close)
            }
            if cuts:
                pending += pairwise([start, *sorted(cuts), end])
            else:
                yield strip


def _crossings(lower: Edge, upper: Edge, left: float, right: float, close: float) -> list[float]:
    """Where to cut a strip in which `lower` rises through `upper`. To touch is not to cross."""
    if lower.control is None and upper.control is None:
        if lower.start[1] <= upper.start[1] and lower.end[1] <= upper.end[1]:
            return []
    elif _apart(lower, upper, close):
        return []
    cuts = sorted(x for x in lower.meetings(upper) if left + close < x < right - close)
    for start, end in pairwise([left, *cuts, right]) if cuts else ():
        above, below = lower.between(start, end, 0.0), upper.between(start, end, 0.0)
        if _is_thick(below, above, above.area_under() - below.area_under(), close):
            return cuts
    return []


def _apart(lower: Edge, upper: Edge, close: float) -> bool:
    """Whether a line along `lower`'s chord parts the two: a quick answer for most pairs."""
    dx, dy = lower.end[0] - lower.start[0], lower.end[1] - lower.start[1]
    return lower.reach(-dy, dx) + upper.reach(dy, -dx) <= close * dx


def _is_thick(lower: Edge, upper: Edge, area: float, close: float) -> bool:
    rise = min(abs(lower.end[1] - lower.start[1]), abs(upper.end[1] - upper.start[1]))
    return area > close * (lower.end[0] - lower.start[0] + rise)


def _is_solid(parts: Sequence[Part], inside: dict[int, int]) -> bool:
    """Whether a cell holds material, given how often each part winds around it."""
    solids: list[int] = []
    holes: list[int] = []
    for index, winding in inside.items():
        if winding != 1:
            raise ModelError("invalid", f"parts[{index}].points: the outline crosses itself")
        (holes if parts[index].hole else solids).append(index)
    for name, found in (("solid parts", solids), ("holes", holes)):
        if len(found) > 1:
            first, second = sorted(found)[:2]
            raise ModelError("invalid", f"parts[{second}]: overlaps parts[{first}]; {name} may only touch")
    if holes and not solids:
        raise ModelError("invalid", f"parts[{holes[0]}]: the hole is not wholly inside the solid parts")
    solid = parts[solids[0]]
    if holes and solid.shape == "tabled" and solid.points is None:
        raise ModelError("invalid", f"parts[{solids[0]}].points: a tabled part needs its outline to take a hole")
    return not holes
