"""A table as it was read. Every cell is text; a few subclasses of `str` keep what a spreadsheet knew of one."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from problems.textfile import UnreadableFile

_UNSEEN = re.compile("[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_SCIENTIFIC = re.compile(r"\d(?:[.,]\d+[Ee]\+?|[Ee]\+)\d+")
_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?]|#+)")


class TableError(UnreadableFile):
    """A file that cannot be read as a table. The message is for the user."""


class Numeral(str):
    """A spreadsheet's number: its decimal mark is a point, and digits past the fifteenth are lost."""


class Moment(str):
    """A spreadsheet's date or time, which is what it makes of `1/2` or `12.5` in some countries."""


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: tuple[str, ...]  # trimmed; rows of a text file can differ in length

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    name: str  # empty for a text file
    rows: Iterable[Row]  # those that are not empty; may be gone through more than once


@dataclass(frozen=True)
class Table:
    sheets: tuple[Sheet, ...]  # at least one
    notes: tuple[str, ...] = ()  # what was assumed
    separator: str = ""  # of a text file


def trimmed(text: str) -> str:
    """Without spaces at its ends, nor the unseen marks that come along with copied text."""
    return text.strip() if text.isascii() else _UNSEEN.sub("", text).strip()


def column_letter(column: int) -> str:
    """A for column 0, and AA for column 26."""
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def damage(identifier: str) -> str:
    """What a spreadsheet has done to an ID or a seed, if it is past recovery."""
    if isinstance(identifier, Moment):
        return "has been turned into a date"
    if _SCIENTIFIC.fullmatch(identifier):
        return "has been rounded by a spreadsheet, and its last digits are lost"
    return "is a spreadsheet's error" if _ERROR.fullmatch(identifier) else ""
