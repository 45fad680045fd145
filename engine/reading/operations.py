"""The operations of typed arithmetic: exact where they can be, and refused where they have no value."""

import math
from fractions import Fraction

from engine.reading.limits import MAX_EXPONENT, TOO_LARGE, TOO_SMALL, Unreadable, in_range

PI = Fraction(math.pi)
_EXACT_BITS = 1000  # a longer power is worked in floats, so that nesting cannot make it slow
_RATIOS = {"sin": math.sin, "cos": math.cos, "tan": math.tan}


def divide(top: Fraction, bottom: Fraction) -> Fraction:
    if not bottom:
        raise Unreadable("That divides by zero.")
    return in_range(top / bottom)


def power(base: Fraction, exponent: Fraction) -> Fraction:
    if not base:
        if exponent <= 0:
            raise Unreadable("Zero has only positive powers.")
        return base
    if base < 0 and exponent.denominator != 1:
        raise Unreadable("That takes a root of a negative number.")
    decades = float(exponent) * math.log10(abs(base))
    if abs(decades) > MAX_EXPONENT + 1:
        raise Unreadable(TOO_LARGE if decades > 0 else TOO_SMALL)
    bits = max(base.numerator.bit_length(), base.denominator.bit_length())
    if exponent.denominator == 1 and bits * abs(exponent) <= _EXACT_BITS:
        return in_range(base**exponent.numerator)
    if abs(exponent) > _EXACT_BITS:
        raise Unreadable("That power is too large.")
    return in_range(Fraction(f"{math.pow(base, exponent):.15g}"))


def ratio(name: str, radians: Fraction) -> Fraction:
    """The sine, cosine or tangent, rounded so that cos 90° is 0 and sin 30° is a half."""
    angle = float(radians % (2 * PI))
    if name == "tan" and abs(math.cos(angle)) < 1e-12:
        raise Unreadable("The tangent of a right angle has no value.")
    return Fraction(f"{_RATIOS[name](angle):.14f}")
