"""A beam, its supports and its loads."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engine.beam.result import BeamResult
from engine.beam.solver import solve_beam
from engine.model import (
    CLOSE,
    MAX_LOADS,
    Angle,
    Data,
    Force,
    Intensity,
    Items,
    Length,
    Model,
    Moment,
    PositiveLength,
    Quantity,
    check_count,
)

MAX_SUPPORTS = 1_000


class Pin(Data):
    type: Literal["pin"] = "pin"
    at: Length


class Roller(Data):
    type: Literal["roller"] = "roller"
    at: Length
    angle: Angle = 90.0  # the direction of its reaction


class Fixed(Data):
    type: Literal["fixed"] = "fixed"
    at: Length


class PointLoad(Data):
    type: Literal["point"] = "point"
    at: Length
    fx: Force = 0.0
    fy: Force = 0.0


class DistributedLoad(Data):
    """A load along +y whose intensity runs straight from `start` at `from_` to `end` at `to`."""

    type: Literal["distributed"] = "distributed"
    from_: Length = Field(alias="from")
    to: Length
    start: Intensity
    end: Intensity


class Couple(Data):
    type: Literal["couple"] = "couple"
    at: Length
    moment: Moment


Support = Annotated[Pin | Roller | Fixed, Field(discriminator="type")]
Load = Annotated[PointLoad | DistributedLoad | Couple, Field(discriminator="type")]


class Beam(Model):
    kind: Literal["beam"] = "beam"
    length: PositiveLength
    supports: Items[Support]
    hinges: Items[Length] = ()
    loads: Items[Load] = ()
    EI: Annotated[float, Quantity("N*m^2", positive=True)] | None = None
    stations: Items[Length] = ()

    @model_validator(mode="after")
    def _check_places(self) -> Self:
        check_count("loads", len(self.loads), MAX_LOADS)
        check_count("supports", len(self.supports), MAX_SUPPORTS)
        check_count("hinges", len(self.hinges), MAX_SUPPORTS)
        close = CLOSE * self.length
        for index, at in enumerate(self.hinges):
            if not close < at < self.length - close:
                raise ValueError(f"hinges[{index}]: must lie between the ends, 0 and {self.length:g}")
        for index, support in enumerate(self.supports):
            self._check_on_beam(support.at, "supports", index, "at")
            if support.type == "fixed" and self._on_hinge(support.at):
                raise ValueError(f"supports[{index}].at: a fixed support on a hinge could hold either side")
        for index, load in enumerate(self.loads):
            if load.type == "distributed":
                self._check_on_beam(load.from_, "loads", index, "from")
                self._check_on_beam(load.to, "loads", index, "to")
                if load.to - load.from_ <= 2 * close:
                    raise ValueError(f"loads[{index}].from: must be less than 'to'")
                continue
            self._check_on_beam(load.at, "loads", index, "at")
            if load.type == "couple" and self._on_hinge(load.at):
                raise ValueError(f"loads[{index}].at: a couple on a hinge could act on either side")
        return self

    def _check_on_beam(self, at: float, field: str, index: int, key: str) -> None:
        if not -CLOSE <= at / self.length <= 1 + CLOSE:
            raise ValueError(
                f"{field}[{index}].{key}: {at:.10g} is off the beam, which runs from 0 to {self.length:.10g}"
            )

    def _on_hinge(self, at: float) -> bool:
        return any(abs(at - hinge) <= CLOSE * self.length for hinge in self.hinges)

    def solve(self) -> BeamResult:
        return solve_beam(self)
