"""Scores, derived from the submissions each time they are asked for. A student's best attempt counts."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from statistics import fmean

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from webquiz.services import NotFound, courses
from webquiz.storage.models import Attempt, Course, Enrolment, Question, Quiz, Role, Submission, User


@dataclass(frozen=True)
class Score:
    """Of one attempt."""

    attempt_id: int
    number: int
    started_at: datetime
    earned: float
    possible: float
    answered: int
    questions: int

    @property
    def finished(self) -> bool:
        return self.answered == self.questions

    @property
    def share(self) -> float:
        return self.earned / self.possible


@dataclass(frozen=True)
class Standing:
    """One user's attempts at one quiz, oldest first."""

    quiz: Quiz
    attempts: list[Score]

    @property
    def best(self) -> Score | None:
        return max(self.attempts, key=lambda score: (score.share, score.finished), default=None)

    @property
    def unfinished(self) -> Score | None:
        return next((score for score in self.attempts if not score.finished), None)

    @property
    def may_start(self) -> bool:
        limit = self.quiz.attempt_limit
        return not self.unfinished and (limit is None or len(self.attempts) < limit)


@dataclass(frozen=True)
class Gradebook:
    course: Course
    rows: list[tuple[User, list[Standing]]]  # a standing for each of the course's quizzes

    def mean(self, column: int) -> float | None:
        """The mean share of a quiz's points, over the students who have finished it."""
        standings = [row[column] for _, row in self.rows]
        shares = [s.best.share for s in standings if s.best and any(a.finished for a in s.attempts)]
        return fmean(shares) if shares else None


def earned(question: Question) -> float | None:
    return question.points * question.submission.credit if question.submission else None


def standing(db: Session, user: User, quiz: Quiz) -> Standing:
    return Standing(quiz, _scores(db, Attempt.user_id == user.id, Quiz.id == quiz.id)[user.id, quiz.id])


def standings(db: Session, user: User, course: Course) -> list[Standing]:
    found = _scores(db, Attempt.user_id == user.id, Quiz.course_id == course.id)
    return [Standing(quiz, found[user.id, quiz.id]) for quiz in course.quizzes]


def gradebook(db: Session, user: User, course_id: int) -> Gradebook:
    """For instructors only. The number of queries does not depend on the size of the class."""
    enrolment = courses.membership(db, user, course_id)
    if not enrolment.teaches:
        raise NotFound
    students = db.scalars(select(User).join(Enrolment).filter_by(course_id=course_id, role=Role.STUDENT))
    found = _scores(db, Quiz.course_id == course_id)
    rows = [
        (student, [Standing(quiz, found[student.id, quiz.id]) for quiz in enrolment.course.quizzes])
        for student in sorted(students, key=lambda student: (student.name.casefold(), student.username))
    ]
    return Gradebook(enrolment.course, rows)


def _scores(db: Session, *where: ColumnElement[bool]) -> defaultdict[tuple[int, int], list[Score]]:
    """Keyed by the ids of user and quiz."""
    credit = (
        select(Submission.credit)
        .where(Submission.question_id == Question.id)
        .order_by(Submission.number.desc())
        .limit(1)
        .scalar_subquery()
    )
    query = (
        select(
            Attempt.user_id,
            Attempt.quiz_id,
            Attempt.id,
            Attempt.number,
            Attempt.started_at,
            func.coalesce(func.sum(Question.points * credit), 0.0),
            func.sum(Question.points),
            func.count(credit),
            func.count(),
        )
        .join(Attempt.quiz)
        .join(Attempt.questions)
        .where(*where)
        .group_by(Attempt.id)
        .order_by(Attempt.number)
    )
    found = defaultdict(list)
    for row in db.execute(query):
        found[row.user_id, row.quiz_id].append(Score(*row[2:]))
    return found
