"""Shear, moment, slope and deflection as polynomials, and the places where they turn or change sign."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from engine.model import CLOSE
from engine.numerics import NOISE, snap

Polynomial = tuple[float, ...]  # coefficients, from the constant up
Knot = tuple[float, float]  # a place and a value


class Piece(NamedTuple):
    """A stretch with no support, hinge or change of load inside. Its polynomials are in `x - start`."""

    start: float
    end: float
    load: Polynomial
    shear: Polynomial
    moment: Polynomial
    ei_slope: Polynomial  # EI times the slope, which is known even when EI is not
    ei_deflection: Polynomial
    axial: float


def evaluate(polynomial: Polynomial, x: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
    return value


def root(polynomial: Polynomial, low: float, high: float) -> float:
    """The root between two places where a monotonic polynomial has opposite signs."""
    rising = evaluate(polynomial, low) < 0
    x, close = (low + high) / 2, 1e-15 * high
    for _ in range(200):
        value = slope = 0.0
        for coefficient in reversed(polynomial):
            slope = slope * x + value
            value = value * x + coefficient
        if abs(value) <= close * abs(slope):
            break
        low, high = (x, high) if (value < 0) == rising else (low, x)
        if high - low <= close:
            break
        # Newton's step, or bisection where that would leave the bracket.
        x = x - value / slope if slope else low
        if not low < x < high:
            x = (low + high) / 2
    return x


def knots(polynomial: Polynomial, derivative: Polynomial, slopes: Sequence[Knot], zero: float) -> list[Knot]:
    """The ends and turning points of a polynomial, from the same for its derivative (`slopes`).

    The polynomial is monotonic from each knot to the next. A slope no larger than `zero` has no sign.
    """
    found = [(0.0, polynomial[0])]
    before, slope_before = slopes[0]
    for x, slope in slopes:
        if abs(slope) > zero:
            if abs(slope_before) > zero and (slope < 0) != (slope_before < 0):
                turn = root(derivative, before, x)
                found.append((turn, evaluate(polynomial, turn)))
            before, slope_before = x, slope
    found.append((x, evaluate(polynomial, x)))
    return found


def extremes(pieces: Sequence[Piece], by_piece: Sequence[Sequence[Knot]], size: float) -> list[Knot]:
    """The greatest and least value of a curve with terms as large as `size`; of a tie, the leftmost."""
    values = [value for found in by_piece for _, value in found]
    greatest, least = max(values), min(values)
    tie = max(CLOSE * greatest, -CLOSE * least, NOISE * size)
    peaks = _leftmost(pieces, by_piece, greatest, tie), _leftmost(pieces, by_piece, least, tie)
    return [(x, snap(value, size)) for x, value in peaks]


def _leftmost(pieces: Sequence[Piece], by_piece: Sequence[Sequence[Knot]], peak: float, tie: float) -> Knot:
    first = None
    for piece, found in zip(pieces, by_piece, strict=True):
        for index, (x, value) in enumerate(found):
            if not abs(value - peak) > tie:
                if 0 < index < len(found) - 1 and (not first or first[0] == piece.start):
                    return piece.start + x, value  # a smooth peak beats a knot on its own shoulder
                first = first or (piece.end if index else piece.start, value)
            elif first:
                return first
    assert first is not None
    return first


def contraflexure(pieces: Sequence[Piece], moments: Sequence[Sequence[Knot]], zero: float) -> list[float]:
    """Where the moment changes sign. A change across a stretch of zero moment is put at its left end."""
    places: list[float] = []
    sagging: bool | None = None
    zero_from: float | None = None
    for piece, found in zip(pieces, moments, strict=True):
        for (before, _), (x, value) in pairwise([found[0], *found]):
            if abs(value) <= zero:
                zero_from = piece.start + x if zero_from is None else zero_from
                continue
            if sagging is not None and sagging != (value > 0):
                if zero_from is None:
                    zero_from = piece.start + (root(piece.moment, before, x) if x else 0.0)
                places.append(zero_from)
            sagging, zero_from = value > 0, None
    return places
