"""Templates, and variants that belong to no quiz."""

import re
from datetime import datetime
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, StringConstraints, WithJsonSchema

from engine.reading import MAX_LENGTH
from problems.variant import UnitSystem
from webquiz.api.models.common import Page, Paging, Request, Result, Version, whole
from webquiz.api.models.questions import MAX_NAMES, Asked, Key, Name, Submission, as_typed

VARIANT_ID = "[0-9a-f]{32}"
MAX_EXACT = 2**53 - 1  # the greatest whole number that JavaScript keeps exactly
_DIGITS = "^[0-9]{1,19}$"


def _seed(value: Any) -> int:
    if isinstance(value, str) and re.fullmatch(_DIGITS, value):
        return int(value)
    if type(number := whole(value)) is not int or number < 0:
        raise ValueError("A seed is a whole number of up to 19 digits, best sent as a string")
    if number > MAX_EXACT:
        raise ValueError("Send a seed this large as a string, since a number may have been rounded on its way")
    return number


def _pin(value: Any) -> Any:
    return as_typed(value) if isinstance(value, int | float) else value


_Seed = Annotated[
    int,
    BeforeValidator(_seed),
    WithJsonSchema(
        {"anyOf": [{"type": "string", "pattern": _DIGITS}, {"type": "integer", "minimum": 0, "maximum": MAX_EXACT}]}
    ),
]
_Pin = Annotated[
    str,
    StringConstraints(max_length=MAX_LENGTH),
    BeforeValidator(_pin),
    WithJsonSchema({"type": ["string", "number"], "maxLength": MAX_LENGTH}),
]


class TemplateQuery(Paging):
    cursor: str | None = Field(default=None, pattern="^[a-z0-9.-]{1,200}$")
    """The `next_cursor` of the page before."""
    topic: Name | None = None
    """Such as `beams`."""
    level: int | None = Field(default=None, ge=1, le=3)
    """From 1, for one idea, to 3."""


class Template(Result):
    id: str
    title: str
    topic: str
    level: int
    version: int


class Templates(Page[Template]):
    pass


class Draw(Request):
    template: Name = Field(examples=["friction.ladder-force"])
    units: UnitSystem = "si"
    version: Version | None = None
    """The draw is refused unless the template is at this version."""
    seed: _Seed | None = None
    """Needs the scope `keys`. Without it, the seed is random."""
    pins: dict[Name, _Pin] = Field(default={}, max_length=MAX_NAMES)
    """Needs the scope `keys`. Fixes givens by name, such as `{"P": "180 kN"}`."""


class VariantEntry(Result):
    id: str
    template: str
    drawn_at: datetime


class Variant(Asked, VariantEntry):
    version: int
    units: UnitSystem
    key: Key | None


class Variants(Page[VariantEntry]):
    pass


class Submissions(Page[Submission]):
    pass
