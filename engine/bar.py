"""A stepped bar under axial loads. Tension is positive.

>>> Bar(segments=[Segment(length=2, area=0.5, E=1000)], loads=[50]).solve().extension
0.2
"""

import math
from itertools import accumulate
from typing import Literal, Self

from pydantic import model_validator

from engine.model import (
    MAX_LOADS,
    Data,
    Force,
    Items,
    Length,
    Model,
    Number,
    PositiveArea,
    PositiveLength,
    PositiveStress,
    Result,
    Stress,
    check_count,
)
from engine.numerics import snap

__all__ = ["Bar", "BarResult", "Segment", "SegmentResult"]


class Segment(Data):
    length: PositiveLength
    area: PositiveArea
    E: PositiveStress


class SegmentResult(Result):
    force: Force
    stress: Stress
    strain: Number
    extension: Length


class BarResult(Result):
    segments: Items[SegmentResult]
    extension: Length
    left_reaction: Force  # of the wall on the bar, along +x
    right_reaction: Force


class Bar(Model):
    """`loads[i]` acts along +x at the right end of `segments[i]`."""

    kind: Literal["bar"] = "bar"
    segments: Items[Segment]
    loads: Items[Force]
    fixed: Literal["left", "both"] = "left"

    @model_validator(mode="after")
    def _check_loads(self) -> Self:
        if not self.segments:
            raise ValueError("segments: give at least one")
        check_count("segments", len(self.segments), MAX_LOADS)
        if len(self.loads) != len(self.segments):
            raise ValueError(f"loads: give one for each segment ({len(self.segments)}), with 0 for no load")
        return self

    def solve(self) -> BarResult:
        both = self.fixed == "both"
        into_wall = self.loads[-1] if both else 0.0
        carried = [*self.loads[:-1], self.loads[-1] - into_wall]
        size = sum(map(abs, carried))
        forces = [snap(force, size) for force in accumulate(reversed(carried))][::-1]
        flexibilities = [segment.length / (segment.area * segment.E) for segment in self.segments]
        closing = 0.0
        if both:  # the right wall pushes back until the bar has its own length again
            closing = -math.fsum(n * f for n, f in zip(forces, flexibilities, strict=True)) / sum(flexibilities)
        segments = []
        for segment, released, flexibility in zip(self.segments, forces, flexibilities, strict=True):
            force = snap(released + closing, abs(released))
            stress = force / segment.area
            segments.append(
                SegmentResult(force=force, stress=stress, strain=stress / segment.E, extension=force * flexibility)
            )
        extensions = [segment.extension for segment in segments]
        return BarResult(
            segments=segments,
            extension=0.0 if both else snap(math.fsum(extensions), sum(map(abs, extensions))),
            left_reaction=-segments[0].force,
            right_reaction=closing - into_wall,
        )
