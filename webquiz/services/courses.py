"""Courses, who belongs to them, and their quizzes."""

from difflib import get_close_matches
from zoneinfo import available_timezones

from sqlalchemy import func, select
from sqlalchemy.orm import Session

import problems.quiz
from webquiz.services import NotFound, Refused, one_line
from webquiz.storage.models import Course, Enrolment, Quiz, Role, User


def add_course(db: Session, code: str, title: str, time_zone: str = "UTC") -> Course:
    code = one_line(code, "A course's code")
    if _find_course(db, code):
        raise Refused(f"There is already a course {code!r}.")
    if time_zone not in (zones := available_timezones()):
        near = get_close_matches(time_zone.title(), zones, n=1, cutoff=0.5) or ["Europe/London"]
        raise Refused(f"There is no time zone {time_zone!r}. Give a name such as {near[0]!r}.")
    course = Course(code=code, title=one_line(title, "A title"), time_zone=time_zone)
    db.add(course)
    db.commit()
    return course


def course_by_code(db: Session, code: str) -> Course:
    if course := _find_course(db, code):
        return course
    codes = ", ".join(db.scalars(select(Course.code).order_by(Course.code))) or "none yet"
    raise Refused(f"There is no course {code!r}. Courses: {codes}.")


def enrol(db: Session, course: Course, user: User, role: Role) -> None:
    db.merge(Enrolment(course_id=course.id, user_id=user.id, role=role))
    db.commit()


def enrolments(db: Session, user: User) -> list[Enrolment]:
    return list(db.scalars(select(Enrolment).filter_by(user_id=user.id).order_by(Enrolment.course_id)))


def membership(db: Session, user: User, course_id: int) -> Enrolment:
    """Every way into a course's data starts here."""
    enrolment = db.get(Enrolment, (course_id, user.id))
    if not enrolment:
        raise NotFound
    return enrolment


def add_quiz(db: Session, course: Course, definition: problems.quiz.Quiz, attempt_limit: int | None) -> Quiz:
    """`attempt_limit` is None for as many attempts as a student likes."""
    title = one_line(definition.title, "A title")
    if any(quiz.title == title for quiz in course.quizzes):
        raise Refused(f"{course.code} already has a quiz called {title!r}.")
    quiz = Quiz(course=course, title=title, definition=definition.model_dump(mode="json"), attempt_limit=attempt_limit)
    db.add(quiz)
    db.commit()
    return quiz


def definition_of(quiz: Quiz) -> problems.quiz.Quiz:
    return problems.quiz.Quiz.model_validate(quiz.definition)


def _find_course(db: Session, code: str) -> Course | None:
    return db.scalar(select(Course).where(func.lower(Course.code) == func.lower(code.strip())))
