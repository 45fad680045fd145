"""Reading the audit log."""

from dataclasses import dataclass
from typing import NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session, aliased

from webquiz.services.enrolment import class_list
from webquiz.storage.models import AuditEntry, Quiz, User


@dataclass(frozen=True)
class Filters:
    action: str | None = None
    quiz_id: int | None = None
    actor_id: int | None = None
    student: str = ""  # as in the gradebook's search


class Line(NamedTuple):
    entry: AuditEntry
    actor: str | None
    student: str | None
    quiz: str | None


class Choices(NamedTuple):
    """What there is to filter by, as pairs of a value and its words."""

    actions: list[tuple[str, str]]
    quizzes: list[tuple[int, str]]
    actors: list[tuple[int, str]]


def matching(db: Session, course_id: int, filters: Filters) -> list[int]:
    """The ids of the entries, newest first."""
    given = {"action": filters.action, "quiz_id": filters.quiz_id, "actor_id": filters.actor_id}
    wanted = select(AuditEntry.id).filter_by(course_id=course_id, **{k: v for k, v in given.items() if v})
    if filters.student.strip():
        students = class_list.students(db, course_id, dropped=True, search=filters.student)
        wanted = wanted.where(AuditEntry.student_id.in_([student.user_id for student in students]))
    return list(db.scalars(wanted.order_by(AuditEntry.id.desc())))


def lines(db: Session, ids: list[int]) -> list[Line]:
    actor, student = aliased(User), aliased(User)
    wanted = select(AuditEntry, actor.name, student.name, Quiz.title).where(AuditEntry.id.in_(ids))
    wanted = wanted.outerjoin(actor, actor.id == AuditEntry.actor_id).outerjoin(Quiz, Quiz.id == AuditEntry.quiz_id)
    wanted = wanted.outerjoin(student, student.id == AuditEntry.student_id)
    return [Line._make(row) for row in db.execute(wanted.order_by(AuditEntry.id.desc()))]


def choices(db: Session, course_id: int) -> Choices:
    entries = select(AuditEntry.action).filter_by(course_id=course_id)
    quizzes = select(Quiz.id, Quiz.title).filter_by(course_id=course_id).order_by(Quiz.id)
    # A student who joins by code is the actor of their own entry, and a class of them would swamp the list.
    by_staff = entries.where(func.coalesce(AuditEntry.student_id, 0) != AuditEntry.actor_id)
    actors = select(User.id, User.name).where(User.id.in_(by_staff.with_only_columns(AuditEntry.actor_id)))
    return Choices(
        [(action, action.capitalize()) for action in sorted(db.scalars(entries.distinct()))],
        [(quiz_id, title) for quiz_id, title in db.execute(quizzes)],
        [(user_id, name) for user_id, name in db.execute(actors.order_by(User.name))],
    )
