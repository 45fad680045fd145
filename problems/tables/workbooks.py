"""Spreadsheet files: XLSX, XLS and ODS."""

import io
import unicodedata
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile, ZipFile

from problems.tables.survey import ERROR, PERCENT, Survey, survey
from problems.tables.table import Moment, Numeral, Row, Sheet, Table, TableError, column_letter, trimmed

if TYPE_CHECKING:
    from python_calamine import CalamineSheet

UNPACKED = 5  # times the limit on the file's own size
BYTES_A_CELL = 4  # of that limit, so that a sheet may be as large as a CSV file
MOST_CELLS = 20_000_000
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DAMAGE = (BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, RuntimeError, StopIteration, OSError)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


def read_workbook(content: bytes, name: str, limit_bytes: int) -> Table:
    from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    locked = TableError(f"{name} is locked with a password. Save a copy without one.")
    if content.startswith(_OLE) and "EncryptedPackage".encode("utf-16-le") in content:
        raise locked
    try:
        surveys = _surveyed(content, name, limit_bytes) if content.startswith(_ZIP) else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [
            Sheet(each.name, _Cells(book.get_sheet_by_name(each.name), surveys.get(each.name, Survey())))
            for each in book.sheets_metadata
            if each.typ == SheetTypeEnum.WorkSheet and each.visible == SheetVisibleEnum.Visible
        ]
    except TableError:
        raise
    except PasswordError:
        raise locked from None
    except BaseException as error:
        # A panic in calamine's Rust is no Exception, and its class cannot be imported.
        if not isinstance(error, (CalamineError, *_DAMAGE)) and type(error).__name__ != "PanicException":
            raise
        raise TableError(f"{name} is damaged, locked or not a spreadsheet. Save it as XLSX or CSV.") from None
    return Table(tuple(sheets) or (Sheet("", ()),))


def _surveyed(content: bytes, name: str, limit_bytes: int) -> dict[str, Survey]:
    with ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > UNPACKED * limit_bytes:
            raise TableError(f"{name} unpacks to more than the limit of {UNPACKED * limit_bytes:,} bytes.")
        if archive.testzip():  # which also holds each entry to the size that it declares
            raise BadZipFile
        surveys = survey(archive)
    most = min(limit_bytes // BYTES_A_CELL, MOST_CELLS)
    if sum(each.height * each.width for each in surveys.values()) > most:
        title, largest = max(surveys.items(), key=lambda item: item[1].height * item[1].width)
        raise TableError(
            f"{name}: sheet “{title}” reaches row {largest.height:,} and column {column_letter(largest.width - 1)}, "
            f"past the limit of {most:,} cells. Delete any stray cells, or copy the table to a new file."
        )
    return surveys


@dataclass(frozen=True)
class _Cells:
    sheet: "CalamineSheet"
    survey: Survey

    def __iter__(self) -> Iterator[Row]:
        if not self.sheet.start:
            return
        # Calamine gives the empty rows above the table, but not the empty columns to its left.
        margin = [""] * self.sheet.start[1]
        merged = {
            (row, left)
            for (top, left), (bottom, _) in self.sheet.merged_cell_ranges or ()
            for row in range(top + 1, min(bottom, self.sheet.total_height) + 1)
        }
        above: list[str] = []
        for row, values in enumerate(self.sheet.iter_rows()):
            above = [
                above[column] if (row, column) in merged else _text(value, self.survey.looks.get((row, column), ""))
                for column, value in enumerate([*margin, *values])
            ]
            if any(above):
                yield Row(row + 1, tuple(above))


def _text(value: object, look: str) -> str:
    if isinstance(value, str):
        return trimmed(unicodedata.normalize("NFC", value)) or (ERROR if look == ERROR else "")
    if isinstance(value, bool):
        return str(value).upper()
    if not isinstance(value, int | float):
        return Moment(value)
    if look == PERCENT:
        return Numeral(f"{value * 100:.15g}%")
    digits = f"{value:.15G}"
    return Numeral(digits.zfill(len(look)) if look != ERROR and digits.isdigit() else digits)
