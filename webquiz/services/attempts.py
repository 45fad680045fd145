"""Dealing an attempt, and who may open it."""

import logging
import secrets

from sqlalchemy import select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session, joinedload

import problems
from webquiz.services import NotFound, Refused, courses, scores
from webquiz.storage.models import Attempt, Question, Quiz, User

SEED_BITS = 63

log = logging.getLogger(__name__)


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
    """An attempt is open to its student and to the instructors of its course."""
    attempt = db.get(
        Attempt,
        attempt_id,
        options=[
            joinedload(Attempt.quiz).joinedload(Quiz.course),
            joinedload(Attempt.questions).joinedload(Question.submissions),
        ],
        populate_existing=True,
    )
    if not attempt:
        raise NotFound
    enrolment = courses.membership(db, user, attempt.quiz.course_id)
    if attempt.user_id != user.id and not enrolment.teaches:
        raise NotFound
    return attempt


def find_question(db: Session, user: User, attempt_id: int, position: int) -> Question:
    questions = find(db, user, attempt_id).questions
    if not 1 <= position <= len(questions):
        raise NotFound
    return questions[position - 1]


def next_unanswered(attempt: Attempt, after: int = 0) -> Question | None:
    """Looks onward from position `after`, then from the start."""
    onward = attempt.questions[after:] + attempt.questions[:after]
    return next((question for question in onward if not question.submission), None)


def _deal(quiz: Quiz) -> list[Question]:
    definition = courses.definition_of(quiz)
    questions = []
    try:
        for position, (template, points) in enumerate(definition.pick(secrets.SystemRandom()), start=1):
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
