"""Courses and their settings."""

from dataclasses import asdict, dataclass, replace
from difflib import get_close_matches
from functools import cache
from zoneinfo import available_timezones

from sqlalchemy import func, select, update
from sqlalchemy.orm import Session

from webquiz.services import Refused, audit, committed, one_line
from webquiz.services.sitting import deadlines, timing
from webquiz.storage.models import Course, Enrolment, Role, User

_REGIONS = ("Africa", "America", "Antarctica", "Arctic", "Asia", "Atlantic", "Australia", "Europe", "Indian", "Pacific")
_SETTINGS = {"code": "code", "title": "title", "time_zone": "time zone", "tension_side": "side for bending moment"}


@dataclass(frozen=True)
class Details:
    code: str
    title: str
    time_zone: str = "UTC"
    tension_side: bool = False


def add_course(db: Session, code: str, title: str, time_zone: str = "UTC") -> Course:
    """A course with no one in it yet."""
    db.add(course := Course(**asdict(_checked(db, Details(code, title, time_zone)))))
    db.commit()
    return course


def may_create(user: User, places: list[Enrolment]) -> bool:
    return user.admin or any(place.leads for place in places)


def create(db: Session, user: User, details: Details) -> Course:
    """For a user who `may_create`."""
    return committed(db, lambda: found(db, user, details))


def found(db: Session, user: User, details: Details) -> Course:
    """A new course with `user` as its instructor. Does not commit."""
    db.add(course := Course(**asdict(_checked(db, details))))
    db.flush()
    db.add(Enrolment(course_id=course.id, user_id=user.id, role=Role.INSTRUCTOR))
    audit.record(db, user, course.id, "settings", f"Created the course {course.code}, in {course.time_zone}.")
    return course


def change(db: Session, actor: Enrolment, details: Details) -> None:
    """Quizzes keep their times on the clock, so a new zone moves their deadlines."""
    course = actor.course

    def work() -> None:
        wanted = asdict(_checked(db, details, course))
        changed = {name: value for name, value in wanted.items() if value != getattr(course, name)}
        for name, value in changed.items():
            summary = f"Changed the {_SETTINGS[name]} from {_shown(getattr(course, name))} to {_shown(value)}."
            audit.record(db, actor.user, course.id, "settings", summary)
            setattr(course, name, value)
        for quiz in course.quizzes if "time_zone" in changed else ():
            try:
                timing.check(quiz.rules, course.time_zone)
            except Refused as refusal:
                raise Refused(f"Change the times of “{quiz.title}” first. {refusal}") from None
            deadlines.refresh(db, quiz)

    committed(db, work)


def hold(db: Session, course_id: int) -> None:
    """Makes others who hold the course wait until this transaction ends. A write does so on any database."""
    db.execute(update(Course).filter_by(id=course_id).values(title=Course.title))
    db.expire_all()


def course_by_code(db: Session, code: str) -> Course:
    if course := _find_course(db, code):
        return course
    codes = ", ".join(db.scalars(select(Course.code).order_by(Course.code))) or "none yet"
    raise Refused(f"There is no course {code!r}. Courses: {codes}.")


def enrol(db: Session, course: Course, user: User, role: Role) -> None:
    db.merge(Enrolment(course_id=course.id, user_id=user.id, role=role, dropped=False))
    db.commit()


def enrolments(db: Session, user: User) -> list[Enrolment]:
    return list(db.scalars(select(Enrolment).filter_by(user_id=user.id, dropped=False).order_by(Enrolment.course_id)))


def zones(current: str) -> list[str]:
    """The time zones to choose from."""
    usual = {zone for zone in _all_zones() if zone.startswith(_REGIONS) or zone == current}
    return ["UTC", *sorted(usual - {"UTC"})]


def _checked(db: Session, details: Details, own: Course | None = None) -> Details:
    code, zone = one_line(details.code, "A course's code"), details.time_zone
    if _find_course(db, code) not in (None, own):
        raise Refused(f"There is already a course {code!r}. Add the term or the year to the code.")
    if zone not in _all_zones():
        near = get_close_matches(zone[:50].title(), _all_zones(), n=1, cutoff=0.5) or ["Europe/London"]
        raise Refused(f"There is no time zone {zone!r}. Give a name such as {near[0]!r}.")
    return replace(details, code=code, title=one_line(details.title, "A title"))


def _shown(value: str | bool) -> str:
    return f"“{value}”" if isinstance(value, str) else "tension" if value else "compression"


def _find_course(db: Session, code: str) -> Course | None:
    return db.scalar(select(Course).where(func.lower(Course.code) == func.lower(code.strip())))


@cache
def _all_zones() -> frozenset[str]:
    return frozenset(available_timezones())
