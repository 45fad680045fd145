"""Derives a draw's parts from its working, and finds what would make them unfair."""

import math
from collections.abc import Iterator, Mapping, Sequence

from engine.marking import within
from problems.errors import TemplateError
from problems.problem import Asked
from problems.variant import Mistake, NumberPart, Tree
from problems.working import text
from problems.working.measures import base
from problems.working.replay import Working, replay, scale
from problems.working.tree import OPERATORS, Operators

ANSWER_FIGURES = 3
# The working and the engine differ only by binary noise, so this is generous.
AGREEMENT = 1e-7


def is_right(part: NumberPart, value: float) -> bool:
    return within(value, part.answer, part.tolerance, part.turn)


def number_part(working: Working, asked: Asked) -> NumberPart:
    step = asked.step
    answer = text.rounded(step.shown, text.ALL_FIGURES)
    size = abs(answer) or scale(working, step.name)
    part = NumberPart(
        id=step.name,
        label=asked.label,
        answer=answer,
        unit=step.unit,
        tolerance=asked.tolerance.width(answer, size),
        sign=asked.sign,
        direction=asked.direction,
    )
    if asked.key is not None:
        key = float(asked.key) / base(step.unit)[0]
        gap = math.remainder(answer - key, part.turn) if part.turn else answer - key
        if not abs(gap) <= AGREEMENT * (size or 1):
            found, wanted = (text.quantity(value, step.unit, 9) for value in (answer, key))
            raise TemplateError(f"the working and the engine disagree on {part.id}: {found} against {wanted}")
    return part


def rounding_losses(working: Working, parts: Sequence[NumberPart]) -> list[str]:
    """How honest rounding would lose marks. A student also writes down, and so rounds, the terms of a sum."""
    terms_too = {**OPERATORS, "+": lambda *terms: OPERATORS["+"](*[text.rounded(term, 4) for term in terms])}
    return [*_losses(working, parts, 4), *_losses(working, parts, 3), *_losses(working, parts, 4, terms_too)]


def _losses(
    working: Working, parts: Sequence[NumberPart], figures: int, operators: Operators = OPERATORS
) -> Iterator[str]:
    """The parts lost by a student who rounds every step to `figures` and each answer to three."""
    results = replay(working, figures=figures, operators=operators)
    for part in parts:
        if not is_right(part, text.rounded(results[part.id], ANSWER_FIGURES)):
            yield f"rounding each step to {figures} figures loses the mark for {part.id}"


def with_mistakes(
    working: Working, parts: Sequence[NumberPart], declared: Mapping[str, Mapping[str, Tree]]
) -> tuple[list[NumberPart], list[str]]:
    """The parts, each with the mistakes that would show in it; and the mistakes that would go unnoticed."""
    shown: dict[str, list[Mistake]] = {part.id: [] for part in parts}
    unnoticed = []
    for message, formulas in declared.items():
        results = replay(working, formulas=formulas)
        spoilt = [part for part in parts if _spoils(part, results[part.id])]
        for part in spoilt:
            shown[part.id].append(Mistake(value=text.rounded(results[part.id], text.ALL_FIGURES), message=message))
        if not spoilt:
            unnoticed.append(f"a declared mistake would be marked right: {message}")
    return [part.model_copy(update={"mistakes": tuple(shown[part.id])}) for part in parts], unnoticed


def _spoils(part: NumberPart, value: float) -> bool:
    return (
        math.isfinite(value) and not is_right(part, value) and not is_right(part, text.rounded(value, ANSWER_FIGURES))
    )
