"""Every student's score in every quiz and paper exam of a course, in a fixed number of queries."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import fsum
from statistics import fmean
from typing import Literal, NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from webquiz.services.enrolment import class_list
from webquiz.services.enrolment.class_list import Student
from webquiz.services.sitting import submissions
from webquiz.storage.grading import PaperExam, PaperScore
from webquiz.storage.models import Attempt, Quiz, QuizState


class Column(NamedTuple):
    kind: Literal["quiz", "paper"]
    id: int
    title: str
    points: float

    @property
    def key(self) -> str:
        return f"{self.kind}-{self.id}"


class Score(NamedTuple):
    """A student's best attempt, or their result on paper."""

    earned: float
    possible: float  # less than the column's points where a question was dropped
    finished: bool
    attempt_id: int | None = None

    @property
    def share(self) -> float | None:
        """None for work in progress that has earned nothing yet, which is not a zero."""
        return self.earned / self.possible if self.possible and (self.finished or self.earned) else None


# A `Score` as a plain tuple. The garbage collector skips those, which halves the time of a large course.
_Plain = tuple[float, float, bool, int | None]


class Total(NamedTuple):
    """Over the columns in which a student has a score."""

    points: float
    out_of: float
    columns: int


class Row(NamedTuple):
    student: Student
    scores: list[Score | None]  # for each column; none if not started
    points: list[float | None]  # each score, scaled to its column
    total: Total


@dataclass(frozen=True)
class Book:
    columns: list[Column]
    students: list[Student]
    scores: list[dict[int, _Plain]]  # for each column, by user

    def partial(self) -> list[Student]:
        """Those whose score in some column is for an attempt that is still running."""
        running = {user for column in self.scores for user, found in column.items() if found[0] and not found[2]}
        return [student for student in self.students if student.user_id in running]

    def row(self, student: Student) -> Row:
        scores = [Score(*found) if (found := column.get(student.user_id)) else None for column in self.scores]
        shares = [score.share if score else None for score in scores]
        points = [None if s is None else s * column.points for s, column in zip(shares, self.columns, strict=True)]
        counted = [(p, column.points) for p, column in zip(points, self.columns, strict=True) if p is not None]
        total = Total(fsum(p for p, _ in counted), fsum(out_of for _, out_of in counted), len(counted))
        return Row(student, scores, points, total)

    def rows(self) -> Iterator[Row]:
        return map(self.row, self.students)

    def means(self) -> list[float | None]:
        """For each column, the mean share of those in `students` who have finished."""
        listed = {student.user_id for student in self.students}
        finished = (
            [earned / of for user_id, (earned, of, ended, _) in column.items() if ended and of and user_id in listed]
            for column in self.scores
        )
        return [fmean(shares) if shares else None for shares in finished]

    def only(self, keys: list[str]) -> "Book":
        kept = [at for at, column in enumerate(self.columns) if column.key in keys]
        return Book([self.columns[at] for at in kept], self.students, [self.scores[at] for at in kept])


def book(db: Session, course_id: int, *, dropped: bool = False, search: str = "") -> Book:
    """The caller checks that its user teaches the course."""
    submissions.collect_overdue(db, course_id)
    found = _quizzes(db, course_id) | _papers(db, course_id)
    return Book(list(found), class_list.students(db, course_id, dropped=dropped, search=search), list(found.values()))


def _quizzes(db: Session, course_id: int) -> dict[Column, dict[int, _Plain]]:
    listed = (Quiz.course_id == course_id, Quiz.state == QuizState.PUBLISHED)
    quizzes = db.scalars(select(Quiz).where(*listed).order_by(Quiz.id)).all()
    best: dict[int, dict[int, _Plain]] = {quiz.id: {} for quiz in quizzes}
    ended = Attempt.finished_at.is_not(None)
    wanted = select(Attempt.quiz_id, Attempt.user_id, Attempt.earned, Attempt.possible, ended, Attempt.id)
    rows = db.connection().execute(wanted.where(Attempt.quiz_id.in_(best), ~Attempt.preview))
    for quiz_id, user_id, earned, possible, finished, attempt_id in rows:
        score, rival = (earned, possible, finished, attempt_id), best[quiz_id].get(user_id)
        if not rival or _rank(score) > _rank(rival):
            best[quiz_id][user_id] = score
    return {Column("quiz", quiz.id, quiz.title, quiz.rules.points): best[quiz.id] for quiz in quizzes}


def _rank(score: _Plain) -> tuple[float, bool, int]:
    """As `scores.Standing.best` ranks them: by share, then finished, then earliest."""
    earned, possible, finished, attempt_id = score
    return earned / possible if possible else 0, finished, -(attempt_id or 0)


def _papers(db: Session, course_id: int) -> dict[Column, dict[int, _Plain]]:
    wanted = select(PaperExam.id, PaperExam.title, func.max(PaperScore.maximum)).join(PaperScore)
    exams = db.execute(wanted.where(PaperExam.course_id == course_id).group_by(PaperExam.id).order_by(PaperExam.id))
    columns = [Column("paper", exam_id, title, points) for exam_id, title, points in exams]
    found: dict[int, dict[int, _Plain]] = {column.id: {} for column in columns}
    rows = select(PaperScore.exam_id, PaperScore.user_id, PaperScore.score, PaperScore.maximum)
    for exam_id, user_id, score, maximum in db.execute(rows.where(PaperScore.exam_id.in_(found))):
        found[exam_id][user_id] = score, maximum, True, None
    return {column: found[column.id] for column in columns}
