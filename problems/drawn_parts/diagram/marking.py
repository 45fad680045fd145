"""Marks key points against the right curve, so that each slip costs once. docs/diagrams.md states the rule.

The values on each side of each key point form a chain, from the zero beyond one end of the beam to the zero beyond
the other. A rule links each to the next: a jump, or the change along a stretch. The chain parts where a rule is broken,
and a length of it that holds no right value is one slip, however far that slip was carried.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise
from typing import NamedTuple

from engine.beam import Side
from problems.drawn_parts.diagram.curve import Curve
from problems.drawn_parts.diagram.drawing import BOWS, ROUNDING, Point, alike, values_of
from problems.drawn_parts.diagram.rules import Rules
from problems.drawn_parts.diagram.stretches import Stretch, is_near
from problems.drawn_parts.diagram.tracing import VISIBLE, key_points, trace

_SIDES: tuple[Side, ...] = ("left", "right")


@dataclass(frozen=True)
class Earlier:
    """What the student's earlier answers make of this diagram."""

    jumps: Mapping[float, float] = field(default_factory=dict)  # by place, from their reactions
    area: Curve | None = None  # under their shear diagram


class Score(NamedTuple):
    values: float  # the share that is earned
    shapes: float
    faults: tuple[str, ...]

    @property
    def credit(self) -> float:
        """Shapes can be guessed, so they earn nothing without values."""
        return self.values * (1 + self.shapes) / 2


class _Value(NamedTuple):
    x: float
    side: Side
    value: float


def score(points: Sequence[Point], rules: Rules, earlier: Earlier, charged: Sequence[str] = ()) -> Score:
    """`charged` are slips that have been found already."""
    key = rules.key
    guides = [key, *filter(None, [earlier.area])]
    breaks = [piece.start for piece in key.pieces if key.breaks_at(piece.start)] + [key.length]
    points = _snapped(points, breaks)
    drawn = {point.x for point in points}
    places = [x for x in breaks if x in drawn or key.jump(x) or all(guide.breaks_at(x) for guide in guides)]
    chain = [_Value(x, side, _value_at(points, x, side)) for x in places for side in _SIDES]
    slips = [*charged, *_slips(chain, points, rules, earlier)]
    shapes = []
    for first, last in zip(chain[1::2], chain[2::2], strict=False):
        stretch = Stretch(first.x, last.x, first.value, last.value)
        tries = [stretch.faults(points, guide, rules) for guide in guides]
        faults = min(tries, key=lambda each: (len(each.slips), len(each.shapes)))
        slips += faults.slips
        shapes += faults.shapes
    flat = max(values_of(points)) - min(values_of(points)) < VISIBLE * key.size
    values = 0.0 if flat and slips else max(0.0, 1 - len(slips) / values_to_find(key))
    return Score(values, 1 - len(shapes) / (len(places) - 1), tuple(dict.fromkeys(slips + shapes)))


def values_to_find(key: Curve) -> int:
    """As many as a flat zero gets wrong: a level stretch is one value, and a zero is none."""
    values = values_of(key_points(key))
    return sum(bool(value) for value, _ in groupby(round(value / (key.size or 1), 6) for value in values)) or 1


def _snapped(points: Sequence[Point], breaks: Sequence[float]) -> list[Point]:
    """Moves the nearest point on to each break, if its place is that of the break, rounded."""
    snapped = list(points)
    for x in breaks:
        index = min(range(len(snapped)), key=lambda index: abs(snapped[index].x - x))
        if abs(snapped[index].x - x) <= ROUNDING * x and snapped[index].x not in breaks:
            snapped[index] = snapped[index]._replace(x=x)
    return snapped


def _value_at(points: Sequence[Point], x: float, side: Side) -> float:
    """NaN part way along a curved segment, since a drawing does not say how far that bows."""
    if (x, side) in ((0, "left"), (points[-1].x, "right")):
        return 0.0
    before = next(point for point in reversed(points) if point.x <= x)
    if before.x == x:
        return before.left if side == "left" else before.right
    return math.nan if BOWS[before.shape] else trace(points).at(x)


def _slips(chain: Sequence[_Value], points: Sequence[Point], rules: Rules, earlier: Earlier) -> Iterator[str]:
    key = rules.key
    lengths = [[0]]
    for index, (before, after) in enumerate(pairwise(chain), 1):
        if _linked(before, after, key, earlier):
            lengths[-1].append(index)
        else:
            lengths.append([index])
    for indices in lengths:
        if not any(is_near(chain[i].value, key.at(chain[i].x, chain[i].side), key.size) for i in indices):
            yield _broken_rule(chain[indices[0] - 1 : indices[-1] + 2], points, rules)


def _broken_rule(bounded: Sequence[_Value], points: Sequence[Point], rules: Rules) -> str:
    """For a wrong length of the chain, with the value on each side of it. People mostly work from the left."""
    (before, first), (last, after) = bounded[:2], bounded[-2:]
    if math.isnan(first.value):
        return rules.missing(first.x)
    left_out_a_jump = last.x == after.x < rules.key.length and alike(last.value, after.value)
    left_open = first.x == rules.key.length and not rules.key.jump(first.x)
    if left_out_a_jump or left_open:
        return rules.jump(last.x)
    if before.x == first.x:
        return rules.jump(first.x)
    jumps = [each.x for each in points if before.x < each.x < first.x and not alike(each.left, each.right)]
    return rules.jump(jumps[0]) if jumps else rules.change(before.x, first.x)


def _linked(before: _Value, after: _Value, key: Curve, earlier: Earlier) -> bool:
    if before.x == after.x:
        if math.isnan(before.value):
            return True
        changes = [key.jump(after.x), earlier.jumps.get(after.x, math.nan)]
    else:
        changes = [guide.rise(before.x, after.x) for guide in (key, earlier.area) if guide]
    # Both values are rounded. Absurd ones get no wider a band, or any two of them would pass.
    width = ROUNDING * max(key.size, min(abs(before.value) + abs(after.value), 4 * key.size))
    return any(abs(after.value - before.value - change) <= width for change in changes)
