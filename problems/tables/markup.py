"""Tables in HTML or in Excel's old XML, which student record systems hand out under the name `.xls`."""

import re
from html.parser import HTMLParser

from problems.tables.table import Row, Sheet, Table, trimmed

WIDEST = 1_000  # columns that one cell may skip or span


def is_markup(text: str) -> bool:
    return bool(re.match(r"\s*<(?:!doctype|\?xml|html|head|body|meta|style|div|table)\b[^@]", text, re.IGNORECASE))


def read_markup(text: str) -> Table:
    parser = _Tables()
    parser.feed(text.replace("<![", "<!"))  # Office's <![if ...]> stops the parser
    rows = [
        Row(number, cells)
        for number, record in enumerate(parser.records, start=1)
        if any(cells := tuple(trimmed(" ".join(cell.split())) for cell in record))
    ]
    return Table((Sheet("", rows),))


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.records: list[list[str]] = []
        self._column: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "row"):
            self.records.append([])
            self._column = None
        elif tag in ("td", "th", "cell") and self.records:
            record = self.records[-1]
            counts = {key: int(value) for key, value in attrs if value and re.fullmatch(r"[0-9]{1,4}", value)}
            record += [""] * (min(counts.get("ss:index", 0), WIDEST) - 1 - len(record))
            self._column = len(record)
            record += [""] * max(1, min(counts.get("colspan", 1), WIDEST - len(record)))
        elif tag == "br":
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "tr", "row", "table"):
            self._column = None

    def handle_data(self, data: str) -> None:
        if self._column is not None:
            self.records[-1][self._column] += data
