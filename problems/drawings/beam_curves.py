"""Plots a quantity along a beam from the engine's exact curve."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from engine.beam import Side
from problems.figures import Figure
from problems.working.expression import same
from problems.working.text import number

_CHORD = 12  # pixels
_SIDES: tuple[Side, ...] = ("left", "right")


def plot_curve(
    figure: Figure,
    title: str,
    value: Callable[[float, Side], float],
    breaks: Sequence[float],
    marked: Sequence[float],
    unit_size: float = 1,
    *,
    curved: bool = True,
) -> None:
    """The curve may jump or kink only at `breaks`. Its value is written at each `marked` place."""
    curve = []
    for start, end in pairwise(breaks):
        count = math.ceil((end - start) / figure.px / _CHORD) if curved else 1
        curve += [(x, value(x, "right")) for x in (start + (end - start) * i / count for i in range(count))]
        curve.append((end, value(end, "left")))
    marks: list[tuple[float, float, object]] = []
    for x in {round(x / figure.px, 3): x for x in sorted(marked)}.values():
        for side in _SIDES:
            height = value(x, side)
            # A level stretch, or a point with no jump, is marked once.
            repeated = marks and same(marks[-1][1], height) and same(value((marks[-1][0] + x) / 2, side), height)
            if height and not repeated:
                marks.append((x, height, number(height / unit_size)))
    figure.plot(title, curve, marks)
