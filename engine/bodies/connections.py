"""What holds a body: each connection acts `on` one body, and back `against` another or the ground."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from engine.checks import one_of, require
from engine.model import Angle, Data, Items, Number, Point, PositiveLength, check_count

__all__ = ["MAX_MU", "Cable", "Connection", "Contact", "End", "Fixed", "Link", "Pin", "Rope"]

MAX_MU = 100.0
MAX_ENDS = 20


def _check_mu(mu: float) -> None:
    require(0 <= mu <= MAX_MU, "mu", f"must be from 0 to {MAX_MU:g}")


class Joining(Data):
    on: str
    against: str | None = None
    at: Point | None = None


class Contact(Joining):
    """A surface that pushes `on` along `normal`: at a point, or over a flat face `width` wide about `at`."""

    type: Literal["contact"] = "contact"
    normal: Angle
    mu: Number = 0.0
    mu_kinetic: Number | None = None
    width: PositiveLength | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        _check_mu(self.mu)
        require(0 <= (self.mu_kinetic or 0) <= self.mu, "mu_kinetic", "must be from 0 to mu")
        return self


class Pin(Joining):
    type: Literal["pin"] = "pin"


class Fixed(Joining):
    type: Literal["fixed"] = "fixed"


class Pull(Data):
    """A pull from `at`, along `angle` or `toward` a point."""

    at: Point | None = None
    angle: Angle | None = None
    toward: Point | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        one_of(self, "angle", "toward")
        if self.toward:
            require(self.at, "at", "is required with toward")
            require(self.at != self.toward, "toward", "must differ from at")
        return self

    def direction(self) -> float:
        if self.at and self.toward:
            return math.degrees(math.atan2(self.toward[1] - self.at[1], self.toward[0] - self.at[0]))
        return self.angle or 0.0


class Cable(Joining, Pull):
    """A straight cable, which can only pull."""

    type: Literal["cable"] = "cable"


class Link(Joining, Pull):
    """A weightless bar with a pin at each end. Tension is positive."""

    type: Literal["link"] = "link"


class End(Pull):
    """One straight length of a rope, which pulls `on` a body, or else is tied to the ground."""

    on: str | None = None


class Rope(Data):
    """A cable over smooth pulleys, or round a rough drum through the angle `wrap`.

    The pulleys or the drum belong to the ground, or to the body named in `over`.
    """

    type: Literal["rope"] = "rope"
    ends: Items[End]
    over: str | None = None
    wrap: Angle = 0.0
    mu: Number = 0.0

    @model_validator(mode="after")
    def _check(self) -> Self:
        _check_mu(self.mu)
        require(len(self.ends) >= 2, "ends", "must list at least two ends")
        check_count("ends", len(self.ends), MAX_ENDS)
        require(self.wrap >= 0, "wrap", "must not be negative")
        require(self.wrap or not self.mu, "wrap", "is required with mu")
        require(len(self.ends) == 2 or not self.wrap, "ends", "a rope round a drum has just two ends")
        return self


Connection = Annotated[Contact | Cable | Link | Rope | Pin | Fixed, Field(discriminator="type")]
