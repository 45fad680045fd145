"""A whole typed answer, from its characters to a value in the unit shown."""

from dataclasses import dataclass
from fractions import Fraction

from engine import units
from engine.reading.arithmetic import read_number
from engine.reading.characters import tidy
from engine.reading.compound import read_compound
from engine.reading.echo import mismatch, quantity_text
from engine.reading.limits import Unreadable
from engine.reading.unit_text import parse_unit
from engine.reading.wording import bare_answer, likelier_cause
from engine.units import Unit


@dataclass(frozen=True, slots=True)
class Reading:
    value: Fraction  # in the unit shown
    echo: str  # how it was read: "12.5 kN", or "12 500 N = 12.5 kN"


def read_answer(typed: str, unit: str) -> Reading:
    """What a student `typed` in a box that shows `unit`. A bare number is in that unit.

    >>> read_answer("R = 12,500 N", "kN")
    Reading(value=Fraction(25, 2), echo='12 500 N = 12.5 kN')
    """
    shown = units.unit(unit)
    value, given = _read(typed, shown)
    if not given.name or given.name == shown.name:
        return Reading(value, quantity_text(value, shown))
    converted = value * given.factor / shown.factor
    return Reading(converted, f"{quantity_text(value, given)} = {quantity_text(converted, shown)}")


def read_quantity(text: str) -> tuple[Fraction, Unit]:
    """The number and the unit in text such as "200 GPa". With no unit, it is a pure number."""
    return _read(text, None)


def read_unit(text: str) -> Unit:
    """The unit in text such as "kN-m" or "N/mm²". Empty text is a pure number."""
    name = tidy(text)
    return parse_unit("" if name == "1" else name)


def _read(typed: str, shown: Unit | None) -> tuple[Fraction, Unit]:
    text = bare_answer(tidy(typed))
    try:
        value, given = read_compound(text) or _number_and_unit(text, shown.name if shown else "")
        if shown and given.name and given.dimension != shown.dimension:
            raise Unreadable(mismatch(given, shown))
    except Unreadable:
        if cause := likelier_cause(text, temperature=bool(shown and shown.dimension.temperature)):
            raise Unreadable(cause) from None
        raise
    return value, given


def _number_and_unit(text: str, shown: str) -> tuple[Fraction, Unit]:
    value, rest = read_number(text)
    return value, parse_unit(rest, shown)
