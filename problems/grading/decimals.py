"""Whether 1,250 is one and a quarter or over a thousand. The key is never consulted."""

import re
from collections import Counter
from typing import Literal

from engine.reading import MAX_LENGTH, Unreadable
from problems.tables.table import Moment, Numeral

Mark = Literal[",", "."]

AGREEMENT = 0.9  # of the numbers that show a decimal mark, for it to be the convention

_NUMBER = re.compile(r"(?<![\d.,])\d*(?:[.,]\d+)+")
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_DATE = re.compile(r"\d\d?\.\d\d?\.\d{2,4}")


class Decimals:
    """Learns the decimal mark from the answers that can be read in only one way: a student's own, then the file's."""

    def __init__(self, stated: Mark | None = None) -> None:
        self._stated = stated
        self._shown: Counter[str] = Counter()
        self._shown_by: dict[str, set[str]] = {}
        self._groups_by_points = stated == ","

    def learn(self, student: str, text: str) -> None:
        if not _is_typed(text):
            return
        for number in _NUMBER.findall(text):
            if _EITHER_WAY.fullmatch(number) or _DATE.fullmatch(number):
                continue
            mark = number.rstrip("0123456789")[-1]
            if number.count(mark) > 1:  # so it groups thousands
                mark = "," if mark == "." else "."
            self._groups_by_points |= mark == "," and "." in number
            self._shown[mark] += 1
            self._shown_by.setdefault(student, set()).add(mark)

    def plain(self, student: str, text: str) -> str:
        """`text` with no number in it that could be read in two ways. Raises `Unreadable` if that is not known."""
        if not _is_typed(text) or not _EITHER_WAY.search(text):
            return text
        return _NUMBER.sub(lambda number: self._settled(number[0], student), text)

    def _mark(self, student: str, written: str) -> str | None:
        if self._stated:
            return self._stated
        own = self._shown_by.get(student, set())
        if len(own) == 1:
            return min(own)
        usual = next((mark for mark, count in self._shown.items() if count >= AGREEMENT * self._shown.total()), None)
        # From a student who uses both, the other mark need not group thousands.
        return usual if not own or usual == written else None

    def _settled(self, number: str, student: str) -> str:
        if not _EITHER_WAY.fullmatch(number):
            return number
        whole, written, rest = number[:-4], number[-4], number[-3:]
        mark = self._mark(student, written)
        # Points are the default, so it takes a showing of commas to put 1.250 in doubt.
        if written == mark or (written == "." and mark is None and self._shown[","] <= self._shown["."]):
            return f"{whole}.{rest}"
        if mark == "." or (mark == "," and self._groups_by_points):
            return whole + rest
        raise Unreadable(
            f"“{number}” could be {whole}{rest} or {whole}{written}{rest}0. Write one of those, or state the "
            "decimal mark (--decimal)."
        )


def _is_typed(text: str) -> bool:
    """A spreadsheet's own numbers, and the JSON of a drawing, have points in every country."""
    return not isinstance(text, Numeral | Moment) and len(text) <= MAX_LENGTH and not text.startswith(("{", "["))
