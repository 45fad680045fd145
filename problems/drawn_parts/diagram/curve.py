"""A diagram as polynomials along the beam: the right one, or the one that a student's points trace."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from engine.beam import Side
from engine.beam.pieces import Polynomial, evaluate

_NOISE = 1e-8  # of the curve's size


class Piece(NamedTuple):
    start: float
    end: float
    polynomial: Polynomial  # in x - start, from the constant up, and at most a cubic


class Curve:
    def __init__(self, pieces: Iterable[Piece]) -> None:
        self.pieces = tuple(pieces)
        self.length = self.pieces[-1].end
        self._starts = [piece.start for piece in self.pieces]

    @cached_property
    def size(self) -> float:
        """The greatest value, of either sign."""
        return max(
            abs(evaluate(piece.polynomial, s))
            for piece in self.pieces
            for s in (0, piece.end - piece.start, *_turns(piece))
        )

    def at(self, x: float, side: Side = "right") -> float:
        """The value just to one side of `x`; 0 beyond the ends."""
        if (side == "left" and x <= 0) or (side == "right" and x >= self.length):
            return 0.0
        piece = self._piece(x, side)
        return self._denoised(evaluate(piece.polynomial, x - piece.start))

    def slope(self, x: float) -> float:
        piece = self._piece(x, "right")
        return evaluate(_derivative(piece.polynomial), x - piece.start)

    def jump(self, x: float) -> float:
        return self._denoised(self.at(x, "right") - self.at(x, "left"))

    def rise(self, start: float, end: float) -> float:
        """From just after `start` to just before `end`."""
        return self._denoised(self.at(end, "left") - self.at(start, "right"))

    def bow(self, start: float, end: float) -> float:
        """How far the middle of a stretch stands above its chord."""
        if self._piece(start, "right") is (piece := self._piece(end, "left")):
            # From the curvature, since a short stretch's bow would be lost in the noise of its values.
            curvature = evaluate(_derivative(_derivative(piece.polynomial)), (start + end) / 2 - piece.start)
            return -curvature * (end - start) ** 2 / 8 if self._denoised(curvature * self.length**2) else 0.0
        return self._denoised(self.at((start + end) / 2) - self.at(start) - self.rise(start, end) / 2)

    def breaks_at(self, x: float) -> bool:
        """Whether it ends, jumps, kinks or changes its curvature there."""
        if not 0 < x < self.length:
            return True
        before, after = self._piece(x, "left"), self._piece(x, "right")
        left, right = before.polynomial, after.polynomial
        for order in range(4):
            gap = evaluate(left, x - before.start) - evaluate(right, x - after.start)
            if self._denoised(gap * self.length**order):
                return True
            left, right = _derivative(left), _derivative(right)
        return False

    def peaks(self, start: float, end: float, margin: float) -> list[float]:
        """The highest and lowest places inside a stretch, if they pass both its ends by `margin`."""
        places = [piece.start + s for piece in self.pieces for s in (0, *_turns(piece))]
        inside = [x for x in places if start < x < end]
        if not inside:
            return []
        ends = self.at(start), self.at(end, "left")
        top, bottom = max(inside, key=self.at), min(inside, key=self.at)
        return sorted([top] * (self.at(top) > max(ends) + margin) + [bottom] * (self.at(bottom) < min(ends) - margin))

    def area(self) -> "Curve":
        """The area under this curve, from the left end."""
        pieces, so_far = [], 0.0
        for start, end, polynomial in self.pieces:
            integral = (so_far, *(each / power for power, each in enumerate(polynomial, 1)))
            pieces.append(Piece(start, end, integral))
            so_far = evaluate(integral, end - start)
        return Curve(pieces)

    def _piece(self, x: float, side: Side) -> Piece:
        return self.pieces[max(0, (bisect_left if side == "left" else bisect_right)(self._starts, x) - 1)]

    def _denoised(self, value: float) -> float:
        return value if abs(value) > _NOISE * self.size else 0.0


def _derivative(polynomial: Polynomial) -> Polynomial:
    return tuple(power * each for power, each in enumerate(polynomial))[1:]


def _turns(piece: Piece) -> list[float]:
    """Where the slope is zero, measured from the start of the piece."""
    c, b, a = (*_derivative(piece.polynomial), 0, 0, 0)[:3]
    if (discriminant := b * b - 4 * a * c) < 0:
        return []
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2  # the form that holds as `a` vanishes
    roots = [top / bottom for top, bottom in ((q, a), (c, q)) if bottom]
    return [s for s in roots if 0 < s < piece.end - piece.start]
