"""The forces at a beam's supports. The beam does not stretch, so all of it slides along x or none does."""

from bisect import bisect_left
from dataclasses import replace

from engine.beam.bending import State, bend, carry
from engine.beam.nodes import Node
from engine.beam.result import Reaction
from engine.errors import ModelError
from engine.model import CLOSE
from engine.numerics import snap


def balance(nodes: list[Node]) -> list[State]:
    """Find each node's reactions, and return the state just past each node but the last."""
    states = _bend_and_react(nodes, {})
    anchors = [node for node in nodes if node.anchored]
    if anchors:
        _share_axial_load(nodes, anchors)
    elif not on_level_rollers(nodes):
        states = _slide_to_balance(nodes)
    return states


def on_level_rollers(nodes: list[Node]) -> bool:
    return all(abs(cos) <= CLOSE for node in nodes for _, cos, _ in node.lines)


def _bend_and_react(nodes: list[Node], lifts: dict[float, float]) -> list[State]:
    states = bend(nodes, lifts)
    for index, node in enumerate(nodes):
        if node.propped:
            left = carry(nodes[index - 1], states[index - 1]) if index else (0.0, 0.0)
            right = states[index] if index < len(states) else (0.0, 0.0)
            node.reaction_y = right[0] - left[0] - node.fy
            if node.clamped:
                node.reaction_moment = left[1] - right[1] - node.couple
            if not node.anchored:
                _, cos, sin = node.lines[0]
                node.reaction_x = node.reaction_y * cos / sin
    return states


def _share_axial_load(nodes: list[Node], anchors: list[Node]) -> None:
    """As in a uniform bar, a load between two anchors is shared by the lever rule."""
    places = [anchor.x for anchor in anchors]
    for node in nodes:
        push = node.fx if node.anchored else node.fx + node.reaction_x
        if push:
            index = bisect_left(places, node.x)
            left, right = anchors[max(index - 1, 0)], anchors[min(index, len(anchors) - 1)]
            share = 1.0 if left is right else (node.x - left.x) / (right.x - left.x)
            left.reaction_x -= push * (1 - share)
            right.reaction_x -= push * share


def _slide_to_balance(nodes: list[Node]) -> list[State]:
    """On rollers alone, the beam rides along their slopes until its bending balances the forces along x."""
    lifts = {node.x: -node.lines[0][1] / node.lines[0][2] for node in nodes if node.propped}
    unloaded = [replace(node, fx=0.0, fy=0.0, couple=0.0, load=0.0, load_rate=0.0) for node in nodes]
    states = _bend_and_react(unloaded, lifts)
    bending = max(abs(state[1]) + abs(state[0]) * node.run for state, node in zip(states, nodes, strict=False))
    turning = max(abs(state[2]) for state in states) + max(map(abs, lifts.values())) / nodes[-1].x
    if bending * nodes[-1].x <= 10 * CLOSE * turning:
        raise ModelError(
            "unstable",
            "The beam is unstable: it can ride along its rollers, whose reactions are too few, "
            "parallel, or meet at one point.",
        )
    slide = -sum(node.fx + node.reaction_x for node in nodes) / sum(node.reaction_x for node in unloaded)
    return _bend_and_react(nodes, {x: slide * lift for x, lift in lifts.items()})


def by_support(nodes: list[Node], force_size: float, moment_size: float) -> list[Reaction]:
    """The reactions in the order of the model's supports."""
    reactions = {}
    for node in nodes:
        if not node.lines:
            continue
        fx, fy = node.reaction_x, node.reaction_y
        size = max(force_size, abs(fx), abs(fy))
        first, last = node.lines[0][0], node.lines[-1][0]
        shares = [(first, fx, fy)] if first == last else _between_two_rollers(node)
        for index, fx, fy in shares:
            moment = snap(node.reaction_moment, moment_size)
            reactions[index] = Reaction(fx=snap(fx, size), fy=snap(fy, size), moment=moment)
    return [reactions[index] for index in range(len(reactions))]


def _between_two_rollers(node: Node) -> list[tuple[int, float, float]]:
    (first, cos, sin), (last, last_cos, last_sin) = node.lines[0], node.lines[-1]
    if len(node.lines) > 2 or not (node.anchored and node.propped):
        raise ModelError(
            "indeterminate",
            f"supports[{first}] and supports[{last}] are both at x = {node.x:g}: their shares are unknown.",
        )
    force = (node.reaction_x * last_sin - node.reaction_y * last_cos) / (cos * last_sin - sin * last_cos)
    fx, fy = force * cos, force * sin
    return [(first, fx, fy), (last, node.reaction_x - fx, node.reaction_y - fy)]
