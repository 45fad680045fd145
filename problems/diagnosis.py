"""Names the slip behind a wrong number. A message never holds the key."""

import math
from collections.abc import Iterator

from engine.marking import Tolerance, within
from engine.units import unit
from problems.fairness import is_right
from problems.variant import Mistake, NumberPart
from problems.working.replay import Working, replay
from problems.working.text import rounded
from problems.working.tree import RADIAN_MODE, UNCONVERTED

NEAR_MISS = 0.05
_EARLY_ROUNDING = "You may have rounded too early. Keep four figures in the working, and give at least three."


def matches(part: NumberPart, value: float, target: float) -> bool:
    """Whether `value` would be marked right if `target` were the key."""
    return math.isfinite(target) and within(value, target, width_about(part, target), part.turn)


def width_about(part: NumberPart, target: float) -> float:
    """The part's tolerance, if `target` were the key."""
    if part.direction or not target:
        return part.tolerance
    return abs(part.tolerance / part.answer * target) if part.answer else Tolerance().width(target)


def known_mistakes(part: NumberPart, value: float) -> list[Mistake]:
    """The template's own mistakes that give `value`, nearest first."""
    found = [mistake for mistake in part.mistakes if matches(part, value, mistake.value)]
    return sorted(found, key=lambda mistake: abs(mistake.value - value))


def diagnose(working: Working, part: NumberPart, value: float) -> str:
    """Why `value` is wrong, or nothing if the cause is not known."""
    for mistake in known_mistakes(part, value):
        return mistake.message
    for target, message in _common_slips(working, part):
        if not is_right(part, target) and matches(part, value, target):
            return message
    if abs(value - part.answer) <= NEAR_MISS * abs(part.answer):
        return f"Close, but outside the tolerance. {_EARLY_ROUNDING}"
    return ""


def _common_slips(working: Working, part: NumberPart) -> Iterator[tuple[float, str]]:
    key = part.answer
    if part.turn:
        yield key + part.turn / 2, "That is the opposite direction. Check the quadrant."
    convention = f": {part.sign}" if part.sign else ""
    yield -key, f"The size is right, but not the sign{convention}."
    asked_in = f" The answer is asked in {unit(part.unit).printed}." if part.unit else ""
    for power in (1, -1, 2, -2, 3, -3, 4, -4):
        yield (key * 1000.0**power, f"The digits are right, but out by a power of 1000. Check your units.{asked_in}")
    for ratio in (math.radians(1), math.degrees(1)):
        yield key * ratio, "You have mixed up degrees and radians."
    yield replay(working, operators=UNCONVERTED)[part.id], "You have mixed up degrees and radians."
    yield (replay(working, operators=RADIAN_MODE)[part.id], "Your calculator is set to radians; these are degrees.")
    yield replay(working, figures=2)[part.id], _EARLY_ROUNDING
    yield rounded(key, 2), _EARLY_ROUNDING
