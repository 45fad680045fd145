"""The one way in for a table. What a file is shows in its content: Blackboard's `.xls` is text."""

from problems.tables.delimited import read_delimited
from problems.tables.table import Table, TableError
from problems.tables.workbooks import is_workbook, read_workbook
from problems.textfile import UnreadableFile, decode

LIMIT_BYTES = 20_000_000


def read_table(
    content: bytes | str, name: str, *, encoding: str | None = None, limit_bytes: int = LIMIT_BYTES
) -> Table:
    """CSV, TSV, XLSX, XLS, ODS or pasted text. `name` is for messages. Raises `TableError`."""
    if len(content) > limit_bytes:
        raise TableError(f"{name} is larger than the limit of {limit_bytes:,} bytes.")
    if isinstance(content, str):
        return read_delimited(content, name)
    if is_workbook(content):
        return read_workbook(content, name)
    try:
        text = content.decode(encoding) if encoding else decode(content, name)
    except (UnreadableFile, LookupError, UnicodeError) as error:
        raise TableError(str(error)) from None
    return read_delimited(text, name)
