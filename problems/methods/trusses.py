"""Plane trusses laid out on a grid of equal panels, and the girders that templates draw."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from engine.truss import Pin, Roller, Truss
from problems.authoring import Expr, Problem, Quantity, atan, cos, listed, sin, total
from problems.figures import Point
from problems.working.expression import lift

# No I, which reads as a 1.
_LETTERS = "ABCDEFGHJKLMNPQ"


def member(one: str, other: str) -> str:
    return "".join(sorted((one, other)))


@dataclass
class GridTruss:
    """`grid` places each joint in panels and heights. Members are named by their joints, and loads act down."""

    p: Problem
    name: str
    panel: Quantity
    height: Quantity
    grid: Mapping[str, Point]
    members: Sequence[str]
    pin: str
    roller: str
    loads: Mapping[str, Quantity]
    _angles: dict[float, Quantity] = field(default_factory=dict)

    @property
    def joints(self) -> dict[str, Point]:
        return {name: (i * float(self.panel), j * float(self.height)) for name, (i, j) in self.grid.items()}

    def model(self) -> Truss:
        return Truss(
            joints=self.joints,
            members=[(name[0], name[1]) for name in self.members],
            supports={self.pin: Pin(), self.roller: Roller()},
            loads={joint: (0, -float(load)) for joint, load in self.loads.items()},
        )

    def neighbours(self, joint: str) -> list[str]:
        return [name.replace(joint, "") for name in self.members if joint in name]

    def run(self, start: str, end: str) -> Expr:
        """How far `end` is to the right of `start`."""
        panels = self.grid[end][0] - self.grid[start][0]
        return (int(panels) if panels == int(panels) else panels) * self.panel

    def direction(self, start: str, end: str) -> tuple[Expr, Expr]:
        """The x and y parts of a unit pull from `start` toward `end`. A new slope is found as a step."""
        run, rise = self.run(start, end), (self.grid[end][1] - self.grid[start][1]) * self.height
        right, up = (run > 0) - (run < 0), (rise > 0) - (rise < 0)
        if not (right and up):
            return lift(right), lift(up)
        slope = (up * rise) / (right * run)
        key = round(float(slope), 9)
        if key not in self._angles:
            why = f"{member(start, end)} slopes to the horizontal at"
            self._angles[key] = self.p.step("theta" + "_2" * len(self._angles), why, atan(slope), "deg")
        return right * cos(self._angles[key]), up * sin(self._angles[key])

    def left_reaction(self) -> Quantity:
        moment = total(load * self.run(joint, self.roller) for joint, load in self.loads.items())
        why = f"Take the moments of the loads on the whole truss about {self.roller}. Each panel has the length a."
        moment = self.p.step(f"Sigma_M_{self.roller}", why, moment, "kN*m")
        why = f"No load is horizontal, so the reaction at {self.pin} is vertical. It balances that moment."
        reaction = self.p.step(f"R_{self.pin}", why, moment / self.run(self.pin, self.roller), "kN")
        halved = total(self.loads.values()) / 2
        self.p.mistake(reaction, halved, "The supports share the load equally only when it is symmetrical.")
        return reaction

    @property
    def description(self) -> str:
        chords = [listed([name for name, (_, j) in self.grid.items() if j == level]) for level in (0, 1)]
        web = listed([name for name in self.members if self.grid[name[0]][1] != self.grid[name[1]][1]])
        loads = listed([f"{load} at {joint}" for joint, load in self.loads.items()])
        first = "the middle of the first panel" if self.name == "Warren" else "B"
        return (
            f"A {self.name} truss, {self.height} deep, in panels of {self.panel}. From the left, the bottom joints are"
            f" {chords[0]}; the top joints, starting over {first}, are {chords[1]}. The chords are joined by {web}."
            f" The downward loads are {loads}."
        )


def draw_girder(p: Problem) -> GridTruss:
    """A Pratt, Howe or Warren truss, loaded at some of its bottom joints."""
    name = p.choose("type", ["Pratt", "Howe", "Warren"])
    count = p.choose("panels", [3, 4, 5] if name == "Warren" else [4, 6])
    panel = p.draw("a", "m", 2, 5, step=0.5, us=1)
    height = p.draw("h", "m", 0.75 * panel, 1.25 * panel, step=0.5, us=1)
    bottom = _LETTERS[: count + 1]
    top = _LETTERS[count + 1 :][: count if name == "Warren" else count - 1]
    grid: dict[str, Point] = {joint: (i, 0) for i, joint in enumerate(bottom)}
    grid |= {joint: (i + (0.5 if name == "Warren" else 1), 1) for i, joint in enumerate(top)}
    pairs = [*pairwise(bottom), *pairwise(top), *zip(bottom[1:], top, strict=False)]
    if name == "Warren":
        pairs += zip(bottom, top, strict=False)
    else:
        pairs += [(bottom[0], top[0]), (bottom[-1], top[-1])]
        for i in range(1, count - 1):
            falls_to_right = (i < count / 2) == (name == "Pratt")
            pairs.append((bottom[i + 1], top[i - 1]) if falls_to_right else (bottom[i], top[i]))
    loaded = p.sample("loaded", bottom[1:-1], p.choose("loads", [2] if count == 3 else [2, 3]))
    loads = {joint: p.draw(f"P_{joint}", "kN", 10, 60, step=2) for joint in loaded}
    members = sorted(member(*pair) for pair in pairs)
    return GridTruss(p, name, panel, height, grid, members, bottom[0], bottom[-1], loads)
