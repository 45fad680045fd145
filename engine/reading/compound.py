"""Quantities written in two or three units at once: 36°52'12" and 5 ft 6 in."""

import re
from fractions import Fraction

from engine import units
from engine.reading.arithmetic import read_number
from engine.reading.characters import VULGAR_FRACTIONS
from engine.reading.limits import Unreadable, in_range
from engine.units import Unit

_DECIMAL = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"""
    (?P<sign>[+-]?)\ ? (?P<degrees>\d+) \ ?(?:°|d|deg(?:ree)?s?\.?) (?=\ ?\d)
    (?: \ ?(?P<minutes>{_DECIMAL}) \ ?(?:'|(?-i:m)|min(?:ute)?s?\.?) )?
    (?: \ ?(?P<seconds>{_DECIMAL}) \ ?(?:"|(?-i:s)|sec(?:ond)?s?) )?
    """,
    re.VERBOSE | re.IGNORECASE,
)
_LENGTH = re.compile(
    rf"""
    (?P<sign>[+-]?)\ ? (?P<feet>\d+) \ ?(?:'\ ?-? | (?:ft\.?|foot|feet)(?:-(?!\ )|,|\ and)? ) \ ?
    (?P<inches> {_DECIMAL} | (?:\d+[ -])?\d+/\d+ | (?:\d+\ ?)?[{VULGAR_FRACTIONS}] )
    \ ?(?:"|ins?|inch(?:es)?)
    """,
    re.VERBOSE | re.IGNORECASE,
)


def read_compound(text: str) -> tuple[Fraction, Unit] | None:
    """The quantity in its largest unit, if `text` is of this kind. A sign applies to the whole."""
    if match := _ANGLE.fullmatch(text):
        minutes, seconds = _part(match["minutes"], 60, "Minutes"), _part(match["seconds"], 60, "Seconds")
        value, name = int(match["degrees"]) + minutes + seconds / 60, "deg"
    elif match := _LENGTH.fullmatch(text):
        value, name = int(match["feet"]) + _part(match["inches"], 12, "Inches after feet"), "ft"
    else:
        return None
    return in_range(-value if match["sign"] == "-" else value), units.unit(name)


def _part(text: str | None, whole: int, name: str) -> Fraction:
    # Among feet and inches, 6-1/2 can only be a mixed number.
    value, _ = read_number((text or "0").replace("-", " "))
    if value >= whole:
        raise Unreadable(f"{name} must be less than {whole}.")
    return value / whole
