"""Marks the answers to one variant, from its stored snapshot alone."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from engine.marking import within
from engine.reading import Reading, Unreadable, read_answer
from problems.diagnosis import diagnose
from problems.drawn_parts.base import DrawnPart
from problems.follow_through import follows
from problems.variant import ChoicePart, NumberPart, Variant

Verdict = Literal["correct", "follow-through", "partial", "incorrect", "invalid", "blank"]


@dataclass(frozen=True)
class PartMark:
    part: str
    typed: str
    verdict: Verdict
    message: str = ""
    reading: str = ""
    share: float = 0.0  # of a drawing that is partly right

    @property
    def credit(self) -> float:
        return 1.0 if self.verdict in ("correct", "follow-through") else self.share


def mark_answers(variant: Variant, answers: Mapping[str, str]) -> list[PartMark]:
    """A mark for each part, in order. `answers` holds what was typed, by part id."""
    numbers = {part.id: part for part in variant.parts if isinstance(part, NumberPart)}
    readings = {name: _read(part, answers.get(name, "")) for name, part in numbers.items()}
    values = {name: float(reading.value) for name, reading in readings.items() if isinstance(reading, Reading)}
    marks = []
    for part in variant.parts:
        typed = answers.get(part.id, "")
        if not typed.strip():
            marks.append(PartMark(part.id, typed, "blank"))
        elif isinstance(part, ChoicePart):
            marks.append(_mark_choice(part, typed))
        elif isinstance(part, DrawnPart):
            marks.append(_mark_drawing(variant, part, answers))
        elif isinstance(reading := readings[part.id], Unreadable):
            marks.append(PartMark(part.id, typed, "invalid", str(reading)))
        elif within(reading.value, part.answer, part.tolerance, part.turn):
            marks.append(PartMark(part.id, typed, "correct", "", reading.echo))
        elif follows(variant.working, numbers, values, part):
            message = "Your method is right: this follows from your earlier answers."
            marks.append(PartMark(part.id, typed, "follow-through", message, reading.echo))
        else:
            message = diagnose(variant.working, part, values[part.id])
            marks.append(PartMark(part.id, typed, "incorrect", message, reading.echo))
    return marks


def _read(part: NumberPart, typed: str) -> Reading | Unreadable:
    try:
        return read_answer(typed, part.unit)
    except Unreadable as error:
        return error


def _mark_drawing(variant: Variant, part: DrawnPart, answers: Mapping[str, str]) -> PartMark:
    typed = answers[part.id]
    try:
        words = part.read(typed)
    except Unreadable as error:
        return PartMark(part.id, typed, "invalid", str(error))
    mark = part.mark(answers, [each for each in variant.parts if isinstance(each, DrawnPart)])
    message = "\n".join(mark.faults)
    if mark.credit == 1 and mark.followed:
        return PartMark(part.id, typed, "follow-through", "This follows from your earlier answers.", words)
    if mark.credit == 1:
        return PartMark(part.id, typed, "correct", message, words)
    return PartMark(part.id, typed, "partial" if mark.credit else "incorrect", message, words, mark.credit)


def _mark_choice(part: ChoicePart, typed: str) -> PartMark:
    try:
        chosen = part.read(typed)
    except Unreadable as error:
        return PartMark(part.id, typed, "invalid", str(error))
    if chosen == part.answer:
        return PartMark(part.id, typed, "correct", "", chosen)
    return PartMark(part.id, typed, "incorrect", part.reasons.get(chosen, ""), chosen)
