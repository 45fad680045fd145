"""The loads on a beam. Each stands at a station, or between two, counted from 0 at the left end."""

from collections.abc import Sequence
from string import ascii_uppercase
from typing import NamedTuple

from engine import beam as engine
from problems.authoring import Quantity, cos, sin


class PointLoad(NamedTuple):
    """Downward."""

    at: int
    size: Quantity


class InclinedLoad(NamedTuple):
    """Downward, at `angle` to the beam."""

    at: int
    size: Quantity
    angle: Quantity
    way: int  # 1 pushes to the right


class UniformLoad(NamedTuple):
    """Downward."""

    start: int
    end: int
    size: Quantity


class VaryingLoad(NamedTuple):
    """Downward, and `size` at its heavy end. It is a triangle unless it has a `least` intensity."""

    start: int
    end: int
    size: Quantity
    way: int  # 1 grows to the right
    least: Quantity | None = None

    @property
    def intensities(self) -> tuple[Quantity | None, Quantity | None]:
        """At its left end, then its right."""
        return (self.least, self.size) if self.way > 0 else (self.size, self.least)


class Couple(NamedTuple):
    at: int
    size: Quantity
    sense: int  # 1 is anticlockwise


SpreadLoad = UniformLoad | VaryingLoad
Load = PointLoad | InclinedLoad | SpreadLoad | Couple
SENSES = {"anticlockwise": 1, "clockwise": -1}
WAYS = {"right": 1, "left": -1}


def letter(station: int) -> str:
    return ascii_uppercase[station]


def side(way: int) -> str:
    return "right" if way > 0 else "left"


def for_engine(load: Load, xs: Sequence[float]) -> engine.Load:
    size = float(load.size)
    if isinstance(load, SpreadLoad):
        first, last = (size, size) if isinstance(load, UniformLoad) else (float(w or 0) for w in load.intensities)
        return engine.DistributedLoad(from_=xs[load.start], to=xs[load.end], start=-first, end=-last)
    if isinstance(load, Couple):
        return engine.Couple(at=xs[load.at], moment=load.sense * size)
    if isinstance(load, InclinedLoad):
        along, across = size * float(cos(load.angle)), size * float(sin(load.angle))
        return engine.PointLoad(at=xs[load.at], fx=load.way * along, fy=-across)
    return engine.PointLoad(at=xs[load.at], fy=-size)


def in_words(load: Load) -> str:
    if isinstance(load, UniformLoad):
        return f"{load.size} down from {letter(load.start)} to {letter(load.end)}"
    if isinstance(load, VaryingLoad):
        first, last = (w or "zero" for w in load.intensities)
        return (
            f"a downward load that varies linearly from {first} at {letter(load.start)} to {last} at {letter(load.end)}"
        )
    if isinstance(load, Couple):
        return f"{'an anti' if load.sense > 0 else 'a '}clockwise couple of {load.size} at {letter(load.at)}"
    if isinstance(load, InclinedLoad):
        return f"{load.size} at {letter(load.at)}, down and to the {side(load.way)} at {load.angle} to the beam"
    return f"{load.size} down at {letter(load.at)}"
