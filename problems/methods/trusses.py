"""A plane truss whose geometry and forces remember their formulas, for the hand methods to work on."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from engine.truss import Pin, Roller, Truss, TrussResult
from problems.authoring import Expr, Problem, Quantity, atan, cos, lift, listed, same, sin, total
from problems.figures import Point
from problems.variant import Tree

_ANGLES = ("theta", "alpha", "beta", "gamma", "phi", "psi", "omega")


def member(one: str, other: str) -> str:
    return "".join(sorted((one, other)))


def ask_force(p: Problem, force: Quantity, result: TrussResult) -> None:
    """Asks for a step named as `F_AB` is."""
    one, other = force.name.removeprefix("F_")[0], force.name[-1]
    p.ask(force, f"Force in {one}{other}", sign="tension positive", key=result.force(one, other))


class Way(NamedTuple):
    """A direction: the signs of its x and y parts and, if it slopes, its acute angle to the horizontal."""

    right: int
    up: int
    angle: Quantity | None = None

    @property
    def x(self) -> Expr:
        return lift(self.right) if self.angle is None else self.right * cos(self.angle)

    @property
    def y(self) -> Expr:
        return lift(self.up) if self.angle is None else self.up * sin(self.angle)

    def across(self, line: "Way") -> Expr:
        """The part of this direction that is at right angles to `line`, on its left."""
        if line.angle is None:
            return line.right * self.y if line.right else -line.up * self.x
        if self.angle is None:
            return -line.across(self)
        sign, alike = line.right * self.up, self.angle is line.angle
        if self.right * self.up != line.right * line.up:
            return sign * sin(2 * self.angle if alike else self.angle + line.angle)
        if alike:
            return lift(0)
        return sign * sin(self.angle - line.angle) if self.angle > line.angle else -sign * sin(line.angle - self.angle)


UP, DOWN, LEFT, RIGHT = Way(0, 1), Way(0, -1), Way(-1, 0), Way(1, 0)


class Force(NamedTuple):
    """A load, a reaction, or the pull of a member on a joint."""

    joint: str
    size: Quantity
    way: Way = DOWN


def _distance(gaps: Sequence[Expr], start: float, end: float) -> Expr:
    """The signed distance between two places on a chain of dimensions, with like dimensions collected."""
    low, high = sorted((start, end))
    shares: dict[Tree, float] = {}
    for i in range(math.floor(low), math.ceil(high)):
        shares[gaps[i].tree] = shares.get(gaps[i].tree, 0) + min(high, i + 1) - max(low, i)
    terms = []
    for name, share in shares.items():
        gap = next(gap for gap in gaps if gap.tree == name)
        if same(share, round(share)):
            terms.append(round(share) * gap)
        elif same(3 * share, round(3 * share)):
            terms.append(round(3 * share) * gap / 3)
        else:
            terms.append(share * gap)
    return total(terms) if end > start else -total(terms)


def _coordinate(gaps: Sequence[Expr], place: float) -> float:
    return sum(float(gap) * min(1, place - i) for i, gap in enumerate(gaps) if place > i)


@dataclass
class PlaneTruss:
    """`grid` places each joint along two chains of dimensions: (1.5, 1) is halfway along the second of `widths`, at
    the top of the first of `heights`. Members are named by their joints.

    A roof that is given by its `pitch` has heights that are steps. `remark` says what its dimensions leave unsaid.
    """

    p: Problem
    name: str
    widths: Sequence[Expr]
    heights: Sequence[Expr]
    grid: Mapping[str, Point]
    members: Sequence[str]
    pins: Sequence[str]
    rollers: Sequence[str] = ()
    loads: list[Force] = field(default_factory=list)
    pitch: Quantity | None = None
    remark: str = ""
    _angles: dict[float, Quantity] = field(default_factory=dict)

    @cached_property
    def joints(self) -> dict[str, Point]:
        return {name: (_coordinate(self.widths, i), _coordinate(self.heights, j)) for name, (i, j) in self.grid.items()}

    @property
    def supports(self) -> list[str]:
        """From the left."""
        return sorted([*self.pins, *self.rollers], key=self.grid.__getitem__)

    @property
    def on_wall(self) -> bool:
        return len({self.grid[joint][0] for joint in self.supports}) == 1

    @property
    def held(self) -> str:
        """How it is supported, to follow "It"."""
        if self.on_wall:
            return f"is pinned to a wall at {listed(sorted(self.pins))}"
        pinned = [f"is pinned at {listed(list(self.pins))}"] if self.pins else []
        rollers = "rollers" if len(self.rollers) > 1 else "a roller"
        return listed(pinned + ([f"rests on {rollers} at {listed(list(self.rollers))}"] if self.rollers else []))

    def model(self) -> Truss:
        loads: dict[str, Point] = {}
        for joint, size, way in self.loads:
            x, y = loads.get(joint, (0, 0))
            loads[joint] = x + float(size) * float(way.x), y + float(size) * float(way.y)
        return Truss(
            joints=self.joints,
            members=[(name[0], name[1]) for name in self.members],
            supports={joint: Pin() if joint in self.pins else Roller() for joint in self.supports},
            loads=loads,
        )

    def neighbours(self, joint: str) -> list[str]:
        return self._neighbours[joint]

    def run(self, start: str, end: str) -> Expr:
        """How far `end` is to the right of `start`."""
        return _distance(self.widths, self.grid[start][0], self.grid[end][0])

    def rise(self, start: str, end: str) -> Expr:
        """How far `end` is above `start`."""
        return _distance(self.heights, self.grid[start][1], self.grid[end][1])

    def in_line(self, name: str, joint: str) -> bool:
        """Whether the line of a member passes through a joint."""
        (x0, y0), (x1, y1), (x, y) = self.joints[name[0]], self.joints[name[1]], self.joints[joint]
        return same((x1 - x0) * (y - y0), (y1 - y0) * (x - x0))

    def way(self, start: str, end: str) -> Way:
        """The direction from `start` toward `end`. A new slope is found as a step."""
        (i0, j0), (i1, j1) = self.grid[start], self.grid[end]
        right, up = (i1 > i0) - (i1 < i0), (j1 > j0) - (j1 < j0)
        if not (right and up):
            return Way(right, up)
        slope = self._slopes[member(start, end)]
        if self.pitch is not None and same(self.pitch, atan(slope)):
            return Way(right, up, self.pitch)
        if slope not in self._angles:
            self._angles[slope] = self._find_angle(
                member(start, end), right * self.run(start, end), up * self.rise(start, end)
            )
        return Way(right, up, self._angles[slope])

    def moment(self, forces: Sequence[Force], centre: str, sense: int = 1) -> Expr:
        """The clockwise moment of `forces` about a joint; with a `sense` of -1, the anticlockwise."""
        terms = []
        for joint, size, way in forces:
            if way.right:
                terms.append(sense * size * way.x * self.rise(centre, joint))
            if way.up:
                terms.append(-sense * size * way.y * self.run(centre, joint))
        return total(terms)

    def loads_on(self, joints: Collection[str]) -> list[Force]:
        return [load for load in self.loads if load.joint in joints]

    def name_dimensions(self) -> None:
        """Introduces the symbols of the working, since the question's figure shows only numbers."""
        across, up = (listed(list(dict.fromkeys(f"{gap:=}" for gap in gaps))) for gaps in (self.widths, self.heights))
        self.p.note(f"Name the figure's dimensions: {across} horizontally, and {up} vertically.")

    @cached_property
    def _neighbours(self) -> dict[str, list[str]]:
        neighbours: dict[str, list[str]] = {joint: [] for joint in self.grid}
        for name in self.members:
            neighbours[name[0]].append(name[1])
            neighbours[name[1]].append(name[0])
        return neighbours

    @cached_property
    def _slopes(self) -> dict[str, float]:
        ends = {name: (*self.joints[name[0]], *self.joints[name[1]]) for name in self.members}
        return {
            name: round(abs((y1 - y0) / (x1 - x0)), 11)
            for name, (x0, y0, x1, y1) in ends.items()
            if x0 != x1 and y0 != y1
        }

    def _find_angle(self, name: str, run: Expr, rise: Expr) -> Quantity:
        alike = [other for other, slope in self._slopes.items() if slope == self._slopes[name]]
        if len(alike) == 1:
            why = f"{name} slopes to the horizontal at"
        elif len(alike) == len(self._slopes):
            why = "Every sloping member makes the same angle with the horizontal."
        else:
            others = listed([each for each in alike if each != name])
            why = f"{name}, like {others}, slopes to the horizontal at"
        angle = self.p.step(_ANGLES[len(self._angles) + (self.pitch is not None)], why, atan(rise / run), "deg")
        if not same(run, rise):
            swapped = "You have exchanged a sine and a cosine. With the angle to the horizontal, the sine goes with y."
            self.p.mistake(angle, atan(run / rise), swapped)
        return angle
