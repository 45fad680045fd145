"""Lami's theorem, for a weight that two other forces hold."""

from typing import NamedTuple

from problems.authoring import Expr, Figure, Problem, Quantity, deg, sin
from problems.figures import REACTION


class Holding(NamedTuple):
    name: str
    from_weight: Expr  # the angle between this force and the weight, with both drawn away from the point


def lami(p: Problem, weight: Quantity, left: Holding, right: Holding, unit: str) -> tuple[Quantity, Quantity]:
    """The sizes of the force that points to the left and the one that points to the right."""
    why = "Draw the three forces pointing away from one point. Each has an angle γ opposite it, between the other two."
    p.show(why, _three_forces(weight, left, right))
    facing_left = p.step("gamma_1", f"Opposite {left.name}:", right.from_weight, "deg")
    facing_right = p.step("gamma_2", f"Opposite {right.name}:", left.from_weight, "deg")
    facing_weight = p.step("gamma_3", f"Opposite {weight:s}:", deg(360) - facing_left - facing_right, "deg")
    why = "By Lami's theorem, each force is in proportion to the sine of the angle opposite it."
    first = p.step(left.name, why, weight * sin(facing_left) / sin(facing_weight), unit)
    second = p.step(right.name, "", weight * sin(facing_right) / sin(facing_weight), unit)
    if abs(sin(facing_left) - sin(facing_right)) > 0.03:
        swapped = "The two forces have changed places. Each goes with the angle between the other two."
        p.mistake(first, weight * sin(facing_right) / sin(facing_weight), swapped)
        p.mistake(second, weight * sin(facing_left) / sin(facing_weight), swapped)
    if sin(facing_weight) < 0.97 and min(left.from_weight, right.from_weight) > 90:
        square = "Resolving the weight along each force works only when the two forces are at right angles."
        p.mistake(first, weight * sin(left.from_weight - deg(90)), square)
        p.mistake(second, weight * sin(right.from_weight - deg(90)), square)
    return first, second


def _three_forces(weight: Quantity, left: Holding, right: Holding) -> Figure:
    figure = Figure.sketch(
        f"{left.name}, {right.name} and {weight:s} drawn from one point, with γ_1, γ_2 and γ_3 opposite them."
    )
    to_right, to_left = float(right.from_weight) - 90, 270 - float(left.from_weight)
    figure.force((0, 0), to_left, left.name, pull=True, length=84, pen=REACTION)
    figure.force((0, 0), to_right, right.name, pull=True, length=84, pen=REACTION)
    figure.weight((0, 0), f"{weight:s}", 74)
    figure.angle((0, 0), -90, to_right, "γ_1", radius=18)
    figure.angle((0, 0), to_left, 270, "γ_2", radius=23)
    figure.angle((0, 0), to_right, to_left, "γ_3", radius=28)
    return figure
