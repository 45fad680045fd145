"""A variant: everything that was drawn, shown and keyed for one template and seed.

It is plain data that needs no template to be shown, marked or explained, so an attempt stores it whole.
"""

import math
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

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


class ChoicePart(_Data):
    """`answer` is the right option's text, and `reasons` says why a wrong option is wrong."""

    id: str
    label: str
    type: Literal["choice"] = "choice"
    options: tuple[str, ...]
    answer: str
    reasons: dict[str, str] = {}


Part = Annotated[NumberPart | ChoicePart, Field(discriminator="type")]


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
