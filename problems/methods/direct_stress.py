"""Working and models that bars under axial load share."""

from engine.rods import BeamLoad, Rod, Rods, RodSegment
from problems.authoring import PI, Problem, Quantity, solve


def round_area(p: Problem, name: str, reason: str, diameter: Quantity) -> Quantity:
    """The step for the area of a circle, with its usual mistake."""
    area = p.step(name, reason, PI * diameter**2 / 4, "mm^2")
    p.mistake(area, PI * diameter**2, "You used a diameter as the radius. The area of a circle is πd²/4.")
    return area


def pulled_rod(load: float, *segments: RodSegment) -> Rods:
    """The model of one rod, made of `segments` end to end, in tension."""
    return Rods(rods=[Rod(segments=segments)], loads=[BeamLoad(force=load)])


def stress_under(load: float, *, diameter: float | None = None, area: float | None = None) -> float:
    """The engine's stress in a uniform bar, whose length and modulus make no difference to it."""
    return solve(pulled_rod(load, RodSegment(length=1, E=1, diameter=diameter, area=area))).rods[0].stress
