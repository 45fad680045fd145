"""CSV and XLSX in which text stays text and numbers stay numbers."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

from problems.tables.guard import guard

Cell = str | int | float | None
Rows = Iterable[Iterable[Cell]]

EXACT_BELOW = 10**15  # a spreadsheet keeps fifteen digits
SHEET_NAME_LENGTH = 31
NARROWEST, WIDEST = 9, 50  # characters


def write_csv(rows: Rows, *, separator: str = ",", encoding: str = "utf-8-sig", quote_all: bool = False) -> bytes:
    """The default has a byte-order mark, without which Excel garbles names. "utf-8" has none; "utf-16" has one."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL)
    writer.writerows([guard(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return text.getvalue().encode(encoding)


def write_xlsx(sheets: Mapping[str, Rows]) -> bytes:
    """Each sheet's first row is its header. `""` is an empty cell that keeps what is typed in it as text."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        header, text = book.add_format({"bold": True, "num_format": "@"}), book.add_format({"num_format": "@"})
        for name, rows in sheets.items():
            sheet = book.add_worksheet(_sheet_name(name, {other.name.lower() for other in book.worksheets()}))
            _fill(sheet, rows, header, text)
    return content.getvalue()


def _fill(sheet: Any, rows: Rows, header: Any, text: Any) -> None:
    widths: dict[int, int] = {}
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if cell is None:
                continue
            if cell == "":
                sheet.write_blank(row, column, None, text)
            elif isinstance(cell, str) or not _fits(cell):
                _write_text(sheet, row, column, str(cell), text if row else header)
                widths[column] = max(widths.get(column, NARROWEST), len(str(cell)) + 2)
            else:
                sheet.write_number(row, column, cell)
    for column, width in widths.items():
        sheet.set_column(column, column, min(width, WIDEST))
    sheet.freeze_panes(1, 0)


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter takes such a string for its own rich text, and would write it as markup.
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:], style)
    else:
        sheet.write_string(row, column, text, style)


def _fits(number: float) -> bool:
    return abs(number) < EXACT_BELOW if isinstance(number, int) else math.isfinite(number)


def _sheet_name(wanted: str, taken: set[str]) -> str:
    base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", wanted)[:SHEET_NAME_LENGTH].strip("' ") or "Sheet"
    name, count = base, 1
    while name.lower() in taken:
        count += 1
        name = f"{base[: SHEET_NAME_LENGTH - len(str(count)) - 1]} {count}"
    return name
