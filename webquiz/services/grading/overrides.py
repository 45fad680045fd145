"""What staff do to one student's attempt: set a question's mark, or open the attempt again."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from webquiz.services import Refused, audit, committed
from webquiz.services.grading import rulings
from webquiz.services.sitting import deadlines, scoring, timing
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Enrolment, Question, User

MAX_REASON_LENGTH = 1000


def checked_reason(text: str) -> str:
    text = " ".join(text.replace("\0", "").split())
    if not 0 < len(text) <= MAX_REASON_LENGTH:
        raise Refused(f"Give a reason, of at most {MAX_REASON_LENGTH:,} characters.")
    return text


def override(db: Session, actor: User, question: Question, points: float, reason: str) -> None:
    """`points` stand in place of the marks and penalties. The student is shown the reason."""
    if not 0 <= points <= question.points:
        raise Refused(f"The mark must be a number from 0 to {question.points:g}.")
    if question.ruling and question.ruling.dropped:
        raise Refused("This question has been dropped, so a mark would not count.")
    _set(db, actor, question, points, checked_reason(reason))


def undo_override(db: Session, actor: User, question: Question) -> None:
    _set(db, actor, question, None, "")


def reopen(db: Session, actor: User, attempt: Attempt, reason: str) -> None:
    reason = checked_reason(reason)

    def work() -> None:
        if why := why_not_reopen(db, attempt):
            raise Refused(why)
        deadlines.reopen(db, attempt)
        _record(db, actor, attempt, "reopen", f"Reopened attempt {attempt.number}.", reason)

    committed(db, work)


def why_not_reopen(db: Session, attempt: Attempt) -> str | None:
    if attempt.preview or not attempt.finished_at:
        return "Only a student’s attempt that has been handed in can be reopened."
    later = select(Attempt.id).filter_by(quiz_id=attempt.quiz_id, user_id=attempt.user_id)
    if db.scalar(later.where(Attempt.number > attempt.number).limit(1)):
        return "The student has started a later attempt, so this one cannot be reopened."
    if all(scoring.result(each, attempt).settled and not _handed_in(each, attempt) for each in attempt.questions):
        return "Every question is right or out of tries, so there is nothing left to answer. Allow another attempt."
    enrolment = db.get_one(Enrolment, (attempt.quiz.course_id, attempt.user_id))
    deadline = timing.window_for(db, attempt.quiz, enrolment).deadline(attempt.started_at)
    if deadline and deadline <= now():
        return "The student’s time is up. Give them an extension first."
    return None


def _handed_in(question: Question, attempt: Attempt) -> bool:
    return any(each.handed_in for each in scoring.tries_of(question, attempt))


def _set(db: Session, actor: User, question: Question, points: float | None, reason: str) -> None:
    def work() -> None:
        attempt, ruling = question.attempt, question.ruling
        wanted = points, reason, 0 if points is None else len(question.submissions)
        if wanted == ((ruling.override, ruling.reason, ruling.overridden_after) if ruling else (None, "", 0)):
            return
        before = scoring.result(question, attempt).earned or 0
        ruling = rulings.of(question)
        ruling.override, ruling.reason, ruling.overridden_after = wanted
        scoring.rescore(attempt, [question])
        after = scoring.result(question, attempt).earned or 0
        summary = (
            f"{'Undid the override of' if points is None else 'Overrode'} question {question.position} in attempt "
            f"{attempt.number}: from {round(before, 2):g} to {round(after, 2):g} out of {question.points:g}."
        )
        _record(db, actor, attempt, "override", summary, reason)

    committed(db, work)


def _record(db: Session, actor: User, attempt: Attempt, action: str, summary: str, reason: str) -> None:
    about = {"student_id": attempt.user_id, "quiz_id": attempt.quiz_id}
    detail = {"attempt_id": attempt.id}
    audit.record(db, actor, attempt.quiz.course_id, action, summary, **about, reason=reason, detail=detail)
