"""A student's view of their own attempt, with all that is not yet released left out."""

from dataclasses import dataclass, replace

from sqlalchemy import select
from sqlalchemy.orm import Session, undefer

from webquiz.services.sitting import drafts, papers, release, scoring
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Question, Submission


@dataclass(frozen=True)
class Step:
    """One question in a list of them."""

    position: int
    possible: float
    earned: float | None  # None also while marks are held back
    parts: int
    answered: int
    title: str = ""
    spare: bool = False
    unreadable: int = 0

    @property
    def credit(self) -> float | None:
        return self.earned / self.possible if self.earned is not None and self.possible else None


@dataclass(frozen=True)
class Sitting:
    step: Step
    form: papers.Paper | None  # while the question can be answered
    marked: papers.Paper | None  # the last submission, or the blank question once it is too late
    submission: Submission | None
    submissions: int
    tries_left: int
    next_worth: float  # the share of its marks that a try would keep now
    days_late: int
    ruled: str  # what staff decided, and why
    too_late: dict[str, str]  # answers that arrived after the end


def steps(db: Session, attempt: Attempt) -> list[Step]:
    marked = release.shown(db, attempt).marks
    return [_step(attempt, position, marked) for position in range(1, len(attempt.results) + 1)]


def checklist(db: Session, attempt: Attempt) -> list[Step]:
    """`steps` with their titles and, before the hand-in, a count of answers that could not be marked."""
    wanted = select(Question).filter_by(attempt_id=attempt.id).order_by(Question.position)
    if attempt.finished_at:
        titles = db.scalars(wanted.with_only_columns(Question.title))
        return [replace(step, title=title) for step, title in zip(steps(db, attempt), titles, strict=True)]
    listed = []
    for step, question in zip(steps(db, attempt), db.scalars(wanted.options(undefer(Question.snapshot))), strict=True):
        typed, parts = drafts.answers(attempt, step.position), scoring.dealt(question).parts
        unreadable = sum(not papers.read(part, typed[part.id]).readable for part in parts)
        listed.append(replace(step, title=question.title, unreadable=unreadable))
    return listed


def sitting(db: Session, question: Question) -> Sitting:
    attempt, variant = question.attempt, scoring.variant_of(question)
    shown, result = release.shown(db, attempt, question.position), scoring.result(question, attempt)
    side, saved = attempt.quiz.course.tension_side, drafts.answers(attempt, question.position)
    is_open = not attempt.finished_at and not result.settled
    last = next(reversed(scoring.tries_of(question, attempt)), None)
    typed, marks = (last.answers, scoring.marks_of(question, last)) if last else ({}, None)
    unmarked = {part: text for part, text in saved.items() if text.strip() and text != typed.get(part)}
    return Sitting(
        step=_step(attempt, question.position, shown.marks),
        form=papers.paper(variant, release.NOTHING, saved, tension_side=side) if is_open else None,
        marked=papers.paper(variant, shown, typed, marks, tension_side=side) if last or not is_open else None,
        submission=last,
        submissions=len(question.submissions),
        tries_left=max(0, attempt.quiz.rules.tries - result.tries),
        next_worth=scoring.worth(attempt, result.tries, now()),
        days_late=scoring.days_late(attempt, last.submitted_at) if last else 0,
        ruled=_ruled(question, shown),
        too_late={} if is_open else unmarked,
    )


def _step(attempt: Attempt, position: int, marked: bool) -> Step:
    result, typed = attempt.results[position - 1], drafts.answers(attempt, position)
    earned = (result["earned"] or 0) if attempt.finished_at else result["earned"]
    answered = sum(bool(text.strip()) for text in typed.values())
    return Step(
        position, result["possible"], earned if marked else None, len(typed), answered, spare=result.get("spare", False)
    )


def _ruled(question: Question, shown: release.Shown) -> str:
    ruling = question.ruling
    if ruling and ruling.dropped:
        return "This question has been dropped, and does not count."
    if ruling and ruling.spare:
        return "This question has been dropped. It counts only if it raises your percentage."
    if not ruling or not shown.marks:
        return ""
    if ruling.override is not None:
        return f"Your instructor set this mark: {ruling.reason}"
    return "This question has been regraded." if ruling.marks else ""
