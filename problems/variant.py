"""A variant: everything that was drawn, shown and keyed for one template and seed.

It is plain data that needs no template to be shown, marked or explained, so an attempt stores it whole.
"""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field

from engine.reading import Unreadable
from problems.drawn_parts.diagram.part import DiagramPart
from problems.drawn_parts.free_body.part import FreeBodyPart

UnitSystem = Literal["si", "us"]

# A name, a constant, or a sequence of an operator and its operands. See `problems.working.tree`.
Tree = Any


class _Data(BaseModel):
    model_config = ConfigDict(frozen=True)


class Term(_Data):
    """A given or a step of the working. `value` is in `unit`; a given has no `formula`."""

    value: float
    unit: str
    formula: Tree = None


class Mistake(_Data):
    """What a known mistake makes of a part's answer, in the part's unit."""

    value: float
    message: str


class NumberPart(_Data):
    """Asks for the step whose name is `id`. `answer` and `tolerance` are in `unit`."""

    id: str
    label: str
    type: Literal["number"] = "number"
    answer: float
    unit: str
    tolerance: float
    sign: str = ""  # how to give the sign or direction: "tension positive"
    direction: bool = False  # an angle that wraps at a full turn
    mistakes: tuple[Mistake, ...] = ()

    @property
    def turn(self) -> float | None:
        """A full turn in `unit`, if the answer wraps."""
        return (360 if self.unit == "deg" else math.tau) if self.direction else None

    def with_tolerance(self, percent: float) -> Self:
        width = self.tolerance * percent
        if not self.unit and self.answer.is_integer():
            width = min(width, max(self.tolerance, 0.4))  # it may be a count, and the next one is wrong
        turn = self.turn or math.inf
        apart = (each for each in self.mistakes if abs(math.remainder(each.value - self.answer, turn)) > width)
        return self.model_copy(update={"tolerance": width, "mistakes": tuple(apart)})


class ChoicePart(_Data):
    """`answer` is the right option's text, and `reasons` says why a wrong option is wrong."""

    id: str
    label: str
    type: Literal["choice"] = "choice"
    options: tuple[str, ...]
    answer: str
    reasons: dict[str, str] = {}

    def read(self, typed: str) -> str:
        """The option that `typed` names, in any case. Raises `Unreadable`."""
        by_folded = {option.casefold(): option for option in self.options}
        chosen = typed.strip() if typed.strip() in self.options else by_folded.get(typed.strip().casefold())
        if chosen is None:
            raise Unreadable("Choose one of the options.")
        return chosen


Part = Annotated[NumberPart | ChoicePart | DiagramPart | FreeBodyPart, Field(discriminator="type")]


class SolutionItem(_Data):
    """One piece of the worked solution: words, then at most one of a step, a figure and a table.

    `text` is the whole piece in plain text; for a figure, that is its description.
    """

    text: str
    words: str = ""
    step: str | None = None
    figure: str | None = None
    table: tuple[tuple[str, ...], ...] | None = None  # the first row is the header


class Variant(_Data):
    format: Literal[1] = 1
    template: str
    version: int
    seed: int
    units: UnitSystem
    pins: dict[str, str]
    title: str
    statement: str
    givens: dict[str, str]
    choices: dict[str, str] = {}  # what was chosen of the structure and the story
    model: dict[str, Any] | None
    figure: str
    figure_description: str
    parts: tuple[Part, ...]
    solution: tuple[SolutionItem, ...]
    working: dict[str, Term]  # in the order written, so each step follows all that it uses

    def with_tolerance(self, percent: float) -> Self:
        """Widens each number part's band, so that the bank's usual 1% becomes `percent`."""
        if percent == 1:
            return self
        parts = (part.with_tolerance(percent) if isinstance(part, NumberPart) else part for part in self.parts)
        return self.model_copy(update={"parts": tuple(parts)})
