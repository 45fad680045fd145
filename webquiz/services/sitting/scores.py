"""Where a student stands in a quiz. Their best attempt counts."""

from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.orm import Session

from webquiz.services.sitting import release, submissions, timing
from webquiz.storage.models import Attempt, Enrolment, Quiz, QuizState


@dataclass(frozen=True)
class Standing:
    """One user's attempts at one quiz, oldest first."""

    quiz: Quiz
    window: timing.Window
    attempts: list[Attempt]
    marked: list[Attempt]  # those whose marks the student may see

    @property
    def best(self) -> Attempt | None:
        return max(self.marked, key=lambda attempt: (share(attempt), bool(attempt.finished_at)), default=None)

    @property
    def unfinished(self) -> Attempt | None:
        return next((attempt for attempt in self.attempts if not attempt.finished_at), None)

    @property
    def obstacle(self) -> str | None:
        """Why no new attempt can be started."""
        if self.window.early:
            return "This quiz is not open yet."
        if self.window.over:
            return "This quiz has closed."
        if self.window.attempts and len(self.attempts) >= self.window.attempts:
            return "You have used all your attempts at this quiz."
        return None


def share(attempt: Attempt) -> float:
    return attempt.earned / attempt.possible if attempt.possible else 0.0


def standing(db: Session, enrolment: Enrolment, quiz: Quiz) -> Standing:
    mine = select(Attempt).filter_by(quiz_id=quiz.id, user_id=enrolment.user_id, preview=enrolment.teaches)
    attempts = list(db.scalars(mine.order_by(Attempt.number)))
    for attempt in attempts:
        submissions.save(db, attempt, ())  # hands it in, if its time is up
    marked = [attempt for attempt in attempts if release.shown(db, attempt).marks]
    return Standing(quiz, timing.window_for(db, quiz, enrolment), attempts, marked)


def standings(db: Session, enrolment: Enrolment) -> list[Standing]:
    published = (quiz for quiz in enrolment.course.quizzes if quiz.state is QuizState.PUBLISHED)
    return [standing(db, enrolment, quiz) for quiz in published]
