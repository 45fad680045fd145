"""The equations of equilibrium, and the forces that each connection is able to give.

Whatever a connection can give is a sum of a few extreme cases with weights that are not negative: for a
rough contact, the two edges of its cone of friction. So rest is a linear programme, and nobody has to
say which way a contact slips.
"""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from engine.bodies.connections import Cable, Connection, Contact, Fixed, Link, Pull, Rope
from engine.bodies.loads import Body, Couple, Load, UnknownCouple, UnknownForce, UnknownPosition, Weight
from engine.bodies.simplex import Tableau
from engine.model import Point
from engine.numerics import direction

if TYPE_CHECKING:
    from engine.bodies.model import Bodies

__all__ = ["Cases", "Equations", "State", "any_value", "cases"]

Cases = Sequence[Sequence[float]]  # each case gives a value to every component of one connection
_DOWN = (0.0, -1.0)


def any_value(components: int) -> Cases:
    """The cases of a connection that is free to give anything."""
    return [[sign * (i == j) for j in range(components)] for i in range(components) for sign in (1.0, -1.0)]


def cases(connection: Connection, length: float, mu: float | None = None) -> Cases:
    """The extreme cases of a connection, with `mu` in place of its own coefficient if it is given."""
    if isinstance(connection, Contact):
        mu = connection.mu if mu is None else mu
        normal = 1 / max(1.0, mu)
        edges = [(normal, side * min(1.0, mu)) for side in ((1, -1) if mu else (0,))]
        if connection.width is None:
            return edges
        return [(*edge, side * normal * connection.width / 2 / length) for edge in edges for side in (1, -1)]
    if isinstance(connection, Rope):
        slack = math.exp(-(connection.mu if mu is None else mu) * math.radians(connection.wrap))
        return [(1.0, slack), (slack, 1.0)] if slack < 1 else [[1.0] * len(connection.ends)]
    if isinstance(connection, Cable):
        return [(1.0,)]
    return any_value(1 if isinstance(connection, Link) else 3 if isinstance(connection, Fixed) else 2)


class State(NamedTuple):
    """The ways in which the bodies can rest. `components` reads each connection's force from them."""

    tableau: Tableau
    components: dict[str, list[dict[int, float]]]

    def values(self, name: str) -> list[float]:
        return [self.tableau.value(component) for component in self.components[name]]

    def settles(self, name: str) -> bool:
        return all(self.tableau.settles(component) for component in self.components[name])


class Equations:
    """ΣFx, ΣFy and ΣM for each body, in units of the model's own `force` and `length`."""

    def __init__(self, model: "Bodies") -> None:
        self.rows: list[tuple[str, str]] = []
        self._first_row: dict[str, int] = {}
        self._centres, self.length = _measure(model)
        for name, body in model.bodies.items():
            self._first_row[name] = len(self.rows)
            self.rows += [(name, "x"), (name, "y")] + ([] if body.particle else [(name, "turn")])
        # What a unit of each component of each connection, or of each unknown load, adds to every row.
        self.effects = {name: self._effects(connection) for name, connection in model.connections.items()}
        self.unknowns: dict[str, UnknownForce | UnknownCouple | UnknownPosition] = {}
        loads = self._blank()
        for name, body in model.bodies.items():
            self._add_loads(loads, name, body)
        self.force = max(_largest_load(body, self.length) for body in model.bodies.values()) or 1.0
        self._right = [-load / self.force for load in loads]
        self.scales = {name: self._rescale(name) for name in self.unknowns}
        self.cases = {name: cases(connection, self.length) for name, connection in model.connections.items()}
        self.cases |= {name: any_value(1) for name in self.unknowns}

    def state(self, changed: Mapping[str, Cases] | None = None, spare: Sequence[float] = ()) -> State:
        """Solve, with the cases of some connections `changed`. A `spare` column comes last, at most 1."""
        columns: list[list[float]] = []
        components: dict[str, list[dict[int, float]]] = {}
        for name, own in {**self.cases, **(changed or {})}.items():
            components[name] = [{len(columns) + j: case[i] for j, case in enumerate(own)} for i in range(len(own[0]))]
            columns += [self.effect(name, case) for case in own]
        if not spare:
            return State(Tableau.start(columns, self._right), components)
        columns = [[*column, 0.0] for column in columns] + [[*self._blank(), 1.0], [*spare, 1.0]]
        return State(Tableau.start(columns, [*self._right, 1.0]), components)

    def effect(self, name: str, values: Sequence[float]) -> list[float]:
        total = self._blank()
        for value, effect in zip(values, self.effects[name], strict=True):
            if value:
                total = [so_far + value * entry for so_far, entry in zip(total, effect, strict=True)]
        return total

    def _blank(self) -> list[float]:
        return [0.0] * len(self.rows)

    def _add(self, sums: list[float], body: str | None, at: Point | None, force: Point, size: float) -> None:
        if body is not None:
            row = self._first_row[body]
            sums[row] += size * force[0]
            sums[row + 1] += size * force[1]
            if at and (centre := self._centres.get(body)):
                moment = (at[0] - centre[0]) * force[1] - (at[1] - centre[1]) * force[0]
                sums[row + 2] += size * moment / self.length

    def _turn(self, sums: list[float], body: str | None, couple: float) -> None:
        if body in self._centres:
            sums[self._first_row[body] + 2] += couple

    def _pair(self, on: str | None, against: str | None, at: Point | None, angle: float) -> list[float]:
        sums, force = self._blank(), direction(angle)
        self._add(sums, on, at, force, 1.0)
        self._add(sums, against, at, force, -1.0)
        return sums

    def _effects(self, connection: Connection) -> list[list[float]]:
        if isinstance(connection, Rope):
            return [self._pair(end.on, connection.over, end.at, end.direction()) for end in connection.ends]
        angles: tuple[float, ...] = (0.0, 90.0)
        if isinstance(connection, Contact):
            angles = (connection.normal, connection.normal - 90)
        elif isinstance(connection, Pull):
            angles = (connection.direction(),)
        effects = [self._pair(connection.on, connection.against, connection.at, angle) for angle in angles]
        if isinstance(connection, Fixed) or (isinstance(connection, Contact) and connection.width):
            effects.append(self._blank())
            self._turn(effects[-1], connection.on, 1.0)
            self._turn(effects[-1], connection.against, -1.0)
        return effects

    def _add_loads(self, sums: list[float], name: str, body: Body) -> None:
        self._add(sums, name, body.at, _DOWN, body.weight)
        for load in body.loads:
            if isinstance(load, Load):
                self._add(sums, name, load.at, load.components, 1.0)
            elif isinstance(load, Weight):
                self._add(sums, name, load.at, _DOWN, load.weight)
            elif isinstance(load, Couple):
                self._turn(sums, name, load.moment / self.length)
            else:
                self.unknowns[load.name] = load
                (effect,) = self.effects.setdefault(load.name, [self._blank()])
                if isinstance(load, UnknownForce):
                    self._add(effect, name, load.at, direction(load.angle), load.factor)
                elif isinstance(load, UnknownCouple):
                    self._turn(effect, name, load.factor / self.length)
                else:
                    self._add(sums, name, load.at, _DOWN, load.weight)
                    self._turn(effect, name, -load.weight * direction(load.along)[0] / self.length)

    def _rescale(self, name: str) -> float:
        """Bring an unknown's entries to about 1, and return what one of it is then worth."""
        (effect,) = self.effects[name]
        size = max(map(abs, effect)) or 1.0
        self.effects[name] = [[entry / size for entry in effect]]
        return self.force / size


def _largest_load(body: Body, length: float) -> float:
    sizes = [body.weight]
    for load in body.loads:
        if isinstance(load, Load):
            sizes += load.components
        elif isinstance(load, Weight | UnknownPosition):
            sizes.append(load.weight)
        elif isinstance(load, Couple):
            sizes.append(load.moment / length)
    return max(map(abs, sizes))


def _measure(model: "Bodies") -> tuple[dict[str, Point], float]:
    """A point on each rigid body to take moments about, and the longest lever arm."""
    places: list[tuple[str | None, Point | None]] = []
    lengths = [0.0]
    for connection in model.connections.values():
        if isinstance(connection, Rope):
            places += [(body, end.at) for end in connection.ends for body in (end.on, connection.over)]
        else:
            places += [(connection.on, connection.at), (connection.against, connection.at)]
            if isinstance(connection, Contact) and connection.width:
                lengths.append(connection.width)
    for name, body in model.bodies.items():
        places += [(name, load.at) for load in body.loads if not isinstance(load, Couple | UnknownCouple)]
        places.append((name, body.at))
    centres: dict[str, Point] = {}
    for owner, at in places:
        if owner is not None and not model.bodies[owner].particle:
            centre = centres.setdefault(owner, at or (0.0, 0.0))
            lengths.append(math.dist(centre, at or centre))
    return centres, max(lengths) or 1.0
