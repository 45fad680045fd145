"""The least coefficient of friction that a set of surfaces must share for the bodies to rest."""

import math
from typing import TYPE_CHECKING

from engine.bodies.connections import MAX_MU, Connection, Rope
from engine.bodies.equations import Cases, Equations, State, cases
from engine.bodies.simplex import TOLERANCE
from engine.errors import ModelError

if TYPE_CHECKING:
    from engine.bodies.model import Bodies

__all__ = ["least_mu", "with_mu"]

_ROUNDS = 8
_HALVINGS = 50
_JAMMED = 1e6  # times the greatest load


def with_mu(model: "Bodies", equations: Equations, mu: float | None) -> dict[str, Cases]:
    return {name: cases(model.connections[name], equations.length, mu) for name in model.least_mu}


def least_mu(model: "Bodies", equations: Equations) -> float | None:
    """None if no coefficient is enough."""

    def resting(mu: float) -> State | None:
        state = equations.state(with_mu(model, equations, mu))
        return None if state.tableau.unbalanced() else state

    # A small start keeps the numbers well scaled in every ordinary case.
    state = resting(high := 1.0) or resting(high := MAX_MU)
    if state is None:
        return None
    high = _narrow(model, equations, state, high)
    if (found := resting(high)) and not resting(max(0.0, high * (1 - 1e-6) - 10 * TOLERANCE)):
        state = found
    elif resting(0.0):
        return 0.0
    else:
        # Narrowing stalls where a contact has to open, or the bodies jam. Halving is slow but sure.
        low, high = 0.0, MAX_MU
        for _ in range(_HALVINGS):
            if found := resting(middle := (low + high) / 2):
                state, high = found, middle
            else:
                low = middle
    total = dict.fromkeys(state.tableau.allowed, 1.0)
    if state.tableau.value(total) > _JAMMED and state.tableau.span(total)[0] > _JAMMED:
        message = f"There is no least coefficient: as it falls to {high:.4f} the bodies jam ever harder."
        raise ModelError("indeterminate", message)
    return high


def _narrow(model: "Bodies", equations: Equations, state: State, mu: float) -> float:
    """Dinkelbach's method: find the state that lies deepest inside the cones, then narrow them to it."""
    values = {name: state.values(name) for name in model.least_mu}
    for _ in range(_ROUNDS):
        axes = {name: _without_friction(model.connections[name], values[name]) for name in values}
        spare = [sum(row) for row in zip(*(equations.effect(*axis) for axis in axes.items()), strict=True)]
        state = equations.state(with_mu(model, equations, mu), spare)
        depth = {state.tableau.allowed[-1]: -1.0}
        state.tableau.minimise(depth)
        if (share := -state.tableau.value(depth)) < TOLERANCE / 100:
            break
        values = {
            name: [value + share * more for value, more in zip(state.values(name), axis, strict=True)]
            for name, axis in axes.items()
        }
        mu = min(mu, max(_mu_used(model.connections[name], values[name]) for name in values))
    return mu


def _without_friction(connection: Connection, values: list[float]) -> list[float]:
    if isinstance(connection, Rope):
        return [sum(values) / 2] * 2
    return [values[0], 0.0, *values[2:]]


def _mu_used(connection: Connection, values: list[float]) -> float:
    if max(map(abs, values)) < TOLERANCE:
        return 0.0
    if isinstance(connection, Rope):
        ratio = max(values) / min(values) if min(values) > 0 else math.inf
        return math.log(ratio) / math.radians(connection.wrap)
    return abs(values[1] / values[0])
