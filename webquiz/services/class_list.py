"""A course's students as plain rows, which cost little even in a class of thousands."""

import unicodedata
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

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


def students(db: Session, course_id: int, *, dropped: bool = False, search: str = "") -> list[Student]:
    """In order of name. `dropped` adds those who were dropped; each word of `search` must be found."""
    roster = (Enrolment.first_name, Enrolment.last_name, Enrolment.student_id, Enrolment.email, Enrolment.section)
    wanted = select(User.id, User.username, User.name, *roster, Enrolment.lms_ids, Enrolment.dropped)
    wanted = wanted.join(Enrolment.user).where(Enrolment.course_id == course_id, Enrolment.role == Role.STUDENT)
    found = [Student._make(row) for row in db.execute(wanted if dropped else wanted.where(~Enrolment.dropped))]
    if words := _folded(search).replace(",", " ").split()[:10]:
        found = [student for student in found if _has_all(student, words)]
    return sorted(found, key=lambda student: (_folded(student.name), student.username))


def _has_all(student: Student, words: list[str]) -> bool:
    known = (student.name, student.account_name, student.username, student.student_id, student.email, student.section)
    text = _folded(" ".join(known))
    return all(word in text for word in words)


def _folded(text: str) -> str:
    """Without case or accents, which SQLite cannot ignore."""
    if text.isascii():
        return text.lower()
    return "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))
