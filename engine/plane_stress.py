"""Stress and strain at a point in a plane: Mohr's circle.

Tension is positive. `txy` acts along +y on the face whose outward normal is +x. A plane is named by the
angle of its normal, anticlockwise from +x, and shear on it is positive 90° anticlockwise from that normal.
"""

import math
from typing import Literal, Self

from pydantic import model_validator

from engine.checks import at_most_one, given, require
from engine.elastic import check_poisson, hooke
from engine.model import Angle, Items, Model, Number, PositiveStress, Radians, Result, Stress
from engine.numerics import snap

__all__ = ["Plane", "PlaneStress", "PlaneStressResult"]


class Plane(Result):
    angle: Angle
    normal: Stress
    shear: Stress
    resultant: Stress
    obliquity: Angle  # between the resultant and the line of the normal, 0 to 90


class PlaneStressResult(Result):
    sx: Stress
    sy: Stress
    sz: Stress
    txy: Stress
    s1: Stress  # principal, in the plane: s1 ≥ s2
    s2: Stress
    angle: Angle  # from x to the direction of s1: above -90, up to 90
    mean: Stress  # the centre of the circle
    max_shear: Stress  # in the plane: its radius
    absolute_max_shear: Stress  # on any plane, counting sz
    von_mises: Stress
    planes: list[Plane]
    # These need E and poisson.
    ex: Number | None = None
    ey: Number | None = None
    ez: Number | None = None
    gxy: Radians | None = None
    e1: Number | None = None
    e2: Number | None = None


class PlaneStress(Model):
    """Each component is given as a stress or as a strain. `plane_strain` holds ez at 0 in place of sz."""

    kind: Literal["plane-stress"] = "plane-stress"
    sx: Stress | None = None
    sy: Stress | None = None
    txy: Stress | None = None
    ex: Number | None = None
    ey: Number | None = None
    gxy: Radians | None = None
    E: PositiveStress | None = None
    poisson: Number | None = None
    plane_strain: bool = False
    planes: Items[Angle] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        for rivals in (("sx", "ex"), ("sy", "ey"), ("txy", "gxy")):
            at_most_one(self, *rivals)
        if self.plane_strain or given(self, "ex", "ey", "gxy", "E", "poisson"):
            require(self.E, "E", "is required for strains")
            require(self.poisson is not None, "poisson", "is required for strains")
            check_poisson(self.poisson or 0.0)
        return self

    def solve(self) -> PlaneStressResult:
        sx, sy, sz, txy, strains = self.sx or 0.0, self.sy or 0.0, 0.0, self.txy or 0.0, {}
        if self.E and self.poisson is not None:
            held = (self.ex, self.ey, 0.0 if self.plane_strain else None)
            (sx, sy, sz), (ex, ey, ez) = hooke(self.E, self.poisson, (self.sx, self.sy, None), held)
            rigidity = self.E / (2 + 2 * self.poisson)
            txy += rigidity * (self.gxy or 0.0)
            gxy = txy / rigidity
            centre, half = (ex + ey) / 2, math.hypot(ex - ey, gxy) / 2
            strains = {"ex": ex, "ey": ey, "ez": ez, "gxy": gxy, "e1": centre + half, "e2": centre - half}
        mean, radius = (sx + sy) / 2, math.hypot((sx - sy) / 2, txy)
        s1, s2 = mean + radius, mean - radius
        angle = math.degrees(math.atan2(2 * txy + 0.0, sx - sy)) / 2
        return PlaneStressResult(
            sx=sx,
            sy=sy,
            sz=sz,
            txy=txy,
            s1=s1,
            s2=s2,
            angle=angle,
            mean=mean,
            max_shear=radius,
            absolute_max_shear=(max(s1, sz) - min(s2, sz)) / 2,
            von_mises=math.hypot(s1 - s2, s2 - sz, sz - s1) / math.sqrt(2),
            planes=[_plane(plane, angle, mean, radius) for plane in self.planes],
            **strains,
        )


def _plane(angle: float, principal: float, mean: float, radius: float) -> Plane:
    turn = math.radians(2 * (angle - principal) % 360)
    normal, shear = (
        snap(stress, abs(mean) + radius) for stress in (mean + radius * math.cos(turn), -radius * math.sin(turn))
    )
    obliquity = math.degrees(math.atan2(abs(shear), abs(normal)))
    return Plane(angle=angle, normal=normal, shear=shear, resultant=math.hypot(normal, shear), obliquity=obliquity)
