"""The volume, weight and centre of gravity of joined solids. Parts are trusted not to overlap."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engine.checks import require
from engine.model import CLOSE, Data, Force, Items, Length, Model, Number, PositiveLength, Quantity, Result

__all__ = ["Box", "Cone", "Cylinder", "Hemisphere", "Solid", "SolidResult", "Sphere"]

Place = tuple[Length, Length, Length]
Volume = Annotated[float, Quantity("m^3")]
UnitWeight = Annotated[float, Quantity("N/m^3", positive=True)]


class _Piece(Data):
    at: Place = (0.0, 0.0, 0.0)
    unit_weight: UnitWeight | None = None  # for a hole, that of the material it removes
    hole: bool = False


class _Standing(_Piece):
    """A piece whose flat base is centred on `at`, and which rises from it along `axis`."""

    axis: tuple[Number, Number, Number] = (0.0, 1.0, 0.0)

    @model_validator(mode="after")
    def _check_axis(self) -> Self:
        require(any(self.axis), "axis", "must have a direction")
        return self

    def _along(self, rise: float) -> Place:
        size = math.hypot(*self.axis)
        x, y, z = (start + rise * part / size for start, part in zip(self.at, self.axis, strict=True))
        return x, y, z


class Cylinder(_Standing):
    shape: Literal["cylinder"] = "cylinder"
    radius: PositiveLength
    height: PositiveLength

    def measure(self) -> tuple[float, Place]:
        return math.pi * self.radius**2 * self.height, self._along(self.height / 2)


class Cone(_Standing):
    """A cone, or with a `top_radius` a frustum."""

    shape: Literal["cone"] = "cone"
    radius: PositiveLength
    height: PositiveLength
    top_radius: PositiveLength | None = None

    def measure(self) -> tuple[float, Place]:
        base, top = self.radius, self.top_radius or 0.0
        squares = base**2 + base * top + top**2
        rise = self.height * (base**2 + 2 * base * top + 3 * top**2) / (4 * squares)
        return math.pi * self.height * squares / 3, self._along(rise)


class Hemisphere(_Standing):
    shape: Literal["hemisphere"] = "hemisphere"
    radius: PositiveLength

    def measure(self) -> tuple[float, Place]:
        return 2 * math.pi * self.radius**3 / 3, self._along(3 * self.radius / 8)


class Sphere(_Piece):
    """`at` is its centre."""

    shape: Literal["sphere"] = "sphere"
    radius: PositiveLength

    def measure(self) -> tuple[float, Place]:
        return 4 * math.pi * self.radius**3 / 3, self.at


class Box(_Piece):
    """`at` is the corner with the least x, y and z."""

    shape: Literal["box"] = "box"
    size: tuple[PositiveLength, PositiveLength, PositiveLength]

    def measure(self) -> tuple[float, Place]:
        x, y, z = (start + side / 2 for start, side in zip(self.at, self.size, strict=True))
        return math.prod(self.size), (x, y, z)


class SolidResult(Result):
    volume: Volume
    weight: Force | None  # needs the unit weights
    centre: Place  # of gravity


class Solid(Model):
    kind: Literal["solid"] = "solid"
    parts: Items[Annotated[Cylinder | Cone | Hemisphere | Sphere | Box, Field(discriminator="shape")]]

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.parts, "parts", "must list at least one part")
        if any(part.unit_weight for part in self.parts):
            for index, part in enumerate(self.parts):
                require(part.unit_weight, f"parts[{index}].unit_weight", "is required, since another part has it")
        return self

    def solve(self) -> SolidResult:
        sizes, centres = zip(*(part.measure() for part in self.parts), strict=True)
        volumes = [-size if part.hole else size for part, size in zip(self.parts, sizes, strict=True)]
        weights = [volume * (part.unit_weight or 1) for part, volume in zip(self.parts, volumes, strict=True)]
        for amounts in (volumes, weights):
            require(sum(amounts) > CLOSE * max(amounts), "parts", "the holes leave nothing of the solid")
        x, y, z = (
            math.fsum(weight * place for weight, place in zip(weights, places, strict=True)) / sum(weights)
            for places in zip(*centres, strict=True)
        )
        weight = sum(weights) if self.parts[0].unit_weight else None
        return SolidResult(volume=sum(volumes), weight=weight, centre=(x, y, z))
