"""Area, centroid and second moments, and how those of parts add up."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from engine.numerics import direction, snap


class SecondMoments(NamedTuple):
    ixx: float
    iyy: float
    ixy: float


class Properties(NamedTuple):
    """An area, with its second moments about axes through its own centroid."""

    area: float
    centroid: tuple[float, float]
    ixx: float
    iyy: float
    ixy: float = 0.0

    def about(self, x: float, y: float, angle: float = 0.0) -> SecondMoments:
        """The second moments about axes through (x, y), turned anticlockwise by `angle` degrees."""
        dx, dy = self.centroid[0] - x, self.centroid[1] - y
        ixx, iyy = self.ixx + self.area * dy * dy, self.iyy + self.area * dx * dx
        ixy = self.ixy + self.area * dx * dy
        if not angle:
            return SecondMoments(ixx, iyy, ixy)
        cos, sin = direction(angle)
        return SecondMoments(
            ixx * cos * cos + iyy * sin * sin - 2 * ixy * sin * cos,
            ixx * sin * sin + iyy * cos * cos + 2 * ixy * sin * cos,
            snap((ixx - iyy) * sin * cos + ixy * (cos * cos - sin * sin), ixx + iyy),
        )

    def negated(self) -> "Properties":
        return Properties(-self.area, self.centroid, -self.ixx, -self.iyy, -self.ixy)


def combine(parts: Sequence[Properties]) -> Properties:
    """The parallel-axis table. A hole comes negated."""
    area = math.fsum(part.area for part in parts)
    x0, y0 = parts[0].centroid  # measured from here, so that a far origin costs no figures
    x = x0 + math.fsum(part.area * (part.centroid[0] - x0) for part in parts) / area
    y = y0 + math.fsum(part.area * (part.centroid[1] - y0) for part in parts) / area
    ixx, iyy, ixy = map(math.fsum, zip(*[part.about(x, y) for part in parts], strict=True))
    mean = math.sqrt(abs(ixx)) * math.sqrt(abs(iyy))
    radius = math.sqrt(abs(mean / area))
    # Rounding the coordinates upsets a symmetry, and more so far from the origin.
    blur = 1000 + (abs(x) + abs(y)) / radius / 10
    return Properties(area, (snap(x, radius), snap(y, radius)), ixx, iyy, snap(ixy, mean * blur))
