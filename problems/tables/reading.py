"""The one way in for a table. What a file is shows in its content: Blackboard's `.xls` is text."""

import codecs
import re
import unicodedata
from dataclasses import replace

from problems.tables.code_pages import Guess, likely_pages
from problems.tables.delimited import read_delimited
from problems.tables.markup import is_markup, read_markup
from problems.tables.table import Table, TableError
from problems.tables.workbooks import is_workbook, read_workbook
from problems.textfile import UnreadableFile, WrongEncoding, decode, plain_lines

LIMIT_BYTES = 20_000_000
_OTHER_FILES = {b"%PDF": "a PDF", b"{\\rtf": "a word processor's document", b"\x1f\x8b": "a compressed archive"}
_REMEDY = "save the file as XLSX or as CSV UTF-8, or name its encoding (--encoding)"


def read_table(
    content: bytes | str, name: str, *, encoding: str | None = None, limit_bytes: int = LIMIT_BYTES
) -> Table:
    """CSV, TSV, XLSX, XLS, ODS or pasted text. `name` is for messages.

    Raises `TableError`, as may going through the rows, which are read as they are needed.
    """
    if len(content) > limit_bytes:
        raise TableError(f"{name} is larger than the limit of {limit_bytes:,} bytes.")
    if isinstance(content, bytes) and is_workbook(content):
        return read_workbook(content, name, limit_bytes)
    try:
        text, notes = (plain_lines(content), ()) if isinstance(content, str) else _decoded(content, name, encoding)
    except UnreadableFile as error:
        raise TableError(str(error)) from None
    text = unicodedata.normalize("NFC", text)
    return replace(read_markup(text) if is_markup(text) else read_delimited(text, name), notes=notes)


def _decoded(content: bytes, name: str, encoding: str | None) -> tuple[str, tuple[str, ...]]:
    for start, kind in _OTHER_FILES.items():
        if content.startswith(start):
            raise UnreadableFile(f"{name} is {kind}, not a table. Give a CSV or XLSX file.")
    try:
        return decode(content, name, encoding), ()
    except WrongEncoding as error:
        if encoding or content.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            raise
        if re.search(rb"[\0-\x08]", content):
            raise UnreadableFile(f"{name} is not a table. Give a CSV or XLSX file.") from None
        guesses = likely_pages(content)
        if not guesses:
            raise UnreadableFile(f"{error} Or name its encoding (--encoding).") from None
    if len(guesses) > 1:
        raise UnreadableFile(f"{name} is not Unicode text, and {_rivals(*guesses[:2])}. To settle it, {_REMEDY}.")
    guess = guesses[0]
    examples = ", ".join(f"“{word}”" for word in guess.words[:3])
    note = f"{name} is not Unicode text, and was read as {guess.encoding}"
    note += f", which gives {examples}. If that is wrong, {_REMEDY}." if examples else "."
    return decode(content, name, guess.encoding), (note,)


def _rivals(first: Guess, second: Guess) -> str:
    pairs = zip(first.words, second.words, strict=False)
    one, other = next(((one, other) for one, other in pairs if one != other), ("", ""))
    return f"could be {first.encoding} (“{one}”) or {second.encoding} (“{other}”)"
