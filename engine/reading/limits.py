"""The refusal, and the limits that keep reading quick whatever is typed."""

from fractions import Fraction

MAX_LENGTH = 200  # characters
MAX_DEPTH = 10  # brackets, roots and powers, one inside another
MAX_EXPONENT = 30  # of ten, in a number or in any step of its arithmetic
MAX_UNIT_TERMS = 6

TOO_LARGE = f"That number is too large: the limit is 10^{MAX_EXPONENT}."
TOO_SMALL = f"That number is too small: the limit is 10^-{MAX_EXPONENT}. For zero, type 0."
_LARGEST = 10**MAX_EXPONENT


class Unreadable(ValueError):
    """Text that cannot be read in exactly one way. The message is for the student, and names the cause."""


def in_range(value: Fraction) -> Fraction:
    top, bottom = abs(value.numerator), value.denominator
    if top > bottom * _LARGEST:
        raise Unreadable(TOO_LARGE)
    if top and top * _LARGEST < bottom:
        raise Unreadable(TOO_SMALL)
    return value


def quoted(text: str) -> str:
    """A piece of what was typed, short enough for a message."""
    text = text.strip()
    return f"“{text if len(text) <= 24 else text[:23] + '…'}”"
