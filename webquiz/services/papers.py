"""What a user may see of a question. Pages get these, never the variant, so they cannot leak a seed or key."""

from dataclasses import dataclass
from typing import Any

import problems.html
from engine.reading import Unreadable, read_answer
from engine.units import unit
from problems.variant import ChoicePart, NumberPart, SolutionItem, Variant
from webquiz.services import NotFound
from webquiz.storage.models import Question, User


@dataclass(frozen=True)
class Reading:
    """How a typed answer is understood, or why it is not."""

    text: str
    readable: bool = True


@dataclass(frozen=True)
class Prompt:
    """A part, without its key."""

    id: str
    label: str
    unit: str = ""
    sign: str = ""
    options: tuple[str, ...] = ()

    @property
    def printed_unit(self) -> str:
        return unit(self.unit).printed

    def read(self, typed: str) -> Reading:
        if self.options or not typed.strip():
            return Reading("")
        try:
            return Reading(f"read as {read_answer(typed, self.unit).echo}")
        except Unreadable as error:
            return Reading(str(error), readable=False)


@dataclass(frozen=True)
class Release:
    """All that is held back until the question is submitted."""

    answers: dict[str, str]
    marks: dict[str, dict[str, Any]]  # empty where an instructor looks at unsubmitted work
    solution: list[tuple[SolutionItem, str]]  # each piece, and the MathML of its step if it has one


@dataclass(frozen=True)
class Paper:
    statement: str
    figure: str
    figure_description: str
    prompts: list[Prompt]
    release: Release | None


def variant_of(question: Question) -> Variant:
    return Variant.model_validate(question.snapshot)


def paper_for(user: User, question: Question) -> Paper:
    """`question` comes from `attempts.find_question`, so anyone but its student is an instructor."""
    variant = variant_of(question)
    released = question.submission is not None or question.attempt.user_id != user.id
    return Paper(
        statement=variant.statement,
        figure=variant.figure,
        figure_description=variant.figure_description,
        prompts=[_prompt(part) for part in variant.parts],
        release=_release(question, variant) if released else None,
    )


def prompt_for(question: Question, part_id: str) -> Prompt:
    for part in variant_of(question).parts:
        if part.id == part_id:
            return _prompt(part)
    raise NotFound


def _prompt(part: NumberPart | ChoicePart) -> Prompt:
    if isinstance(part, ChoicePart):
        return Prompt(part.id, part.label, options=part.options)
    return Prompt(part.id, part.label, unit=part.unit, sign=part.sign)


def _release(question: Question, variant: Variant) -> Release:
    marks = question.submission.marks if question.submission else []
    return Release(
        answers={part.id: problems.html.answer(part) for part in variant.parts},
        marks={mark["part"]: mark for mark in marks},
        solution=[(item, problems.html.equation(variant, item.step) if item.step else "") for item in variant.solution],
    )
