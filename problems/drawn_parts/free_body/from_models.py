"""Reads what acts on a body from the engine's model of it, so that the key cannot differ from the problem."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from engine import beam, bodies
from engine.bodies.connections import Connection
from engine.bodies.loads import AnyLoad
from engine.errors import ModelError
from engine.truss import Roller, Truss
from problems.drawn_parts.free_body.actions import Action, Kind
from problems.drawn_parts.free_body.angles import tidy, turn
from problems.drawn_parts.free_body.outline import Outline
from problems.errors import TemplateError
from problems.figures import Point
from problems.figures.plane import bearing

_R = TypeVar("_R")
# For each kind: how a force is named, the usual noun for its source, and its symbol.
_WORDS: dict[Kind, tuple[str, str, str]] = {
    "weight": ("the weight of {}", "load", "Q"),
    "load": ("{}", "applied force", "P"),
    "couple": ("{}", "applied couple", "M"),
    "cable": ("the pull of {}", "cable", "T"),
    "smooth": ("the push of {}", "surface", "N"),
    "rough": ("{}", "surface", ""),
    "roller": ("the reaction of {}", "roller", "R"),
    "member": ("the force of {}", "link", "S"),
    "pin": ("the reaction of {}", "pin", ""),
    "fixing": ("the couple from {}", "support", "M"),
}
_APPLIED = ("weight", "load", "couple", "cable")


def on_body(
    model: bodies.Bodies, body: str, outline: Outline, nouns: Mapping[str | int, str] | None = None
) -> list[Action]:
    """`nouns` says what connections are, by name, and what loads are, by index: `{"A": "floor", 0: "person"}`.

    A link that is called a "roller" is explained as one, and so is a force that is called a "rope".
    """
    nouns = nouns or {}
    result, own = _solved(model.solve), model.bodies[body]
    actions = []
    if own.weight:
        name = f"the weight of {outline.name}"
        actions.append(Action(kind="weight", name=name, symbol="W", at=outline.name_of(own.at), angle=270))
    actions += [_applied(outline, load, nouns.get(index, ""), result) for index, load in enumerate(own.loads)]
    for name, connection in model.connections.items():
        noun = nouns.get(name, "")
        if isinstance(connection, bodies.Rope):
            if connection.over == body:
                raise TemplateError(f"a free-body diagram cannot place the force of {name} on the body's own pulley")
            ends = [end for end in connection.ends if end.on == body]
            actions += [_action(outline, "cable", end.at, end.direction(), noun or "rope") for end in ends]
        elif body in (connection.on, connection.against):
            # A surface whose coefficient is sought is rough.
            joining = connection.model_copy(update={"mu": 1}) if name in model.least_mu else connection
            actions += _held(outline, name, joining, noun, 180 * (connection.against == body), result)
    return _told_apart(actions)


def on_beam(model: beam.Beam, outline: Outline) -> list[Action]:
    """The whole beam. A distributed load is replaced by its resultant, so the outline needs a letter there."""
    result, actions = _solved(model.solve), []
    for load in model.loads:
        if isinstance(load, beam.Couple):
            actions += [_couple(outline, (load.at, 0), load.moment)] if load.moment else []
        elif isinstance(load, beam.PointLoad):
            actions += _load(outline, (load.at, 0), (load.fx, load.fy))
        elif load.start * load.end < 0:
            raise TemplateError("split a distributed load that changes sign, since each half has its own resultant")
        elif size := load.start + load.end:
            at = load.from_ + (load.to - load.from_) * (load.start + 2 * load.end) / (3 * size)
            actions.append(_action(outline, "load", (at, 0), 90 if size > 0 else 270, "distributed load's resultant"))
    for index, support in enumerate(model.supports):
        point, found = (support.at, 0.0), result.reactions[index] if result else None
        force = (found.fx, found.fy) if found else None
        if isinstance(support, beam.Roller):
            actions.append(_action(outline, "roller", point, support.angle, idle=force == (0, 0)))
        else:
            actions.append(_pin(outline, point, force, "pin" if isinstance(support, beam.Pin) else "support"))
        if isinstance(support, beam.Fixed):
            actions.append(_action(outline, "fixing", point, idle=found is not None and not found.moment))
    return _told_apart(actions)


def on_joint(model: Truss, joint: str, outline: Outline) -> list[Action]:
    result, (x, y) = _solved(model.solve), model.joints[joint]
    fx, fy = model.loads.get(joint, (0, 0))
    actions = [each.model_copy(update={"symbol": f"P_{joint}"}) for each in _load(outline, None, (fx, fy))]
    for one, other in model.members:
        if joint in (one, other):
            far_x, far_y = model.joints[other if one == joint else one]
            member = Action(
                kind="member",
                name=f"the force of member {one}{other}",
                symbol=f"F_{one}{other}",
                at=joint,
                angle=tidy(bearing((x, y), (far_x, far_y))),
                idle=result is not None and not result.force(one, other),
            )
            actions.append(member)
    if support := model.supports.get(joint):
        force = (result.reactions[joint][0], result.reactions[joint][1]) if result else None
        if isinstance(support, Roller):
            actions.append(_action(outline, "roller", None, support.angle, idle=force == (0, 0)))
        else:
            actions.append(_pin(outline, None, force))
    return actions


def _solved(solve: Callable[[], _R]) -> _R | None:
    """A redundant body has a free-body diagram too, though statics cannot find its forces."""
    try:
        return solve()
    except ModelError as error:
        if error.code != "indeterminate":
            raise
        return None


def _action(outline: Outline, kind: Kind, point: Point | None, angle: float = 0, noun: str = "", **more: Any) -> Action:
    at, (phrase, usual, letter) = outline.name_of(point), _WORDS[kind]
    placed = not outline.particle and (point is not None)
    name = phrase.format(f"the {noun or usual}" + f" at {at}" * placed)
    subscript = at if (placed or not outline.ring) and kind not in _APPLIED else ""
    fields = {"symbol": "_".join(filter(None, (letter, subscript)))} | more
    return Action(kind=kind, name=name, at=at, angle=tidy(angle), **fields)


def _load(outline: Outline, point: Point | None, force: Point) -> list[Action]:
    return [_action(outline, "load", point, bearing((0, 0), force))] if any(force) else []


def _couple(outline: Outline, point: Point | None, moment: float) -> Action:
    return _action(outline, "couple", point, sense=1 if moment > 0 else -1)


def _pin(outline: Outline, point: Point | None, force: Point | None, noun: str = "", flip: float = 0) -> Action:
    resultant = tidy(bearing((0, 0), force) + flip) if force and any(force) else None
    return _action(outline, "pin", point, noun=noun, resultant=resultant, idle=force == (0, 0))


def _applied(outline: Outline, load: AnyLoad, noun: str, result: bodies.BodiesResult | None) -> Action:
    if isinstance(load, bodies.Weight):
        return _action(outline, "weight", load.at, 270, noun)
    kind: Kind = "cable" if noun == "rope" else "load"
    if isinstance(load, bodies.Load):
        angle = bearing((0, 0), load.components)
        return _action(outline, kind, load.at, angle, noun, symbol="P", idle=not any(load.components))
    if isinstance(load, bodies.Couple):
        return _couple(outline, None, load.moment).model_copy(update={"idle": not load.moment})
    if isinstance(load, bodies.UnknownPosition):
        raise TemplateError("a free-body diagram cannot place a weight whose position is unknown")
    # An unknown load that comes out negative is right as the question shows it, and as it really acts.
    backward = result is not None and (result.forces | result.couples).get(load.name, 0) < 0
    if isinstance(load, bodies.UnknownCouple):
        sense = 0 if backward else 1 if load.factor > 0 else -1
        return _action(outline, "couple", None, symbol=load.name, sense=sense)
    angle = load.angle + 180 * (load.factor < 0)
    force = _action(outline, kind, load.at, angle, noun or f"force {load.name}", symbol=load.name)
    return force.model_copy(update={"kind": "member"}) if backward else force


def _held(
    outline: Outline, name: str, joining: Connection, noun: str, flip: float, result: bodies.BodiesResult | None
) -> Iterator[Action]:
    """`flip` is 180 for the body that the connection acts back `against`."""
    if isinstance(joining, bodies.Contact):
        if joining.width and not outline.particle:
            raise TemplateError(f"{name} is a flat face, whose force has no one point: treat the body as a particle")
        found = result.contacts.get(name) if result else None
        normal, idle = joining.normal + flip, found is not None and not found.magnitude
        if not joining.mu:
            yield _action(outline, "smooth", joining.at, normal, noun, idle=idle)
            return
        resultant = tidy(found.angle + flip) if found and not idle else None
        sense = (1 if turn(found.angle, joining.normal) > 0 else -1) if found and found.limiting else 0
        yield _action(outline, "rough", joining.at, normal, noun, sense=sense, resultant=resultant, idle=idle)
    elif isinstance(joining, bodies.Cable | bodies.Link):
        kind: Kind = "cable" if isinstance(joining, bodies.Cable) else "roller" if noun == "roller" else "member"
        # The far end of a cable or link is where it meets the other body.
        point = joining.toward or joining.at if flip else joining.at
        idle = result is not None and result.tensions.get(name) == 0
        yield _action(outline, kind, point, joining.direction() + flip, noun, idle=idle)
    elif isinstance(joining, bodies.Pin | bodies.Fixed):
        reaction, fixed = result.reactions.get(name) if result else None, isinstance(joining, bodies.Fixed)
        force = (reaction.fx, reaction.fy) if reaction else None
        yield _pin(outline, joining.at, force, noun or "support" * fixed, flip)
        if fixed:
            yield _action(outline, "fixing", joining.at, noun=noun, idle=reaction is not None and not reaction.moment)


def _told_apart(actions: Sequence[Action]) -> list[Action]:
    """Numbers the actions that would share a symbol."""
    counts, seen = Counter((each.kind, each.symbol) for each in actions), Counter[tuple[Kind, str]]()
    numbered = []
    for action in actions:
        key = action.kind, action.symbol
        seen[key] += 1
        joint = "" if "_" in action.symbol or action.kind in ("pin", "rough") else "_"
        symbol = f"{action.symbol}{joint}{seen[key]}" if counts[key] > 1 else action.symbol
        numbered.append(action.model_copy(update={"symbol": symbol}))
    return numbered
