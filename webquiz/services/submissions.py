"""Marking a student's answers to one question, and storing them."""

from collections.abc import Mapping
from dataclasses import asdict
from statistics import fmean

from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

import problems
from webquiz.services import NotFound, Refused
from webquiz.services.papers import variant_of
from webquiz.storage.models import Question, Submission, User


class NotReady(Exception):
    """Nothing was stored and no try was used. It says nothing of whether any answer is right."""

    def __init__(self, unreadable: dict[str, str], blank: list[str]) -> None:
        self.unreadable = unreadable  # why, for each part's id
        self.blank = blank


def submit(
    db: Session, user: User, question: Question, typed: Mapping[str, str], *, allow_blank: bool = False
) -> Submission:
    """Marks the answers and returns once they are on disk. Sending the same answers again changes nothing."""
    if question.attempt.user_id != user.id:
        raise NotFound
    variant = variant_of(question)
    answers = {part.id: typed.get(part.id, "") for part in variant.parts}
    if question.submission:
        return _repeat_of(question.submission, answers)

    marks = problems.mark_answers(variant, answers)
    unreadable = {mark.part: mark.message for mark in marks if mark.verdict == "invalid"}
    blank = [mark.part for mark in marks if mark.verdict == "blank"]
    # Enter in the first box sends the form, and that must not spend the student's try.
    if unreadable or (blank and not allow_blank):
        raise NotReady(unreadable, blank)

    submission = Submission(
        question_id=question.id,
        number=1,
        answers=answers,
        marks=[asdict(mark) | {"credit": mark.credit} for mark in marks],
        credit=fmean(mark.credit for mark in marks),
    )
    db.add(submission)
    try:
        db.commit()
    except IntegrityError:
        db.rollback()
        if not question.submission:
            raise
        return _repeat_of(question.submission, answers)
    db.expire(question, ["submissions"])
    return submission


def _repeat_of(submission: Submission, answers: dict[str, str]) -> Submission:
    if submission.answers != answers:
        raise Refused("This question was already submitted with other answers, perhaps in another tab. Those count.")
    return submission
