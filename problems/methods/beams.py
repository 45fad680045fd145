"""A beam as a question poses it: lettered stations with stated gaps between them, and loads at stations."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Literal, NamedTuple

from engine import beam as engine
from problems.authoring import Expr, Problem, Quantity, listed, total
from problems.methods.beam_loads import (
    SENSES,
    WAYS,
    Couple,
    InclinedLoad,
    Load,
    PointLoad,
    SpreadLoad,
    UniformLoad,
    VaryingLoad,
    for_engine,
    in_words,
    letter,
    side,
)

__all__ = [
    "SENSES",
    "WAYS",
    "Beam",
    "Couple",
    "InclinedLoad",
    "Kind",
    "Load",
    "PointLoad",
    "SimpleBeam",
    "SpreadLoad",
    "Support",
    "UniformLoad",
    "VaryingLoad",
    "draw_force",
    "draw_gaps",
    "draw_uniform",
    "letter",
    "side",
]

Kind = Literal["pin", "roller", "fixed"]


class Support(NamedTuple):
    """A roller with a `slope` runs on an incline that `rises` to the right (1) or to the left (-1)."""

    at: int
    kind: Kind
    slope: Quantity | None = None
    rises: int = 1

    @property
    def normal(self) -> float:
        """The direction in which it pushes."""
        return 90 + self.rises * float(self.slope or 0)


def draw_gaps(p: Problem, ranges: Sequence[tuple[float, float]]) -> list[Quantity]:
    """The givens AB, BC and so on, each from its range in metres."""
    return [p.draw(letter(i) + letter(i + 1), "m", *bounds, step=0.5, us=1) for i, bounds in enumerate(ranges)]


def draw_force(p: Problem, at: int, low: float = 6, high: float = 40) -> PointLoad:
    """A point load named for its station, from a range in kN."""
    return PointLoad(at, p.draw(f"P_{letter(at)}", "kN", low, high, step=2))


def draw_uniform(p: Problem, one_end: int, other_end: int, name: str = "w") -> UniformLoad:
    size = p.draw(name, "kN/m", 3, 16, us=(0.3, 1.2, 0.1))
    return UniformLoad(min(one_end, other_end), max(one_end, other_end), size)


class Beam:
    """A level beam. Stations are counted from 0 at the left end."""

    def __init__(
        self,
        p: Problem,
        gaps: Sequence[Quantity],
        supports: Sequence[Support],
        loads: Sequence[Load],
        hinges: Sequence[int] = (),
    ) -> None:
        self.p, self.gaps, self.supports, self.loads, self.hinges = p, gaps, supports, loads, hinges
        self.xs = [0.0, *accumulate(map(float, gaps))]
        self.stations = range(len(self.xs))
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

    def length(self, one_end: int, other_end: int) -> Expr:
        return self.distance(min(one_end, other_end), max(one_end, other_end))

    def part(self, one_end: int, other_end: int) -> "Beam":
        """The piece between two stations, to work on and draw. A force or couple right on a cut is left off it."""
        first, last = sorted((one_end, other_end))
        kept = {*range(first + 1, last), *({first, last} & {0, len(self.gaps)})}
        loads: list[Load] = []
        for load in self.loads:
            if not isinstance(load, SpreadLoad):
                loads += [load] if load.at in kept else []
            elif isinstance(load, VaryingLoad):
                raise ValueError("a beam with a varying load cannot be cut into parts")
            elif load.start < last and load.end > first:
                loads.append(UniformLoad(max(load.start, first), min(load.end, last), load.size))
        part = Beam(self.p, self.gaps, [support for support in self.supports if support.at in kept], loads)
        part.stations, part._distances = range(first, last + 1), self._distances
        return part

    def model(self, loads: Sequence[Load] | None = None, rigidity: float | None = None) -> engine.Beam:
        return engine.Beam(
            length=self.xs[-1],
            supports=[self._for_engine(support) for support in self.supports],
            hinges=[self.xs[hinge] for hinge in self.hinges],
            loads=[for_engine(load, self.xs) for load in loads or self.loads],
            EI=rigidity,
        )

    def _for_engine(self, support: Support) -> engine.Support:
        at = self.xs[support.at]
        if support.kind == "roller":
            return engine.Roller(at=at, angle=support.normal)
        return engine.Pin(at=at) if support.kind == "pin" else engine.Fixed(at=at)

    @property
    def supports_in_words(self) -> str:
        phrases = []
        for kind, one, several in (
            ("fixed", "is built in", "is built in"),
            ("pin", "is pinned", "is pinned"),
            ("roller", "rests on a roller", "rests on rollers"),
        ):
            if places := sorted(letter(support.at) for support in self.supports if support.kind == kind):
                phrases.append(f"{several if places[1:] else one} at {listed(places)}")
        return listed(phrases)

    @property
    def description(self) -> str:
        sentences = [f"A level beam, lettered from the left, {self.supports_in_words}."]
        sentences += [f"It has a hinge at {letter(hinge)}." for hinge in self.hinges]
        sentences += [
            f"The roller runs on a surface that rises to the {side(support.rises)} at {support.slope}."
            for support in self.supports
            if support.slope
        ]
        sentences.append(listed([f"{gap:s} is {gap}" for gap in self.gaps]) + ".")
        if self.loads:
            sentences.append(f"It carries {listed([in_words(load) for load in self.loads])}.")
        return " ".join(sentences)


class SimpleBeam(Beam):
    """A beam on a pin and, to the right of it, a roller."""

    def __init__(self, p: Problem, gaps: Sequence[Quantity], pin: int, roller: int, loads: Sequence[Load]) -> None:
        super().__init__(p, gaps, [Support(pin, "pin"), Support(roller, "roller")], loads)
        self.pin, self.roller = pin, roller
