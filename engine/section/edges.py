"""The exact edges of a part: straight lines, circular arcs and parabolas.

All three are rational quadratic Bézier curves, so one set of formulas serves, and no arc becomes a polygon.
"""

import math
from itertools import pairwise
from typing import NamedTuple

from engine.numerics import direction

XY = tuple[float, float]

_STEPS = 24  # chords in the drawing of one curved edge


class Edge(NamedTuple):
    """An edge along which x never turns back. A curve's end tangents meet at `control`."""

    start: XY
    end: XY
    control: XY | None = None
    weight: float = 1.0  # 1 for a parabola; the cosine of half its angle for an arc

    def reversed(self) -> "Edge":
        return Edge(self.end, self.start, self.control, self.weight)

    def moved(self, dx: float, dy: float) -> "Edge":
        (x0, y0), (x1, y1), control, weight = self
        return Edge((x0 + dx, y0 + dy), (x1 + dx, y1 + dy), control and (control[0] + dx, control[1] + dy), weight)

    def points(self) -> list[XY]:
        """Points along the edge from its start, short of its end."""
        if self.control is None:
            return [self.start]
        return [self.start, *[self._blend(step / _STEPS, step / _STEPS)[0] for step in range(1, _STEPS)]]

    def reach(self, dx: float, dy: float) -> float:
        """The greatest value of dx·x + dy·y on the edge."""
        first, last = dx * self.start[0] + dy * self.start[1], dx * self.end[0] + dy * self.end[1]
        apex = dx * self.control[0] + dy * self.control[1] if self.control else first
        if apex <= first or apex <= last:
            return max(first, last)
        total, share = 2 * apex - first - last, (apex - first) / (2 * apex - first - last)
        product = share * (1 - share)
        return apex - 2 * total * product / (1 + math.sqrt(1 - 4 * (1 - self.weight**2) * product))

    def area_under(self) -> float:
        """The integral of y dx."""
        (x0, y0), (x1, y1), control, cos = self
        area = (x1 - x0) * (y0 + y1) / 2
        if control is None:
            return area
        triangle = ((x1 - x0) * (control[1] - y0) - (y1 - y0) * (control[0] - x0)) / 2
        square = 1 - cos * cos
        if square < 1e-3:  # the series, where the closed form would cancel
            return area + triangle * cos * (2 / 3 + square * (1 / 5 + square * (3 / 28 + square * 5 / 72)))
        sin = math.sqrt(square)
        return area + triangle * cos * (math.acos(cos) - sin * cos) / sin**3

    def between(self, left: float, right: float, close: float) -> "Edge":
        """The stretch of a rightward edge from x = `left` to `right`. An end within `close` is kept."""
        (x0, y0), (x1, y1) = self.start, self.end
        cut_left, cut_right = left - x0 > close, x1 - right > close
        if not cut_left and not cut_right:
            return self
        if self.control is None:
            slope = (y1 - y0) / (x1 - x0)
            return Edge(
                (left, y0 + slope * (left - x0)) if cut_left else self.start,
                (right, y0 + slope * (right - x0)) if cut_right else self.end,
            )
        first, last = self._parameter(left) if cut_left else 0.0, self._parameter(right) if cut_right else 1.0
        (start, w0), (control, w1), (end, w2) = (
            self._blend(first, first),
            self._blend(first, last),
            self._blend(last, last),
        )
        return Edge(start, end, control, w1 / math.sqrt(w0 * w2))

    def meetings(self, other: "Edge") -> list[float]:
        """Values of x that include every place where this edge crosses `other`, and perhaps some more."""
        if self.control is None and other.control is not None:
            return other.meetings(self)
        if self.control is None:
            before, after = _side(other.start, other.end, self.start), _side(other.start, other.end, self.end)
            share = before / (before - after) if before != after else 0.0
            return [self.start[0] + share * (self.end[0] - self.start[0])]

        import numpy as np

        def sides(one: XY, two: XY, control: XY = self.control) -> list[float]:
            """This edge's offset from a line, as a polynomial in its parameter, highest power first."""
            first, last = _side(one, two, self.start), _side(one, two, self.end)
            middle = self.weight * _side(one, two, control)
            return [first - 2 * middle + last, 2 * (middle - first), first]

        polynomial = np.array(sides(other.start, other.end))
        if other.control is not None:  # its conic, by its chord and its two tangents
            tangents = np.convolve(sides(other.end, other.control), sides(other.control, other.start))
            polynomial = np.convolve(polynomial, polynomial) - 4 * other.weight**2 * tangents
        polynomial[np.abs(polynomial) < 1e-14 * np.abs(polynomial).max()] = 0.0
        return [self._blend(t, t)[0][0] for t in np.roots(polynomial).real.tolist() if 0 < t < 1]

    def _parameter(self, x: float) -> float:
        assert self.control is not None
        before, middle, after = x - self.start[0], self.weight * (self.control[0] - x), self.end[0] - x
        root = math.sqrt(middle * middle + before * after)
        return before / (before + middle + root) if middle > 0 else (root - middle) / (root - middle + after)

    def _blend(self, s: float, t: float) -> tuple[XY, float]:
        """The curve's blossom, with its weight: a point of it when s = t, else where those tangents meet."""
        assert self.control is not None
        a, b, c = (1 - s) * (1 - t), (s + t - 2 * s * t) * self.weight, s * t
        (x0, y0), (x1, y1), (x2, y2), weight = self.start, self.control, self.end, a + b + c
        return ((a * x0 + b * x1 + c * x2) / weight, (a * y0 + b * y1 + c * y2) / weight), weight


def _side(one: XY, two: XY, point: XY) -> float:
    return (two[0] - one[0]) * (point[1] - one[1]) - (two[1] - one[1]) * (point[0] - one[0])


def lines(points: list[XY]) -> list[Edge]:
    return [Edge(start, end) for start, end in pairwise(points)]


def arc(x: float, y: float, radius: float, first: float, sweep: float) -> list[Edge]:
    """An anticlockwise arc, cut at each quarter so that x never turns back along one edge."""

    def point(angle: float, distance: float) -> XY:
        cos, sin = direction(angle)
        return x + distance * cos, y + distance * sin

    first %= 360
    angles = [first, *[angle for angle in range(0, 720, 90) if first < angle < first + sweep], first + sweep]
    edges = []
    for start, end in pairwise(angles):
        weight = math.cos(math.radians(end - start) / 2)
        edges.append(Edge(point(start, radius), point(end, radius), point((start + end) / 2, radius / weight), weight))
    return edges
