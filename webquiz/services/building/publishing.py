"""A quiz's life after it is written: publishing, closing, releasing and archiving. A repeated call changes nothing."""

from datetime import datetime
from zoneinfo import ZoneInfo

from sqlalchemy.orm import Session

from problems.quiz_rules import Moment, Release
from webquiz.services import Refused, access
from webquiz.services.building import quizzes
from webquiz.services.building.quiz_activity import activity
from webquiz.services.sitting import scores, submissions, timing
from webquiz.storage.base import now
from webquiz.storage.models import Quiz, QuizState, Role, User

_HELD = (Moment.CLOSED, Moment.NEVER)


def publish(db: Session, user: User, quiz_id: int) -> Quiz:
    def work(quiz: Quiz) -> str:
        if quiz.state is QuizState.PUBLISHED:
            return ""
        # Students must be able to get their marks back, even if a question has since left the bank.
        if not activity(db, quiz).locked:
            quizzes.check_bank(quiz.rules)
        timing.check(quiz.rules, quiz.course.time_zone)
        quiz.state = QuizState.PUBLISHED
        return f"Published “{quiz.title}”."

    return quizzes.change(db, user, quiz_id, work)


def unpublish(db: Session, user: User, quiz_id: int) -> Quiz:
    return _withdraw(db, user, quiz_id, "Unpublished", (QuizState.PUBLISHED,), QuizState.DRAFT)


def archive(db: Session, user: User, quiz_id: int) -> Quiz:
    return _withdraw(db, user, quiz_id, "Archived", (QuizState.DRAFT, QuizState.PUBLISHED), QuizState.ARCHIVED)


def restore(db: Session, user: User, quiz_id: int) -> Quiz:
    """It comes back as a draft, so that nothing reaches students by surprise."""
    return _withdraw(db, user, quiz_id, "Restored", (QuizState.ARCHIVED,), QuizState.DRAFT)


def close_now(db: Session, user: User, quiz_id: int) -> Quiz:
    """Extra time and extensions run on from now, as from any closing time."""

    def work(quiz: Quiz) -> str:
        window = timing.window(quiz)
        if window.over:
            return ""
        local = now().astimezone(ZoneInfo(quiz.course.time_zone))
        # With a fixed offset, since this may be the hour that the clocks repeat.
        moment = datetime.fromisoformat(local.isoformat(timespec="seconds"))
        opens = quiz.rules.opens if window.opens and window.opens < moment else None
        due = moment if window.due and window.due > moment else quiz.rules.due
        return quizzes.redefine(db, quiz, quizzes.revised(quiz.rules, opens=opens, due=due, closes=moment))

    return quizzes.change(db, user, quiz_id, work)


def release_now(db: Session, user: User, quiz_id: int, what: str) -> Quiz:
    """Shows "marks", "answers" or "solutions", and those before it in that list, to each student who has handed in."""
    order = list(Release.model_fields)

    def work(quiz: Quiz) -> str:
        moments = dict(quiz.rules.release)
        moments |= {each: Moment.HANDED_IN for each in order[: order.index(what) + 1] if moments[each] in _HELD}
        return quizzes.redefine(db, quiz, quizzes.revised(quiz.rules, release=moments))

    return quizzes.change(db, user, quiz_id, work)


def held_back(db: Session, quiz: Quiz) -> list[str]:
    """Which of marks, answers and solutions a student who has handed in cannot see yet."""
    held = (Moment.NEVER,) if timing.closed_for_all(db, quiz) else _HELD
    return [what for what, moment in quiz.rules.release if moment in held]


def end_preview(db: Session, user: User, quiz_id: int) -> None:
    """Hands in the user's last preview, so that the next has the quiz as it now stands."""
    quiz, enrolment = access.quiz(db, user, quiz_id, Role.ASSISTANT)
    if unfinished := scores.standing(db, enrolment, quiz).unfinished:
        submissions.hand_in(db, unfinished)


def _withdraw(
    db: Session, user: User, quiz_id: int, done: str, states: tuple[QuizState, ...], state: QuizState
) -> Quiz:
    def work(quiz: Quiz) -> str:
        if quiz.state not in states:
            return ""
        if quiz.state is QuizState.PUBLISHED and (running := activity(db, quiz).running):
            raise Refused(
                f"{running} {'student is' if running == 1 else 'students are'} in the middle of this quiz, "
                f"so it cannot be {done.lower()}. Wait for them, or close it and try again in a minute."
            )
        quiz.state = state
        return f"{done} “{quiz.title}”."

    return quizzes.change(db, user, quiz_id, work)
