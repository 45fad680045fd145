"""A truss and its result."""

import math
from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from engine.model import (
    CLOSE,
    MAX_LOADS,
    Angle,
    Data,
    Force,
    Items,
    Length,
    Model,
    PositiveForce,
    Result,
    check_count,
    suggestion,
)

MAX_MEMBERS = 2_000
MAX_JOINTS = 2_000

JointName = Annotated[str, Field(min_length=1, max_length=60, coerce_numbers_to_str=True)]
Stiffness = Annotated[
    Annotated[PositiveForce, Tag("one")] | Annotated[Items[PositiveForce], Tag("each")],
    Discriminator(lambda value: "each" if isinstance(value, list | tuple) else "one"),
]


class Pin(Data):
    type: Literal["pin"] = "pin"


class Roller(Data):
    type: Literal["roller"] = "roller"
    angle: Angle = 90.0  # the direction of its reaction


Support = Annotated[Pin | Roller, Field(discriminator="type")]


class TrussResult(Result):
    members: Mapping[str, Force]  # named as listed: "A-B"
    reactions: Mapping[str, Items[Force]]
    degree: int  # of static indeterminacy
    displacements: Mapping[str, Items[Length]] | None = None

    def force(self, one: str, other: str) -> float:
        """The force in the member between two joints, named in either order."""
        name = f"{one}-{other}"
        return self.members[name if name in self.members else f"{other}-{one}"]


class Truss(Model):
    kind: Literal["truss"] = "truss"
    joints: Mapping[JointName, Items[Length]]
    members: Items[tuple[JointName, JointName]]
    supports: Mapping[JointName, Support]
    loads: Mapping[JointName, Items[Force]] = Field(default_factory=dict)
    EA: Stiffness | None = None  # one for all members, or one for each

    @property
    def dimensions(self) -> int:
        return len(next(iter(self.joints.values())))

    @model_validator(mode="after")
    def _check(self) -> Self:
        check_count("members", len(self.members), MAX_MEMBERS)
        check_count("joints", len(self.joints), MAX_JOINTS)
        check_count("loads", len(self.loads), MAX_LOADS)
        if not self.joints or not self.members:
            raise ValueError(f"{'members' if self.joints else 'joints'}: give at least one")
        dimensions = self.dimensions
        for name, place in self.joints.items():
            if len(place) != dimensions or dimensions not in (2, 3):
                raise ValueError(f"joints.{name}: give every joint two coordinates, or every joint three")
        for name, support in self.supports.items():
            self._check_joint(name, f"supports.{name}")
            if dimensions == 3 and support.type != "pin":
                raise ValueError(f"supports.{name}.type: a space truss stands on pins")
        for name, load in self.loads.items():
            self._check_joint(name, f"loads.{name}")
            if len(load) != dimensions:
                raise ValueError(f"loads.{name}: give {dimensions} components, as the joints have")
        self._check_members()
        if isinstance(self.EA, tuple) and len(self.EA) != len(self.members):
            raise ValueError(f"EA: give one number, or one for each member ({len(self.members)})")
        return self

    def _check_joint(self, name: str, field: str) -> None:
        if name not in self.joints:
            raise ValueError(f"{field}: there is no joint {name!r}; {suggestion(name, list(self.joints))}")

    def _check_members(self) -> None:
        size = max(max(axis) - min(axis) for axis in zip(*self.joints.values(), strict=True))
        names = set()
        for index, (one, other) in enumerate(self.members):
            if one not in self.joints or other not in self.joints:
                self._check_joint(other if one in self.joints else one, f"members[{index}]")
            name = f"{one}-{other}"
            if math.dist(self.joints[one], self.joints[other]) <= CLOSE * size:
                raise ValueError(f"members[{index}]: {name} has zero length")
            if name in names or f"{other}-{one}" in names:
                raise ValueError(f"members[{index}]: {name} is listed twice")
            names.add(name)

    def solve(self) -> TrussResult:
        from engine.truss.solver import solve_truss  # loads NumPy

        return solve_truss(self)
