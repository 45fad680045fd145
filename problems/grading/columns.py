"""Finds the header of a table of responses, or says what it lacks."""

from collections.abc import Callable, Mapping

from problems.tables import Table, TableError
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
