"""Round shafts in torsion: solid, hollow and stepped.

Torques and twists are positive by the right-hand rule about +x, which runs from the left end.
"""

import math
from itertools import accumulate
from typing import Annotated, Literal, Self

from pydantic import model_validator

from engine.checks import one_of, require
from engine.errors import ModelError
from engine.model import (
    Area,
    Data,
    Items,
    Length,
    Model,
    Moment,
    PositiveLength,
    PositiveStress,
    Quantity,
    Radians,
    Result,
    SecondMoment,
    Stress,
)
from engine.numerics import snap

__all__ = ["Shaft", "ShaftResult", "ShaftSegment", "ShaftSegmentResult"]

Power = Annotated[float, Quantity("N*m/s")]
Speed = Annotated[float, Quantity("rpm", positive=True)]


class ShaftSegment(Data):
    diameter: PositiveLength
    bore: Length = 0.0
    length: PositiveLength | None = None
    G: PositiveStress | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(0 <= self.bore < self.diameter, "bore", "must be from 0 to less than the diameter")
        require(self.length or not self.G, "length", "is required with G")
        return self

    def polar(self) -> float:
        return math.pi * (self.diameter**4 - self.bore**4) / 32

    def flexibility(self) -> float:
        """L/GJ, or 0 if it is not known."""
        return self.length / (self.G * self.polar()) if self.length and self.G else 0.0


class ShaftSegmentResult(Result):
    torque: Moment
    area: Area
    polar: SecondMoment
    stress: Stress  # the size of the shear stress at the surface
    bore_stress: Stress
    twist: Radians | None  # needs length and G
    power: Power | None  # needs the speed


class ShaftResult(Result):
    segments: list[ShaftSegmentResult]
    max_stress: Stress
    twist: Radians | None  # of the right end, from the left
    reactions: tuple[Moment, Moment]  # on the left end and the right


class Shaft(Model):
    """`torques[i]`, or `powers[i]` at `speed`, acts at the right end of segment i."""

    kind: Literal["shaft"] = "shaft"
    segments: Items[ShaftSegment]
    torques: Items[Moment] | None = None
    powers: Items[Power] | None = None
    speed: Speed | None = None
    fixed: Literal["left", "both"] = "left"

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.segments, "segments", "must list at least one segment")
        one_of(self, "torques", "powers")
        require(self.powers is None or self.speed, "speed", "is required with powers")
        field = "torques" if self.powers is None else "powers"
        require(len(getattr(self, field)) == len(self.segments), field, "must have one entry for each segment")
        if any(segment.G for segment in self.segments):
            for index, segment in enumerate(self.segments):
                require(segment.G, f"segments[{index}].G", "is required, since another segment has it")
        return self

    def solve(self) -> ShaftResult:
        omega = (self.speed or 0.0) * math.pi / 30
        applied = self.torques or [power / omega for power in self.powers or ()]
        torques = list(accumulate(reversed(applied)))[::-1]
        flexibilities = [segment.flexibility() for segment in self.segments]
        stiff = self.segments[0].G is not None
        right = 0.0
        if self.fixed == "both":
            if not stiff:
                raise ModelError("indeterminate", "A shaft fixed at both ends needs each segment's length and G.")
            right = -sum(t * f for t, f in zip(torques, flexibilities, strict=True)) / sum(flexibilities)
        largest = max(map(abs, applied))
        torques = [snap(torque + right, largest) for torque in torques]
        segments = [
            ShaftSegmentResult(
                torque=torque,
                area=math.pi * (segment.diameter**2 - segment.bore**2) / 4,
                polar=segment.polar(),
                stress=abs(torque) * segment.diameter / 2 / segment.polar(),
                bore_stress=abs(torque) * segment.bore / 2 / segment.polar(),
                twist=torque * flexibility if stiff else None,
                power=torque * omega if omega else None,
            )
            for segment, torque, flexibility in zip(self.segments, torques, flexibilities, strict=True)
        ]
        twist = 0.0 if self.fixed == "both" else sum(segment.twist or 0.0 for segment in segments)
        return ShaftResult(
            segments=segments,
            max_stress=max(segment.stress for segment in segments),
            twist=twist if stiff else None,
            reactions=(-torques[0], right),
        )
