"""Whether students may practise now. Each request asks afresh, so a change takes effect at once."""

from datetime import datetime
from zoneinfo import ZoneInfo

from sqlalchemy.orm import Session

from webquiz.services import NotFound, Refused, audit, committed
from webquiz.services.sitting import timing
from webquiz.storage.base import now
from webquiz.storage.models import Course, Enrolment, Quiz, QuizState
from webquiz.storage.practice import PracticePause


def is_open(db: Session, course: Course) -> bool:
    if not course.practice:
        return False
    if not (paused := pause(db, course)):
        return True
    return bool(paused.quiz and (paused.quiz.state is QuizState.DRAFT or timing.window(paused.quiz).early))


def pause(db: Session, course: Course) -> PracticePause | None:
    """The pause that is in force or still to come."""
    found = db.get(PracticePause, course.id)
    if found and found.quiz:
        return None if _is_over(db, found.quiz) else found
    return found if found and found.until and now() < found.until else None


def exams(db: Session, course: Course) -> list[Quiz]:
    """The quizzes that practice can be paused for: those with a closing time still to come."""
    return [quiz for quiz in course.quizzes if quiz.rules.closes and not _is_over(db, quiz)]


def switch(db: Session, actor: Enrolment, *, on: bool) -> None:
    """Either way, it ends any pause."""
    _set(db, actor, f"Switched practice {'on' if on else 'off'}.", on=on)


def pause_until(db: Session, actor: Enrolment, time: datetime | None) -> None:
    """`time` is on the course's clocks."""
    zone = actor.course.time_zone
    if not time or (until := timing.unambiguous(time, zone)) <= now():
        raise Refused("Give a time in the future for practice to come back on.")
    _set(db, actor, f"Switched practice off until {until.astimezone(ZoneInfo(zone)):%Y-%m-%d %H:%M %Z}.", until=until)


def pause_during(db: Session, actor: Enrolment, quiz_id: int | None) -> None:
    quiz = next((each for each in exams(db, actor.course) if each.id == quiz_id), None)
    if not quiz:
        raise Refused("Choose a quiz of this course that has a closing time still to come.")
    _set(db, actor, f"Switched practice off while “{quiz.title}” is open.", quiz=quiz)


def _is_over(db: Session, quiz: Quiz) -> bool:
    return quiz.state is QuizState.ARCHIVED or timing.closed_for_all(db, quiz)


def _set(
    db: Session,
    actor: Enrolment,
    summary: str,
    *,
    on: bool = True,
    until: datetime | None = None,
    quiz: Quiz | None = None,
) -> None:
    if not actor.leads:
        raise NotFound

    def work() -> None:
        actor.course.practice = on
        db.merge(PracticePause(course_id=actor.course_id, until=until, quiz=quiz))
        audit.record(db, actor.user, actor.course_id, "practice", summary)

    committed(db, work)
