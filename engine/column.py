"""A short column under an eccentric load. Compression is positive.

>>> from engine.section import Rectangle
>>> Column(parts=[Rectangle(width=6, height=2)], load=120, ex=0.5).solve().max_stress
15.0
"""

from collections.abc import Sequence
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field, computed_field

from engine.model import CLOSE, Force, Items, Length, Model, Point, Quantity, Result, Stress
from engine.numerics import snap
from engine.section.model import Parts, SectionResult, solve_section

__all__ = ["Column", "ColumnResult"]

StressGradient = Annotated[float, Quantity("N/m^3")]


class ColumnResult(Result):
    direct_stress: Stress
    max_stress: Stress
    min_stress: Stress  # negative is tension
    in_kern: bool
    gradient: tuple[StressGradient, StressGradient] = Field(exclude=True)
    section: SectionResult = Field(exclude=True, repr=False)

    @computed_field(return_type=Items[Point])  # type: ignore[prop-decorator]
    @cached_property
    def kern(self) -> Sequence[tuple[float, float]]:
        """The kern's outline, anticlockwise, as eccentricities from the centroid."""
        return tuple(self.section.kern())

    def stress_at(self, x: float, y: float) -> float:
        """The stress at a point given in the coordinates of the parts."""
        (x0, y0), (per_x, per_y) = self.section.centroid, self.gradient
        return snap(self.direct_stress + per_x * (float(x) - x0) + per_y * (float(y) - y0), self.max_stress)


class Column(Model):
    """`load` presses on the section at `ex`, `ey` from its centroid."""

    kind: Literal["column"] = "column"
    parts: Parts
    load: Annotated[Force, Field(ge=0)]
    ex: Length = 0.0
    ey: Length = 0.0

    def solve(self) -> ColumnResult:
        section = solve_section(self.parts)
        # The stress is direct · (1 + per_x·x + per_y·y), with x and y from the centroid.
        ixx, iyy, ixy = (value / section.i1 for value in (section.ixx, section.iyy, section.ixy))
        per_x = (self.ex * ixx - self.ey * ixy) * section.area / section.i2
        per_y = (self.ey * iyy - self.ex * ixy) * section.area / section.i2
        greatest, least = 1 + section.reach(per_x, per_y), 1 - section.reach(-per_x, -per_y)
        if abs(least) <= CLOSE:  # on the kern's edge
            least = 0.0
        direct = self.load / section.area
        return ColumnResult(
            direct_stress=direct,
            max_stress=direct * greatest,
            min_stress=direct * least,
            in_kern=least >= 0,
            gradient=(direct * per_x, direct * per_y),
            section=section,
        )
