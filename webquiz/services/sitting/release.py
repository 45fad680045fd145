"""Which of marks, answers and solutions a student may see now."""

from typing import NamedTuple

from sqlalchemy.orm import Session

from problems.quiz_rules import Moment
from webquiz.services.sitting import timing
from webquiz.storage.models import Attempt


class Shown(NamedTuple):
    marks: bool
    answers: bool
    solutions: bool


EVERYTHING = Shown(True, True, True)
NOTHING = Shown(False, False, False)


def shown(db: Session, attempt: Attempt, position: int | None = None) -> Shown:
    """Of one question, or of the whole attempt. A key is never shown while its question can still be answered."""
    release, finished = attempt.quiz.rules.release, bool(attempt.finished_at)
    settled = bool(position and attempt.results[position - 1]["settled"])
    closed = finished and Moment.CLOSED in dict(release).values() and timing.closed_for_all(db, attempt.quiz)
    come = {
        Moment.SUBMITTED: finished or settled,
        Moment.HANDED_IN: finished,
        Moment.CLOSED: closed,
        Moment.NEVER: False,
    }
    return Shown(
        attempt.quiz.rules.marks_as_you_go or come[release.marks], come[release.answers], come[release.solutions]
    )
