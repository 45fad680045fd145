"""Bow's notation and the force diagram, for a Warren truss whose diagonals slope at 45°."""

from collections.abc import Sequence
from typing import NamedTuple

from problems.figures import Point
from problems.methods.trusses import PlaneTruss, member


class ForceDiagram(NamedTuple):
    spaces: dict[str, Point]  # where each space is lettered, on the truss's grid
    points: dict[str, tuple[int, int]]  # in squares from the head of the load line
    sides: dict[str, tuple[str, str]]  # the spaces above and below each member


def construct(truss: PlaneTruss, loads: Sequence[int], left_reaction: int) -> ForceDiagram:
    """The diagram for a load on each top joint. Forces are in squares."""
    count = len(loads)
    *outer, under = list("abcdefg"[: count + 2])
    zigzag = sorted(truss.grid, key=truss.grid.__getitem__)
    spaces: dict[str, Point] = {name: (i, 1.3) for i, name in enumerate(outer)}
    spaces |= {outer[0]: (0.05, 0.75), outer[-1]: (count - 0.05, 0.75), under: (count / 2 + 0.2, -0.4)}

    # The load line: clockwise round the truss, the loads lead down it and the reactions back up.
    points = {name: (0, -sum(loads[:i])) for i, name in enumerate(outer)} | {under: (0, -left_reaction)}
    sides = {}
    previous = outer[0]
    for i in range(1, 2 * count):
        inner, upright = str(i), i % 2 == 1
        diagonal, chord = member(zigzag[i - 1], zigzag[i]), member(zigzag[i - 1], zigzag[i + 1])
        beyond = under if upright else outer[i // 2]
        # Its point is level with that of the space beyond its chord, and at 45° from the point before.
        (x, y), level = points[previous], points[beyond][1]
        points[inner] = x + (level - y) * (1 if upright else -1), level
        spaces[inner] = i / 2, 0.4 if upright else 0.6
        sides[diagonal] = (previous, inner) if upright else (inner, previous)
        sides[chord] = (inner, beyond) if upright else (beyond, inner)
        previous = inner
    sides[member(zigzag[-2], zigzag[-1])] = outer[-1], previous
    return ForceDiagram(spaces, points, sides)
