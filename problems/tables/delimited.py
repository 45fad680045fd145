"""Text with a separator between its cells."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import median_high

from problems.tables.guard import unguard
from problems.tables.table import Row, Sheet, Table, TableError, trimmed

SAMPLE = 50_000  # characters
# Commas also stand in names and numbers, so they count for less.
_WEIGHTS = {",": 1.0, ";": 1.5, "|": 1.2, "\t": 1.5}
_DECLARED = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_LINE = re.compile(r".*\n|.+")
_QUOTED = re.compile(r'"[^"]*"')
_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how some systems keep leading zeros from Excel


def read_delimited(text: str, name: str) -> Table:
    if declared := _DECLARED.match(text):
        text, separator = text[declared.end() :], declared[1]
    else:
        separator = _separator(text[:SAMPLE])
    if separator == " ":
        text, separator = (text, " ") if declared else (_GAP.sub("\t", text), "\t")
    if separator == '"':
        raise TableError(f"{name}: its first line names a quotation mark as the separator.")
    # A sheet that was formatted to its foot is saved with a million empty rows.
    end = text.find("\n", len(text.rstrip(f"\n {separator}")))
    text = text[: end + 1] if end >= 0 else text
    return Table((Sheet("", _Records(text, separator, name)),), separator=separator)


def _separator(sample: str) -> str:
    """The mark that splits the most lines evenly, or a space for columns that were lined up by eye."""
    lines = [line.rstrip().lstrip(" ") for line in _QUOTED.sub("x", sample).split("\n") if line.strip()]

    def share(pattern: str | re.Pattern[str]) -> float:
        return sum(bool(re.search(pattern, line)) for line in lines) / max(len(lines), 1)

    def evenness(separator: str) -> float:
        counts = [count for line in lines if (count := _count(line, separator))]
        usual = median_high(counts or [0])
        return _WEIGHTS[separator] * sum(min(count, usual) for count in counts) * len(counts)

    if share(r"[^\s,;] *\t") > 0.5:
        return "\t"
    best = max(_WEIGHTS, key=evenness)
    return " " if share(r"[^\s,;|] {2,}[^\s,;|]") > max(0.5, share(re.escape(best))) else best


def _count(line: str, separator: str) -> float:
    """A comma before a space is more often a name's or a title's."""
    return line.count(separator) - 0.8 * line.count(", ") * (separator == ",")


@dataclass(frozen=True)
class _Records:
    text: str
    separator: str
    name: str

    def __iter__(self) -> Iterator[Row]:
        held: list[str] = []

        def lines() -> Iterator[str]:
            for line in _LINE.finditer(self.text):
                held.append(line[0])
                yield line[0]

        number = 1
        try:
            for record in csv.reader(lines(), delimiter=self.separator, skipinitialspace=True):
                if len(held) > 1:
                    # An open quote would swallow the rows below it without a word.
                    list(csv.reader(held, delimiter=self.separator, skipinitialspace=True, strict=True))
                held.clear()
                if any(cells := tuple(map(_cell, record))):
                    yield Row(number, cells)
                number += 1
        except csv.Error:
            fault = "a quotation mark is opened and not closed" if len(held) > 1 else "a cell is far too long"
            raise TableError(f"{self.name}, row {number}: {fault}.") from None


def _cell(text: str) -> str:
    text = trimmed(text)
    if text[:1] == "=" and (kept := _KEPT_AS_TEXT.fullmatch(text)):
        return kept[1]
    return trimmed(unguard(text)) if text[:1] == "'" else text
