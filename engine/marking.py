"""Whether a value is close enough to its key."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from engine import units
from engine.reading import Unreadable, read_answer, read_quantity

__all__ = ["BadKey", "Mark", "Tolerance", "Verdict", "mark", "within"]

DEFAULT_PERCENT = 1
ZERO_KEY_FRACTION = 0.005  # of the size of like quantities in the problem
ZERO_KEY_WIDTH = 1e-6  # where that size is not known
SOLVER_NOISE = 1e-9  # a key this small beside like quantities is a zero
TRUSTED_FIGURES = 12  # of a computed float; the rest are binary noise

Verdict = Literal["correct", "incorrect", "invalid"]


class BadKey(ValueError):
    """An expected answer that nothing can be marked against. The fault is never the student's."""


@dataclass(frozen=True, slots=True, kw_only=True)
class Tolerance:
    """How far from its key an answer may be: 1% of the key, unless one of the fields is given."""

    percent: float | None = None
    absolute: float | None = None  # in the key's unit
    figures: int | None = None  # half a unit in the last of this many significant figures

    def __post_init__(self) -> None:
        given = [value for value in (self.percent, self.absolute, self.figures) if value is not None]
        if len(given) > 1:
            raise ValueError("a tolerance is a percentage, an absolute width or a count of figures: give one")
        if not given:
            object.__setattr__(self, "percent", DEFAULT_PERCENT)
        elif self.figures is not None and self.figures not in range(1, TRUSTED_FIGURES + 1):
            raise ValueError(f"significant figures must be a whole number from 1 to {TRUSTED_FIGURES}")
        elif not 0 <= given[0] < math.inf:
            raise ValueError("a tolerance must be finite, and zero or more")

    def width(self, key: float, scale: float | None = None) -> float:
        """The absolute half-width about `key`. `scale` is the size of like quantities in the problem.

        >>> Tolerance().width(14.0), Tolerance(figures=3).width(14.0), Tolerance().width(0, scale=40)
        (0.14, 0.05, 0.2)
        """
        if not (math.isfinite(key) and math.isfinite(scale or 0)):
            raise ValueError("a key and its scale must be finite")
        if self.absolute is not None:
            return float(self.absolute)
        size = abs(scale or 0)
        if abs(key) <= SOLVER_NOISE * size:
            return float(_trusted(ZERO_KEY_FRACTION * size)) or ZERO_KEY_WIDTH
        if self.figures is not None:
            return float(f"5e{_trusted(key).adjusted() - int(self.figures)}")
        return float(_trusted(abs(key) * (self.percent or 0) / 100))


def _trusted(value: float) -> Decimal:
    return Decimal(f"{float(value):.{TRUSTED_FIGURES}g}")


def within(value: Fraction | float, key: float, width: float, turn: float | None = None) -> bool:
    """Whether `value` is no further than `width` from `key`, counted round a circle if `turn` is given.

    >>> within(Fraction("0.297"), 0.1 + 0.2, 0.003), within(-45, 315, 0.5, turn=360)
    (True, True)
    """
    try:
        gap = abs(float(value) - float(key))
    except OverflowError:  # a fraction past any float
        return False
    if turn and math.isfinite(gap):
        gap = abs(math.remainder(gap, turn))
    return bool(gap <= reach(key, width, turn))


def reach(key: float, width: float, turn: float | None = None) -> float:
    """`width`, and the noise in it and in the key: each may be out by half a unit in its last trusted figure."""
    return width + (5 * abs(key) + 10 * width + (turn or 0)) * 10.0**-TRUSTED_FIGURES


@dataclass(frozen=True, slots=True)
class Mark:
    verdict: Verdict  # an invalid answer could not be read, and costs no try
    message: str  # for the student; it never gives the key away


def mark(
    typed: str,
    expected: str,
    tolerance: Tolerance | None = None,
    *,
    direction: bool = False,
    scale: float | None = None,
) -> Mark:
    """Mark `typed` against a key such as "12.5 kN". A `direction` wraps at a full turn.

    >>> mark("12500 N", "12.5 kN")
    Mark(verdict='correct', message='Read as 12 500 N = 12.5 kN.')
    """
    try:
        key, unit = read_quantity(expected)
    except Unreadable as error:
        raise BadKey(f"The expected answer cannot be read. {error}") from error
    turn = _full_turn(unit) if direction else None
    try:
        reading = read_answer(typed, unit.name)
    except Unreadable as error:
        return Mark("invalid", str(error))
    width = (tolerance or Tolerance()).width(float(key), scale)
    right = within(reading.value, float(key), width, turn)
    return Mark("correct" if right else "incorrect", f"Read as {reading.echo}.")


def _full_turn(unit: units.Unit) -> float:
    if unit.dimension != units.ANGLE:
        raise BadKey("The expected answer of a direction must be an angle, such as 315 deg.")
    return float(units.unit("rev").factor / unit.factor)
