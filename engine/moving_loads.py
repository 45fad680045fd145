"""A train of axles that crosses a simply supported span. Signs are those of `engine.beam`.

Loads are weights, positive downwards. The moment at a section is greatest with an axle on the section,
and the moment under an axle is a quadratic in its place, so every result here is exact.
"""

import math
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple, Self

from pydantic import model_validator

from engine.checks import require
from engine.model import (
    CLOSE,
    Force,
    Intensity,
    Items,
    Length,
    Model,
    Moment,
    PositiveForce,
    PositiveLength,
    Result,
    check_count,
)

__all__ = ["Envelope", "GreatestMoment", "MovingLoads", "MovingLoadsResult"]

MAX_AXLES = 20
MAX_STATIONS = 1000


class GreatestMoment(Result):
    value: Moment
    at: Length
    axle: int  # the one that stands there, counted from 0


class Envelope(Result):
    at: Length
    max_moment: Moment
    axle: int
    max_shear: Force
    min_shear: Force


class MovingLoadsResult(Result):
    max_moment: GreatestMoment  # anywhere; a tie gives the leftmost place
    max_reactions: tuple[Force, Force]
    changeovers: list[Length]  # the sections at which another axle comes to govern the moment
    stations: list[Envelope]


class _Train(NamedTuple):
    """The axles as seen from one of them."""

    axle: int
    loads: list[tuple[float, float]]  # distance to the right, and weight


class _Parabola(NamedTuple):
    a: float
    b: float
    c: float

    def __call__(self, x: float) -> float:
        return (self.a * x + self.b) * x + self.c

    def crossings(self, other: "_Parabola") -> list[float]:
        a, b, c = self.a - other.a, self.b - other.b, self.c - other.c
        if (square := b * b - 4 * a * c) <= 0:
            return []
        # This form keeps its accuracy when the two curvatures are equal, or nearly so.
        q = -(b + math.copysign(math.sqrt(square), b)) / 2
        return [c / q, q / a] if a else [c / q]


class MovingLoads(Model):
    """`axles` run from left to right, `spacings` apart. `both_ways` lets the train turn round too."""

    kind: Literal["moving-loads"] = "moving-loads"
    span: PositiveLength
    axles: Items[PositiveForce]
    spacings: Items[PositiveLength] = ()
    uniform: Intensity = 0.0  # stands on the whole span
    both_ways: bool = False
    stations: Items[Length] = ()

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.axles, "axles", "must list at least one axle")
        check_count("axles", len(self.axles), MAX_AXLES)
        check_count("stations", len(self.stations), MAX_STATIONS)
        require(len(self.spacings) == len(self.axles) - 1, "spacings", "must have one entry fewer than axles")
        require(self.uniform >= 0, "uniform", "is a weight, and must not be negative")
        for index, at in enumerate(self.stations):
            require(0 <= at <= self.span * (1 + CLOSE), f"stations[{index}]", "must lie on the span")
        return self

    def solve(self) -> MovingLoadsResult:
        places = list(accumulate(self.spacings, initial=0.0))
        trains = [
            _Train(axle, [(way * (at - own), load) for at, load in zip(places, self.axles, strict=True)])
            for way in ((1, -1) if self.both_ways else (1,))
            for axle, own in enumerate(places)
        ]
        peaks, governing = [], []
        for start, end in pairwise(self._breaks(trains)):
            curves = [self._moment(train, (start + end) / 2) for train in trains]
            for train, curve in zip(trains, curves, strict=True):
                at = min(max(-curve.b / (2 * curve.a), start), end)
                peaks.append((at, curve(at), train.axle))
            governing += [(at, trains[index].axle) for at, index in self._highest(curves, start, end)]
        greatest = max(value for _, value, _ in peaks)
        at, _, axle = min(peak for peak in peaks if peak[1] >= greatest * (1 - 1e-14))
        left, right = self._envelope(trains, 0.0), self._envelope(trains, self.span)
        return MovingLoadsResult(
            max_moment=GreatestMoment(value=greatest, at=at, axle=axle),
            max_reactions=(left.max_shear, -right.min_shear),
            changeovers=[at for (_, before), (at, after) in pairwise(governing) if before != after],
            stations=[self._envelope(trains, min(at, self.span)) for at in self.stations],
        )

    def _breaks(self, trains: list[_Train]) -> list[float]:
        """The places of an axle at which another rolls on or off."""
        places = {end - offset for train in trains for offset, _ in train.loads for end in (0.0, self.span)}
        return sorted(at for at in places if 0 <= at <= self.span)

    def _moment(self, train: _Train, near: float) -> _Parabola:
        """The moment under the train's axle against its place, with the axles that are on at `near`."""
        a, b, c = -self.uniform / 2, self.uniform * self.span / 2, 0.0
        for offset, load in train.loads:
            if 0 <= near + offset <= self.span:
                a -= load / self.span
                b += load * (1 - offset / self.span)
                c += load * min(offset, 0.0)
        return _Parabola(a, b, c)

    def _highest(self, curves: list[_Parabola], start: float, end: float) -> list[tuple[float, int]]:
        """Which curve is on top, from each place onwards."""
        step, found = 1e-6 * self.span, []
        while end - start > step:
            top = _first_greatest([curve(start + step) for curve in curves])
            found.append((start, top))
            crossings = [at for curve in curves for at in curves[top].crossings(curve) if at > start + step]
            start = min(crossings, default=end)
        return found

    def _envelope(self, trains: list[_Train], at: float) -> Envelope:
        moments = [self._moment(train, at)(at) if 0 < at < self.span else 0.0 for train in trains]
        standing = self.uniform * (self.span / 2 - at)
        # With the axle just right of the section; just left of it, the shear is less by the axle's weight.
        shears = [
            sum(
                load * ((offset >= 0) - (at + offset) / self.span)
                for offset, load in train.loads
                if 0 <= at + offset <= self.span
            )
            for train in trains
        ]
        least = min(shear - self.axles[train.axle] for shear, train in zip(shears, trains, strict=True))
        return Envelope(
            at=at,
            max_moment=max(moments),
            axle=trains[_first_greatest(moments)].axle,
            max_shear=standing + max(0.0, *shears),
            min_shear=standing + min(0.0, least),
        )


def _first_greatest(values: list[float]) -> int:
    greatest = max(values)
    return next(index for index, value in enumerate(values) if value >= greatest - 1e-12 * abs(greatest))
