"""For an unknown that changes the geometry, such as the angle of a ladder, and so needs several solves."""

from collections.abc import Callable

from engine.errors import ModelError

__all__ = ["find_zero"]

_ROUNDS = 200


def find_zero(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a continuous `function` is zero, between two places at which its signs differ.

    The Anderson-Björck method: about eight calls, where halving the interval would take forty.

    >>> round(find_zero(lambda x: x * x - 2, 0, 2), 9)
    1.414213562
    """
    close = 1e-11 * abs(high - low)
    old, at_old, new, at_new = low, function(low), high, function(high)
    if at_old * at_new > 0 or at_old == at_new:
        raise ModelError("unstable", f"Nothing balances between {low:g} and {high:g}.")
    for _ in range(_ROUNDS):
        guess = new - at_new * (new - old) / (at_new - at_old)
        if abs(guess - new) <= close or not (at_guess := function(guess)):
            return guess
        if at_guess * at_new < 0:
            old, at_old = new, at_new
        else:
            at_old *= shrink if (shrink := 1 - at_guess / at_new) > 0 else 0.5
        new, at_new = guess, at_guess
    raise ModelError("unstable", f"No balance was found between {low:g} and {high:g}.")
