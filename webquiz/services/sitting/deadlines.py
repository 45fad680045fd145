"""Keeping attempts in step with a change of rules, extensions or extra time. Nothing here commits."""

from sqlalchemy import select, update
from sqlalchemy.orm import Session, selectinload

from webquiz.services.sitting import scoring, timing
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Enrolment, Extension, Question, Quiz

_WITH_MARKS = selectinload(Attempt.questions).options(selectinload(Question.submissions), selectinload(Question.ruling))


def hold_quiz(db: Session, quiz: Quiz) -> None:
    """Makes new attempts wait for the commit. A write that changes nothing is the one lock that both databases have."""
    idle = update(Quiz).filter_by(id=quiz.id).values(title=Quiz.title)
    db.execute(idle.execution_options(synchronize_session=False))


def hold(db: Session, quiz: Quiz, user_id: int | None = None) -> None:
    """Makes saves wait too. On PostgreSQL a change to a whole class would otherwise collide with one every time."""
    hold_quiz(db, quiz)
    rows = select(Attempt.id).filter_by(quiz_id=quiz.id).order_by(Attempt.id).with_for_update()
    db.execute(rows.filter_by(user_id=user_id) if user_id else rows)


def refresh(db: Session, quiz: Quiz, user_id: int | None = None, *, reopening: bool = True) -> None:
    """Moves deadlines and applies penalties afresh, for one student or all. Call it inside `committed`.

    With `reopening`, an attempt that the clock ended opens again if a deadline is now ahead and its keys are unseen.
    """
    hold(db, quiz, user_id)
    db.flush()
    factors = dict(
        db.execute(select(Enrolment.user_id, Enrolment.time_factor).filter_by(course_id=quiz.course_id)).all()
    )
    extensions = {each.user_id: each for each in db.scalars(select(Extension).filter_by(quiz_id=quiz.id))}
    wanted = select(Attempt).filter_by(quiz_id=quiz.id, preview=False).order_by(Attempt.number).options(_WITH_MARKS)
    attempts = db.scalars(
        (wanted.filter_by(user_id=user_id) if user_id else wanted).execution_options(populate_existing=True)
    ).all()
    latest = {attempt.user_id: attempt for attempt in attempts}
    for attempt in attempts:
        window = timing.window(quiz, factors[attempt.user_id], extensions.get(attempt.user_id))
        attempt.due, deadline = window.due, window.deadline(attempt.started_at)
        may_reopen = reopening and attempt.timed_out and not attempt.keys_seen and attempt is latest[attempt.user_id]
        if may_reopen and deadline and deadline > now():
            attempt.finished_at, attempt.timed_out = None, False
        if not attempt.finished_at:
            # A deadline moved into the past ends the attempt now, so that answers on their way still get the grace.
            attempt.deadline = deadline and max(deadline, min(now(), attempt.deadline or now()))
        scoring.rescore(attempt)


def reopen(db: Session, attempt: Attempt) -> None:
    """Undoes a hand-in. The deadline still applies, so a student who is out of time needs an extension too."""
    attempt.finished_at, attempt.timed_out = None, False
    refresh(db, attempt.quiz, attempt.user_id)
