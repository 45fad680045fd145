"""A beam as a row of nodes, one wherever a support, a hinge or a load begins or ends."""

from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from engine.errors import ModelError
from engine.model import CLOSE
from engine.numerics import direction, snap

if TYPE_CHECKING:
    from engine.beam.model import Beam

Line = tuple[int, float, float]  # a support's index, and the cosine and sine of one force that it can give


@dataclass(slots=True)
class Node:
    x: float
    # Applied here
    fx: float = 0.0
    fy: float = 0.0
    couple: float = 0.0
    # From here to the next node
    run: float = 0.0
    load: float = 0.0
    load_rate: float = 0.0
    # What the supports here do
    lines: tuple[Line, ...] = ()
    propped: bool = False  # held up and down
    anchored: bool = False  # held along the beam
    clamped: bool = False
    hinge: bool = False
    # What they give, once it is known
    reaction_x: float = 0.0
    reaction_y: float = 0.0
    reaction_moment: float = 0.0


def lay_out(beam: "Beam") -> list[Node]:
    nodes, index_at = _nodes(beam)
    for hinge in beam.hinges:
        nodes[index_at[hinge]].hinge = True
    for index, support in enumerate(beam.supports):
        node = nodes[index_at[support.at]]
        if support.type == "roller":
            node.lines += ((index, *direction(support.angle)),)
        else:
            node.lines += ((index, 1.0, 0.0), (index, 0.0, 1.0))
            node.clamped |= support.type == "fixed"
        _, cos, sin = node.lines[0]
        _, last_cos, last_sin = node.lines[-1]
        crossed = support.type != "roller" or abs(cos * last_sin - sin * last_cos) > CLOSE
        node.propped |= crossed or abs(sin) > CLOSE
        node.anchored |= crossed or abs(sin) <= CLOSE
    for load in beam.loads:
        if load.type == "distributed":
            first, last = index_at[load.from_], index_at[load.to]
            start = nodes[first].x
            rate = (load.end - load.start) / (nodes[last].x - start)
            for node in nodes[first:last]:
                node.load += load.start + rate * (node.x - start)
                node.load_rate += rate
        elif load.type == "point":
            node = nodes[index_at[load.at]]
            node.fx += snap(load.fx, abs(load.fy))
            node.fy += load.fy
        else:
            nodes[index_at[load.at]].couple += load.moment
    return nodes


def _nodes(beam: "Beam") -> tuple[list[Node], dict[float, int]]:
    """The nodes, and the index of the node for each place in the model; places that nearly meet share one."""
    places = {0.0, beam.length, *beam.hinges, *[support.at for support in beam.supports]}
    for load in beam.loads:
        places.update((load.from_, load.to) if load.type == "distributed" else (load.at,))
    close = CLOSE * beam.length
    nodes, index_at = [Node(0.0)], {}
    for x in sorted(places):
        node_x = beam.length if x >= beam.length - close else x
        if node_x - nodes[-1].x > close:
            nodes[-1].run = node_x - nodes[-1].x
            nodes.append(Node(node_x))
        index_at[x] = len(nodes) - 1
    return nodes, index_at


def check_held(nodes: list[Node]) -> None:
    """Refuse a beam of which some part can rise, fall or turn without bending.

    The rank is found exactly, by counting: a rigid part is held by a clamp or at two distinct places,
    and then holds the hinges at its ends for its neighbours.
    """
    ends = [0, *[index for index, node in enumerate(nodes) if node.hinge], len(nodes) - 1]
    parts = list(pairwise(ends))
    still = {index for index, node in enumerate(nodes) if node.propped}
    loose = set(parts)
    for first, last in parts + parts[::-1]:
        if (first, last) in loose:
            held = still.intersection(range(first, last + 1))
            if len(held) > 1 or any(nodes[index].clamped for index in held):
                still.update((first, last))
                loose.remove((first, last))
    if not loose:
        return
    first, last = min(loose)
    part = f"the part from x = {nodes[first].x:g} to {nodes[last].x:g}" if len(parts) > 1 else "it"
    pivots = still.intersection(range(first, last + 1))
    motion = f"turn about x = {nodes[pivots.pop()].x:g}" if pivots else "move up and down"
    raise ModelError("unstable", f"The beam is unstable: {part} can {motion}.")
