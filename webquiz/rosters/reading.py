"""From a table to the people in it."""

import re

from problems.tables import TableError, read_table
from webquiz.rosters.roster import Person, Roster, RosterError, Skipped

COLUMNS = {
    "student_id": ("sisuserid", "studentid", "idnumber", "orgdefinedid", "id"),
    "username": ("sisloginid", "username"),
    "first_name": ("firstname",),
    "last_name": ("lastname",),
    "name": ("student", "name"),
    "email": ("email", "emailaddress"),
    "section": ("section", "groups"),
}
LMS_IDS = {
    "sisloginid": {"canvas_id": "id", "canvas_sis_user_id": "sisuserid", "canvas_login": "sisloginid"},
    "lastaccess": {"blackboard_username": "username"},
    "endoflineindicator": {"brightspace_org_defined_id": "orgdefinedid", "brightspace_username": "username"},
}


def read_roster(content: bytes | str, name: str, *, encoding: str | None = None) -> Roster:
    """Everyone in a file or in pasted text, or else a `RosterError`. `name` is for messages."""
    try:
        table = read_table(content, name, encoding=encoding)
    except TableError as error:
        raise RosterError(str(error)) from None
    rows = list(table.sheets[0].rows)
    if not rows:
        raise RosterError(f"{name} is empty.")
    headings = [re.sub(r"[\W_]", "", cell.lower()) for cell in rows[0].cells]
    own = next((ids for sign, ids in LMS_IDS.items() if sign in headings), {})
    people, skipped, faults = [], [], []
    for row in rows[1:]:
        cells = {heading: cell.removeprefix("#") for heading, cell in zip(headings, row.cells, strict=False)}
        found = {field: next((cells[h] for h in names if h in cells), "") for field, names in COLUMNS.items()}
        whole = found.pop("name")
        if whole:
            found["last_name"], _, found["first_name"] = whole.partition(", ")
        if whole in ("Points Possible", "Student, Test") or found["username"].endswith("_previewuser"):
            skipped.append(Skipped(row.number, "This is not a student."))
        elif not any(found.values()):
            skipped.append(Skipped(row.number, "It names no one."))
        elif not (found["student_id"] or found["username"] or found["email"]):
            faults.append(f"Row {row.number} has no student ID, username or email address.")
        else:
            people.append(Person(row.number, **found, lms_ids={k: cells[h] for k, h in own.items() if cells.get(h)}))
    if faults:
        raise RosterError(*faults)
    return Roster(tuple(people), tuple(skipped), table.notes)
