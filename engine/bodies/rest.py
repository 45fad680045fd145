"""Answers the question that a model asks: the forces at rest, or the limits of rest."""

from typing import TYPE_CHECKING

from engine.bodies.connections import Cable, Connection, Contact, Rope
from engine.bodies.equations import Cases, Equations, State, any_value, cases
from engine.bodies.least_mu import least_mu, with_mu
from engine.bodies.report import report
from engine.bodies.results import BodiesResult
from engine.errors import ModelError

if TYPE_CHECKING:
    from engine.bodies.model import Bodies

__all__ = ["solve_bodies"]

_MOTIONS = {
    "x": "with an unbalanced force along x",
    "y": "with an unbalanced force along y",
    "turn": "with an unbalanced moment",
}


def solve_bodies(model: "Bodies") -> BodiesResult:
    equations = Equations(model)
    mu = least_mu(model, equations) if model.least_mu else None
    if model.least_mu and mu is None:
        raise _why_unstable(model, equations) or ModelError(
            "unstable", f"No coefficient of friction at {_listed(list(model.least_mu))} is enough for rest."
        )
    state = equations.state(with_mu(model, equations, mu))
    if state.tableau.unbalanced():
        return _moving(model, equations)
    for name, sign, word in ((model.least, 1, "least"), (model.greatest, -1, "greatest")):
        if name is not None:
            cost = {j: sign * entry for j, entry in state.components[name][0].items()}
            if not state.tableau.minimise(cost):
                raise ModelError("indeterminate", f"{name!r} has no {word} value: the bodies rest without limit.")
    undetermined = [name for name in state.components if not state.settles(name)]
    _refuse_indeterminate(model, equations, state, undetermined)
    values = {name: state.values(name) for name in state.components if name not in undetermined}
    return report(model, equations, values, least_mu=mu, undetermined=undetermined)


def _rough(model: "Bodies") -> list[str]:
    return [
        name
        for name, connection in model.connections.items()
        if isinstance(connection, Contact | Rope) and (connection.mu or name in model.least_mu)
    ]


def _refuse_indeterminate(model: "Bodies", equations: Equations, state: State, names: list[str]) -> None:
    for name in names:
        if name in equations.unknowns and not (model.least or model.greatest or model.least_mu):
            least, greatest = (
                end * equations.scales[name] + 0.0 for end in state.tableau.span(state.components[name][0])
            )
            raise ModelError(
                "indeterminate",
                f"The bodies rest for any {name!r} from {least:.6g} to {greatest:.6g}; "
                "ask for its least or its greatest value.",
            )
    if names and not set(names) & set(_rough(model)):
        raise ModelError("indeterminate", f"Statics alone cannot share the load between {_listed(names)}.")


def _stuck(model: "Bodies", equations: Equations) -> dict[str, Cases]:
    """The cases of the rough surfaces if friction had no limit."""
    stuck: dict[str, Cases] = {}
    for name in _rough(model):
        connection = model.connections[name]
        if isinstance(connection, Rope):
            stuck[name] = [(1.0, 0.0), (0.0, 1.0)]
        else:
            along = any_value(len(equations.effects[name]))[2:4]
            stuck[name] = [*cases(connection, equations.length, 0.0), *along]
    return stuck


def _moving(model: "Bodies", equations: Equations) -> BodiesResult:
    if refusal := _why_unstable(model, equations):
        raise refusal
    if equations.unknowns:
        names = _listed(list(equations.unknowns))
        raise ModelError("unstable", f"The bodies slip for every value of {names}.")
    # Only a lone sliding block keeps its normal force as it gathers speed; the rest is dynamics.
    name, contact = next(iter(model.connections.items()))
    lone = len(model.connections) == len(model.bodies) == 1
    if lone and isinstance(contact, Contact) and (model.bodies[contact.on].particle or contact.width):
        values = equations.state(_stuck(model, equations)).values(name)
        return report(model, equations, {name: values}, at_rest=False)
    return report(model, equations, {}, at_rest=False, undetermined=list(model.connections))


def _why_unstable(model: "Bodies", equations: Equations) -> ModelError | None:
    """The refusal of bodies that no amount of friction would hold."""
    stuck = _stuck(model, equations)
    if not equations.state(stuck).tableau.unbalanced():
        return None
    one_way = {
        name: [[sign * value for value in case] for case in {**equations.cases, **stuck}[name] for sign in (1, -1)]
        for name, connection in model.connections.items()
        if isinstance(connection, Contact | Cable | Rope)
    }
    if rows := equations.state(one_way).tableau.unbalanced():
        body, motion = equations.rows[rows[0]]
        return ModelError("unstable", f"The bodies cannot rest: {body!r} is left {_MOTIONS[motion]}.")
    # Take back every reversal that rest can do without.
    for name in list(one_way):
        fewer = {other: both for other, both in one_way.items() if other != name}
        if not equations.state({**stuck, **fewer}).tableau.unbalanced():
            one_way = fewer
    faults = [f"{name!r} {_fault(model.connections[name])}" for name in one_way]
    return ModelError("unstable", f"The bodies cannot rest: {' and '.join(faults)}.")


def _fault(connection: Connection) -> str:
    if not isinstance(connection, Contact):
        return "would have to push"
    return "would have to pull, so the body tips or lifts off" if connection.width else "would have to pull"


def _listed(names: list[str]) -> str:
    *first, last = map(repr, names)
    return f"{', '.join(first)} and {last}" if first else last
