"""Parallel rods between the ground and one rigid beam: composite, heated and tapered bars.

The rods hang above the beam, so a positive load and a positive movement stretch them. A rod that stands
`below` the beam is squeezed instead. Tension is positive.
"""

import math
from itertools import product
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import model_validator

from engine.checks import at_most_one, one_of, require
from engine.errors import ModelError
from engine.model import (
    CLOSE,
    MAX_ITEMS,
    MAX_LOADS,
    Data,
    Force,
    Items,
    Length,
    Model,
    Number,
    PositiveArea,
    PositiveLength,
    PositiveStress,
    Quantity,
    Result,
    Stress,
    check_count,
)
from engine.numerics import snap

__all__ = ["BeamLoad", "Rod", "RodResult", "RodSegment", "RodSegmentResult", "Rods", "RodsResult"]

MAX_RODS = 100
MAX_GAPS = 8  # every set of closed gaps is tried

Heating = Annotated[float, Quantity("K")]
Expansion = Annotated[float, Quantity("1/K")]


class RodSegment(Data):
    """An `area` or a `diameter`, which may taper in a straight line to an `end_area` or an `end_diameter`."""

    length: PositiveLength
    E: PositiveStress
    area: PositiveArea | None = None
    end_area: PositiveArea | None = None
    diameter: PositiveLength | None = None
    end_diameter: PositiveLength | None = None
    bore: PositiveLength | None = None
    alpha: Expansion | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        one_of(self, "area", "diameter")
        at_most_one(self, "area", "end_diameter", "bore")
        at_most_one(self, "diameter", "end_area")
        require((self.bore or 0) < (self.diameter or math.inf), "bore", "must be less than the diameter")
        return self

    def areas(self) -> tuple[float, float]:
        if self.area:
            return self.area, self.end_area or self.area
        start, bore = self.diameter or 0.0, self.bore or 0.0
        return math.pi / 4 * (start**2 - bore**2), math.pi / 4 * ((self.end_diameter or start) ** 2 - bore**2)

    def flexibility(self) -> float:
        """∫dx/EA."""
        start, end = self.areas()
        if self.area and end != start:
            return self.length * math.log1p((end - start) / start) / (self.E * (end - start))
        return self.length / (self.E * math.sqrt(start * end))


class Rod(Data):
    """Segments end to end. A rod with a `gap` stops short of the beam, and can only push once it touches."""

    segments: Items[RodSegment]
    at: Length | None = None
    below: bool = False
    gap: Length | None = None
    heating: Heating | None = None  # in place of the model's

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.segments, "segments", "must list at least one segment")
        require((self.gap or 0) >= 0, "gap", "must not be negative")
        return self


class BeamLoad(Data):
    force: Force
    at: Length | None = None


class RodSegmentResult(Result):
    stress: Stress  # where the segment is thinnest
    extension: Length


class RodResult(Result):
    force: Force
    stress: Stress  # where the rod is thinnest
    extension: Length
    free_extension: Length  # from heat alone
    segments: list[RodSegmentResult]


class RodsResult(Result):
    rods: list[RodResult]
    movement: Length  # of the beam, at x = 0
    slope: Number  # the growth of the movement with x
    reaction: Force  # of the pivot, or of whatever holds the beam; positive against a positive load
    movements: list[Length]  # at the stations


class _Spring(NamedTuple):
    """A rod as the beam feels it: it resists with stiffness × (movement − slack)."""

    at: float
    stiffness: float
    slack: float


class Rods(Model):
    """The beam stays level unless the rods have places `at`. It may turn on a `pivot`, or be `held` still."""

    kind: Literal["rods"] = "rods"
    rods: Items[Rod]
    loads: Items[BeamLoad] = ()
    heating: Heating = 0.0
    pivot: Length | None = None
    held: bool = False
    stations: Items[Length] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.rods, "rods", "must list at least one rod")
        check_count("loads", len(self.loads), MAX_LOADS)
        check_count("rods: segments", sum(len(rod.segments) for rod in self.rods), MAX_ITEMS)
        check_count("rods", len(self.rods), MAX_RODS)
        check_count("rods with a gap", sum(rod.gap is not None for rod in self.rods), MAX_GAPS)
        require(self.pivot is None or not self.held, "pivot", "cannot be given for a beam that is held")
        places = {f"rods[{i}].at": rod.at for i, rod in enumerate(self.rods)}
        places |= {f"loads[{i}].at": load.at for i, load in enumerate(self.loads)}
        if self.pivot is not None or any(at is not None for at in places.values()):
            for field, at in places.items():
                require(at is not None, field, "is required, since the beam can turn")
        for i, rod in enumerate(self.rods):
            for j, segment in enumerate(rod.segments if self._heating(rod) else ()):
                require(segment.alpha is not None, f"rods[{i}].segments[{j}].alpha", "is required with heating")
        return self

    def solve(self) -> RodsResult:
        springs = [self._spring(rod) for rod in self.rods]
        gaps = [(True,) if rod.gap is None else (False, True) for rod in self.rods]
        for touching in product(*gaps):
            if motion := self._motion([spring for spring, on in zip(springs, touching, strict=True) if on]):
                movements = [motion[0] + motion[1] * spring.at for spring in springs]
                noise = CLOSE * max(*map(abs, movements), *(abs(spring.slack) for spring in springs))
                stretches = [
                    _sense(rod) * (movement - spring.slack)
                    for rod, spring, movement in zip(self.rods, springs, movements, strict=True)
                ]
                if all(
                    rod.gap is None or (stretch <= noise if on else stretch >= -noise)
                    for rod, stretch, on in zip(self.rods, stretches, touching, strict=True)
                ):
                    forces = [
                        spring.stiffness * stretch if on and abs(stretch) > 1e-5 * noise else 0.0
                        for spring, stretch, on in zip(springs, stretches, touching, strict=True)
                    ]
                    return self._result(forces, *motion)
        raise ModelError("unstable", "The rods do not hold the beam: it can turn, or it moves away from a gap.")

    def _heating(self, rod: Rod) -> float:
        return self.heating if rod.heating is None else rod.heating

    def _free_extensions(self, rod: Rod) -> list[float]:
        return [(segment.alpha or 0.0) * self._heating(rod) * segment.length for segment in rod.segments]

    def _spring(self, rod: Rod) -> _Spring:
        slack = _sense(rod) * (sum(self._free_extensions(rod)) - (rod.gap or 0.0))
        return _Spring(rod.at or 0.0, 1 / sum(segment.flexibility() for segment in rod.segments), slack)

    def _motion(self, springs: list[_Spring]) -> tuple[float, float] | None:
        """The beam's movement at x = 0 and its slope, if these springs hold it."""
        if self.held:
            return 0.0, 0.0
        if not springs:
            return None
        forces = [(load.at or 0.0, load.force) for load in self.loads]
        forces += [(spring.at, spring.stiffness * spring.slack) for spring in springs]
        # About the centre of stiffness, sliding and turning are independent.
        centre, movement = self.pivot, 0.0
        if centre is None:
            stiffness = sum(spring.stiffness for spring in springs)
            centre = sum(spring.stiffness * spring.at for spring in springs) / stiffness
            movement = sum(force for _, force in forces) / stiffness
        if self.rods[0].at is None:
            return movement, 0.0
        if max(abs(spring.at - centre) for spring in springs) <= CLOSE * abs(centre):
            return None
        moment = sum(force * (at - centre) for at, force in forces)
        slope = moment / sum(spring.stiffness * (spring.at - centre) ** 2 for spring in springs)
        return movement - slope * centre, slope

    def _result(self, forces: list[float], movement: float, slope: float) -> RodsResult:
        reaction = sum(load.force for load in self.loads)
        rods = []
        for rod, force in zip(self.rods, forces, strict=True):
            reaction -= _sense(rod) * force
            free = self._free_extensions(rod)
            segments = [
                RodSegmentResult(stress=force / min(segment.areas()), extension=heat + force * segment.flexibility())
                for segment, heat in zip(rod.segments, free, strict=True)
            ]
            extension = sum(segment.extension for segment in segments)
            rods.append(
                RodResult(
                    force=force,
                    stress=max((segment.stress for segment in segments), key=abs),
                    extension=snap(extension, abs(sum(free))),
                    free_extension=sum(free),
                    segments=segments,
                )
            )
        return RodsResult(
            rods=rods,
            movement=movement,
            slope=slope,
            reaction=reaction if self.held or self.pivot is not None else 0.0,
            movements=[movement + slope * at for at in self.stations],
        )


def _sense(rod: Rod) -> int:
    """How much a rod lengthens for each unit that the beam moves."""
    return -1 if rod.below else 1
