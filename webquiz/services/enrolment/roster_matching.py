"""Finding the rows of a roster among the people of a course."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from webquiz.rosters import Person, RosterError
from webquiz.services.enrolment import accounts, names
from webquiz.storage.models import Enrolment

ROSTER_USERNAME = "roster_username"  # in `lms_ids`: the one that a roster gave, where the account has another

# What may identify a person, surest first, and whether it is enough with no name to back it.
_CLUES: tuple[tuple[Callable[[Person], set[str]], bool], ...] = (
    (lambda person: {person.student_id.lower()}, True),
    (lambda person: {person.lms_ids.get("canvas_id", "")}, True),
    (lambda person: {accounts.folded(person.username)}, True),
    (lambda person: {person.email.lower()}, True),
    (lambda person: {person.student_id.lower().lstrip("0")}, False),
    # Canvas exports a login and no email address, and Moodle the reverse.
    (lambda person: {accounts.folded(text).partition("@")[0] for text in (person.username, person.email)}, False),
)


def match(rows: Sequence[Person], members: Sequence[Enrolment], self_enrolled: set[int]) -> list[Enrolment | None]:
    """The member that each row is, if any. Raises `RosterError` rather than guess whose work is whose."""
    # A username that someone chose may be a student's too, so these come last, and need a name that agrees.
    self_named = self_enrolled | {each.user_id for each in members if each.teaches}
    known = [(each, _as_row(each)) for each in sorted(members, key=lambda each: each.user_id in self_named)]
    found: list[Enrolment | None] = [None] * len(rows)
    taken: dict[int, Person] = {}
    faults: dict[int, str] = {}
    for clue, enough in _CLUES:
        index = defaultdict(list)
        for member, stored in known:
            for key in clue(stored) - {""}:
                index[key].append((member, stored))
        for place, row in enumerate(rows):
            if found[place] or row.row in faults:
                continue
            fitting = [
                (member, stored)
                for key in sorted(clue(row))
                for member, stored in index.get(key, ())
                if _fits(row, stored, trusted=enough and member.user_id not in self_named)
            ]
            if free := [pair for pair in fitting if pair[0].user_id not in taken]:
                member, stored = free[0]
                found[place], taken[member.user_id] = member, row
                if _is_a_stranger(row, stored):
                    faults[row.row] = (
                        f"{name_of(row)} has the student ID {row.student_id}, which in this course is "
                        f"{name_of(stored)}'s. Correct the file, or that student's details."
                    )
            elif enough and fitting and not _ids_differ(row, other := taken[fitting[0][0].user_id]):
                faults[row.row] = f"this row and row {other.row} both match {name_of(fitting[0][1])}. Remove one."
    if faults:
        raise RosterError(*(f"Row {row}: {fault}" for row, fault in sorted(faults.items())))
    return found


def name_of(person: Person) -> str:
    return f"{person.first_name} {person.last_name}".strip()


def _as_row(member: Enrolment) -> Person:
    username, name = member.lms_ids.get(ROSTER_USERNAME, member.user.username), names.full(member)
    name = "" if name == member.user.username else name  # it stood in for a name that was not given
    return Person(0, member.student_id, username, last_name=name, email=member.email, lms_ids=member.lms_ids)


def _fits(row: Person, stored: Person, *, trusted: bool) -> bool:
    """Whether two who share a clue are one. Two J. Smiths can share a username, a term apart or by their choice."""
    if trusted and not _ids_differ(row, stored):
        return True
    if not names.agree(name_of(row), name_of(stored)):
        return False
    if trusted:  # a corrected ID, or one from a system that numbers people in its own way
        return True
    return not _ids_differ(row, stored) and not _differ(row.email, stored.email)


def _is_a_stranger(row: Person, stored: Person) -> bool:
    """The same ID and nothing else, as when a column called ID only numbers the rows."""
    mine, theirs = names.words(name_of(row)), names.words(name_of(stored))
    if not (row.student_id and row.student_id == stored.student_id and mine and theirs) or mine & theirs:
        return False
    return not any(clue(row) & clue(stored) - {""} for clue, _ in (*_CLUES[1:4], _CLUES[-1]))


def _ids_differ(first: Person, second: Person) -> bool:
    return _differ(first.student_id.lstrip("0"), second.student_id.lstrip("0"))


def _differ(first: str, second: str) -> bool:
    return bool(first and second and first.lower() != second.lower())
