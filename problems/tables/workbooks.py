"""Spreadsheet files: XLSX, XLS and ODS."""

import io

from problems.tables.table import Moment, Numeral, Row, Sheet, Table, TableError


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(content: bytes, name: str) -> Table:
    from python_calamine import CalamineError, CalamineWorkbook

    sheets = []
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for title in book.sheet_names:
            rows = []
            for number, values in enumerate(book.get_sheet_by_name(title).to_python(skip_empty_area=False), start=1):
                cells = [_text(value) for value in values]
                while cells and not cells[-1]:
                    cells.pop()
                if cells:
                    rows.append(Row(number, tuple(cells)))
            sheets.append(Sheet(title, rows))
    except CalamineError:
        raise TableError(f"{name} is damaged, or is not a spreadsheet.") from None
    return Table(tuple(sheets))


def _text(value: object) -> str:
    if isinstance(value, str | bool):
        return str(value).strip()
    return Numeral(f"{value:.15g}") if isinstance(value, int | float) else Moment(value)
