"""Dealing an attempt, and who may open it."""

import logging
import secrets

from sqlalchemy import bindparam, func, or_, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session, contains_eager, joinedload

import problems
from webquiz.services import NotFound, Refused, access
from webquiz.services.grading import regrades
from webquiz.services.sitting import scores, scoring, submissions, timing
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Enrolment, Question, Quiz, QuizState, Role, User

SEED_BITS = 63

log = logging.getLogger(__name__)

# The rules of `access`, inside the one query that a save or a submission needs.
_OWN = (
    Attempt.id == bindparam("attempt"),
    Attempt.user_id == bindparam("user"),
    or_(Attempt.preview, Quiz.state == QuizState.PUBLISHED),
    select(Enrolment)
    .where(Enrolment.course_id == Quiz.course_id, Enrolment.user_id == Attempt.user_id, ~Enrolment.dropped)
    .where(or_(~Attempt.preview, Enrolment.role != Role.STUDENT))
    .exists(),
)
_OWN_ATTEMPT = select(Attempt).join(Attempt.quiz).where(*_OWN).options(contains_eager(Attempt.quiz))
_OWN_QUESTION = (
    select(Question)
    .join(Question.attempt)
    .join(Attempt.quiz)
    .where(*_OWN, Question.position == bindparam("position"))
    .options(contains_eager(Question.attempt).contains_eager(Attempt.quiz), *submissions.WITH_WORK)
)


def start(db: Session, user: User, quiz_id: int) -> Attempt:
    """The user's unfinished attempt at the quiz, or else a new one with fresh numbers. Staff get a preview."""
    quiz, enrolment = access.quiz(db, user, quiz_id)
    identity = {"quiz_id": quiz.id, "user_id": user.id}
    # Counted before the standing is read, so that an attempt started in between makes this one collide.
    identity["number"] = 1 + db.scalars(select(func.count(Attempt.id)).filter_by(**identity)).one()
    standing = scores.standing(db, enrolment, quiz)
    if standing.unfinished:
        return standing.unfinished
    if standing.obstacle:
        raise Refused(standing.obstacle)

    dealt_under, questions = (quiz.definition, quiz.state), _deal(quiz)
    regrades.apply_standing(db, quiz, questions)
    # That took the quiz's lock, so an edit either shows here or will find this attempt.
    if (
        db.execute(select(Quiz.definition, Quiz.state).filter_by(id=quiz.id).execution_options(autoflush=False)).one()
        != dealt_under
    ):
        db.rollback()
        return start(db, user, quiz_id)
    db.refresh(enrolment, ["time_factor"])
    window = timing.window_for(db, quiz, enrolment)
    attempt = Attempt(**identity, quiz=quiz, questions=questions, preview=enrolment.teaches, started_at=now())
    attempt.due, attempt.deadline = window.due, window.deadline(attempt.started_at)
    attempt.drafts = {str(each.position): {part["id"]: None for part in each.snapshot["parts"]} for each in questions}
    scoring.rescore(attempt)
    db.add(attempt)
    try:
        db.commit()
    except IntegrityError:
        # The other half of a double click got there first.
        db.rollback()
        return db.scalars(select(Attempt).filter_by(**identity)).one()
    return attempt


def own(db: Session, user: User, attempt_id: int) -> Attempt:
    attempt = db.scalar(_OWN_ATTEMPT, {"attempt": attempt_id, "user": user.id})
    if not attempt:
        raise NotFound
    return attempt


def own_question(db: Session, user: User, attempt_id: int, position: int) -> Question:
    wanted = {"attempt": attempt_id, "user": user.id, "position": position}
    question = db.scalars(_OWN_QUESTION, wanted).unique().one_or_none()
    if not question:
        raise NotFound
    return question


def for_staff(db: Session, user: User, attempt_id: int) -> tuple[Attempt, Enrolment]:
    """Anyone's attempt in a course that `user` teaches, and `user`'s place in that course."""
    attempt = db.get(Attempt, attempt_id, options=[joinedload(Attempt.quiz)])
    if not attempt:
        raise NotFound
    return attempt, access.membership(db, user, attempt.quiz.course_id, Role.ASSISTANT)


def next_open(attempt: Attempt, after: int = 0) -> int | None:
    """The position of a question that can still be answered, looking onward from `after` and then from the start."""
    still_open = [
        position for position, result in enumerate(scoring.results(attempt), start=1) if scoring.is_open(result)
    ]
    return None if attempt.finished_at else min(still_open, key=lambda position: position <= after, default=None)


def _deal(quiz: Quiz) -> list[Question]:
    questions = []
    try:
        for position, pick in enumerate(quiz.rules.pick(secrets.SystemRandom()), start=1):
            variant = problems.generate(pick.template, secrets.randbits(SEED_BITS), units=quiz.rules.units)
            questions.append(
                Question(
                    position=position,
                    template=pick.template,
                    title=variant.title,
                    seed=variant.seed,
                    points=pick.points,
                    snapshot=variant.with_tolerance(pick.tolerance).model_dump(mode="json"),
                    submissions=[],
                    ruling=None,
                )
            )
    except problems.ProblemError as error:
        # Its message may name the seed, so it goes only to the log.
        log.error("Cannot deal the quiz %r: %s", quiz.title, error)
        raise Refused(
            "A question of this quiz could not be prepared, so no attempt was used. "
            "Try again, and tell your instructor if it keeps happening."
        ) from error
    return questions
