"""From the solver's scaled components to a result in the model's units."""

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from engine.bodies.connections import Cable, Contact, Link, Rope
from engine.bodies.equations import Equations
from engine.bodies.results import BodiesResult, ContactForce, Reaction
from engine.bodies.simplex import TOLERANCE
from engine.numerics import direction

if TYPE_CHECKING:
    from engine.bodies.model import Bodies

__all__ = ["report"]

_AT_LIMIT = 1 - 1e-7


def report(
    model: "Bodies",
    equations: Equations,
    values: dict[str, list[float]],
    *,
    at_rest: bool = True,
    least_mu: float | None = None,
    undetermined: Sequence[str] = (),
) -> BodiesResult:
    unknowns: dict[str, dict[str, float]] = {
        "unknown-force": {},
        "unknown-couple": {},
        "unknown-position": {},
    }
    contacts, tensions, slack_tensions, reactions = {}, {}, {}, {}
    for name, scaled in values.items():
        scale = equations.scales.get(name, equations.force)
        parts = [value * scale if abs(value) > TOLERANCE / 1000 else 0.0 for value in scaled]
        connection = model.connections.get(name)
        if connection is None:
            unknowns[equations.unknowns[name].type][name] = parts[0]
        elif isinstance(connection, Contact):
            mu = least_mu if least_mu is not None and name in model.least_mu else connection.mu
            contacts[name] = _contact(connection, parts, equations.length, mu, at_rest)
        elif isinstance(connection, Cable | Link | Rope):
            tensions[name] = max(parts)
            if isinstance(connection, Rope) and connection.wrap:
                slack_tensions[name] = min(parts)
        else:
            fx, fy, *couple = parts
            reactions[name] = Reaction(**_polar(fx, fy), moment=sum(couple) * equations.length)
    return BodiesResult(
        at_rest=at_rest,
        forces=unknowns["unknown-force"],
        couples=unknowns["unknown-couple"],
        distances=unknowns["unknown-position"],
        least_mu={} if least_mu is None else dict.fromkeys(model.least_mu, least_mu),
        contacts=contacts,
        tensions=tensions,
        slack_tensions=slack_tensions,
        reactions=reactions,
        undetermined=list(undetermined),
    )


def _contact(contact: Contact, parts: list[float], length: float, mu: float, at_rest: bool) -> ContactForce:
    normal, needed, *couple = parts
    friction = needed
    if not at_rest:
        friction = math.copysign((mu if contact.mu_kinetic is None else contact.mu_kinetic) * normal, needed)
    x, y = direction(contact.normal)
    offset = sum(couple) * length / normal if normal else 0.0
    return ContactForce(
        normal=normal,
        friction=abs(friction),
        **_polar(normal * x + friction * y, normal * y - friction * x),
        friction_needed=abs(needed),
        limiting=bool(mu and needed) and abs(needed) >= _AT_LIMIT * mu * normal,
        offset=offset if at_rest else None,
        tipping=at_rest and abs(offset) >= _AT_LIMIT * (contact.width or math.inf) / 2,
    )


def _polar(fx: float, fy: float) -> dict[str, float]:
    size = math.hypot(fx, fy)
    fx, fy = (part if abs(part) > 1e-12 * size else 0.0 for part in (fx, fy))
    return {"fx": fx, "fy": fy, "magnitude": size, "angle": math.degrees(math.atan2(fy, fx)) % 360}
