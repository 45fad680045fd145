"""Finds the header of a table of responses, or says what it lacks."""

import re
from collections.abc import Callable, Iterable, Mapping
from itertools import islice

from problems.tables import Row, Table, TableError
from problems.tables.headers import Header, find_headers

OVERFLOW = "The row has more cells than the header. Put quotation marks round any cell that holds a comma."


def find_columns(
    table: Table, known: Mapping[str, tuple[str, int]], sheet: str | None, lacks: Callable[[Header | None], str]
) -> Header:
    """`lacks` gives a sentence for a header that will not do."""
    if not any(any(each.rows) for each in table.sheets):
        raise TableError("The table is empty.")
    headers = find_headers(table, known, sheet)
    usable = [header for header in headers if not lacks(header)]
    if not usable:
        raise TableError(lacks(max(headers, key=lambda header: len(header.candidates), default=None)))
    filled = [header for header in usable if any(header.body())]
    if not filled:
        raise TableError("The table has a header, but no answers below it.")
    if len(filled) > 1:
        names = ", ".join(f"“{header.sheet.name}”" for header in filled)
        raise TableError(f"Several sheets hold answers: {names}. Put them on one, or choose one with --sheet.")
    for field in filled[0].candidates:
        if fault := filled[0].twins(field):
            raise TableError(fault)
    return filled[0]


def spill_test(header: Header, answer_columns: Iterable[int]) -> Callable[[Row], bool]:
    """A test for a row whose 12,5 has no quotes, and so became two cells, even if the cell pushed out was empty."""
    # Some programs end every row but the header with a separator.
    usual = max(len(header.row.cells), min(len(row.cells) for row in islice(header.body(), 100)))
    columns = list(answer_columns)

    def split_at(row: Row, column: int) -> bool:
        return bool(re.fullmatch(r"-?\d+", row.cell(column))) and row.cell(column + 1)[:1].isdigit()

    return lambda row: header.overflows(row) or (len(row.cells) > usual and any(split_at(row, at) for at in columns))
