"""A beam as a question poses it: lettered stations with stated gaps between them, and loads at stations."""

from collections.abc import Sequence
from itertools import accumulate
from string import ascii_uppercase
from typing import NamedTuple

from engine import beam as engine
from problems.authoring import Expr, Problem, Quantity, listed, total


class PointLoad(NamedTuple):
    """Downward."""

    at: int
    size: Quantity


class UniformLoad(NamedTuple):
    """Downward."""

    start: int
    end: int
    size: Quantity


class Couple(NamedTuple):
    at: int
    size: Quantity
    sense: int  # 1 is anticlockwise


Load = PointLoad | UniformLoad | Couple
SENSES = {"anticlockwise": 1, "clockwise": -1}


def letter(station: int) -> str:
    return ascii_uppercase[station]


def draw_gaps(p: Problem, ranges: Sequence[tuple[float, float]]) -> list[Quantity]:
    """The givens AB, BC and so on, each from its range in metres."""
    return [p.draw(letter(i) + letter(i + 1), "m", *bounds, step=0.5, us=1) for i, bounds in enumerate(ranges)]


class SimpleBeam:
    """A beam on a pin and, to the right of it, a roller. Stations are counted from 0 at the left end."""

    def __init__(self, p: Problem, gaps: Sequence[Quantity], pin: int, roller: int, loads: Sequence[Load]) -> None:
        self.p, self.gaps, self.pin, self.roller, self.loads = p, gaps, pin, roller, loads
        self.xs = [0.0, *accumulate(map(float, gaps))]
        self._distances = {(i, i + 1): gap for i, gap in enumerate(gaps)}

    @property
    def uniform_loads(self) -> list[UniformLoad]:
        return [load for load in self.loads if isinstance(load, UniformLoad)]

    def distance(self, start: int, end: int) -> Expr:
        """From one station to another, named as AC is; negative if it runs to the left."""
        if start >= end:
            return -self.distance(end, start) if start > end else total([])
        if (start, end) not in self._distances:
            self._distances[start, end] = self.p.read_off(letter(start) + letter(end), total(self.gaps[start:end]), "m")
        return self._distances[start, end]

    def model(self, loads: Sequence[Load] | None = None) -> engine.Beam:
        return engine.Beam(
            length=self.xs[-1],
            supports=[engine.Pin(at=self.xs[self.pin]), engine.Roller(at=self.xs[self.roller])],
            loads=[self._for_engine(load) for load in loads or self.loads],
        )

    def _for_engine(self, load: Load) -> engine.Load:
        size = float(load.size)
        if isinstance(load, UniformLoad):
            return engine.DistributedLoad(from_=self.xs[load.start], to=self.xs[load.end], start=-size, end=-size)
        if isinstance(load, Couple):
            return engine.Couple(at=self.xs[load.at], moment=load.sense * size)
        return engine.PointLoad(at=self.xs[load.at], fy=-size)

    @property
    def supports_in_words(self) -> str:
        return f"is pinned at {letter(self.pin)} and rests on a roller at {letter(self.roller)}"

    @property
    def description(self) -> str:
        gaps = listed([f"{gap:s} is {gap}" for gap in self.gaps])
        loads = listed([_in_words(load) for load in self.loads])
        return f"A level beam, lettered from the left, {self.supports_in_words}. {gaps}. It carries {loads}."


def _in_words(load: Load) -> str:
    if isinstance(load, UniformLoad):
        return f"{load.size} down from {letter(load.start)} to {letter(load.end)}"
    if isinstance(load, Couple):
        return f"{'an anti' if load.sense > 0 else 'a '}clockwise couple of {load.size} at {letter(load.at)}"
    return f"{load.size} down at {letter(load.at)}"
