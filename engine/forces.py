"""The resultant of forces and couples in a plane. Angles and couples are anticlockwise positive.

>>> Forces(forces=[AppliedForce(fx=3), AppliedForce(at=(2, 0), magnitude=4, angle=90)]).solve().magnitude
5.0
"""

import math
from typing import Literal, Self

from pydantic import model_validator

from engine.model import (
    MAX_LOADS,
    Angle,
    Data,
    Force,
    Items,
    Length,
    Model,
    Moment,
    Point,
    Result,
    check_count,
)
from engine.numerics import direction, snap

__all__ = ["AppliedForce", "Forces", "ForcesResult"]


class AppliedForce(Data):
    """A force given by `magnitude` and `angle`, or by its components."""

    at: Point = (0.0, 0.0)
    magnitude: Force | None = None
    angle: Angle | None = None
    fx: Force | None = None
    fy: Force | None = None

    @model_validator(mode="after")
    def _check_one_form(self) -> Self:
        by_components = self.fx is not None or self.fy is not None
        if (self.magnitude is None, self.angle is None) != (by_components, by_components):
            raise ValueError("give either magnitude and angle, or fx and fy")
        if self.magnitude is not None and self.magnitude < 0:
            raise ValueError("magnitude must not be negative; turn the angle by 180 instead")
        return self

    @property
    def components(self) -> tuple[float, float]:
        if self.magnitude is None or self.angle is None:
            return self.fx or 0.0, self.fy or 0.0
        cos, sin = direction(self.angle)
        return self.magnitude * cos, self.magnitude * sin


class ForcesResult(Result):
    fx: Force
    fy: Force
    magnitude: Force
    angle: Angle | None  # None when the forces cancel
    moment: Moment  # about the origin
    x_intercept: Length | None
    y_intercept: Length | None


class Forces(Model):
    kind: Literal["forces"] = "forces"
    forces: Items[AppliedForce] = ()
    couples: Items[Moment] = ()

    @model_validator(mode="after")
    def _check_size(self) -> Self:
        if not self.forces and not self.couples:
            raise ValueError("forces: give at least one force or couple")
        check_count("forces", len(self.forces), MAX_LOADS)
        check_count("couples", len(self.couples), MAX_LOADS)
        return self

    def solve(self) -> ForcesResult:
        components = [force.components for force in self.forces]
        moments = list(self.couples)
        for force, (fx, fy) in zip(self.forces, components, strict=True):
            moments += [force.at[0] * fy, -force.at[1] * fx]
        # Forces that cancel must still cancel when written to the twelve figures of a model file.
        size = 100 * sum(math.hypot(*pair) for pair in components)
        fx, fy = (snap(math.fsum(pair[axis] for pair in components), size) for axis in (0, 1))
        moment = snap(math.fsum(moments), 100 * sum(map(abs, moments)))
        return ForcesResult(
            fx=fx,
            fy=fy,
            magnitude=math.hypot(fx, fy),
            angle=math.degrees(math.atan2(fy, fx)) % 360 if fx or fy else None,
            moment=moment,
            x_intercept=moment / fy if fy else None,
            y_intercept=-moment / fx if fx else None,
        )
