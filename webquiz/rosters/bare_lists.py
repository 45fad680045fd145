"""A list with no header, such as people paste: each cell is known by its shape."""

import re
from collections.abc import Iterable, Iterator

from problems.tables import Row
from problems.tables.headers import folded, is_footer
from problems.tables.table import damage
from webquiz.rosters.entries import EMAIL, IDENTIFIERS, Entry
from webquiz.rosters.names import split_name

_NUMBER = re.compile(r"[#']?[A-Za-z]{0,4}[-/]?\d[\dA-Za-z/-]{2,}")
_USERNAME = re.compile(r"#?[a-z][a-z._-]+\d{0,4}")
_NAME = re.compile(r"[^\d\s!-&(-/:-@\[-`{-~][^\d!-&*+/:-@\[-`{-~]*")
_SECTION = re.compile(r"(?i)(?:section|group|lab|tutorial)\b.*")
_NUMBERING = re.compile(r"^(?:\d{1,3}[.)]|[-*•])\s+")
_UNCLEAR = "it is not clear what “{}” is. Add a header row, such as: First name, Last name, Student ID, Email."


def bare_entries(rows: Iterable[Row]) -> tuple[list[Entry], list[str]]:
    """The entries, and notes on what was assumed. There are none unless most rows identify someone."""
    parsed = [_parse(row, cells) for row in rows for cells in _people_in(row)]
    identified = [entry for entry, _ in parsed if entry.fields.keys() & IDENTIFIERS.keys() and not entry.fault]
    if len(identified) < max(len(parsed) / 2, 1):
        return [], []
    last_first = _last_comes_first(parsed)
    for entry, names in parsed:
        if entry.row < identified[0].row and not entry.fields.keys() & IDENTIFIERS.keys():
            entry.skip = "It has no ID or email address, and was taken for a title."
        if len(names) == 2:
            entry.fields["first_name"], entry.fields["last_name"] = names[::-1] if last_first else names
        elif names:
            entry.fields["first_name"], entry.fields["last_name"] = split_name(names[0])
    example = ", ".join(f"{name.replace('_', ' ')} “{text}”" for name, text in identified[0].fields.items() if text)
    return [entry for entry, _ in parsed], [f"No header was found, so row {identified[0].row} was read as: {example}."]


def _people_in(row: Row) -> Iterator[tuple[str, ...]]:
    """A mail program's "To" line has everyone in one row, each ending in an address."""
    line = ", ".join(cell for cell in row.cells if cell)
    if line.count("@") < 2 or not EMAIL.search(line[-100:].rstrip(">;, ").rpartition(" ")[2]):
        yield row.cells
        return
    yield from ((person.strip(";, "),) for person in re.findall(r"[^@]*@[^\s,;]*", line))


def _parse(row: Row, cells: tuple[str, ...]) -> tuple[Entry, list[str]]:
    entry, names = Entry(row.number), list[str]()
    if is_footer(row) and sum(map(bool, cells)) < 3 and not _NUMBERING.match(cells[0]):
        entry.skip = "It is a total or a comment."
    for piece in (piece for cell in cells if cell for piece in _pieces(cell)):
        field = _field(piece)
        if field == "username" and field in entry.fields and not names:
            names += [entry.fields.pop(field), piece]  # typed without capitals
        elif field == "name" and len(names) < 2:
            names.append(piece)
        elif field not in ("", "name") and entry.fields.get(field, piece) == piece:
            entry.fields[field] = piece
        elif not re.fullmatch(r"\d{1,2}\.?", piece):  # a line's number
            entry.fault = entry.fault or _UNCLEAR.format(piece[:40])
    return entry, names


def _pieces(cell: str) -> list[str]:
    """“José Álvarez <j@example.edu> 0012345” is three cells in one."""
    if " " not in cell or damage(cell) or _SECTION.fullmatch(cell):
        return [cell.strip("<>") if "@" in cell else cell]
    words = _NUMBERING.sub("", cell).split()
    marked = [word for word in words if "@" in word or any(map(str.isdigit, word))]
    name = " ".join(word for word in words if "@" not in word and not any(map(str.isdigit, word))).strip('",-– ')
    return [piece for piece in (name, *(word.strip("<>(),;") for word in marked)) if piece]


def _field(piece: str) -> str:
    if "@" in piece:
        return "email"
    if _SECTION.fullmatch(piece):
        return "section"
    if _USERNAME.fullmatch(piece):
        return "username"
    if _NUMBER.fullmatch(piece) or damage(piece):
        return "student_id"
    return "name" if _NAME.fullmatch(piece) else ""


def _last_comes_first(parsed: list[tuple[Entry, list[str]]]) -> bool:
    """Usernames and addresses more often end with the last name than with the first."""
    votes = 0
    for entry, names in parsed:
        login = folded(entry.fields.get("username") or entry.fields.get("email", "").partition("@")[0])
        login = login.rstrip("0123456789")
        if len(names) == 2 and login not in map(folded, names):
            votes += login.endswith(folded(names[0])) - login.endswith(folded(names[1]))
    return votes > 0
