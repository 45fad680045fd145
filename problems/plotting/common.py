"""What the plots share."""

import math
from collections.abc import Sequence

from engine.model import Model
from engine.units import unit
from problems.figures import LOAD, Figure, Pen, Point
from problems.figures.plane import bearing
from problems.working.text import quantity

WIDTH = 560
# Past this many of a thing, labels would hide the picture; the table has the numbers.
MAX_LABELLED = 45


def unit_of(model: Model, si: str) -> str:
    return unit(model.units.name(si)).printed


def amount(model: Model, value: float, si: str) -> str:
    return quantity(value, model.units.name(si))


def flat(vector: Sequence[float]) -> Point:
    """Space is drawn with y up, and z coming forward to the lower left."""
    x, y, z = (*vector, 0.0)[:3]
    return x - 0.5 * z, y - 0.35 * z


def arrow(
    figure: Figure,
    model: Model,
    at: Point,
    force: Sequence[float],
    *,
    pull: bool,
    labelled: bool,
    pen: Pen = LOAD,
    length: float = 44,
) -> None:
    if any(force):
        text = amount(model, math.hypot(*force), "N") if labelled else ""
        figure.force(at, bearing((0, 0), flat(force)), text, pull=pull, pen=pen, length=length)
