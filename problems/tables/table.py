"""A table as it was read. Every cell is text; a few subclasses of `str` keep what a spreadsheet knew of one."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from problems.textfile import UnreadableFile


class TableError(UnreadableFile):
    """A file that cannot be read as a table. The message is for the user."""


class Numeral(str):
    """A spreadsheet's number: its decimal mark is a point, and digits past the fifteenth are lost."""


class Moment(str):
    """A spreadsheet's date or time, which is what it makes of `1/2` or `12.5` in some countries."""


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: tuple[str, ...]  # trimmed, and without the empty ones at the end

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
