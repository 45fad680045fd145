"""Spellings that arithmetic would read in one way, and that their writer may well mean in another."""

import re

from engine.reading.limits import Unreadable
from engine.reading.numerals import NUMERAL, numeral_value

_TIMES_TEN = r"[*xX·] ?10"
_DOUBTS = [
    (re.compile(pattern), message)
    for pattern, message in (
        (
            rf"(?:{_TIMES_TEN}|[\d*xX·] ?\(10)(?:[1-9]|1[0-5]| ?[-+] ?\d\d?)(?![\d^]|[.,]\d| \d{{3}})",
            "A power of ten may have lost its ^. Write 1.2x10^6 or 1.2e6; for a product, give its value.",
        ),
        (
            r"^-?10-\d\d?(?![\d.,])",
            "A power of ten may have lost its ^. Write 10^-3; for a subtraction, give its value.",
        ),
        (
            r"^[+-]?\d*[.,]\d+ ?\^ ?\(?(?:-\d+|[5-9]|\d\d)\)? ?$",
            "That raises the number itself to a power. For a power of ten, write 1.2x10^6 or 1.2e6.",
        ),
        (
            r"^[+-]?[\d.,]+ (?:[+-][\d.,]+|\([+-]?[\d.,]+\)) ?$",
            "That could be two answers or arithmetic. Give one value.",
        ),
        (r"^[+-]?0[xX]\d", "Hexadecimal is not read. Give a decimal number."),
        (
            rf"{_TIMES_TEN} ?[eE]",
            "10e6 is ten times 10^6, which may not be what you mean. Write 1.2x10^6 or 1.2e6.",
        ),
        (
            r"\d\.10\^|[.,]\d{3} 10 ?\^",
            "A times sign may be missing before the power of ten. Write 1.2x10^6 or 1.2e6.",
        ),
        (
            r"(?<![\d.,^])\d+·(?!10 ?\^)\d",
            "A raised dot between digits could be a decimal point or a product. Write 12.5 or 12*5.",
        ),
        (
            r"(?<![\d.,])\d+(?:-\d+/\d| \(\d+/\d+\))",
            "That could be a mixed number or arithmetic. Write 1 1/2, or give a decimal.",
        ),
        (
            r"\^ ?-?1 ?/ ?\d",
            "Put a fractional power in brackets, as in 2^(1/2).",
        ),
        (
            r"(?<![*xX·]10)(?<![*xX·] 10)\^ ?(?:\(0\)|[0oO](?![\d.,]))",
            "A raised 0 could be a degree sign or a power. Write 45° or 45 deg.",
        ),
    )
]
_PLAIN_NUMBER = re.compile(r"[+-]?\d*\.?\d*")


def refuse_doubtful(arithmetic: str) -> None:
    """Refuse `arithmetic`, the part of an answer before its unit, if it has a second likely meaning."""
    if _PLAIN_NUMBER.fullmatch(arithmetic):
        return
    for pattern, message in _DOUBTS:
        if pattern.search(arithmetic):
            raise Unreadable(message)
    if _is_range(arithmetic):
        raise Unreadable("That could be a range or a subtraction. Give one value.")


def _is_range(text: str) -> bool:
    """Whether `text` is two numbers about a dash, the smaller first: 12-13."""
    low = NUMERAL.match(text)
    rest = text[low.end() :].lstrip() if low else ""
    high = NUMERAL.fullmatch(rest[1:].lstrip()) if rest.startswith("-") else None
    return bool(low and high and numeral_value(low) < numeral_value(high))
