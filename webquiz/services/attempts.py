"""Dealing an attempt, and who may open it."""

import logging
import secrets

from sqlalchemy import bindparam, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session, joinedload, undefer

import problems
from webquiz.services import NotFound, Refused, courses, scores
from webquiz.storage.models import Attempt, Question, Quiz, User

SEED_BITS = 63

log = logging.getLogger(__name__)

# Built once, since building one costs as much as running it.
_WHOLE_ATTEMPT = (
    select(Attempt)
    .filter_by(id=bindparam("attempt"))
    .options(
        joinedload(Attempt.quiz).joinedload(Quiz.course),
        joinedload(Attempt.questions).joinedload(Question.submissions),
    )
)
_ONE_QUESTION = (
    select(Question)
    .filter_by(attempt_id=bindparam("attempt"), position=bindparam("position"))
    .options(
        undefer(Question.snapshot),
        joinedload(Question.attempt).joinedload(Attempt.quiz),
        joinedload(Question.submissions),
    )
)


def start(db: Session, user: User, quiz_id: int) -> Attempt:
    """The user's unfinished attempt at the quiz, or else a new one with fresh numbers."""
    quiz = db.get(Quiz, quiz_id)
    if not quiz:
        raise NotFound
    courses.membership(db, user, quiz.course_id)
    standing = scores.standing(db, user, quiz)
    if standing.unfinished:
        return db.get_one(Attempt, standing.unfinished.attempt_id)
    if not standing.may_start:
        raise Refused("You have used all your attempts at this quiz.")

    identity = {"quiz_id": quiz.id, "user_id": user.id, "number": len(standing.attempts) + 1}
    attempt = Attempt(**identity, questions=_deal(quiz))
    db.add(attempt)
    try:
        db.commit()
    except IntegrityError:
        # The other half of a double click got there first.
        db.rollback()
        return db.scalars(select(Attempt).filter_by(**identity)).one()
    return attempt


def find(db: Session, user: User, attempt_id: int) -> Attempt:
    """The attempt, with its course, questions and submissions loaded."""
    attempt = db.scalars(_WHOLE_ATTEMPT, {"attempt": attempt_id}).unique().one_or_none()
    if not attempt:
        raise NotFound
    _check_access(db, user, attempt)
    return attempt


def find_question(db: Session, user: User, attempt_id: int, position: int) -> Question:
    question = db.scalars(_ONE_QUESTION, {"attempt": attempt_id, "position": position}).unique().one_or_none()
    if not question:
        raise NotFound
    _check_access(db, user, question.attempt)
    return question


def next_unanswered(attempt: Attempt, after: int = 0) -> Question | None:
    """Looks onward from position `after`, then from the start."""
    onward = attempt.questions[after:] + attempt.questions[:after]
    return next((question for question in onward if not question.submission), None)


def _check_access(db: Session, user: User, attempt: Attempt) -> None:
    """An attempt is open to its student and to the instructors of its course."""
    enrolment = courses.membership(db, user, attempt.quiz.course_id)
    if attempt.user_id != user.id and not enrolment.teaches:
        raise NotFound


def _deal(quiz: Quiz) -> list[Question]:
    definition = courses.definition_of(quiz)
    questions = []
    try:
        for position, (template, points, _) in enumerate(definition.pick(secrets.SystemRandom()), start=1):
            variant = problems.generate(template, secrets.randbits(SEED_BITS), units=definition.units)
            questions.append(
                Question(
                    position=position,
                    template=template,
                    title=variant.title,
                    seed=variant.seed,
                    points=points,
                    snapshot=variant.model_dump(mode="json"),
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
