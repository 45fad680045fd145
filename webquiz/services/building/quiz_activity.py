"""How far a class has got with its quizzes. Previews do not count."""

from collections import defaultdict
from typing import NamedTuple

from sqlalchemy import ColumnElement, and_, case, distinct, func, or_, select
from sqlalchemy.orm import Session

from webquiz.services.sitting.timing import GRACE
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Enrolment, Quiz, Role


class Activity(NamedTuple):
    """Numbers of students who are still in the course."""

    started: int = 0
    finished: int = 0  # at least one attempt
    running: int = 0
    locked: bool = False  # someone has started, even if they have since been dropped


def activity(db: Session, quiz: Quiz) -> Activity:
    return _count(db, Quiz.id == quiz.id)[quiz.id]


def activities(db: Session, course_id: int) -> dict[int, Activity]:
    """By the quiz's id."""
    return _count(db, Quiz.course_id == course_id)


def class_size(db: Session, course_id: int) -> int:
    students = select(func.count()).select_from(Enrolment)
    return db.scalars(students.filter_by(course_id=course_id, role=Role.STUDENT, dropped=False)).one()


def _count(db: Session, wanted: ColumnElement[bool]) -> dict[int, Activity]:
    def students(*conditions: ColumnElement[bool]) -> ColumnElement[int]:
        return func.count(distinct(case((and_(~Enrolment.dropped, *conditions), Attempt.user_id))))

    running = and_(Attempt.finished_at.is_(None), or_(Attempt.deadline.is_(None), Attempt.deadline >= now() - GRACE))
    rows = db.execute(
        select(Quiz.id, students(), students(~running), students(running))
        .join(Attempt, Attempt.quiz_id == Quiz.id)
        .join(Enrolment, and_(Enrolment.course_id == Quiz.course_id, Enrolment.user_id == Attempt.user_id))
        .where(wanted, ~Attempt.preview)
        .group_by(Quiz.id)
    )
    return defaultdict(Activity, {row[0]: Activity(row[1], row[2], row[3], locked=True) for row in rows})
