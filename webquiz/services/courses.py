"""Courses, and who belongs to them."""

from difflib import get_close_matches
from zoneinfo import available_timezones

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from webquiz.services import Refused, one_line
from webquiz.storage.models import Course, Enrolment, Role, User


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
    return list(db.scalars(select(Enrolment).filter_by(user_id=user.id, dropped=False).order_by(Enrolment.course_id)))


def _find_course(db: Session, code: str) -> Course | None:
    return db.scalar(select(Course).where(func.lower(Course.code) == func.lower(code.strip())))
