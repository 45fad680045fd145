"""A section and its result."""

import math
from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, SkipValidation

from engine.errors import ModelError
from engine.model import Angle, Area, Items, Length, Model, Point, Result, SecondMoment, SectionModulus
from engine.numerics import snap
from engine.section.edges import XY
from engine.section.material import Material, find_material
from engine.section.properties import Properties, SecondMoments, combine
from engine.section.shapes import Part


def _check_solid(parts: Sequence[Part]) -> Sequence[Part]:
    if all(part.hole for part in parts):
        raise ValueError("give at least one solid part")
    return parts


Parts = Annotated[Items[Part], AfterValidator(_check_solid)]


class SectionResult(Result):
    """Second moments are about axes through the centroid."""

    area: Area
    centroid: Point
    ixx: SecondMoment
    iyy: SecondMoment
    ixy: SecondMoment
    polar: SecondMoment
    i1: SecondMoment
    i2: SecondMoment
    principal_angle: Angle  # from +x to the axis of i1: above -90, up to 90
    rx: Length
    ry: Length
    z_top: SectionModulus
    z_bottom: SectionModulus
    z_left: SectionModulus
    z_right: SectionModulus
    material: Annotated[Material, SkipValidation] = Field(exclude=True, repr=False)

    def about(self, x: float, y: float, angle: float = 0.0) -> SecondMoments:
        """The second moments about axes through (x, y), turned anticlockwise by `angle` degrees."""
        return Properties(self.area, self.centroid, self.ixx, self.iyy, self.ixy).about(
            float(x), float(y), float(angle)
        )

    def reach(self, dx: float, dy: float) -> float:
        """The distance from the centroid to the extreme fibre, along the unit vector (dx, dy)."""
        return self.material.reach(dx, dy, self.centroid)

    def kern(self) -> list[XY]:
        """The kern's corners, anticlockwise, as eccentricities. Where it curves, points on its edge."""
        size = min(self.rx, self.ry)
        corners: list[XY] = []
        for nx, ny, reach in self.material.tangents(self.centroid, shortest=1e-6 * size):
            # A load here puts the neutral axis on this tangent.
            lever = -self.area * reach
            ex, ey = (self.iyy * nx + self.ixy * ny) / lever, (self.ixy * nx + self.ixx * ny) / lever
            if all(math.dist((ex, ey), corner) > 1e-7 * size for corner in corners[:1] + corners[-1:]):
                corners.append((snap(ex, size), snap(ey, size)))
        return corners


class Section(Model):
    kind: Literal["section"] = "section"
    parts: Parts

    def solve(self) -> SectionResult:
        return solve_section(self.parts)


def solve_section(parts: Sequence[Part]) -> SectionResult:
    own = [part.properties().negated() if part.hole else part.properties() for part in parts]
    material = find_material(parts)
    area, centroid, ixx, iyy, ixy = combine(own)
    if area <= 0 or ixx <= 0 or iyy <= 0:
        raise ModelError("invalid", "parts: no material is left")
    half_difference = snap((ixx - iyy) / 2, ixx)
    i1 = (ixx + iyy) / 2 + math.hypot(half_difference, ixy)
    return SectionResult(
        area=area,
        centroid=centroid,
        ixx=ixx,
        iyy=iyy,
        ixy=ixy,
        polar=ixx + iyy,
        i1=i1,
        i2=min(i1, ixx / i1 * iyy - ixy / i1 * ixy),  # from the product, which spares a thin section's figures
        principal_angle=math.degrees(math.atan2(0.0 - ixy, half_difference)) / 2,
        rx=math.sqrt(ixx / area),
        ry=math.sqrt(iyy / area),
        z_top=ixx / material.reach(0, 1, centroid),
        z_bottom=ixx / material.reach(0, -1, centroid),
        z_left=iyy / material.reach(-1, 0, centroid),
        z_right=iyy / material.reach(1, 0, centroid),
        material=material,
    )
