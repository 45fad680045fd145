"""Credit for a right method applied to the student's own earlier answers."""

from collections.abc import Mapping

from problems.diagnosis import known_mistakes, matches
from problems.fairness import is_right
from problems.variant import NumberPart
from problems.working.measures import base
from problems.working.replay import Working, replay, scale, sources

# An honest wrong answer is within this factor of the size that it should have.
PLAUSIBLE = 10
# A result below this share of the key has collapsed, and would reward a guess of zero.
COLLAPSED = 1e-7


def follows(working: Working, parts: Mapping[str, NumberPart], values: Mapping[str, float], part: NumberPart) -> bool:
    """Whether the wrong value given for `part` follows from the other `values`."""
    value = values[part.id]
    if abs(value) <= COLLAPSED * abs(part.answer):
        return False
    earlier = [parts[name] for name in sources(working, part.id) if name in values]
    carried = {each.id: values[each.id] for each in earlier if _plausible(working, each, values[each.id])}
    wrong = {name: carried[name] for name in carried if not is_right(parts[name], carried[name])}
    # A student may go on from the rounded number typed, or from a right one still in the calculator.
    derived = any(matches(part, value, replay(working, values=each)[part.id]) for each in (carried, wrong) if each)
    if derived and not any(_copied(parts[name], typed, part, value) for name, typed in wrong.items()):
        return True
    return _already_paid_for(parts, values, part)


def _plausible(working: Working, part: NumberPart, value: float) -> bool:
    if is_right(part, value):
        return True
    if not value:
        return False
    if _mistakes_behind(part, value) or any(matches(part, value, part.answer * slip) for slip in (1e3, 1e-3)):
        return True
    if part.direction:
        return abs(value) <= (part.turn or 0)
    if not part.sign and value < 0:
        return False
    # A signed answer is often a small difference of large terms, so a slip can make it as large as they are.
    largest = max(abs(part.answer), (scale(working, part.id) or 0) if part.sign else 0)
    smallest = abs(part.answer) or largest / PLAUSIBLE
    return smallest / PLAUSIBLE <= abs(value) <= largest * PLAUSIBLE


def _copied(source: NumberPart, typed: float, part: NumberPart, value: float) -> bool:
    """A large enough first term swamps the rest of a sum, and then copying it would pass for working."""
    (source_size, dimension), (size, own) = base(source.unit), base(part.unit)
    ratio = source_size / size
    alike = matches(part, abs(part.answer), abs(source.answer) * ratio)
    return dimension == own and not alike and matches(part, abs(value), abs(typed) * ratio)


def _already_paid_for(parts: Mapping[str, NumberPart], values: Mapping[str, float], part: NumberPart) -> bool:
    """One known mistake in a step that is not asked costs only the first part that it spoils."""
    mine = _mistakes_behind(part, values[part.id])
    for earlier in parts.values():
        if earlier is part:
            break
        typed = values.get(earlier.id)
        if typed and not is_right(earlier, typed):
            shared = mine & _mistakes_behind(earlier, typed)
            if shared and not _copied(earlier, typed, part, values[part.id]):
                return True
    return False


def _mistakes_behind(part: NumberPart, value: float) -> set[str]:
    """Leaves out a mistake that gives zero, which any tiny guess would match."""
    return {mistake.message for mistake in known_mistakes(part, value) if mistake.value}
