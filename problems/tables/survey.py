"""A look inside a zipped workbook before it is read.

Calamine sets aside memory for the whole rectangle of a sheet, so the size must be known first. It also drops number
formats and reads an error as an empty cell, which would lose an ID's zeros and turn 12% into 0.12.
"""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from xml.parsers import expat
from zipfile import ZipFile

Attributes = dict[str, str]

PERCENT, ERROR = "%", "#ERROR!"
_BUILT_IN = {"9": PERCENT, "10": PERCENT}
_REFERENCE = re.compile(r"([A-Za-z]{1,7})(\d+)")


@dataclass
class Survey:
    height: int = 0
    width: int = 0
    # By row and column from 0: PERCENT, a run of zeros to pad to, or ERROR for a cell that must not pass as empty.
    looks: dict[tuple[int, int], str] = field(default_factory=dict)

    def reach(self, height: int, width: int) -> None:
        self.height, self.width = max(self.height, height), max(self.width, width)


def survey(archive: ZipFile) -> dict[str, Survey]:
    """Each sheet by its name. Raises `KeyError` if the archive holds no workbook."""
    if "content.xml" in archive.namelist():
        return _open_document(archive)
    targets = {link["Id"]: link["Target"] for link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")}
    looks = _styles(archive) if "xl/styles.xml" in archive.namelist() else {}
    sheets = {}
    for sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        target = next(targets[value] for key, value in sheet.items() if key.endswith(":id"))
        sheets[sheet["name"]] = _worksheet(archive, posixpath.join("xl", target).lstrip("/"), looks)
    return sheets


def _walk(archive: ZipFile, path: str, visit: Callable[[str, Attributes], None]) -> None:
    def refuse(*_: object) -> None:
        raise ValueError("a workbook declares no entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: visit(tag.rpartition(":")[2], attributes)
    parser.EntityDeclHandler = refuse
    with archive.open(path) as file:
        parser.ParseFile(file)


def _elements(archive: ZipFile, path: str, wanted: str) -> list[Attributes]:
    found: list[Attributes] = []
    _walk(archive, path, lambda tag, attributes: found.append(attributes) if tag == wanted else None)
    return found


def _styles(archive: ZipFile) -> dict[str, str]:
    """The look of each style that has one, by its number."""
    formats, styles = dict(_BUILT_IN), list[str]()

    def visit(tag: str, attributes: Attributes) -> None:
        if tag == "numFmt":
            code = re.sub(r'"[^"]*"|\\.', "x", attributes["formatCode"])
            look = PERCENT if "%" in code else code if re.fullmatch("0{2,20}", code) else ""
            formats.setdefault(attributes["numFmtId"], look)
        elif tag == "cellXfs":
            styles.clear()  # those before it are the named styles
        elif tag == "xf":
            styles.append(formats.get(attributes.get("numFmtId", ""), ""))

    _walk(archive, "xl/styles.xml", visit)
    return {str(number): look for number, look in enumerate(styles) if look}


def _worksheet(archive: ZipFile, path: str, looks: dict[str, str]) -> Survey:
    found, row, column = Survey(), 0, 0
    cell: Attributes = {}

    def visit(tag: str, attributes: Attributes) -> None:
        nonlocal row, column, cell
        if tag == "c":
            cell, column = attributes, column + 1
            if place := _REFERENCE.fullmatch(cell.get("r", "")):
                row, column = int(place[2]), _column_number(place[1])
        elif tag == "row":
            row, column = int(attributes.get("r", row + 1)), 0
        elif tag in ("v", "is", "f") and column:
            found.reach(row, column)
            if look := looks.get(cell.get("s", "")):
                found.looks[row - 1, column - 1] = look
            elif cell.get("t") == "e" or (tag == "f" and cell.get("t") != "str"):
                found.looks[row - 1, column - 1] = ERROR
        elif tag == "extLst":
            column = 0

    _walk(archive, path, visit)
    return found


@cache
def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def _open_document(archive: ZipFile) -> dict[str, Survey]:
    sheets: dict[str, Survey] = {}
    found, top, bottom, right = Survey(), 0, 0, 0

    def visit(tag: str, attributes: Attributes) -> None:
        nonlocal found, top, bottom, right
        if tag == "table":
            found, bottom = sheets.setdefault(attributes.get("table:name", ""), Survey()), 0
        elif tag == "table-row":
            top, bottom, right = bottom, bottom + int(attributes.get("table:number-rows-repeated", 1)), 0
        elif tag in ("table-cell", "covered-table-cell"):
            left, right = right, right + int(attributes.get("table:number-columns-repeated", 1))
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                found.reach(bottom, right)
            look = {"percentage": PERCENT, "error": ERROR}.get(
                attributes.get("calcext:value-type") or attributes.get("office:value-type", "")
            )
            if look and (bottom - top) * (right - left) <= 1_000:
                found.looks |= {(row, column): look for row in range(top, bottom) for column in range(left, right)}

    _walk(archive, "content.xml", visit)
    return sheets
