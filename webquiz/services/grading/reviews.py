"""One student's attempt as staff see it, with nothing held back."""

from dataclasses import dataclass
from datetime import UTC, datetime
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from webquiz.services import NotFound
from webquiz.services.grading import results
from webquiz.services.sitting import papers, release, scoring, submissions
from webquiz.storage.models import Attempt, Question, Submission


class Try(NamedTuple):
    submission: Submission
    paper: papers.Paper
    counts: bool  # not if it was handed in before the attempt was reopened
    earlier: int  # tries before it
    days_late: int
    worth: float  # the share of its marks that it keeps
    regraded: bool


class Saved(NamedTuple):
    """An answer that was never marked."""

    line: papers.Line
    received: datetime
    late: bool


@dataclass(frozen=True)
class Review:
    question: Question
    result: scoring.Result
    key: papers.Paper
    tries: list[Try]  # newest first
    saved: list[Saved]


def questions(db: Session, attempt: Attempt) -> list[Question]:
    submissions.save(db, attempt, ())  # hands it in, if its time is up
    wanted = select(Question).filter_by(attempt_id=attempt.id).order_by(Question.position)
    return list(db.scalars(wanted.options(*submissions.WITH_WORK)).unique())


def question_at(dealt: list[Question], position: int) -> Question:
    if position > len(dealt):
        raise NotFound
    return dealt[position - 1]


def others(db: Session, attempt: Attempt) -> list[Attempt]:
    """All the student's attempts at the quiz, this one among them."""
    wanted = select(Attempt).filter_by(quiz_id=attempt.quiz_id, user_id=attempt.user_id, preview=attempt.preview)
    return list(db.scalars(wanted.order_by(Attempt.number)))


def review(question: Question) -> Review:
    attempt, variant = question.attempt, scoring.variant_of(question)

    def paper(typed: dict[str, str], marks: scoring.Marks | None = None) -> papers.Paper:
        return papers.paper(variant, release.EVERYTHING, typed, marks, tension_side=attempt.quiz.course.tension_side)

    counted, tries = scoring.tries_of(question, attempt), []
    for each in reversed(question.submissions):
        earlier, marks = sum(other.number < each.number for other in counted), scoring.marks_of(question, each)
        late, worth = scoring.days_late(attempt, each.submitted_at), scoring.worth(attempt, earlier, each.submitted_at)
        tries.append(Try(each, paper(each.answers, marks), each in counted, earlier, late, worth, marks != each.marks))

    unmarked = results.unsubmitted(question)
    typed = {part: draft.text for part, draft in unmarked.items()}
    whole = (counted[-1].answers if counted else {}) | typed  # follow-through needs the other parts
    saved = [
        Saved(line, datetime.fromtimestamp(draft.received / 1000, UTC), results.is_late(attempt, draft))
        for line in (paper(whole, scoring.mark(variant, whole)).lines if typed else ())
        if (draft := unmarked.get(line.prompt.id))
    ]
    return Review(question, scoring.result(question, attempt), paper({}), tries, saved)
