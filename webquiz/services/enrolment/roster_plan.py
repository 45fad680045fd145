"""What importing a roster would do. Nothing here writes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count

from sqlalchemy import select
from sqlalchemy.orm import Session

from webquiz.rosters import Person, RosterError
from webquiz.services.enrolment import accounts, names, people, slips
from webquiz.services.enrolment.roster_matching import ROSTER_USERNAME, match, name_of
from webquiz.storage.models import Enrolment, User

MAX_PEOPLE = 10_000
MAX_CELL = 200


@dataclass(frozen=True)
class Addition:
    row: Person
    username: str  # of a new account
    account: User | None  # one that exists, with the username wanted and a name that agrees
    in_care: bool  # it is only in the instructor's own courses, so it is used without asking

    @property
    def name(self) -> str:
        return name_of(self.row) or self.username


@dataclass(frozen=True)
class Change:
    member: Enrolment
    details: dict[str, str]
    lms_ids: dict[str, str]
    vouched: bool  # they joined by code, and the roster now says who they are


@dataclass(frozen=True)
class Plan:
    added: list[Addition] = field(default_factory=list)
    changed: list[Change] = field(default_factory=list)
    unchanged: list[Enrolment] = field(default_factory=list)
    returning: list[Enrolment] = field(default_factory=list)  # dropped, but in the file
    missing: list[Enrolment] = field(default_factory=list)
    staff: list[Enrolment] = field(default_factory=list)  # in the file, and left as they are

    @property
    def elsewhere(self) -> list[Addition]:
        """Those who seem to have an account in someone else's course."""
        return [each for each in self.added if each.account and not each.in_care]


def plan(db: Session, actor: Enrolment, rows: Sequence[Person]) -> Plan:
    """Raises `RosterError`."""
    _check_size(rows)
    members, joined = people.everyone(db, actor.course_id), people.self_enrolled(db, actor.course_id)
    found, made = match(rows, members, joined), Plan()
    for row, member in zip(rows, found, strict=True):
        if not member:
            continue
        if member.teaches:
            made.staff.append(member)
            continue
        change = Change(member, _details(row, member), _lms_ids(row, member), member.user_id in joined)
        if member.dropped:
            made.returning.append(member)
        if change.details or change.lms_ids or change.vouched:
            made.changed.append(change)
        elif not member.dropped:
            made.unchanged.append(member)
    listed = {member.user_id for member in found if member}
    made.missing.extend(each for each in members if not (each.user_id in listed or each.teaches or each.dropped))
    newcomers = [row for row, member in zip(rows, found, strict=True) if not member]
    made.added.extend(_additions(db, actor, newcomers, {each.user_id for each in members}))
    return made


def lms_ids_of(row: Person, username: str) -> dict[str, str]:
    """With the file's username, if the account has another, so that the next import finds them by it."""
    differs = row.username and accounts.folded(row.username) != username
    return row.lms_ids | ({ROSTER_USERNAME: row.username} if differs else {})


def _check_size(rows: Sequence[Person]) -> None:
    if len(rows) > MAX_PEOPLE:
        raise RosterError(f"The list has {len(rows):,} people, and one import takes up to {MAX_PEOPLE:,}.")
    faults = [
        f"Row {row.row}: the {label} is longer than {MAX_CELL} characters."
        for row in rows
        for name, label in (people.DETAILS | {"username": "username"}).items()
        if len(getattr(row, name)) > MAX_CELL
    ]
    if faults:
        raise RosterError(*faults)


def _details(row: Person, member: Enrolment) -> dict[str, str]:
    """A blank cell erases nothing, and nor does an ID that has lost its leading zeros, or a name its letters."""
    changes = {name: text for name in people.DETAILS if (text := getattr(row, name)) and text != getattr(member, name)}
    changes = {name: text for name, text in changes.items() if not _garbles(text, getattr(member, name))}
    if row.student_id.rjust(len(member.student_id), "0") == member.student_id:
        changes.pop("student_id", None)
    if names.words(name_of(row)) == names.words(f"{member.first_name} {member.last_name}") and not row.first_name:
        changes.pop("last_name", None)  # the same name in one cell
    return changes


def _garbles(text: str, stored: str) -> bool:
    """A code page that lacks a letter saves it as a question mark."""
    return (
        "?" in text
        and len(text) == len(stored)
        and all(new in ("?", old) for new, old in zip(text, stored, strict=True))
    )


def _lms_ids(row: Person, member: Enrolment) -> dict[str, str]:
    given = lms_ids_of(row, member.user.username)
    if row.username and ROSTER_USERNAME in member.lms_ids:
        given[ROSTER_USERNAME] = row.username
    return {key: text for key, text in given.items() if text and text != member.lms_ids.get(key)}


def _additions(db: Session, actor: Enrolment, rows: list[Person], members: set[int]) -> list[Addition]:
    wanted = [_username(row) for row in rows]
    used = set(db.scalars(select(User.username))) if rows else set()
    holders = select(User, slips.in_care_of(actor.user)).where(User.username.in_(used.intersection(wanted)))
    accounts_by_name = {
        user.username: (user, in_care)
        for user, in_care in db.execute(holders.where(User.demo == actor.user.demo))
        if user.id not in members
    }
    additions, reserved = {}, set(wanted)
    # A username that the file gives goes before one that is made up.
    for place in sorted(range(len(rows)), key=lambda place: not rows[place].username):
        row, username = rows[place], wanted[place]
        account, in_care = accounts_by_name.pop(username, (None, False))
        # A username made from a name alone says nothing of whose account it is.
        if account and not ((row.username or row.email) and names.agree(name_of(row), account.name)):
            account, in_care = None, False
        if username in used:
            numbered = (f"{username[:90]}{number}" for number in count(2))
            username = next(each for each in numbered if each not in used and each not in reserved)
        used.add(username)
        additions[place] = Addition(row, username, account, in_care)
    return [additions[place] for place in range(len(rows))]


def _username(row: Person) -> str:
    """The file's, or else the start of the email address, or else an initial and the surname, or else the ID."""
    if accounts.USERNAME.fullmatch(given := accounts.folded(row.username)):
        return given
    sources = (row.username, row.email.partition("@")[0], row.first_name[:1] + row.last_name, row.student_id)
    cleaned = (re.sub(r"[^a-z0-9._-]", "", names.plain(source)).strip("._-")[:40] for source in sources)
    return next(filter(None, cleaned), "student")
