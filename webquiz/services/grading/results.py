"""Where each student has got to in one quiz, and whose answers a person should look at."""

from collections import defaultdict
from datetime import timedelta
from typing import Literal, NamedTuple

from sqlalchemy import Text, cast, or_, select
from sqlalchemy.orm import Session, joinedload

from webquiz.services.enrolment import class_list
from webquiz.services.enrolment.class_list import Student
from webquiz.services.sitting import drafts, scores, scoring, submissions
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Question, Quiz, Ruling, Submission

State = Literal["not-started", "working", "finished"]


class Flag(NamedTuple):
    attempt_id: int
    position: int
    words: str


class Progress(NamedTuple):
    student: Student
    attempts: list[Attempt]  # oldest first
    flags: list[Flag]

    @property
    def running(self) -> Attempt | None:
        return next((attempt for attempt in self.attempts if not attempt.finished_at), None)

    @property
    def state(self) -> State:
        return "working" if self.running else "finished" if self.attempts else "not-started"

    @property
    def best(self) -> Attempt | None:
        scored = (attempt for attempt in self.attempts if attempt.finished_at or attempt.earned)
        return max(scored, key=lambda attempt: (scores.share(attempt), bool(attempt.finished_at)), default=None)

    @property
    def time_left(self) -> timedelta | None:
        return max(self.running.deadline - now(), timedelta()) if self.running and self.running.deadline else None


def of_class(db: Session, quiz: Quiz, *, search: str = "", dropped: bool = False) -> list[Progress]:
    submissions.collect_overdue(db, quiz.course_id)
    attempts = db.scalars(select(Attempt).filter_by(quiz_id=quiz.id, preview=False).order_by(Attempt.number)).all()
    by_user: dict[int, list[Attempt]] = defaultdict(list)
    flagged: dict[int, list[Flag]] = defaultdict(list)
    for attempt in attempts:
        by_user[attempt.user_id].append(attempt)
    for question in _suspects(db, quiz, [attempt for attempt in attempts if attempt.finished_at]):
        found = (Flag(question.attempt_id, question.position, words) for words in flags(question))
        flagged[question.attempt.user_id] += found
    students = class_list.students(db, quiz.course_id, search=search, dropped=dropped)
    return [Progress(student, by_user[student.user_id], flagged[student.user_id]) for student in students]


def flags(question: Question) -> list[str]:
    """An override settles them, as does dropping the question."""
    attempt, ruling = question.attempt, question.ruling
    if not attempt.finished_at or (ruling and ruling.dropped):
        return []
    if ruling and ruling.override is not None:
        return ["was answered again after its override"] * (len(question.submissions) > ruling.overridden_after)
    marks = (mark for each in scoring.tries_of(question, attempt) for mark in scoring.marks_of(question, each))
    found = {
        "could not be read": any(mark["verdict"] == "invalid" for mark in marks),
        "arrived too late": any(is_late(attempt, draft) for draft in unsubmitted(question).values()),
    }
    return [words for words, holds in found.items() if holds]


def unsubmitted(question: Question) -> dict[str, drafts.Draft]:
    """Saved answers that are not those of the last try."""
    tries = scoring.tries_of(question, question.attempt)
    marked = tries[-1].answers if tries else {}
    saved = drafts.of(question.attempt, question.position)
    return {part: draft for part, draft in saved.items() if draft.text.strip() and draft.text != marked.get(part)}


def is_late(attempt: Attempt, draft: drafts.Draft) -> bool:
    return bool(attempt.finished_at and draft.received > drafts.milliseconds(attempt.finished_at))


def _suspects(db: Session, quiz: Quiz, finished: list[Attempt]) -> list[Question]:
    """A cheap first sift, so that few questions have to be loaded."""
    late = [attempt.id for attempt in finished if is_late(attempt, _last_saved(attempt))]
    unreadable = Question.submissions.any(Submission.handed_in & cast(Submission.marks, Text).contains('"invalid"'))
    overridden = Question.ruling.has(Ruling.override.is_not(None))
    wanted = select(Question).join(Question.attempt).where(Attempt.quiz_id == quiz.id, ~Attempt.preview)
    wanted = wanted.where(or_(Attempt.id.in_(late), unreadable, overridden)).order_by(Attempt.number, Question.position)
    return list(db.scalars(wanted.options(joinedload(Question.submissions), joinedload(Question.ruling))).unique())


def _last_saved(attempt: Attempt) -> drafts.Draft:
    saved = (drafts.Draft(*each) for parts in attempt.drafts.values() for each in parts.values() if each)
    return max(saved, key=lambda draft: draft.received, default=drafts.Draft())
