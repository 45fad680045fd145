"""A body, and the loads that it carries."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engine.checks import require
from engine.forces import AppliedForce
from engine.model import Angle, Data, Force, Items, Moment, Number, Point, PositiveForce

__all__ = ["Body", "Couple", "Load", "UnknownCouple", "UnknownForce", "UnknownPosition", "Weight"]


class Load(AppliedForce):
    """A known force: `magnitude` and `angle`, or `fx` and `fy`."""

    type: Literal["force"] = "force"


class Weight(Data):
    type: Literal["weight"] = "weight"
    weight: PositiveForce
    at: Point | None = None


class Couple(Data):
    type: Literal["couple"] = "couple"
    moment: Moment


class UnknownForce(Data):
    """`factor` times the force called `name`, along `angle`. Forces of one name have one size."""

    type: Literal["unknown-force"] = "unknown-force"
    name: str = "P"
    at: Point | None = None
    angle: Angle
    factor: Number = 1.0


class UnknownCouple(Data):
    """`factor` times the anticlockwise couple called `name`."""

    type: Literal["unknown-couple"] = "unknown-couple"
    name: str = "M"
    factor: Number = 1.0


class UnknownPosition(Data):
    """A weight that stands at the distance called `name` from `at`, in the direction `along`."""

    type: Literal["unknown-position"] = "unknown-position"
    name: str = "s"
    weight: PositiveForce
    at: Point
    along: Angle


Unknown = UnknownForce | UnknownCouple | UnknownPosition
AnyLoad = Annotated[Load | Weight | Couple | Unknown, Field(discriminator="type")]


class Body(Data):
    """A rigid body whose own `weight` acts `at` a point. A `particle` cannot turn and needs no points."""

    particle: bool = False
    weight: Force = 0.0
    at: Point | None = None
    loads: Items[AnyLoad] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.weight >= 0, "weight", "must not be negative")
        require(self.particle or self.at or not self.weight, "at", NEEDS_POINT)
        for index, load in enumerate(self.loads):
            if isinstance(load, Couple | UnknownCouple | UnknownPosition):
                require(not self.particle, f"loads[{index}]", "a particle takes no moments")
            else:
                placed = load.at and "at" in load.model_fields_set
                require(self.particle or placed, f"loads[{index}].at", NEEDS_POINT)
        return self


NEEDS_POINT = "is required, unless the body is a particle"
