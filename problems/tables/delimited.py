"""Text with a separator between its cells."""

import csv
import io

from problems.tables.guard import unguard
from problems.tables.table import Row, Sheet, Table, TableError


def read_delimited(text: str, name: str) -> Table:
    separator = max("\t;,", key=text[:5000].count)
    rows = []
    try:
        for number, record in enumerate(csv.reader(io.StringIO(text, newline=""), delimiter=separator), start=1):
            cells = [unguard(cell.strip()) for cell in record]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                rows.append(Row(number, tuple(cells)))
    except csv.Error as error:
        raise TableError(f"{name}: {error}.") from None
    return Table((Sheet("", rows),), separator=separator)
