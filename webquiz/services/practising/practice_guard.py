"""Keeps graded questions out of practice. A fresh seed is not enough, since some templates have few problems."""

from sqlalchemy import select
from sqlalchemy.orm import Session, undefer

import problems
from problems.bank.concepts.loader import Pool
from problems.template import Template
from problems.variant import Variant
from webquiz.services.sitting import release, scoring, timing
from webquiz.storage.models import Attempt, Course, Enrolment, Question, Quiz, QuizState


def is_pool(template: Template) -> bool:
    return isinstance(getattr(template.write, "__self__", None), Pool)


def reserved(db: Session, course: Course) -> set[str]:
    """The concept pools that a published quiz can still draw, and so practice may not."""
    pools = [each for each in problems.templates().values() if is_pool(each)]
    found: set[str] = set()
    for quiz in db.scalars(select(Quiz).filter_by(course_id=course.id, state=QuizState.PUBLISHED)):
        sources = {question.template or question.topic for question in quiz.rules.question}
        drawn = {each.id for each in pools if sources & {each.id, each.topic}}
        if drawn - found and not timing.closed_for_all(db, quiz):
            found |= drawn
    return found


def is_graded(db: Session, enrolment: Enrolment, variant: Variant) -> bool:
    """Whether the student has this problem in a quiz, in any course, with its solution not yet released."""
    theirs = (
        select(Question)
        .join(Question.attempt)
        .where(Attempt.user_id == enrolment.user_id, ~Attempt.preview, Question.template == variant.template)
        .options(undefer(Question.snapshot))
    )
    return any(
        is_same(variant, scoring.dealt(each)) and not release.shown(db, each.attempt, each.position).solutions
        for each in db.scalars(theirs).all()
    )


def is_same(one: Variant, other: Variant) -> bool:
    """For two variants of a template. Another name in the story or order of options makes no new problem."""
    if one.givens != other.givens:
        return False
    same_figure = bool(one.figure) and one.figure == other.figure
    same_key = bool(one.givens) and [part.answer for part in one.parts] == [part.answer for part in other.parts]
    return one.choices == other.choices or same_figure or same_key
