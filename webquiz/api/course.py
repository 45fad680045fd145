"""The token's course: its quizzes and its scores."""

from datetime import timedelta

from webquiz.api import attempts
from webquiz.api.models.common import Paging
from webquiz.api.models.quizzes import (
    Cell,
    Column,
    Gradebook,
    Identity,
    Quiz,
    QuizScore,
    Quizzes,
    Scores,
    StudentScores,
)
from webquiz.api.operations import Area
from webquiz.services.enrolment.tokens import Bearer, Scope
from webquiz.services.grading import gradebook
from webquiz.services.sitting import scores
from webquiz.views.context import db

area = Area("Course")


@area.operation("GET", "/me")
def read_identity(bearer: Bearer) -> Identity:
    """Say whose token this is, and what it may do"""
    course = bearer.enrolment.course
    return Identity(
        username=bearer.user.username,
        name=bearer.user.name,
        role=bearer.enrolment.role,
        course_code=course.code,
        course_title=course.title,
        time_zone=course.time_zone,
        scopes=list(bearer.scopes),
        expires_at=bearer.token.expires_at,
    )


@area.operation("GET", "/quizzes")
def list_quizzes(bearer: Bearer, query: Paging) -> Quizzes:
    """List the course's published quizzes"""
    return Quizzes.of(_standings(bearer, query), query, lambda each: each.quiz.id, _quiz)


@area.operation("GET", "/scores", Scope.SCORES)
def list_scores(bearer: Bearer, query: Paging) -> Scores:
    """List this user's score in each quiz, as far as marks are released"""
    return Scores.of(_standings(bearer, query), query, lambda each: each.quiz.id, _score)


@area.operation("GET", "/gradebook", Scope.GRADEBOOK)
def read_gradebook(bearer: Bearer, query: Paging) -> Gradebook:
    """List every student's scores, released or not"""
    book = gradebook.book(db(), bearer.enrolment.course_id)
    # By id, so that a student who is added or renamed between two pages moves no one.
    following = sorted((each for each in book.students if each.user_id > query.after), key=lambda each: each.user_id)
    columns = [Column(**column._asdict()) for column in book.columns]
    return Gradebook.of(following, query, lambda each: each.user_id, lambda each: _row(book.row(each)), columns=columns)


def _standings(bearer: Bearer, query: Paging) -> list[scores.Standing]:
    return [each for each in scores.standings(db(), bearer.enrolment) if each.quiz.id > query.after]


def _quiz(standing: scores.Standing) -> Quiz:
    rules, window = standing.quiz.rules, standing.window
    return Quiz(
        id=standing.quiz.id,
        title=standing.quiz.title,
        questions=rules.length,
        points=rules.points,
        tries=rules.tries,
        attempts=window.attempts,
        opens=window.opens,
        due=window.due,
        closes=window.closes,
        time_limit_minutes=window.limit / timedelta(minutes=1) if window.limit else None,
        marks_released=rules.release.marks,
        unfinished_attempt_id=standing.unfinished.id if standing.unfinished else None,
        obstacle=standing.obstacle,
    )


def _score(standing: scores.Standing) -> QuizScore:
    best = standing.best
    return QuizScore(
        quiz_id=standing.quiz.id,
        title=standing.quiz.title,
        earned=best.earned if best else None,
        possible=best.possible if best else None,
        attempts=[attempts.score(each, marked=each in standing.marked) for each in standing.attempts],
    )


def _row(row: gradebook.Row) -> StudentScores:
    return StudentScores(
        user_id=row.student.user_id,
        username=row.student.username,
        name=row.student.name,
        student_id=row.student.student_id,
        section=row.student.section,
        scores=[Cell(**score._asdict()) if score else None for score in row.scores],
        total=row.total.points,
        out_of=row.total.out_of,
    )
