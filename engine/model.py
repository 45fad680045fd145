"""What every kind of model is made of: units, numbers with a dimension, and frozen base classes.

A number is held as a plain float in its model's `units`, so a solver never converts anything.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field, GetCoreSchemaHandler, field_validator, model_validator
from pydantic_core import core_schema

from engine.errors import ModelError
from engine.units import FORCE, LENGTH, TEMPERATURE, UnitError, unit

MAX_ITEMS = 10_000  # in any one list
MAX_LOADS = 1_000
LARGEST = 1e100
FIGURES = 12  # written to JSON: binary noise lies beyond them
CLOSE = 1e-9  # places that differ by less than this share of a model's size are one place

_T = TypeVar("_T")


def suggestion(word: object, choices: Sequence[str]) -> str:
    """Advice for a misspelt `word`: the nearest choice, or else all of them."""
    by_lower = {choice.lower(): choice for choice in choices}
    nearest = get_close_matches(str(word)[:100].strip().lower(), by_lower, n=1)
    if nearest:
        return f"did you mean {by_lower[nearest[0]]!r}?"
    return f"expected one of {', '.join(choices[:30])}{', ...' if len(choices) > 30 else ''}"


def check_count(field: str, count: int, limit: int) -> None:
    if count > limit:
        raise ModelError("too-large", f"{field}: there are {count:,}; the limit is {limit:,}")


class Data(BaseModel):
    """A model, or a piece of one. Unknown keys are refused; a `Literal` word may have any letter case."""

    model_config = ConfigDict(frozen=True, extra="forbid", validate_by_name=True, allow_inf_nan=False, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _check_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        keys, words = _vocabulary(cls)
        for key in data:
            if key not in keys:
                written = [field.alias or name for name, field in cls.model_fields.items()]
                raise ValueError(f"unknown key {str(key)[:60]!r}; {suggestion(key, written)}")
        for key in words:
            if isinstance(data.get(key), str):
                data = {**data, key: words[key].get(data[key].strip().lower(), data[key])}
        return data


@cache
def _vocabulary(cls: type[BaseModel]) -> tuple[set[str], dict[str, dict[str, str]]]:
    fields = {key: field for name, field in cls.model_fields.items() for key in (name, field.alias or name)}
    return set(fields), {
        key: {str(word).lower(): word for word in get_args(field.annotation)}
        for key, field in fields.items()
        if get_origin(field.annotation) is Literal
    }


class Units(Data):
    """What bare numbers mean. Time is always in seconds."""

    force: str = "N"
    length: str = "m"
    temperature: str = "K"

    @field_validator("force", "length", "temperature")
    @classmethod
    def _read(cls, text: str, info: core_schema.ValidationInfo) -> str:
        from engine.reading import read_unit

        try:
            found = unit(text)
        except UnitError:
            found = read_unit(text)
        wanted = {"force": FORCE, "length": LENGTH, "temperature": TEMPERATURE}[str(info.field_name)]
        if found.dimension != wanted or not found.name.isalpha():
            raise ValueError(f"{text!r} is not a unit of {info.field_name}")
        return found.name

    def name(self, si: str) -> str:
        """The unit that stands for `si` here: `N/m^2` gives `kN/mm^2`."""
        mine = {"N": self.force, "m": self.length, "K": self.temperature}
        return re.sub(r"[A-Za-z]+", lambda match: mine.get(match[0], match[0]), si)

    def size(self, si: str) -> float:
        """How many `si` make one of `self.name(si)`."""
        return _size(self, si)


@lru_cache(maxsize=1024)
def _size(units: Units, si: str) -> float:
    return float(unit(units.name(si)).factor / unit(si).factor)


@dataclass(frozen=True)
class Quantity:
    """Marks a float with its unit in the N, m, K system: `Annotated[float, Quantity("N*m^2")]`.

    `N`, `m` and `K` follow the model's units; any other symbol (`deg`, `rad`, `rpm`, `s`) stays as it is.
    """

    si: str
    positive: bool = False

    def __get_pydantic_core_schema__(self, source: Any, _: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_before_validator_function(
            self._read,
            core_schema.float_schema(allow_inf_nan=False, gt=0 if self.positive else None),
            serialization=core_schema.plain_serializer_function_ser_schema(self._write, info_arg=True),
        )

    def _read(self, value: Any, info: core_schema.ValidationInfo) -> float:
        if not isinstance(value, float):
            if isinstance(value, str):
                return self._read_text(value, info.context)
            if isinstance(value, bool) or not hasattr(value, "__float__"):
                raise ValueError("must be a number")
        if not -LARGEST <= value <= LARGEST:
            raise ValueError(f"must be a finite number, no larger than {LARGEST:g}")
        return float(value)

    def _read_text(self, text: str, units: object) -> float:
        from engine.reading import read_quantity

        if not isinstance(units, Units):
            raise ValueError("must be a number; text with a unit is read by `load_model`")
        number, given = read_quantity(text)
        wanted = unit(units.name(self.si))
        if given.name:
            if given.dimension != wanted.dimension:
                raise ValueError(f"{text!r} cannot be converted to {wanted.printed or 'a pure number'}")
            number *= given.factor / wanted.factor
        if abs(number) > LARGEST:
            raise ValueError(f"must be no larger than {LARGEST:g}")
        return float(number)

    def _write(self, value: float, info: core_schema.SerializationInfo) -> Any:
        if not isinstance(value, float | int):
            raise TypeError("not this member of the union")
        return info.context(value, self) if info.context else value


class _AsTuple:
    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        item = handler.generate_schema(get_args(source)[0])
        return core_schema.tuple_schema([item], variadic_item_index=0, max_length=MAX_ITEMS, fail_fast=True)


Items = Annotated[Sequence[_T], _AsTuple()]  # given as any sequence, held as a tuple

Number = Annotated[float, Quantity("")]
Length = Annotated[float, Quantity("m")]
Area = Annotated[float, Quantity("m^2")]
SectionModulus = Annotated[float, Quantity("m^3")]
SecondMoment = Annotated[float, Quantity("m^4")]
Force = Annotated[float, Quantity("N")]
Moment = Annotated[float, Quantity("N*m")]
Intensity = Annotated[float, Quantity("N/m")]
Stress = Annotated[float, Quantity("N/m^2")]
Angle = Annotated[float, Quantity("deg")]
Radians = Annotated[float, Quantity("rad")]
PositiveLength = Annotated[float, Quantity("m", positive=True)]
PositiveArea = Annotated[float, Quantity("m^2", positive=True)]
PositiveForce = Annotated[float, Quantity("N", positive=True)]
PositiveStress = Annotated[float, Quantity("N/m^2", positive=True)]
Point = tuple[Length, Length]

SI = Units.model_construct()


def tidy(value: float) -> float:
    """`value` without its binary noise, and never -0."""
    return float(f"{value:.{FIGURES}g}") + 0.0


class Result(BaseModel):
    """A solution, or a piece of one, in its model's units. `Field(exclude=True)` keeps a field from JSON."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    def to_json(self, write: Callable[[float, Quantity], object] | None = None) -> dict[str, Any]:
        """The result as `freebody solve --json` prints it, or with each number passed through `write`."""
        written = self.model_dump(by_alias=True, context=write or (lambda value, _: tidy(value)))
        return {key: _with_lists(value) for key, value in written.items()}


class Model(Data):
    """One problem in mechanics. A kind sets `kind`, defines `solve`, and has a line in `engine.kinds`."""

    kind: str
    units: Units = Field(default_factory=lambda: SI)

    def solve(self) -> Result:
        raise NotImplementedError

    def to_json(self, units: Units | None = None) -> dict[str, Any]:
        """The model as a model file holds it, converted to `units` if they are given."""
        units = units or self.units
        largest: dict[Quantity, float] = {}

        def measure(value: float, quantity: Quantity) -> None:
            largest[quantity] = max(largest.get(quantity, 0.0), abs(value))

        def convert(value: float, quantity: Quantity) -> float:
            # What is left of cos 90° in a coordinate or a component is noise too.
            if not quantity.positive and abs(value) < 1e-15 * largest[quantity]:
                return 0.0
            return tidy(value * self.units.size(quantity.si) / units.size(quantity.si))

        self.model_dump(context=measure)
        written = self.model_dump(by_alias=True, exclude_none=True, context=convert)
        written["units"] = units.model_dump(exclude={"temperature"} if units.temperature == "K" else None)
        return {key: _with_lists(value) for key, value in written.items()}


def _with_lists(value: object) -> object:
    if isinstance(value, dict):
        return {key: _with_lists(item) for key, item in value.items()}
    return [_with_lists(item) for item in value] if isinstance(value, tuple | list) else value
