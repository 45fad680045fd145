"""Finds the row that names a table's columns, wherever it is and however it is spelt."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import islice

from problems.tables.table import Row, Sheet, Table, TableError, column_letter

DEEPEST = 30  # filled rows of title that may stand above a header
LONGEST = 100  # characters of a heading

_ASIDE = re.compile(r"\(.*?\)|\[.*?\]")
_FOOTER = re.compile(
    r"(?:(?:grand )?totals?|count|sum|average|mean|median|generated|printed|exported|downloaded|end of)\b"
    r"|page \d|\d+ (?:students|rows|records|participants)\b|#(?: |$)|[-=_:` ]+$",
    re.IGNORECASE,
)


def folded(heading: str) -> str:
    """Only the letters and digits, without case or accents: "Prénom *" is "prenom"."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", heading[:LONGEST].casefold())))


def spellings(fields: Mapping[str, str]) -> dict[str, tuple[str, int]]:
    """From each field's headings, best first and parted by commas: the field and the rank of each folded one."""
    return {
        folded(heading): (field, rank)
        for field, headings in fields.items()
        for rank, heading in enumerate(headings.split(","))
    }


def is_footer(row: Row) -> bool:
    """Whether a row looks like a total, a comment, a rule or a report's date line."""
    filled = [cell for cell in row.cells if cell]
    return bool(_FOOTER.match(filled[0])) and not any("@" in cell for cell in filled)


@dataclass(frozen=True)
class Header:
    sheet: Sheet
    row: Row
    candidates: dict[str, list[int]]  # the columns that could hold each field, best first

    def column(self, field: str) -> int | None:
        return self.candidates[field][0] if field in self.candidates else None

    def body(self) -> Iterator[Row]:
        """The rows below, without the copies of the header that come of joining files or of printed pages."""
        known = [(columns[0], self.row.cells[columns[0]].casefold()) for columns in self.candidates.values()]
        for row in self.sheet.rows:
            if row.number > self.row.number and any(row.cell(column).casefold() != text for column, text in known):
                yield row

    def overflows(self, row: Row) -> bool:
        """A separator inside a cell that has no quotes pushes the rest of its row to the right."""
        return any(row.cells[len(self.row.cells) :])

    def twins(self, field: str) -> str:
        """A sentence, if two columns have the field's very heading and differ in what they hold."""
        first, *others = self.candidates[field]
        for other in others:
            alike = self.row.cells[other].casefold() == self.row.cells[first].casefold()
            if alike and any(row.cell(other) not in ("", row.cell(first)) for row in self.body()):
                letters = f"{column_letter(first)} and {column_letter(other)}"
                return f"Columns {letters} are both headed “{self.row.cells[first]}”. Delete or rename one."
        return ""


def find_headers(table: Table, known: Mapping[str, tuple[str, int]], sheet: str | None = None) -> list[Header]:
    """For each sheet that has a known heading, or just the one named, the early row with the most."""
    sheets = [each for each in table.sheets if sheet is None or each.name.casefold() == sheet.casefold()]
    if not sheets:
        names = ", ".join(f"“{each.name}”" for each in table.sheets if each.name)
        raise TableError(f"There is no sheet named “{sheet}”. The file has {names or 'no sheets'}.")
    found = []
    for each in sheets:
        rows = (Header(each, row, _candidates(row, known)) for row in islice(each.rows, DEEPEST))
        best = max(rows, key=lambda header: len(header.candidates), default=None)
        if best and best.candidates:
            found.append(best)
    return found


def _candidates(row: Row, known: Mapping[str, tuple[str, int]]) -> dict[str, list[int]]:
    ranked = []
    for column, heading in enumerate(row.cells):
        if not heading:
            continue
        heading = re.sub(r"(?<=\w) ?#$", " number", heading[:LONGEST])
        for loose, spelling in enumerate((heading, _ASIDE.sub("", heading))):
            if match := known.get(folded(spelling)):
                ranked.append((loose, match[1], column, match[0]))
                break
    candidates: dict[str, list[int]] = {}
    for _, _, column, field in sorted(ranked):
        candidates.setdefault(field, []).append(column)
    return candidates
