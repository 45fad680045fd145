"""More time, a later date or more attempts: for a student in every quiz, or in one. `timing` says what they mean."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from math import ceil
from zoneinfo import ZoneInfo

from sqlalchemy import select
from sqlalchemy.orm import Session, defer

from webquiz.services import Refused, audit, committed
from webquiz.services.enrolment import courses, names, people
from webquiz.services.sitting import deadlines, timing
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, AuditEntry, Enrolment, Extension, Quiz, Role

MAX_FACTOR = 5
MAX_MINUTES = 10_080
MAX_ATTEMPTS = 100
_FOR_ALL = "class extension"


@dataclass(frozen=True)
class Allowance:
    """What one student is allowed in one quiz, and where that leaves them."""

    student: Enrolment
    extension: Extension | None
    window: timing.Window
    attempt: Attempt | None  # their latest

    @property
    def deadline(self) -> datetime | None:
        """Of the attempt that they are in or that the clock ended. Otherwise, when the quiz closes for them."""
        if self.attempt and (self.attempt.timed_out or not self.attempt.finished_at):
            return self.window.deadline(self.attempt.started_at)
        return self.window.closes

    @property
    def overdue(self) -> int:
        """The minutes since the deadline, rounded up."""
        return max(0, ceil((now() - self.deadline) / timedelta(minutes=1))) if self.deadline else 0

    @property
    def state(self) -> str:
        if not self.attempt:
            return "Not started"
        if self.attempt.finished_at and not self.attempt.timed_out:
            return "Handed in"
        if self.attempt.timed_out and self.attempt.keys_seen:
            return "Out of time, and has seen the answers"
        return "Out of time" if self.attempt.finished_at or self.overdue else "In progress"


def allowances(db: Session, quiz: Quiz, students: list[Enrolment]) -> list[Allowance]:
    ids = [each.user_id for each in students]
    given = select(Extension).where(Extension.quiz_id == quiz.id, Extension.user_id.in_(ids))
    extensions = {each.user_id: each for each in db.scalars(given)}
    sat = select(Attempt).where(Attempt.quiz_id == quiz.id, Attempt.user_id.in_(ids), ~Attempt.preview)
    latest = {each.user_id: each for each in db.scalars(sat.order_by(Attempt.number).options(defer(Attempt.drafts)))}

    def allowance(student: Enrolment) -> Allowance:
        extension = extensions.get(student.user_id)
        window = timing.window(quiz, student.time_factor, extension)
        return Allowance(student, extension, window, latest.get(student.user_id))

    return list(map(allowance, students))


def students(db: Session, quiz: Quiz) -> list[Enrolment]:
    """Those with an extension or extra time come first."""
    extended = set(db.scalars(select(Extension.user_id).filter_by(quiz_id=quiz.id)))
    listed = [each for each in people.everyone(db, quiz.course_id) if not each.teaches and not each.dropped]
    return sorted(listed, key=lambda each: each.user_id not in extended and each.time_factor == 1)


def has_clock(quiz: Quiz) -> bool:
    """Whether more minutes would change anything."""
    return bool(quiz.rules.time_limit or quiz.rules.due or quiz.rules.closes)


def set_factor(db: Session, actor: Enrolment, student: Enrolment, factor: float) -> None:
    if not 1 <= factor <= MAX_FACTOR:
        raise Refused(f"The extra-time factor is a number from 1 to {MAX_FACTOR}, such as 1.25 for a quarter more.")

    def work() -> None:
        if factor == student.time_factor:
            return
        summary = f"Changed the extra time of {names.full(student)} from × {student.time_factor:g} to × {factor:g}."
        audit.record(db, actor.user, actor.course_id, "extra time", summary, student_id=student.user_id)
        student.time_factor = factor
        for quiz in db.scalars(select(Quiz).filter_by(course_id=actor.course_id).order_by(Quiz.id)).all():
            deadlines.refresh(db, quiz, student.user_id)

    committed(db, work)


def grant(
    db: Session,
    actor: Enrolment,
    quiz: Quiz,
    student: Enrolment,
    *,
    minutes: int = 0,
    until: datetime | None = None,
    attempts: int = 0,
    reason: str = "",
) -> None:
    """Replaces the student's extension. `until` is on the course's clocks. With nothing given, it is removed."""
    if not 0 <= minutes <= MAX_MINUTES:
        raise Refused(f"Extra minutes are a whole number from 0 to {MAX_MINUTES:,}. For longer, give a later date.")
    if not 0 <= attempts <= MAX_ATTEMPTS:
        raise Refused(f"Extra attempts are a whole number from 0 to {MAX_ATTEMPTS}.")
    zone = quiz.course.time_zone
    until = until and timing.unambiguous(until, zone)
    earliest = timing.window(quiz).due or timing.window(quiz).closes

    def work() -> None:
        old = db.get(Extension, (quiz.id, student.user_id))
        if until and not (earliest and until > earliest) and not (old and old.until == until):
            raise Refused("That date would change nothing, since it is not after the quiz is due.")
        new = Extension(quiz_id=quiz.id, user_id=student.user_id, minutes=minutes, until=until, attempts=attempts)
        before, after = _in_words(old, zone), _in_words(new, zone)
        if before == after:
            return
        another_attempt = attempts > (old.attempts if old else 0)  # is meant in place of the last, not as well
        if minutes or until or attempts:
            db.merge(new)
        else:
            db.delete(old)
        summary = f"Changed the extension of {names.full(student)} in “{quiz.title}” from {before} to {after}."
        audit.record(
            db,
            actor.user,
            quiz.course_id,
            "extension",
            summary,
            student_id=student.user_id,
            quiz_id=quiz.id,
            reason=reason,
        )
        deadlines.refresh(db, quiz, student.user_id, reopening=not another_attempt)

    committed(db, work)


def given_to_all(db: Session, quiz: Quiz) -> list[int]:
    """The minutes of each `add_for_all` so far."""
    entries = select(AuditEntry.detail).filter_by(course_id=quiz.course_id, quiz_id=quiz.id, action=_FOR_ALL)
    return [detail["minutes"] for detail in db.scalars(entries.order_by(AuditEntry.id))]


def add_for_all(db: Session, actor: Enrolment, quiz: Quiz, minutes: int, *, seen: int, reason: str = "") -> None:
    """On top of what each student has. `seen` is the length of `given_to_all`, so that a double click counts once."""
    if not has_clock(quiz):
        raise Refused("This quiz has no time limit, due time or closing time, so more minutes would change nothing.")

    def work() -> None:
        courses.hold(db, quiz.course_id)
        given = given_to_all(db, quiz)
        if given[seen:] == [minutes]:
            return
        if len(given) != seen:
            raise Refused("Someone else gave everyone time just now. Check the total, then try again.")
        if not minutes or not 0 <= sum(given) + minutes <= MAX_MINUTES:
            raise Refused(f"Give from 1 to {MAX_MINUTES:,} minutes in all. Only minutes given here can be taken back.")
        extensions = {each.user_id: each for each in db.scalars(select(Extension).filter_by(quiz_id=quiz.id))}
        for user_id in db.scalars(
            select(Enrolment.user_id).filter_by(course_id=quiz.course_id, role=Role.STUDENT)
        ).all():
            extension = extensions.get(user_id) or Extension(quiz_id=quiz.id, user_id=user_id, minutes=0)
            extension.minutes = max(0, extension.minutes + minutes)
            if extension.minutes or extension.until or extension.attempts:
                db.add(extension)
            elif user_id in extensions:
                db.delete(extension)
        change = f"Gave everyone {minutes} more" if minutes > 0 else f"Took back from everyone {-minutes}"
        summary = f"{change} minute{'s' * (abs(minutes) != 1)} in “{quiz.title}”."
        detail = {"minutes": minutes}
        audit.record(db, actor.user, quiz.course_id, _FOR_ALL, summary, quiz_id=quiz.id, reason=reason, detail=detail)
        deadlines.refresh(db, quiz)

    committed(db, work)


def _in_words(extension: Extension | None, zone: str) -> str:
    if not extension:
        return "none"
    parts = [f"{extension.minutes} min"] if extension.minutes else []
    parts += [f"until {extension.until.astimezone(ZoneInfo(zone)):%Y-%m-%d %H:%M %Z}"] if extension.until else []
    parts += [f"{extension.attempts} more attempt{'s' * (extension.attempts != 1)}"] if extension.attempts else []
    return " and ".join(parts) or "none"
