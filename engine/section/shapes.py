"""The shapes that a section is made of, each with its properties in closed form."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engine.model import (
    CLOSE,
    Angle,
    Data,
    Items,
    Length,
    Point,
    PositiveArea,
    PositiveLength,
    Quantity,
    SecondMoment,
)
from engine.numerics import direction, snap
from engine.section.edges import XY, Edge, arc, lines
from engine.section.properties import Properties

PositiveSecondMoment = Annotated[float, Quantity("m^4", positive=True)]


class Shape(Data):
    shape: str
    hole: bool = False

    def properties(self) -> Properties:
        """The shape's own area, centroid and second moments: positive even for a hole."""
        raise NotImplementedError

    def edges(self) -> list[Edge]:
        """The exact boundary, anticlockwise."""
        raise NotImplementedError

    def outline(self) -> list[XY]:
        """The boundary as a polygon for drawing, anticlockwise, with the first point not repeated."""
        return [point for edge in self.edges() for point in edge.points()]


class Rectangle(Shape):
    """`x`, `y` is the lower left corner."""

    shape: Literal["rectangle"] = "rectangle"
    x: Length = 0.0
    y: Length = 0.0
    width: PositiveLength
    height: PositiveLength

    def properties(self) -> Properties:
        b, d = self.width, self.height
        return Properties(b * d, (self.x + b / 2, self.y + d / 2), b * d**3 / 12, d * b**3 / 12)

    def edges(self) -> list[Edge]:
        return _box(self.x, self.y, self.width, self.height)


class Circle(Shape):
    shape: Literal["circle"] = "circle"
    x: Length = 0.0
    y: Length = 0.0
    radius: PositiveLength

    def properties(self) -> Properties:
        second = math.pi * self.radius**4 / 4
        return Properties(math.pi * self.radius**2, (self.x, self.y), second, second)

    def edges(self) -> list[Edge]:
        return arc(self.x, self.y, self.radius, 0.0, 360.0)


class Sector(Shape):
    """Sweeps anticlockwise about `x`, `y`, from the angle `from_` to the angle `to`."""

    shape: Literal["sector"] = "sector"
    x: Length = 0.0
    y: Length = 0.0
    radius: PositiveLength
    from_: Angle = Field(alias="from")
    to: Angle

    @property
    def sweep(self) -> float:
        turn = self.to - self.from_
        return min(turn, 360.0) if turn >= 0 else turn + 360

    @model_validator(mode="after")
    def _check_sweep(self) -> Self:
        if self.sweep <= 360 * CLOSE or self.to - self.from_ > 360 * (1 + CLOSE):
            raise ValueError("'from' and 'to' must be apart by more than 0 and at most 360 degrees")
        return self

    def properties(self) -> Properties:
        r, half = self.radius, math.radians(self.sweep) / 2
        cos, sin = direction(self.sweep / 2)
        area, arm = half * r * r, 2 * r * sin / (3 * half)
        across = half - sin * cos if half > 1e-3 else 2 * half**3 / 3 * (1 - half * half / 5)
        along_x = Properties(area, (0.0, 0.0), r**4 * across / 4, r**4 * (half + sin * cos) / 4 - area * arm**2)
        bisector = self.from_ + self.sweep / 2
        dx, dy = direction(bisector)
        return Properties(area, (self.x + arm * dx, self.y + arm * dy), *along_x.about(0.0, 0.0, -bisector))

    def edges(self) -> list[Edge]:
        rim = arc(self.x, self.y, self.radius, self.from_, self.sweep)
        return rim if self.sweep == 360 else rim + lines([rim[-1].end, (self.x, self.y), rim[0].start])


class Polygon(Shape):
    """The points may wind either way."""

    shape: Literal["polygon"] = "polygon"
    points: Items[Point]

    @model_validator(mode="after")
    def _check_points(self) -> Self:
        _check_polygon(self.points, "points")
        return self

    def properties(self) -> Properties:
        x0, y0 = self.points[0]
        area = qx = qy = xx = yy = xy = 0.0
        for (xa, ya), (xb, yb) in pairwise([(x - x0, y - y0) for x, y in self.points]):
            triangle = (xa * yb - xb * ya) / 2  # with the first point
            area += triangle
            qx += triangle * (xa + xb) / 3
            qy += triangle * (ya + yb) / 3
            xx += triangle * (xa * xa + xa * xb + xb * xb) / 6
            yy += triangle * (ya * ya + ya * yb + yb * yb) / 6
            xy += triangle * (2 * xa * ya + xa * yb + xb * ya + 2 * xb * yb) / 12
        x, y = qx / area, qy / area
        signed = Properties(area, (x0 + x, y0 + y), yy - qy * y, xx - qx * x, snap(xy - qx * y, abs(xy)))
        return signed if area > 0 else signed.negated()

    def edges(self) -> list[Edge]:
        return _polygon(self.points)


class Parabola(Shape):
    """A region beside the parabola from its vertex at `x`, `y` to the point `x + width`, `y + height`.

    `spandrel` lies between the curve and its tangent at the vertex, `half` between the curve and its axis,
    and `segment` between the curve and its chord. A negative `width` or `height` mirrors the shape.
    """

    shape: Literal["parabola"] = "parabola"
    x: Length = 0.0
    y: Length = 0.0
    width: Length
    height: Length
    region: Literal["spandrel", "half", "segment"]
    axis: Literal["x", "y"] = "y"  # of symmetry

    @model_validator(mode="after")
    def _check_size(self) -> Self:
        if not self.width or not self.height:
            raise ValueError(f"{'height' if self.width else 'width'} must not be 0")
        return self

    def _place(self, u: float, v: float) -> XY:
        """From the unit square, where the curve is v = u²."""
        u, v = (u, v) if self.axis == "y" else (v, u)
        return self.x + u * self.width, self.y + v * self.height

    def properties(self) -> Properties:
        upper, lower = {"spandrel": (2, math.inf), "half": (0, 2), "segment": (1, 2)}[self.region]

        def integral(i: int, j: int) -> float:  # of uⁱvʲ, between two powers of u
            return (1 / (i + 1 + upper * (j + 1)) - 1 / (i + 1 + lower * (j + 1))) / (j + 1)

        share = integral(0, 0)
        u, v = integral(1, 0) / share, integral(0, 1) / share
        uu, vv, uv = (
            integral(2, 0) - share * u * u,
            integral(0, 2) - share * v * v,
            integral(1, 1) - share * u * v,
        )
        xx, yy = (uu, vv) if self.axis == "y" else (vv, uu)
        b, h = self.width, self.height
        box = abs(b * h)
        return Properties(share * box, self._place(u, v), yy * box * h * h, xx * box * b * b, uv * box * b * h)

    def edges(self) -> list[Edge]:
        vertex, end = self._place(0, 0), self._place(1, 1)
        corner = {"spandrel": [self._place(1, 0)], "half": [self._place(0, 1)], "segment": []}[self.region]
        edges = [Edge(vertex, end, self._place(0.5, 0)), *lines([end, *corner, vertex])]
        mirrors = (self.region == "spandrel") + (self.axis == "x") + (self.width < 0) + (self.height < 0)
        return [edge.reversed() for edge in reversed(edges)] if mirrors % 2 else edges


class Tabled(Shape):
    """A rolled shape known by its tabled properties, with its centroid at `x`, `y`.

    It is taken to fill a `width` by `height` box about its centroid, which suits an I. Give any other shape
    its own `points`, measured from the centroid.
    """

    shape: Literal["tabled"] = "tabled"
    x: Length = 0.0
    y: Length = 0.0
    width: PositiveLength
    height: PositiveLength
    area: PositiveArea
    ixx: PositiveSecondMoment
    iyy: PositiveSecondMoment
    ixy: SecondMoment = 0.0
    points: Items[Point] | None = None

    @model_validator(mode="after")
    def _check_possible(self) -> Self:
        if self.hole:
            raise ValueError("a tabled part cannot be a hole")
        if self.points is not None:
            _check_polygon(self.points, "points")
        slack = 1.02  # tables are rounded
        if self.area > slack * self.width * self.height:
            raise ValueError("area is more than width times height")
        for name, second, along, across in (
            ("ixx", self.ixx, self.width, self.height),
            ("iyy", self.iyy, self.height, self.width),
        ):
            # The area packed into a strip along the axis, or split between the two far edges.
            least, most = (
                self.area * (self.area / along) * (self.area / along) / 12,
                self.area * across * across / 4,
            )
            if not least / slack <= second <= most * slack:
                raise ValueError(f"{name} must lie between {least:.4g} and {most:.4g} for this area and size")
        if abs(self.ixy) >= math.sqrt(self.ixx * self.iyy):
            raise ValueError("ixy must be smaller than the square root of ixx times iyy")
        return self

    def properties(self) -> Properties:
        return Properties(self.area, (self.x, self.y), self.ixx, self.iyy, self.ixy)

    def edges(self) -> list[Edge]:
        if self.points is None:
            return _box(self.x - self.width / 2, self.y - self.height / 2, self.width, self.height)
        return _polygon([(self.x + x, self.y + y) for x, y in self.points])


Part = Annotated[Rectangle | Circle | Sector | Polygon | Parabola | Tabled, Field(discriminator="shape")]


def _box(x: float, y: float, width: float, height: float) -> list[Edge]:
    return lines([(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)])


def _triangles(points: Sequence[XY]) -> list[float]:
    x0, y0 = points[0]
    return [(xa - x0) * (yb - y0) - (xb - x0) * (ya - y0) for (xa, ya), (xb, yb) in pairwise(points)]


def _check_polygon(points: Sequence[XY], field: str) -> None:
    if len(points) < 3:
        raise ValueError(f"{field} must list at least three corners")
    size = max(math.dist(points[0], point) for point in points)
    if abs(sum(_triangles(points))) <= 1e-12 * size * size:
        raise ValueError(f"{field} must enclose an area, in order around it")


def _polygon(points: Sequence[XY]) -> list[Edge]:
    ring = [*points, points[0]]
    edges = lines(ring if sum(_triangles(points)) > 0 else ring[::-1])
    return [edge for edge in edges if edge.start != edge.end]
