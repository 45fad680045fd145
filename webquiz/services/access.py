"""Who may reach what. Every way into a course's data starts here."""

from sqlalchemy.orm import Session

from webquiz.services import NotFound
from webquiz.storage.models import Enrolment, Quiz, QuizState, Role, User


def membership(db: Session, user: User, course_id: int, least: Role = Role.STUDENT) -> Enrolment:
    """The user's place in the course, if their role is `least` or above."""
    enrolment = db.get(Enrolment, (course_id, user.id))
    if not enrolment or enrolment.dropped or list(Role).index(enrolment.role) < list(Role).index(least):
        raise NotFound
    return enrolment


def quiz(db: Session, user: User, quiz_id: int, least: Role = Role.STUDENT) -> tuple[Quiz, Enrolment]:
    """A student reaches only a published quiz."""
    found = db.get(Quiz, quiz_id)
    if not found:
        raise NotFound
    enrolment = membership(db, user, found.course_id, least)
    if found.state is not QuizState.PUBLISHED and not enrolment.teaches:
        raise NotFound
    return found, enrolment
