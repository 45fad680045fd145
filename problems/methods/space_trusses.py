"""Space trusses by tension coefficients. y is up, and a joint is a place along three chains of dimensions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from engine.truss import Pin, Truss
from problems.authoring import Expr, Problem, Quantity, lift, sqrt, total
from problems.methods.trusses import member
from problems.working.tree import NOISE

Vector = tuple[float, float, float]
_AXES = "xyz"
METHOD = (
    "A member's tension coefficient t is its tension divided by its length. Its pull on a joint along any axis is"
    " then t times its projection on that axis. Take every member to be in tension."
)


@dataclass
class SpaceTruss:
    """`loads` holds each loaded joint's forces: along x, downward, and along z. Each is a given or a bare 0."""

    p: Problem
    chains: tuple[Sequence[Quantity], Sequence[Quantity], Sequence[Quantity]]
    grid: Mapping[str, tuple[int, int, int]]
    members: Sequence[str]
    loads: Mapping[str, Vector]
    coefficients: dict[str, Quantity] = field(default_factory=dict)
    forces: dict[str, Quantity] = field(default_factory=dict)

    @property
    def joints(self) -> dict[str, list[float]]:
        return {
            joint: [sum(map(float, chain[:i])) for chain, i in zip(self.chains, place, strict=True)]
            for joint, place in self.grid.items()
        }

    @property
    def feet(self) -> list[str]:
        return [joint for joint, place in self.grid.items() if not place[1]]

    def model(self) -> Truss:
        return Truss(
            joints=self.joints,
            members=[(name[0], name[1]) for name in self.members],
            supports=dict.fromkeys(self.feet, Pin()),
            loads={joint: (x, -down, z) for joint, (x, down, z) in self.loads.items()},
        )

    def solve_joint(self, joint: str) -> None:
        """Finds the coefficients and forces of a joint's three unknown members."""
        others = [name.replace(joint, "") for name in self.members if joint in name]
        reach = {member(joint, other): self._projections(joint, other) for other in others}
        rows = [[name, *(each if isinstance(each, Quantity) else "0" for each in row)] for name, row in reach.items()]
        self.p.table(f"Measure each member's projections, from {joint} to its far end.", ["Member", *_AXES], rows)
        sizes = self.loads.get(joint, (0, 0, 0))
        load = [lift(sizes[0]), -lift(sizes[1]), lift(sizes[2])]
        self.p.note(f"Resolve at {joint}, along each axis in turn.")
        for axis, letter in enumerate(_AXES):
            terms = [f"{row[axis]:s} t_{name}" for name, row in reach.items() if row[axis]]
            applied = f" {'+' if load[axis] > 0 else '−'} {sizes[axis]:s}" if load[axis] else ""
            self.p.note(f"Along {letter}: {' + '.join(terms)}{applied} = 0")
        unknown = [name for name in reach if name not in self.coefficients]
        for _ in unknown:
            self._solve_one(reach, load)
        for name in unknown:
            self._find_force(name, reach[name], explain=name == unknown[0])

    def _projections(self, start: str, end: str) -> list[Expr]:
        row: list[Expr] = []
        for letter, chain, i, j in zip(_AXES, self.chains, self.grid[start], self.grid[end], strict=True):
            along = total(chain[i:j]) - total(chain[j:i])
            row.append(self.p.read_off(f"{letter}_{start}{end}", along, "m") if i != j else along)
        return row

    def _solve_one(self, reach: Mapping[str, Sequence[Expr]], load: Sequence[Expr]) -> None:
        unknown = [name for name in reach if name not in self.coefficients]
        solved = {name: t for name, t in self.coefficients.items() if name in reach}
        name, axes, dropped = _elimination({name: reach[name] for name in unknown}, reach)
        known = []
        for i in axes:
            terms = [
                each for each in [load[i], *(reach[other][i] * t for other, t in solved.items())] if each.tree != 0
            ]
            why = f"Add up the known terms of the {_AXES[i]} equation."
            symbol = f"{_AXES[i].upper()}_{name}"
            known.append(self.p.step(symbol, why, total(terms), "kN") if len(terms) > 1 else total(terms))
        if dropped:
            i, j = axes
            first, second = reach[dropped[0]][i], reach[dropped[0]][j]
            gone = " and ".join(f"t_{other}" for other in dropped)
            why = f"Eliminate {gone} between the {_AXES[i]} and {_AXES[j]} equations."
            why += " They go together, since their terms in those two are in proportion." * (len(dropped) > 1)
            formula = (known[1] * first - known[0] * second) / (reach[name][i] * second - reach[name][j] * first)
        else:
            why = f"Now t_{name} is the only unknown in the {_AXES[axes[0]]} equation."
            formula = -known[0] / reach[name][axes[0]]
        self.coefficients[name] = self.p.step(f"t_{name}", why, formula, "kN/m")

    def _find_force(self, name: str, row: Sequence[Expr], explain: bool) -> None:
        p, t = self.p, self.coefficients[name]
        why = "Each force is its coefficient times the member's true length." * explain
        x, y, z = row
        squares = total(each**2 for each in row if each)
        length = p.step(f"L_{name}", why, sqrt(squares) if y or z else abs(x), "m")
        self.forces[name] = p.step(f"F_{name}", "", t * length, "kN")
        if y and z and t:
            p.mistake(length, sqrt(x**2 + y**2), "A true length takes all three projections, not the two in one view.")
        if y and (x or z) and t:
            p.mistake(self.forces[name], t * abs(y), "That is the vertical component of the member's force.")


def _elimination(
    unknown: Mapping[str, Sequence[Expr]], reach: Mapping[str, Sequence[Expr]]
) -> tuple[str, tuple[int, ...], list[str]]:
    """A member to solve for, the one or two axes whose equations give it, and the unknowns that they eliminate."""
    shortest_first = sorted(range(3), key=lambda axis: sum(bool(row[axis]) for row in reach.values()))
    for i in shortest_first:
        if len(acting := [name for name, row in unknown.items() if row[i]]) == 1:
            return acting[0], (i,), []
    for i, j in map(sorted, combinations(shortest_first, 2)):
        # Members that lie along one line in the view on these two axes drop out together.
        seen = {name: math.atan2(row[j], row[i]) for name, row in unknown.items() if row[i] or row[j]}
        for name in seen:
            dropped = [other for other in seen if other != name]
            in_line = [other for other in seen if abs(math.sin(seen[other] - seen[dropped[0]])) < NOISE]
            if in_line == dropped:
                return name, (i, j), dropped
    raise ValueError("two of a joint's unknown members must lie in a plane that is parallel to an axis")
