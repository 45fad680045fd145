"""Which of a quiz's dealt questions a regrade is aimed at."""

from typing import NamedTuple

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

import problems.quiz
from webquiz.services import NotFound
from webquiz.services.sitting import submissions
from webquiz.storage.models import Attempt, Question, Quiz


class Target(NamedTuple):
    position: int | None = None  # none for wherever the template was dealt
    template: str | None = None  # none for whatever was dealt at the position

    def covers(self, question: Question) -> bool:
        return self.position in (None, question.position) and self.template in (None, question.template)

    def conditions(self, quiz: Quiz) -> list[ColumnElement[bool]]:
        """For a query that joins questions to their attempts."""
        given = ((Question.position, self.position), (Question.template, self.template))
        return [Attempt.quiz_id == quiz.id, *(column == value for column, value in given if value)]


def at(rules: problems.quiz.Quiz, position: int, template: str) -> Target:
    """A template that the quiz asks only once is known by its name, so that moving it does not lose a regrade."""
    slots = [each for each in rules.question for _ in range(each.count)]
    could_be = [each for each in slots if each.template == template or each.topic == template.partition(".")[0]]
    repeated = len(could_be) > 1 and position <= len(slots) and slots[position - 1].template == template
    return Target(position if repeated else None, template)


def sample(db: Session, quiz: Quiz, target: Target, attempt_id: int | None = None) -> Question:
    """The question in the given attempt, or else the first that was dealt."""
    wanted = select(Question).join(Question.attempt).where(*target.conditions(quiz)).options(*submissions.WITH_WORK)
    wanted = wanted.where(Attempt.id == attempt_id) if attempt_id else wanted
    found = db.scalars(wanted.order_by(Attempt.preview, Question.id).limit(1)).unique().one_or_none()
    if not found or target == Target():
        raise NotFound
    return found


def name(target: Target, sample: Question) -> str:
    if not target.template:
        return f"Question {target.position}"
    return f"Question {target.position}, “{sample.title}”" if target.position else f"“{sample.title}”"
