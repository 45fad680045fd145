"""Saving, submitting and handing in. Each returns only once its work is on disk."""

import logging
from collections.abc import Collection, Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from sqlalchemy import bindparam, insert, select, update
from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session, joinedload, undefer
from sqlalchemy.orm.exc import StaleDataError

from webquiz.services import Refused, committed
from webquiz.services.sitting import drafts, scoring, timing
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Question, Quiz, Submission

log = logging.getLogger(__name__)

WITH_WORK = (undefer(Question.snapshot), joinedload(Question.submissions), joinedload(Question.ruling))
# Built once, since building a query costs as much as running it.
_QUESTIONS = select(Question).filter_by(attempt_id=bindparam("attempt")).order_by(Question.position).options(*WITH_WORK)
_UPDATE = (
    update(Attempt).filter_by(id=bindparam("attempt"), revision=bindparam("read")).values(revision=Attempt.revision + 1)
)
_PROGRESS = ("drafts", "results", "earned", "possible", "finished_at", "timed_out")
_INSERT = insert(Submission)
_STORED = [column.key for column in Submission.__table__.columns if not column.primary_key]


class NotReady(Exception):
    """The answers are saved as drafts, and no try was used. It says nothing of whether any is right."""

    def __init__(self, unreadable: dict[str, str], blank: list[str]) -> None:
        self.unreadable = unreadable  # why, for each part's id
        self.blank = blank


def save(db: Session, attempt: Attempt, edits: Sequence[drafts.Edit]) -> None:
    """What arrives after the end is kept too, unmarked, for staff to see."""

    def work() -> None:
        _end_if_overdue(db, attempt)
        if edits:
            drafts.apply(attempt, edits)

    if edits or timing.is_overdue(attempt):
        committed(db, work)


class Seen(NamedTuple):
    """What the sender's page knew, so that a resent request counts once and an old tab undoes nothing."""

    submissions: int
    changed: Collection[str] = ()  # the parts that were edited on it


def submit(
    db: Session, question: Question, typed: Mapping[str, str], *, allow_blank: bool = False, seen: Seen | None = None
) -> Submission:
    """Uses a try. `question` comes from `attempts.own_question`. Whatever is refused is still saved as a draft."""
    outcome = committed(db, lambda: try_answers(db, question, typed, allow_blank=allow_blank, seen=seen))
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def try_answers(
    db: Session, question: Question, typed: Mapping[str, str], *, allow_blank: bool, seen: Seen | None = None
) -> Submission | NotReady | Refused:
    """`submit` without the commit. A refusal is returned, since the drafts must be committed before it is raised."""
    attempt = question.attempt
    _end_if_overdue(db, attempt)
    answers = {part: typed.get(part, "") for part in drafts.of(attempt, question.position)}
    tries = scoring.tries_of(question, attempt)
    unseen = [each for each in tries if seen and each.number > seen.submissions]
    for earlier in (*unseen, *tries[-1:]):
        if earlier.answers == answers:
            return earlier
    newer = {part: text for part, text in answers.items() if not (seen and unseen) or part in seen.changed}
    drafts.apply(attempt, drafts.typed_now(attempt, question.position, newer))
    if refusal := _refusal(question, overtaken=bool(unseen)):
        return refusal

    marks = scoring.mark(scoring.variant_of(question), answers)
    unreadable = {mark["part"]: mark["message"] for mark in marks if mark["verdict"] == "invalid"}
    blank = [mark["part"] for mark in marks if mark["verdict"] == "blank"]
    # Enter in the first box sends the form, and that must not spend the student's try.
    if unreadable or (blank and not allow_blank):
        return NotReady(unreadable, blank)
    submission = _append(question, answers, marks, handed_in=False)
    scoring.rescore(attempt, [question])
    results = scoring.results(attempt)
    if settled := all(each.settled for each in results):
        attempt.finished_at = now()
    _store(db, attempt, [question])
    if not settled and not any(map(scoring.is_open, results)):  # only dropped questions are left
        end(db, attempt)
    return submission


def hand_in(db: Session, attempt: Attempt, edits: Sequence[drafts.Edit] = ()) -> None:
    """Ends the attempt and marks its drafts, with any last `edits`. A second call changes no mark."""

    def work() -> None:
        _end_if_overdue(db, attempt)
        drafts.apply(attempt, edits)
        if not attempt.finished_at:
            end(db, attempt)

    committed(db, work)


def note_keys_seen(db: Session, attempt: Attempt) -> None:
    """Call it before a page shows the student a key, so that more time for the class does not let them copy it in."""

    def work() -> None:
        attempt.keys_seen = True

    if attempt.timed_out and not attempt.keys_seen:
        committed(db, work)


def collect_overdue(db: Session, course_id: int | None = None) -> None:
    """Hands in every attempt whose time is up, whether or not its student is there."""
    overdue = select(Attempt.id).where(Attempt.finished_at.is_(None), Attempt.deadline < now() - timing.GRACE)
    if course_id:
        overdue = overdue.join(Quiz).where(Quiz.course_id == course_id)
    for attempt_id in db.scalars(overdue).all():
        try:
            save(db, db.get_one(Attempt, attempt_id, populate_existing=True), ())
        except OperationalError:
            raise
        except Exception:
            # One attempt that cannot be marked must not hold up the class.
            db.rollback()
            log.exception("Cannot hand in attempt %d", attempt_id)


def end(db: Session, attempt: Attempt) -> None:
    """`hand_in` without the commit."""
    with db.no_autoflush:  # a flush would hold the write lock during the marking
        questions = db.scalars(_QUESTIONS, {"attempt": attempt.id}).unique().all()
    submitted = []
    for question, result in zip(questions, scoring.results(attempt), strict=True):
        answers = drafts.answers(attempt, question.position)
        before = question.submissions[-1].answers if question.submissions else dict.fromkeys(answers, "")
        # A dropped question is marked too, in case it is put back.
        if answers != before and not result.settled:
            _append(question, answers, scoring.mark(scoring.variant_of(question), answers), handed_in=True)
            submitted.append(question)
    attempt.timed_out = bool(attempt.deadline and attempt.deadline <= now())
    attempt.finished_at = attempt.deadline if attempt.timed_out else now()
    scoring.rescore(attempt, questions)
    _store(db, attempt, submitted)


def _end_if_overdue(db: Session, attempt: Attempt) -> None:
    if timing.is_overdue(attempt):
        end(db, attempt)


def _refusal(question: Question, *, overtaken: bool) -> Refused | None:
    attempt = question.attempt
    if attempt.timed_out:
        return Refused("Time was up before these answers arrived. They are kept for your instructor, but not marked.")
    if question.ruling and question.ruling.dropped:
        return Refused("This question has been dropped, so it needs no answer.")
    if overtaken or attempt.finished_at or scoring.result(question, attempt).settled:
        return Refused("This question was already submitted with other answers, perhaps in another tab. Those count.")
    if not attempt.quiz.rules.marks_as_you_go:
        return Refused("This quiz is marked when you hand it in. Your answers are saved.")
    return None


def _append(question: Question, answers: dict[str, str], marks: scoring.Marks, *, handed_in: bool) -> Submission:
    submission = Submission(
        question_id=question.id,
        number=len(question.submissions) + 1,
        answers=answers,
        marks=marks,
        credit=fmean(mark["credit"] for mark in marks),
        submitted_at=drafts.received(question.attempt, question.position),
        handed_in=handed_in,
    )
    question.submissions.append(submission)
    return submission


def _store(db: Session, attempt: Attempt, questions: Sequence[Question]) -> None:
    """Writes the attempt and each question's newest submission. The ORM's flush takes several times as long."""
    rows = [{name: getattr(question.submissions[-1], name) for name in _STORED} for question in questions]
    progress = {name: getattr(attempt, name) for name in _PROGRESS} | {"attempt": attempt.id, "read": attempt.revision}
    # The attempt first, since its revision is the lock.
    if not db.connection().execute(_UPDATE, progress).rowcount:
        raise StaleDataError
    if rows:
        db.connection().execute(_INSERT, rows)
    db.expire(attempt)
    for question in questions:
        db.expire(question, ["submissions"])
