"""The gates that every template must pass, for every seed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from problems.draft import Draft
from problems.drawn_parts.base import DrawnPart
from problems.errors import ProblemError
from problems.generation import draw
from problems.marking import mark_answers
from problems.template import Template
from problems.variant import ChoicePart, NumberPart, UnitSystem, Variant
from problems.working import text
from problems.working.replay import replay, sources
from problems.working.tree import leaves

# A constant with more figures than this was computed out of the student's sight, as by `math.sin`.
_CONSTANT_FIGURES = 6


@dataclass(frozen=True)
class Failure:
    seed: int
    units: UnitSystem
    fault: str


@dataclass
class Report:
    answer_sets: set[tuple[object, ...]] = field(default_factory=set)
    failures: list[Failure] = field(default_factory=list)


def check(template: Template, seeds: Iterable[int], units: UnitSystem = "si", most: int = 10) -> Report:
    """Draws `template` for each seed, and stops once it has `most` failures."""
    report = Report()
    for seed in seeds:
        try:
            draft = draw(template, seed, units, {})
            # As an attempt stores it, since that is what will be marked.
            variant = Variant.model_validate_json(draft.finish(template, seed).model_dump_json())
            faults = [*_drawing_faults(draft, variant), *_working_faults(draft, variant), *_marking_faults(variant)]
            report.answer_sets.add(tuple(part.answer for part in variant.parts))
        except ProblemError as error:
            faults = [str(error)]
        except Exception as error:  # a template is anyone's code, and one crash must not hide the other reports
            faults = [f"{type(error).__name__}: {error}"]
        report.failures += [Failure(seed, units, fault) for fault in faults]
        if len(report.failures) >= most:
            break
    return report


def _drawing_faults(draft: Draft, variant: Variant) -> Iterator[str]:
    for figure in draft.figures:
        yield from figure.faults()
    page = " ".join([variant.statement, variant.figure_description, *draft.labels])
    given = {text.quantity(abs(term.value), term.unit) for term in variant.working.values() if term.formula is None}
    for part in variant.parts:
        if isinstance(part, NumberPart) and part.answer and part.unit:
            key = text.quantity(abs(part.answer), part.unit)
            if key not in given and _holds(page, key):
                yield f"the question gives away {part.id}"


def _working_faults(draft: Draft, variant: Variant) -> Iterator[str]:
    working = variant.working
    numbers = [part for part in variant.parts if isinstance(part, NumberPart)]
    seen, heard = (f"{variant.statement} {more}" for more in (" ".join(draft.labels), variant.figure_description))
    for name in sorted({name for part in numbers for name in {part.id, *sources(working, part.id)}}):
        term = working[name]
        if term.formula is not None:
            for leaf in leaves(term.formula):
                if not isinstance(leaf, str) and text.rounded(leaf, _CONSTANT_FIGURES) != leaf:
                    yield f"{name} uses the hidden number {leaf}: build it from givens and steps"
        elif term.value:
            shown = text.number(abs(term.value), text.ALL_FIGURES)
            for page, where in ((seen, "figure"), (heard, "figure's description")):
                if not _holds(page, shown):
                    yield f"the given {name} is in neither the statement nor the {where}"
    for part in numbers:
        if part.answer < 0 and not part.sign:
            yield f"{part.id} is negative, and its part does not say which way is positive"
    if variant.model and numbers and len(draft.unconfirmed) == len(numbers):
        yield "no part has the engine's key, so nothing confirms the working"


def _marking_faults(variant: Variant) -> Iterator[str]:
    numbers = [part for part in variant.parts if isinstance(part, NumberPart)]
    by_hand = replay(variant.working, figures=4)
    answers = {part.id: part.answer for part in variant.parts if isinstance(part, ChoicePart)}
    drawings = {part.id: part.right_drawing() for part in variant.parts if isinstance(part, DrawnPart)}
    answers |= {part.id: repr(text.rounded(by_hand[part.id], 3)) for part in numbers}
    for mark in mark_answers(variant, answers | drawings):
        if mark.verdict != "correct" and mark.part in drawings:
            yield f"the right drawing does not earn full marks for {mark.part}: {mark.message}"
        elif mark.verdict != "correct":
            yield f"rounding each step to 4 figures loses the mark for {mark.part}"
    for part in numbers:
        for mistake in part.mistakes:
            if any(mark.credit for mark in mark_answers(variant, {part.id: repr(mistake.value)})):
                yield f"a declared mistake would be marked right: {mistake.message}"


def _holds(page: str, number: str) -> bool:
    return bool(re.search(rf"(?<![\d.]){re.escape(number)}(?![\w/·²³⁴]|\.\d)", page))
