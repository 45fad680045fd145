"""A typed unit (kN-m, N mm^-2, pounds per sq. in.), put into the notation of `engine.units`."""

import re
from functools import lru_cache
from typing import NamedTuple

from engine import units
from engine.reading.limits import MAX_UNIT_TERMS, Unreadable, quoted
from engine.reading.spellings import is_us_length, symbols_of
from engine.units import Unit

_LETTER = r"[^\W\d_]"
# Phrases of several words, closed up so that each unit is one word.
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), word)
    for pattern, word in (
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:c|celsius|centigrade)\b|\bc°", " degC"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:f|fahrenheit)\b|\bf°", " degF"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:k|kelvin)\b", " kelvin"),
        (r"\b(kilo|mega|giga|milli|centi|micro)[ -]", r"\1"),
        (r"\b(k) (?=(?:n|nm|nmm|pa)\b)", r"\1"),
        (r"\b(μ) (?=m\b)", r"\1"),
        (r"\b([mg]) (?=pa\b)", r"\1"),
        (r"\b(lb|kg)s?[ _-]f(?:orce)?\b", r"\1f"),
        (r"\b(pound|kilogram|tonne)s?[ -]force\b", r"\1force"),
        (r"\bper cent\b", "percent"),
        (r"\bper lin(?:ear|eal)?\b\.?", "per"),
        (r" run$", ""),
        (r"\(([a-z]+)\)(?=\^)", r"\1"),
        (r"\bmetric tons?\b", "tonne"),
        (r"\bsq(?=mm|cm|m\b|in|ft)", "sq "),
        (r"\bcc\b", "cm^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
        (r" to the (?:fourth|4th)(?: power)?\b", "^4"),
    )
]
_TERM = re.compile(
    rf"""
    (?: (?P<before> square | sq | cubic | cu ) [. -]+ )?
    (?P<word> {_LETTER}+ | [°%'"\#] ) \.?
    (?: \ ?\^\ ? (?P<power> [+-]?\ ?[1-9] | \(\ ?[+-]?[1-9]\ ?\) | \{{[+-]?[1-9]\}} )
      | (?<!['"°]) (?P<bare> \ ?[2-46] | -[1-4] ) (?!\d) )?
    """,
    re.VERBOSE | re.IGNORECASE,
)
_JOIN = re.compile(r" ?(?:(?P<over>/|per\b)|[*·.-]|(?<= )x(?= ))? ?", re.IGNORECASE)
_BRACKETED = re.compile(r"\( ?([^()]+?) ?\)|\[ ?([^\[\]]+?) ?\]")
_RECIPROCAL = re.compile(r"1 ?(?=/)")
_US_FORCE = re.compile(r"kip|lbf|[pk](?:s[if]|[lc]f)")
_NOT_OF_THE_POWER = str.maketrans("", "", " (){}")
_ARC = dict.fromkeys(("'", "min", "mins", "minute", "minutes"), "arcmin")
_ARC |= dict.fromkeys(('"', "sec", "secs", "second", "seconds"), "arcsec")  # not S, which may be south
_RATIOS = ([(units.NUMBER, 1)], [(units.NUMBER, 1), (units.TEMPERATURE, -1)])
_LETTER_FOR_DEGREES = {"c": "degC", "f": "degF", "k": "K"}


class _Word(NamedTuple):
    text: str
    power: int  # as written on it
    side: int = 1  # -1 under the line


@lru_cache(maxsize=1024)
def parse_unit(text: str, shown: str = "") -> Unit:
    """The unit in tidied `text`. The unit `shown` settles what ′, C and k stand for, and nothing else."""
    if not text:
        return units.unit("")
    if text.startswith("-"):
        raise Unreadable("A minus sign goes before the number.")
    for pattern, word in _PHRASES:
        text = pattern.sub(word, text)
    words = _words(" ".join(text.split()))
    if len(words) > MAX_UNIT_TERMS:
        raise Unreadable(f"That unit is too long: the limit is {MAX_UNIT_TERMS} parts.")
    terms = [term for word in words for term in _terms(word, words, shown)]
    # Percent and microstrain stand alone, or per degree; anywhere else they would quietly scale the answer.
    factors = [(units.unit(symbol).dimension, power) for symbol, power in terms]
    if any(dimension == units.NUMBER for dimension, _ in factors) and factors not in _RATIOS:
        raise Unreadable(f"{quoted(text)} is not a known unit.")
    return units.unit(_notation(terms))


def _words(text: str) -> list[_Word]:
    words: list[_Word] = []
    at = reciprocal.end() if (reciprocal := _RECIPROCAL.match(text)) else 0
    divided = False
    while at < len(text):
        join = _JOIN.match(text, at)
        assert join  # every part of it is optional
        if divided and not join["over"] and (term := _TERM.match(text, join.end())):
            symbols_of(term["word"])  # an unknown word is the likelier fault
            raise Unreadable("It is unclear how much of the unit is divided. Use brackets: kN/(m*m).")
        divided = bool(join["over"])
        if group := _BRACKETED.match(text, join.end()):
            found, at = _words(group[1] or group[2]), group.end()
        elif term := _TERM.match(text, join.end()):
            found, at = [_Word(term["word"], _power(term))], term.end()
        else:
            raise Unreadable(_stray(text[at:]))
        words += [word._replace(side=-word.side) if divided else word for word in found]
    return words


def _power(term: re.Match[str]) -> int:
    after = term["power"] or term["bare"]
    if not term["before"]:
        return int((after or "1").translate(_NOT_OF_THE_POWER))
    if after:
        raise Unreadable(f"{quoted(term[0])} gives its power twice.")
    return 2 if term["before"][0] in "sS" else 3


def _stray(rest: str) -> str:
    if any(map(str.isdigit, rest)):
        return f"{quoted(rest)} cannot be read. Give one number, then one unit."
    return f"{quoted(rest)} cannot be read as a unit."


def _terms(term: _Word, words: list[_Word], shown: str) -> list[tuple[str, int]]:
    """The symbols that one of the `words` stands for, with their powers."""
    word, power = term.text, term.power * term.side
    wanted = units.unit(shown).dimension
    if wanted.temperature and word.lower() in _LETTER_FOR_DEGREES:
        return [(_LETTER_FOR_DEGREES[word.lower()], power)]
    if word == "k" or (word == "K" and power > 0):
        if any(is_us_length(other.text) for other in words) or (len(words) == 1 and _US_FORCE.search(shown)):
            return [("kip", power)]
        if word == "k" or shown:
            raise Unreadable(f"“{word}” could be kips or thousands. Write the unit in full, as kN or kip.")
    *first, last = symbols_of(word)
    if wanted == units.ANGLE and len(words) == 1:
        last = _ARC.get(word.lower(), last)
    # In kNm2 and Nmm-2 the power is the length's alone; in 1/kNm both are divided.
    return [*((symbol, term.side) for symbol in first), (last, power)]


def _notation(terms: list[tuple[str, int]]) -> str:
    name = "".join(
        ("*" if power > 0 else "/") + symbol + (f"^{abs(power)}" if abs(power) > 1 else "") for symbol, power in terms
    )
    return name[1:] if name.startswith("*") else f"1{name}"
