"""From a file to the people in it: all of them, or a line for each bad row."""

from collections import Counter
from dataclasses import replace
from itertools import islice

from problems.tables import Table, TableError, read_table
from problems.tables.headers import Header, find_headers
from webquiz.rosters.bare_lists import bare_entries
from webquiz.rosters.entries import IDENTIFIERS, LABELS, BadRow, Entry
from webquiz.rosters.headed import headed_entries
from webquiz.rosters.headings import HEADINGS
from webquiz.rosters.roster import Person, Roster, RosterError, Skipped

LIMIT_BYTES = 20_000_000
MAX_ROWS = 100_000


def read_roster(content: bytes | str, name: str, *, encoding: str | None = None, sheet: str | None = None) -> Roster:
    """Everyone in a file or in pasted text, or else a `RosterError`. `name` is for messages."""
    try:
        table = read_table(content, name, encoding=encoding, limit_bytes=LIMIT_BYTES)
        entries, notes = _entries(table, name, sheet)
    except TableError as error:
        raise RosterError(str(error)) from None
    people, skipped = _people(entries)
    if not people:
        raise RosterError(f"{name} lists no students.")
    return Roster(tuple(people), tuple(skipped), (*table.notes, *notes, *_doubts(people)))


def _entries(table: Table, name: str, sheet: str | None) -> tuple[list[Entry], list[str]]:
    if any(next(islice(each.rows, MAX_ROWS, None), None) for each in table.sheets):
        raise RosterError(f"{name} has more than the limit of {MAX_ROWS:,} rows.")
    headers = [header for header in find_headers(table, HEADINGS, sheet) if _is_header(header)]
    rosters = [header for header in headers if header.candidates.keys() & IDENTIFIERS.keys()] or headers
    if rosters:
        chosen = max(rosters, key=lambda header: min(len(header.candidates), 3) * any(header.body()))
        entries, notes = headed_entries(chosen)
        if others := ", ".join(f"“{header.sheet.name}”" for header in rosters if header is not chosen):
            notes.append(f"Only the sheet “{chosen.sheet.name}” was read, and not {others}.")
        return entries, notes
    filled = [each for each in table.sheets if any(each.rows) and (sheet or each.name).lower() == each.name.lower()]
    for each in filled:
        entries, notes = bare_entries(each.rows)
        if entries:
            return entries, notes + [f"Only the sheet “{each.name}” was read."] * (len(filled) > 1)
    if not filled:
        raise RosterError(f"{name} is empty.")
    raise RosterError(
        f"{name} has no header that names its columns, and its rows do not each hold a student ID or an email "
        "address. Add a first row such as: First name, Last name, Student ID, Email."
    )


def _is_header(header: Header) -> bool:
    """One known word may be a title ("Students") or someone's name ("Ad"), unless it heads the identifiers."""
    if any("@" in cell for cell in header.row.cells):
        return False
    return len(header.candidates) > 1 or bool(header.candidates.keys() & IDENTIFIERS.keys())


def _people(entries: list[Entry]) -> tuple[list[Person], list[Skipped]]:
    people: list[Person] = []
    places: dict[tuple[str, str], int] = {}
    skipped, faults = [], []
    for entry in entries:
        if entry.skip:
            skipped.append(Skipped(entry.row, entry.skip))
            continue
        try:
            person = entry.person()
            keys = [(field, text.casefold()) for field in IDENTIFIERS if (text := getattr(person, field))]
            shared = {places[key]: key[0] for key in keys if key in places}
            for place, field in shared.items():
                people[place] = _merged(people[place], person, field)
        except BadRow as error:
            faults.append(f"Row {entry.row}: {error}")
            continue
        if len(shared) > 1:
            rows = " and ".join(str(people[place].row) for place in shared)
            faults.append(f"Row {entry.row}: it matches more than one student, in rows {rows}.")
        elif shared:
            skipped.append(Skipped(entry.row, f"It repeats row {people[min(shared)].row}."))
        else:
            people.append(person)
        places |= dict.fromkeys(keys, min(shared, default=len(people) - 1))
    if faults:
        raise RosterError(*faults)
    return people, skipped


def _merged(first: Person, again: Person, shared: str) -> Person:
    """A registrar lists a student once for each section. Any other difference may be two people."""
    fields = {}
    for field, label in LABELS.items():
        old, new = getattr(first, field), getattr(again, field)
        if not (old and new) or old.casefold() == new.casefold():
            fields[field] = old or new
        elif field == "section":
            fields[field] = old if new in old.split(", ") else f"{old}, {new}"
        else:
            raise BadRow(
                f"the {LABELS[shared]} “{getattr(again, shared)}” is also in row {first.row}, "
                f"but the {label} is “{new}” here and “{old}” there."
            )
    return replace(first, **fields, lms_ids=again.lms_ids | first.lms_ids)


def _doubts(people: list[Person]) -> list[str]:
    """Harm that was done before the file got here, and that only its owner can judge."""
    notes = []
    numbers = [person for person in people if person.student_id.isdigit()]
    for usual, count in Counter(len(person.student_id) for person in numbers).most_common(1):
        short = [person for person in numbers if len(person.student_id) < usual]
        if short and usual > 4 and count > len(numbers) / 2 and all(each.student_id[0] != "0" for each in numbers):
            notes.append(f"Most IDs have {usual} digits, so a spreadsheet may have dropped zeros in {_rows(short)}.")
    lost = [person for person in people if {"?", "\ufffd"} & set(person.first_name + person.last_name)]
    if lost:
        notes.append(f"Letters of a name seem lost in {_rows(lost)}. Export the file again, as XLSX or CSV UTF-8.")
    return notes


def _rows(people: list[Person]) -> str:
    listed = ", ".join(str(person.row) for person in people[:10])
    return f"row{'s' * (len(people) > 1)} {listed}{' and more' * (len(people) > 10)}"
