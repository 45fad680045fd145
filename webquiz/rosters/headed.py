"""The entries of a roster that has a header, with the quirks of each learning system."""

import re

from problems.tables import Row
from problems.tables.headers import Header, folded, is_footer
from webquiz.rosters.entries import EMAIL, IDENTIFIERS, LABELS, LONGEST, Entry
from webquiz.rosters.names import split_name
from webquiz.rosters.roster import RosterError

# Each system's own identifiers, by the folded heading of their column.
_CANVAS = {"canvas_id": "id", "canvas_sis_user_id": "sisuserid", "canvas_login": "sisloginid"}
_BLACKBOARD = {"blackboard_username": "username"}
_BRIGHTSPACE = {"brightspace_org_defined_id": "orgdefinedid", "brightspace_username": "username"}

_ABOUT_ASSIGNMENTS = {"pointspossible", "readonly", "manualposting", "muted", "points", "date"}
_STAFF = re.compile(r"(?i)teach|instructor|professor|lecturer|tutor|grader|observer|designer|manager|trainer|^TA$")
_GONE = re.compile(r"(?i)dropped|withdr[ae]wn?|deleted|unenroll?ed|cancell?ed")
_LAST_FIRST = re.compile(r"last|surname|sortable|apellidos|фио|姓名|氏名|name(?:last|surname)")


def headed_entries(header: Header) -> tuple[list[Entry], list[str]]:
    """The entries, and notes on what was assumed."""
    rows = list(header.body())
    for field in header.candidates.keys() & LABELS.keys():
        if fault := header.twins(field):
            raise RosterError(fault)
    headings = [folded(cell) for cell in header.row.cells]
    system = _system(headings, rows)
    own = {name: headings.index(heading) for name, heading in system.items() if heading in headings}
    columns, notes = _columns(header, rows, own.get("canvas_id"))
    last_first = "name" in columns and bool(_LAST_FIRST.match(headings[columns["name"]]))
    entries, guessed = [], None
    for row in rows:
        cells = {field: row.cell(column) for field, column in columns.items()}
        entry = Entry(row.number, {field: cells[field] for field in cells if field in LABELS})
        entry.lms_ids = {name: row.cell(column) for name, column in own.items()}
        whole = cells.get("name", "")
        if len(whole) > LONGEST:
            entry.fault = f"the name is longer than {LONGEST} characters."
        elif whole:
            _add_name(entry.fields, whole, last_first)
        entry.skip = _why_skipped(row, cells | entry.fields, system is _CANVAS)
        if header.overflows(row):
            entry.fault = "it has more cells than the header. Put quotation marks round any name that holds a comma."
        if " " in whole and "," not in whole and not (entry.skip or entry.fault) and "last_name" not in columns:
            guessed = guessed or entry.fields
        entries.append(entry)
    if guessed:
        example = f"first name “{guessed['first_name']}”, last name “{guessed['last_name']}”"
        notes.append(f"Whole names were split, as in {example}. To choose the split, write “Last, First”.")
    return entries, notes


def _system(headings: list[str], rows: list[Row]) -> dict[str, str]:
    points = any(folded(cell) == "pointspossible" for row in rows[:3] for cell in row.cells)
    if "id" in headings and (points or {"sisloginid", "sisuserid"} & set(headings)):
        return _CANVAS
    if {"endoflineindicator", "orgdefinedid"} & set(headings):
        return _BRIGHTSPACE
    if {"lastaccess", "availability"} & set(headings) or any("totalpts" in heading for heading in headings):
        return _BLACKBOARD
    return {}


def _columns(header: Header, rows: list[Row], canvas_id: int | None) -> tuple[dict[str, int], list[str]]:
    """For each field, its best column that holds anything. Canvas's own number is no student ID."""
    columns, notes = {}, []
    for field, candidates in header.candidates.items():
        used = [column for column in candidates if column != canvas_id and any(row.cell(column) for row in rows)]
        if used:
            columns[field] = used[0]
    if "email" not in columns:
        free = (column for column in range(len(header.row.cells)) if column not in columns.values())
        for column in free:
            addresses = {row.cell(column) for row in rows if EMAIL.fullmatch(row.cell(column))}
            if len(addresses) > len(rows) / 2:
                columns["email"] = column
                notes.append(f"The column “{header.row.cells[column]}” was taken for email addresses.")
                break
    if rows and not columns.keys() & IDENTIFIERS.keys():
        if canvas_id is None:
            found = ", ".join(f"“{cell[:40]}”" for cell in header.row.cells[:10] if cell)
            raise RosterError(
                f"No column holds a student ID, username or email address. Row {header.row.number} has the headings "
                f"{found}. Head a column “Student ID”, “Username” or “Email”."
            )
        columns["student_id"] = canvas_id
        notes.append("This export has no SIS IDs, so Canvas's own numbers were taken for student IDs.")
    missing = [LABELS[field] for field in ("first_name", "last_name") if not {field, "name"} & columns.keys()]
    if missing and rows:
        notes.append(f"No column was found for the {' or the '.join(missing)}.")
    return columns, notes


def _add_name(fields: dict[str, str], whole: str, last_first: bool) -> None:
    """Beside Vorname, "Name" is the last name; beside Apellidos, "Nombre" is the first."""
    first, last = fields.get("first_name"), fields.get("last_name")
    if first and last:
        return
    known = first or last
    if known is None and first is None:
        fields["first_name"], fields["last_name"] = split_name(whole, last_first=last_first)
    else:
        rest = re.sub(rf"^{re.escape(known)}[, ]+|[, ]+{re.escape(known)}$", "", whole, count=1) if known else whole
        fields["first_name" if first is None or last else "last_name"] = rest


def _why_skipped(row: Row, cells: dict[str, str], canvas: bool) -> str:
    student_id, username, email = (cells.get(field, "") for field in IDENTIFIERS)
    if not (student_id or username or email) and _ABOUT_ASSIGNMENTS.intersection(map(folded, row.cells)):
        return "It describes the assignments, not a student."
    if not any(cells.get(field) for field in LABELS):
        return "It names no one."
    named_test = (cells.get("first_name"), cells.get("last_name")) == ("Test", "Student")
    if (canvas and named_test) or (not student_id and (named_test or re.fullmatch("[0-9a-f]{40}", username))):
        return "It is Canvas's test student."
    if username.lower().endswith("_previewuser"):
        return "It is Blackboard's preview user."
    if _STAFF.search(role := cells.get("role", "")) and "student" not in role.lower():
        return f"The role is {role}."
    if _GONE.match(status := cells.get("status", "")):
        return f"The status is {status}."
    # A Ms Mean or a Mr Sum has more to their row than a total has.
    whole_person = cells.get("first_name") and cells.get("last_name") and (student_id or username)
    if not whole_person and is_footer(row):
        return "It is a total or a comment."
    return ""
