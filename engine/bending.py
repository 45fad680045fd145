"""Bending and shear stress in the section of a beam that is loaded along y.

A sagging moment and tension are positive. Shear stress is VQ/Ib, the mean across a level cut, with the
sign of the shear force.
"""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from engine.checks import at_most_one, given, require
from engine.model import (
    CLOSE,
    Angle,
    Force,
    Intensity,
    Items,
    Length,
    Model,
    Moment,
    PositiveLength,
    PositiveStress,
    Quantity,
    Result,
    SecondMoment,
    SectionModulus,
    Stress,
    check_count,
)
from engine.numerics import snap
from engine.section.model import Parts, SectionResult, solve_section
from engine.slices import Cut, Slices

__all__ = ["Bending", "BendingResult", "Level"]

MAX_LEVELS = 1_000

Rigidity = Annotated[float, Quantity("N*m^2")]


class Level(Result):
    at: Length
    stress: Stress  # straight above or below the centroid
    # These need the shear force. The stress jumps where the width does.
    first_moment: SectionModulus | None = None
    shear_flow: Intensity | None = None
    shear_below: Stress | None = None
    shear_above: Stress | None = None


class BendingResult(Result):
    neutral_axis: Length  # its y, at the centroid
    neutral_angle: Angle  # not 0 if an unsymmetrical section is free to bend sideways
    ixx: SecondMoment
    moment: Moment
    max_tension: Stress
    max_compression: Stress  # its size
    rigidity: Rigidity | None  # these two need E
    radius: Length | None
    sagging_resistance: Moment | None  # these two need an allowable stress
    hogging_resistance: Moment | None
    mean_shear_stress: Stress | None  # these three need the shear force
    max_shear_stress: Stress | None
    max_shear_at: Length | None  # a tie gives the lowest level
    levels: list[Level]


class Bending(Model):
    """Bent by a `moment`, or to a sagging `radius`, or else sagging as far as the allowable stresses let it."""

    kind: Literal["bending"] = "bending"
    parts: Parts
    moment: Moment | None = None
    radius: PositiveLength | None = None
    E: PositiveStress | None = None
    allowable: PositiveStress | None = None
    allowable_tension: PositiveStress | None = None
    allowable_compression: PositiveStress | None = None
    shear: Force | None = None
    levels: Items[Length] = ()  # values of y, as the parts measure it
    restrained: bool = False  # against bending sideways

    @model_validator(mode="after")
    def _check(self) -> Self:
        at_most_one(self, "moment", "radius")
        at_most_one(self, "allowable", "allowable_tension")
        at_most_one(self, "allowable", "allowable_compression")
        asked = given(self, "moment", "radius", "shear", "allowable", "allowable_tension", "allowable_compression")
        require(asked, "moment", "is required, or else radius, shear or allowable")
        require(self.E or not self.radius, "E", "is required with radius")
        check_count("levels", len(self.levels), MAX_LEVELS)
        for index, part in enumerate(self.parts if self.shear is not None else ()):
            require(part.shape != "tabled", f"parts[{index}]", "shear stress needs the true shape, not a table")
        return self

    def solve(self) -> BendingResult:
        section = solve_section(self.parts)
        tilt = 0.0 if self.restrained else section.ixy / section.iyy
        inertia = section.ixx - tilt * section.ixy
        top, bottom = section.reach(-tilt, 1), section.reach(tilt, -1)
        sagging, hogging = self._resistance(inertia, bottom, top), self._resistance(inertia, top, bottom)
        rigidity = self.E * inertia if self.E else None
        moment = self.moment
        if moment is None:
            moment = rigidity / self.radius if rigidity and self.radius else sagging or 0.0
        stretched, squeezed = (bottom, top) if moment >= 0 else (top, bottom)
        slices = None if self.shear is None else Slices(self.parts, section.centroid, tilt)
        peak = _peak(slices, section) if slices else None
        return BendingResult(
            neutral_axis=section.centroid[1],
            neutral_angle=math.degrees(math.atan(tilt)),
            ixx=section.ixx,
            moment=moment,
            max_tension=abs(moment) * stretched / inertia,
            max_compression=abs(moment) * squeezed / inertia,
            rigidity=rigidity,
            radius=rigidity / abs(moment) if rigidity and moment else None,
            sagging_resistance=sagging,
            hogging_resistance=hogging,
            mean_shear_stress=None if self.shear is None else self.shear / section.area,
            max_shear_stress=(self.shear or 0.0) * abs(_ratio(peak)) / inertia if peak else None,
            max_shear_at=snap(section.centroid[1] + peak.at, section.rx) if peak else None,
            levels=[self._level(i, section, moment, inertia, slices) for i in range(len(self.levels))],
        )

    def _resistance(self, inertia: float, stretched: float, squeezed: float) -> float | None:
        limits = ((self.allowable_tension, stretched), (self.allowable_compression, squeezed))
        moments = [stress * inertia / arm for own, arm in limits if (stress := own or self.allowable)]
        return min(moments, default=None)

    def _level(self, index: int, section: SectionResult, moment: float, inertia: float, slices: Slices | None) -> Level:
        at = self.levels[index]
        arm = snap(at - section.centroid[1], abs(at))
        inside = abs(arm) <= section.reach(0, math.copysign(1, arm)) * (1 + 10 * CLOSE)
        require(inside, f"levels[{index}]", "must lie within the depth of the section")
        stress = -moment * arm / inertia
        if slices is None or self.shear is None:
            return Level(at=at, stress=stress)
        below, above = slices.sides(arm)
        first_moment = below.first_moment if below.width and above.width else 0.0
        return Level(
            at=at,
            stress=stress,
            first_moment=first_moment,
            shear_flow=self.shear * first_moment / inertia,
            shear_below=self.shear * _ratio(below) / inertia if first_moment else 0.0,
            shear_above=self.shear * _ratio(above) / inertia if first_moment else 0.0,
        )


def _ratio(cut: Cut) -> float:
    return cut.first_moment / cut.width if cut.width else 0.0


def _peak(slices: Slices, section: SectionResult) -> Cut:
    cuts = list(slices.peaks())
    for cut in cuts:
        joined = cut.width or abs(cut.first_moment) <= 1e-7 * section.area * section.rx
        require(joined, "parts", f"nothing carries the shear across y = {section.centroid[1] + cut.at:.6g}")
    greatest = max(abs(_ratio(cut)) for cut in cuts)
    return next(cut for cut in cuts if abs(_ratio(cut)) >= greatest * (1 - 1e-12))
