"""A question, its answers, its marks and its key, whether in a quiz or not."""

import json
from datetime import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, WithJsonSchema

from problems.drawn_parts.base import DrawnPart
from problems.marking import Verdict
from problems.variant import NumberPart, Part, UnitSystem, Variant
from webquiz.api.models.common import Request, Result
from webquiz.services.sitting.drafts import MAX_ANSWER_LENGTH
from webquiz.services.sitting.papers import Paper, Prompt

MAX_NAMES = 100  # of parts or pins in one request


def as_typed(value: Any) -> Any:
    """Numbers and drawings become the text that a page would send."""
    if isinstance(value, bool) or not isinstance(value, int | float | dict):
        return "" if value is None else value
    try:
        return json.dumps(value, allow_nan=False, ensure_ascii=False, separators=(",", ":"), sort_keys=True)
    except ValueError:
        raise ValueError("That number is too large") from None


Name = Annotated[str, StringConstraints(max_length=200)]
_Answer = Annotated[
    str,
    StringConstraints(max_length=MAX_ANSWER_LENGTH),
    BeforeValidator(as_typed),
    WithJsonSchema({"type": ["string", "number", "object", "null"], "maxLength": MAX_ANSWER_LENGTH}),
]


class Answers(Request):
    answers: dict[Name, _Answer] = Field(max_length=MAX_NAMES)
    """By part id: text as a student types it, a number in the part's unit, an option's text, or a drawing."""


class AskedPart(Result):
    id: str
    label: str
    type: Literal["number", "choice", "diagram", "free-body"]
    unit: str
    sign: str
    """How to give the sign or direction, such as "tension positive"."""
    options: list[str]
    editor: dict[str, Any] | None
    """For a drawn part: its points or stations, and its units."""
    figure: str | None
    """For a drawn part: its blank axes or outline, in SVG."""

    @classmethod
    def of(cls, prompt: Prompt) -> Self:
        return cls.model_validate(vars(prompt) | {"editor": prompt.editor or None, "figure": prompt.blank or None})


class Asked(Result):
    title: str
    statement: str
    figure: str
    """SVG, or empty."""
    figure_description: str
    parts: list[AskedPart]


def asked(paper: Paper) -> dict[str, Any]:
    """The fields of `Asked`. A paper has no seed to leak."""
    words = {name: getattr(paper, name) for name in ("title", "statement", "figure", "figure_description")}
    return words | {"parts": [AskedPart.of(line.prompt) for line in paper.lines]}


class Mark(Result):
    part: str
    verdict: Verdict
    credit: float
    """From 0 to 1."""
    message: str
    """The diagnosis of a mistake, if there is one."""
    reading: str
    """How the answer was understood."""


class Submission(Result):
    number: int
    submitted_at: datetime
    answers: dict[str, str]
    marks: list[Mark] | None
    """Null while a quiz holds its marks back."""
    credit: float | None
    """The mean over the parts, before any penalty."""


class KnownMistake(Result):
    value: float
    message: str


class KeyPart(Result):
    id: str
    answer: float | str | dict[str, Any]
    """It earns full marks as it stands: a number in the part's unit, an option's text, or a drawing."""
    tolerance: float | None = None
    """Absolute, in the part's unit."""
    mistakes: tuple[KnownMistake, ...] = ()

    @classmethod
    def of(cls, part: Part) -> Self:
        if isinstance(part, NumberPart):
            return cls.model_validate(part, from_attributes=True)
        return cls(id=part.id, answer=json.loads(part.right_drawing()) if isinstance(part, DrawnPart) else part.answer)


class SolutionStep(Result):
    text: str
    figure: str | None


class Key(Result):
    """Only for a staff token with the scope `keys`."""

    template: str
    version: int
    seed: str
    """Digits in a string, since JavaScript would round a number of 63 bits."""
    units: UnitSystem
    pins: dict[str, str]
    givens: dict[str, str]
    choices: dict[str, str]
    model: dict[str, Any] | None
    """As `freebody solve` takes it."""
    parts: list[KeyPart]
    solution: list[SolutionStep]

    @classmethod
    def of(cls, variant: Variant) -> Self:
        own = {"seed": str(variant.seed), "parts": list(map(KeyPart.of, variant.parts))}
        return cls.model_validate(vars(variant) | own, from_attributes=True)
