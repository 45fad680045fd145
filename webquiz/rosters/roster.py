"""A roster as it was read."""

from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass(frozen=True)
class Person:
    """A field that the file lacks is empty, but there is always a student ID, a username or an email address."""

    row: int
    student_id: str = ""
    username: str = ""
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    section: str = ""
    # For the way back to a gradebook: canvas_id, canvas_sis_user_id, canvas_login, blackboard_username,
    # brightspace_org_defined_id, brightspace_username.
    lms_ids: dict[str, str] = field(default_factory=dict)


class Skipped(NamedTuple):
    row: int
    why: str


@dataclass(frozen=True)
class Roster:
    people: tuple[Person, ...]
    skipped: tuple[Skipped, ...] = ()
    notes: tuple[str, ...] = ()  # what was assumed


class RosterError(ValueError):
    """A roster that cannot be imported. `lines` has a sentence for each bad row, or one for the file."""

    def __init__(self, *lines: str) -> None:
        super().__init__("\n".join(lines))
        self.lines = lines
