"""Givens whose range follows from the others, such as a load that suits the section."""

import math

from problems.authoring import Problem, Quantity
from problems.chance import round_step
from problems.working.measures import base, in_system


def draw_between(p: Problem, name: str, unit: str, low: float, high: float, count: int = 16) -> Quantity:
    """One of about `count` round values in `unit`. The bounds are in N and m, whatever the system of units."""
    shown = in_system(unit, p.units)
    low, high = (float(bound) / base(shown)[0] for bound in (low, high))
    step = round_step((high - low) / count, shown)
    grid = (math.ceil(low / step - 1e-9) * step, high, step)
    return p.draw(name, unit, *grid, us=grid)
