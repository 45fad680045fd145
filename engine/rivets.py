"""A riveted or bolted joint whose fasteners share the load equally, with no help from friction."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engine.checks import require
from engine.model import MAX_ITEMS, Force, Model, PositiveForce, PositiveLength, Result, Stress

__all__ = ["Rivets", "RivetsResult"]

Count = Annotated[int, Field(strict=True, ge=1, le=MAX_ITEMS)]


class RivetsResult(Result):
    force: Force  # on each rivet
    shear_stress: Stress
    bearing_stress: Stress | None  # needs the thickness
    tearing_stress: Stress | None  # on the plate's net section; needs the width too


class Rivets(Model):
    """`thickness` and `width` are those of the plate that carries the whole load."""

    kind: Literal["rivets"] = "rivets"
    load: PositiveForce
    diameter: PositiveLength
    count: Count = 1
    shear_planes: Count = 1  # 2 for double shear
    thickness: PositiveLength | None = None
    width: PositiveLength | None = None
    across: Count = 1  # holes in the first row

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.across <= self.count, "across", "must not be more than count")
        if self.width:
            require(self.thickness, "thickness", "is required with width")
            require(self.width > self.across * self.diameter, "width", "must be more than that of the holes")
        return self

    def solve(self) -> RivetsResult:
        force, bearing, tearing = self.load / self.count, None, None
        if self.thickness:
            bearing = force / (self.diameter * self.thickness)
            if self.width:
                tearing = self.load / ((self.width - self.across * self.diameter) * self.thickness)
        shear = force / (self.shear_planes * math.pi * self.diameter**2 / 4)
        return RivetsResult(force=force, shear_stress=shear, bearing_stress=bearing, tearing_stress=tearing)
