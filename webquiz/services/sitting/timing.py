"""When a quiz is open to a student. Only the server's clock is asked, and all arithmetic is in UTC."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from problems.quiz_rules import Rules
from webquiz.services import Refused
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Enrolment, Extension, Quiz

GRACE = timedelta(seconds=30)  # for answers that are on their way at a deadline


@dataclass(frozen=True)
class Window:
    """A quiz's rules as they apply to one student."""

    opens: datetime | None
    due: datetime | None
    closes: datetime | None
    limit: timedelta | None
    attempts: int | None

    @property
    def early(self) -> bool:
        return bool(self.opens and now() < self.opens)

    @property
    def over(self) -> bool:
        return bool(self.closes and now() >= self.closes)

    def deadline(self, started_at: datetime) -> datetime | None:
        runs_out = started_at + self.limit if self.limit else None
        return min(filter(None, (self.closes, runs_out)), default=None)


def window(quiz: Quiz, time_factor: float = 1, extension: Extension | None = None) -> Window:
    """Extra time also moves the due and closing times, so that a student can use all of it."""
    rules, zone = quiz.rules, quiz.course.time_zone
    limit = timedelta(minutes=rules.time_limit or 0)
    extra = limit * (time_factor - 1) + timedelta(minutes=extension.minutes if extension else 0)

    def extended(time: datetime | None) -> datetime | None:
        moved = time and in_utc(time, zone) + extra
        return max(moved, extension.until) if moved and extension and extension.until else moved

    return Window(
        opens=rules.opens and in_utc(rules.opens, zone),
        due=extended(rules.due),
        closes=extended(rules.closes),
        limit=limit + extra if limit else None,
        attempts=rules.attempts + (extension.attempts if extension else 0) if rules.attempts else None,
    )


def window_for(db: Session, quiz: Quiz, enrolment: Enrolment) -> Window:
    """Staff preview a quiz at any time and as often as they like, under its time limit."""
    if enrolment.teaches:
        return Window(None, None, None, window(quiz).limit, None)
    return window(quiz, enrolment.time_factor, db.get(Extension, (quiz.id, enrolment.user_id)))


def closed_for_all(db: Session, quiz: Quiz) -> bool:
    """Whether the last student's closing time has passed, with every extension and all extra time."""
    if not window(quiz).over:
        return False
    here = (Enrolment.course_id == quiz.course_id, ~Enrolment.dropped)
    greatest = db.scalar(select(func.max(Enrolment.time_factor)).where(*here)) or 1
    extended = select(Enrolment.time_factor, Extension).join(Extension, Extension.user_id == Enrolment.user_id)
    windows = [window(quiz, *row) for row in db.execute(extended.where(*here, Extension.quiz_id == quiz.id))]
    return all(each.closes and now() > each.closes + GRACE for each in (window(quiz, greatest), *windows))


def is_overdue(attempt: Attempt) -> bool:
    return not attempt.finished_at and bool(attempt.deadline and now() > attempt.deadline + GRACE)


def in_utc(time: datetime, zone: str) -> datetime:
    """A time with no offset is on the clocks of `zone`."""
    return (time if time.tzinfo else time.replace(tzinfo=ZoneInfo(zone))).astimezone(UTC)


def unambiguous(time: datetime, zone: str) -> datetime:
    """`time` in UTC, unless the clocks of `zone` skip it or show it twice."""
    first, second = (in_utc(time.replace(fold=fold), zone) for fold in (0, 1))
    if first != second:
        fault = "happens twice" if first < second else "does not exist"
        raise Refused(f"{time:%Y-%m-%d %H:%M} {fault} in {zone}, since the clocks change then. Choose another time.")
    return first


def check(rules: Rules, zone: str) -> None:
    """Refuses times that are unclear or out of order in `zone`."""
    times = [unambiguous(time, zone) for time in (rules.opens, rules.due, rules.closes) if time]
    if times != sorted(times):
        raise Refused(f"In {zone}, the opening, due and closing times are out of order.")
