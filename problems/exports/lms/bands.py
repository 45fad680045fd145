"""The values that a number part accepts or diagnoses, as the plain intervals that other systems mark by."""

import math
from decimal import Decimal
from sys import float_info
from typing import NamedTuple

from engine.marking import TRUSTED_FIGURES, reach
from problems.diagnosis import diagnose, width_about
from problems.variant import NumberPart, Variant

_SLIP_FIGURES = 6
_CLEARANCE = 0.99  # of the room beside a right band, so that the two never touch


class Band(NamedTuple):
    """All that is within `width` of `centre`, ends included."""

    centre: Decimal
    width: Decimal

    @property
    def low(self) -> Decimal:
        return self.centre - self.width

    @property
    def high(self) -> Decimal:
        return self.centre + self.width


def plain(value: Decimal | float) -> str:
    """With an ASCII sign and no exponent."""
    return f"{_decimal(value).normalize() + 0:f}"


def right_bands(part: NumberPart) -> list[Band]:
    """The key's band, then for a direction those of the same angle in other turns."""
    # With the bare tolerance, 66 would be wrong for 66⅔ ± 1% in a target's floats.
    width = _decimal(reach(part.answer, part.tolerance, part.turn), float_info.dig)
    return [Band(each, width) for each in _equivalents(part, part.answer)]


def slips(variant: Variant, part: NumberPart) -> list[tuple[Band, str]]:
    """Wrong answers with a known cause, for a system that takes the first match. None overlaps a right band."""
    common = [part.answer + part.turn / 2] if part.turn else [part.answer * 1000, part.answer / 1000]
    messages: dict[float, str] = {}
    for value in (*(mistake.value for mistake in part.mistakes), -part.answer, *common):
        if _room(part, value) > 0 and (message := diagnose(variant.working, part, value)):
            for each in _equivalents(part, value):
                messages.setdefault(float(each), message)
    widths = {value: min(width_about(part, value), _room(part, value) * _CLEARANCE) for value in messages}
    # Where the bands of two mistakes cross, the nearer mistake is named, so its own half goes first.
    halves = [
        (value, half)
        for index, value in enumerate(messages)
        if any(abs(value - earlier) <= widths[value] + widths[earlier] for earlier in list(messages)[:index])
        and (half := min(abs(value - other) for other in messages if other != value) / 2)
    ]
    return [
        (Band(_decimal(value), _decimal(min(width, widths[value]), _SLIP_FIGURES)), messages[value])
        for value, width in (*halves, *widths.items())
    ]


def _decimal(value: Decimal | float, figures: int = TRUSTED_FIGURES) -> Decimal:
    return value if isinstance(value, Decimal) else Decimal(f"{value:.{figures}g}")


def _equivalents(part: NumberPart, value: float) -> list[Decimal]:
    """`value`, a turn either side of it, and any other way to write it within a turn of zero."""
    if not part.turn:
        return [_decimal(value)]
    nearest = -round(value / part.turn)
    near = [n for n in range(nearest - 1, nearest + 2) if abs(value + n * part.turn) <= part.turn + part.tolerance]
    return [_decimal(value) + turns * Decimal(repr(part.turn)) for turns in dict.fromkeys([0, -1, 1, *near])]


def _room(part: NumberPart, value: float) -> float:
    """How far `value` is from being right."""
    gap = math.remainder(value - part.answer, part.turn or math.inf)
    return abs(gap) - float(right_bands(part)[0].width)
