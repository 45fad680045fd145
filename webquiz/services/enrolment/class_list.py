"""A course's students as plain rows, which cost little even in a class of thousands."""

from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from webquiz.services.enrolment import names
from webquiz.services.enrolment.roster_matching import ROSTER_USERNAME
from webquiz.storage.models import Enrolment, Role, User


class Student(NamedTuple):
    user_id: int
    username: str
    account_name: str
    first_name: str
    last_name: str
    student_id: str
    email: str
    section: str
    lms_ids: dict[str, str]
    dropped: bool

    @property
    def name(self) -> str:
        """Surname first, where the roster tells which it is."""
        return ", ".join(filter(None, (self.last_name, self.first_name))) or self.account_name

    @property
    def login(self) -> str:
        """As the roster gave it, which is what a learning system knows. The account's may have had to differ."""
        return self.lms_ids.get(ROSTER_USERNAME, self.username)


def students(db: Session, course_id: int, *, dropped: bool = False, search: str = "") -> list[Student]:
    """In order of name. `dropped` adds those who were dropped; each word of `search` must be found."""
    roster = (Enrolment.first_name, Enrolment.last_name, Enrolment.student_id, Enrolment.email, Enrolment.section)
    wanted = select(User.id, User.username, User.name, *roster, Enrolment.lms_ids, Enrolment.dropped)
    wanted = wanted.join(Enrolment.user).where(Enrolment.course_id == course_id, Enrolment.role == Role.STUDENT)
    found = [Student._make(row) for row in db.execute(wanted if dropped else wanted.where(~Enrolment.dropped))]
    if words := names.plain(search).replace(",", " ").split()[:10]:
        found = [student for student in found if _has_all(student, words)]
    return sorted(found, key=lambda student: (names.plain(student.name), student.username))


def _has_all(student: Student, words: list[str]) -> bool:
    known = (student.name, student.account_name, student.username, student.student_id, student.email, student.section)
    text = names.plain(" ".join(known))
    return all(word in text for word in words)
