"""What a page is told of a question. Pages get these, never the variant, so they cannot leak a seed or key."""

from dataclasses import dataclass, field
from typing import Any

import problems.html
from engine.reading import Unreadable, read_answer
from engine.units import unit
from problems.drawn_parts.base import DrawnPart
from problems.variant import ChoicePart, NumberPart, Part, SolutionItem, Variant
from webquiz.services.sitting.release import Shown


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
    type: str
    unit: str = ""
    sign: str = ""
    options: tuple[str, ...] = ()
    editor: dict[str, Any] = field(default_factory=dict)
    blank: str = ""  # the axes or outline of a drawn part

    @property
    def printed_unit(self) -> str:
        return unit(self.unit).printed


@dataclass(frozen=True)
class Line:
    """One part, with as much of its marking as is shown."""

    prompt: Prompt
    typed: str
    reading: Reading
    verdict: str  # empty while marks are held back
    message: str
    answer: str  # empty while answers are held back
    picture: str  # of a drawn part


@dataclass(frozen=True)
class Paper:
    title: str
    statement: str
    figure: str
    figure_description: str
    lines: list[Line]
    solution: list[tuple[SolutionItem, str]]  # each piece, and the MathML of its step if it has one
    tension_side: bool


def paper(
    variant: Variant,
    shown: Shown,
    typed: dict[str, str] | None = None,
    marks: list[dict[str, Any]] | None = None,
    *,
    tension_side: bool = False,
) -> Paper:
    """`marks` are those of `typed`. Whatever `shown` holds back is left out."""
    by_part = {mark["part"]: mark for mark in marks or () if shown.marks}
    lines = []
    for part in variant.parts:
        text, mark = (typed or {}).get(part.id, ""), by_part.get(part.id, {})
        reading, picture = read(part, text), ""
        if isinstance(part, DrawnPart):
            drawing = text if text.strip() and reading.readable else ""
            picture = part.svg(drawing, key=shown.answers, tension_side=tension_side)
        answer = problems.html.answer(part) if shown.answers else ""
        prompt = _prompt(part, tension_side)
        lines.append(Line(prompt, text, reading, mark.get("verdict", ""), mark.get("message", ""), answer, picture))
    steps = variant.solution if shown.solutions else ()
    solution = [(item, problems.html.equation(variant, item.step) if item.step else "") for item in steps]
    return Paper(
        variant.title, variant.statement, variant.figure, variant.figure_description, lines, solution, tension_side
    )


def read(part: Part, typed: str) -> Reading:
    """It does not depend on the key."""
    if isinstance(part, NumberPart):
        return read_number(typed, part.unit)
    if not typed.strip():
        return Reading("")
    try:
        return Reading(part.read(typed))
    except Unreadable as error:
        return Reading(str(error), readable=False)


def read_number(typed: str, asked_in: str) -> Reading:
    try:
        return Reading(f"read as {read_answer(typed, asked_in).echo}" if typed.strip() else "")
    except Unreadable as error:
        return Reading(str(error), readable=False)


def _prompt(part: Part, tension_side: bool) -> Prompt:
    if isinstance(part, ChoicePart):
        return Prompt(part.id, part.label, part.type, options=part.options)
    if isinstance(part, NumberPart):
        return Prompt(part.id, part.label, part.type, unit=part.unit, sign=part.sign)
    return Prompt(part.id, part.label, part.type, editor=part.editor(), blank=part.svg(tension_side=tension_side))
