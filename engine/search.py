"""The zero of a function, for an unknown that changes a model's geometry, such as the angle of a ladder."""

import math
from collections.abc import Callable

from engine.errors import ModelError

__all__ = ["find_zero"]

_SECANTS = 20
_HALVINGS = 40


def find_zero(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a continuous `function` is zero, between two places at which its signs differ.

    The Anderson-Björck method: about eight calls, where halving the interval would take forty.

    >>> round(find_zero(lambda x: x * x - 2, 0, 2), 9)
    1.414213562
    """
    close = 1e-10 * abs(high - low)
    old, at_old, new, at_new = low, function(low), high, function(high)
    if not at_old or not at_new:
        return new if at_old else old
    if (at_old > 0) == (at_new > 0):
        raise ModelError("unstable", f"Nothing balances between {low:g} and {high:g}.")
    for step in range(_SECANTS + _HALVINGS):
        guess = new - at_new * (new - old) / (at_new - at_old)
        # A tiny step may only mean that the far end is huge, so look for the change of sign.
        if stalled := abs(guess - new) <= close:
            beyond = new + math.copysign(min(2 * close, abs(old - new)), old - new)
            if (function(beyond) > 0) != (at_new > 0):
                return guess
        if stalled or step >= _SECANTS:
            guess = (old + new) / 2
        if not (at_guess := function(guess)):
            return guess
        if (at_guess > 0) != (at_new > 0):
            old, at_old = new, at_new
        else:
            at_old *= shrink if (shrink := 1 - at_guess / at_new) > 0 else 0.5
        new, at_new = guess, at_guess
    return new
