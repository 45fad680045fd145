"""Euler buckling of a straight strut, about the weakest axis of its section."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from engine.checks import at_most_one, one_of, require
from engine.model import (
    Force,
    Length,
    Model,
    Number,
    PositiveArea,
    PositiveLength,
    PositiveStress,
    Quantity,
    Result,
    SecondMoment,
    Stress,
)
from engine.section.model import Parts, solve_section
from engine.section.shapes import PositiveSecondMoment

__all__ = ["Strut", "StrutResult"]

Factor = Annotated[float, Quantity("", positive=True)]

_FACTORS = {
    "pinned-pinned": 1.0,
    "fixed-free": 2.0,
    "fixed-pinned": math.pi / 4.493409457909064,  # the first root of tan x = x
    "fixed-fixed": 0.5,
}


class StrutResult(Result):
    effective_length: Length
    second_moment: SecondMoment  # the least
    radius_of_gyration: Length
    slenderness: Number
    # These need E.
    critical_load: Force | None
    critical_stress: Stress | None
    safe_load: Force | None  # the critical load ÷ the factor of safety
    # These need the yield stress too.
    limiting_slenderness: Number | None
    yields_first: bool | None  # if so, Euler's load is never reached


class Strut(Model):
    """The effective length comes from `ends`, or from a `factor` such as a textbook's 0.7."""

    kind: Literal["strut"] = "strut"
    length: PositiveLength
    ends: Literal["pinned-pinned", "fixed-free", "fixed-pinned", "fixed-fixed"] = "pinned-pinned"
    factor: Factor | None = None
    parts: Parts | None = None
    area: PositiveArea | None = None
    second_moment: PositiveSecondMoment | None = None
    E: PositiveStress | None = None
    yield_stress: PositiveStress | None = None
    safety_factor: Number = 1.0

    @model_validator(mode="after")
    def _check(self) -> Self:
        one_of(self, "parts", "second_moment")
        at_most_one(self, "parts", "area")
        require(self.parts or self.area, "area", "is required with second_moment")
        require(self.E or not self.yield_stress, "E", "is required with yield_stress")
        require(self.safety_factor >= 1, "safety_factor", "must be at least 1")
        return self

    def solve(self) -> StrutResult:
        area, least = self.area or 0.0, self.second_moment or 0.0
        if self.parts:
            section = solve_section(self.parts)
            area, least = section.area, section.i2
        length, radius = (self.factor or _FACTORS[self.ends]) * self.length, math.sqrt(least / area)
        load = math.pi**2 * self.E * least / length**2 if self.E else None
        limit = math.pi * math.sqrt(self.E / self.yield_stress) if self.E and self.yield_stress else None
        return StrutResult(
            effective_length=length,
            second_moment=least,
            radius_of_gyration=radius,
            slenderness=length / radius,
            critical_load=load,
            critical_stress=load and load / area,
            safe_load=load and load / self.safety_factor,
            limiting_slenderness=limit,
            yields_first=length / radius < limit if limit else None,
        )
