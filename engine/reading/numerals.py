"""One written number: its digits, their grouping, its decimal mark and its exponent."""

import re
import unicodedata
from fractions import Fraction

from engine.reading.characters import VULGAR_FRACTIONS
from engine.reading.limits import MAX_LENGTH, TOO_LARGE, TOO_SMALL, Unreadable, in_range, quoted

# Takes in every mark that might belong to the number, so that a bad grouping is refused whole.
NUMERAL = re.compile(
    r"""
    (?P<digits>
        [.,]?\d+ (?: [.,]\d+ | [ ']\d{3}(?!\d) )*
        (?: (?<=[., ]\d{3}) \ \d{1,2} (?![\d.,]|\ ?/) )?
        (?: \.(?!\d) )?
    )
    (?: \ ?[eE]\ ? (?P<exponent> [+-]?\ ?\d+ | \([+-]?\d+\) ) )?
    """,
    re.VERBOSE,
)
MIXED_NUMBER = re.compile(rf"(\d+)(?: (\d+) ?/ ?(\d+)(?![\d,]|\.\d)| ?([{VULGAR_FRACTIONS}]))")

# Tried in order, which makes 1.250 a decimal and 1,250 a thousand and more.
_LAYOUTS = [
    re.compile(layout)
    for layout in (
        r"(\d*)(?:\.(\d*))?",
        r"([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?",
        r"([1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?",  # lakhs and crores
        r"(\d*),(\d+)",
        r"([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?",
        r"([1-9]\d{0,2}(?:(?: \d{3})+|(?:'\d{3})+))(?:[.,](\d*))?",
        r"(\d*|[1-9]\d{0,2}(?: \d{3})+)[.,]((?:\d{3} )+\d{1,3})",  # 0.000 012, as SI prints it
    )
]
# These fit a decimal comma, but look as much like thousands grouped badly.
_HALF_GROUPED = re.compile(r"[1-9]\d{3,},000|0+[1-9]\d?,\d{3}|[1-9]\d{0,2},\d{3}(?: \d{3})+")
_MARKS = str.maketrans("", "", " ,.'()")


def numeral_value(numeral: re.Match[str]) -> Fraction:
    """The exact value of a match of `NUMERAL`."""
    digits = numeral["digits"]
    layout = next(filter(None, (layout.fullmatch(digits) for layout in _LAYOUTS)), None)
    if not layout or _HALF_GROUPED.fullmatch(digits):
        raise Unreadable(f"{quoted(digits)} is not clearly one number. Write it without grouping, as in 1250.5.")
    whole, decimals = layout[1].translate(_MARKS), (layout[2] or "").translate(_MARKS)
    exponent = int((numeral["exponent"] or "0").translate(_MARKS))
    if abs(exponent) > MAX_LENGTH:  # more than any run of zeros could bring back into range
        raise Unreadable(TOO_LARGE if exponent > 0 else TOO_SMALL)
    exponent -= len(decimals)
    figures = int(whole + decimals)
    return in_range(Fraction(figures * 10 ** max(exponent, 0), 10 ** max(-exponent, 0)))


def vulgar_value(character: str) -> Fraction:
    return Fraction(unicodedata.normalize("NFKC", character).replace("⁄", "/"))


def mixed_value(mixed: re.Match[str]) -> Fraction:
    """The value of a match of `MIXED_NUMBER`."""
    whole, top, bottom, vulgar = mixed.groups()
    if vulgar:
        return in_range(int(whole) + vulgar_value(vulgar))
    if len(top) > 2 or not 0 < int(top) < int(bottom):
        raise Unreadable(f"{quoted(mixed[0])} is not clearly a mixed number such as 1 1/2. Give a decimal.")
    return in_range(int(whole) + Fraction(int(top), int(bottom)))
