"""The model: bodies, what connects them, and what is asked."""

from typing import Literal, Self

from pydantic import model_validator

from engine.bodies.connections import Connection, Contact, Rope
from engine.bodies.loads import NEEDS_POINT, Body, Unknown
from engine.bodies.rest import solve_bodies
from engine.bodies.results import BodiesResult
from engine.checks import known, require
from engine.model import MAX_LOADS, Items, Model, Point, check_count

__all__ = ["Bodies"]

MAX_BODIES = 12
MAX_CONNECTIONS = 40
MAX_UNKNOWNS = 12


class Bodies(Model):
    """Ask for the `least` or the `greatest` value of an unknown load for rest, or for the `least_mu`
    that the listed contacts and drums must share. Otherwise the loads are taken as they are."""

    kind: Literal["bodies"] = "bodies"
    bodies: dict[str, Body]
    connections: dict[str, Connection]
    least: str | None = None
    greatest: str | None = None
    least_mu: Items[str] = ()

    def solve(self) -> BodiesResult:
        return solve_bodies(self)

    @model_validator(mode="after")
    def _check(self) -> Self:
        require(self.bodies, "bodies", "must name at least one body")
        check_count("bodies", len(self.bodies), MAX_BODIES)
        check_count("connections", len(self.connections), MAX_CONNECTIONS)
        check_count("loads", sum(len(body.loads) for body in self.bodies.values()), MAX_LOADS)
        for name, connection in self.connections.items():
            self._check_connection(connection, f"connections.{name}")
        self._check_question(self._unknowns())
        return self

    def _check_connection(self, connection: Connection, path: str) -> None:
        if isinstance(connection, Rope):
            for index, end in enumerate(connection.ends):
                self._check_place(end.on, f"{path}.ends[{index}].on", end.at, f"{path}.ends[{index}]")
                self._check_place(connection.over, f"{path}.over", end.at, f"{path}.ends[{index}]")
        else:
            self._check_place(connection.on, f"{path}.on", connection.at, path)
            self._check_place(connection.against, f"{path}.against", connection.at, path)
            require(connection.on != connection.against, f"{path}.against", "must be another body")

    def _check_place(self, body: str | None, field: str, at: Point | None, path: str) -> None:
        if body is not None:
            known(body, self.bodies, field, "body")
            require(at or self.bodies[body].particle, f"{path}.at", NEEDS_POINT)

    def _unknowns(self) -> dict[str, str]:
        types: dict[str, str] = {}
        for name, body in self.bodies.items():
            for index, load in enumerate(body.loads):
                if isinstance(load, Unknown):
                    fits = types.setdefault(load.name, load.type) == load.type
                    free = fits and load.name not in self.connections
                    require(free, f"bodies.{name}.loads[{index}].name", "already names something else")
        check_count("unknown loads", len(types), MAX_UNKNOWNS)
        return types

    def _check_question(self, unknowns: dict[str, str]) -> None:
        asked = [field for field in ("least", "greatest", "least_mu") if getattr(self, field) not in (None, ())]
        if len(asked) > 1:
            require(False, asked[1], f"cannot be asked together with {asked[0]}")
        for field, name in (("least", self.least), ("greatest", self.greatest)):
            if name is not None:
                known(name, unknowns, field, "unknown load")
        for index, name in enumerate(self.least_mu):
            known(name, self.connections, f"least_mu[{index}]", "connection")
            surface = self.connections[name]
            rough = isinstance(surface, Contact) or (isinstance(surface, Rope) and surface.wrap)
            require(rough, f"least_mu[{index}]", "must name a contact, or a rope with a wrap")
