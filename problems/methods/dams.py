"""A length of gravity dam, with its heel at the origin and water to the left of its vertical face."""

from typing import NamedTuple

from engine.beam import Beam, DistributedLoad, Fixed
from engine.column import Column
from engine.forces import AppliedForce, Forces
from engine.section import Polygon, Rectangle
from problems.authoring import Quantity, solve
from problems.figures import Point


class DamLoading(NamedTuple):
    thrust: float
    crossing: float  # from the heel to where the resultant cuts the base
    base: Column


class Dam(NamedTuple):
    height: Quantity
    crest: Quantity
    base: Quantity
    depth: Quantity  # of the water
    concrete: Quantity  # the two unit weights
    water: Quantity
    length: Quantity

    @property
    def corners(self) -> list[Point]:
        return [(0, 0), (self.base, 0), (self.crest, self.height), (0, self.height)]

    def loading(self) -> DamLoading:
        """By the engine, which takes the wet face as a cantilever and the base as a short column."""
        deepest = float(self.water * self.depth * self.length)
        pressure = DistributedLoad(from_=0, to=self.depth, start=-deepest, end=0)
        foot = solve(Beam(length=self.depth, supports=[Fixed(at=0)], loads=[pressure])).reactions[0]
        section = Polygon(points=self.corners).properties()
        weight = section.area * float(self.concrete * self.length)
        forces = [AppliedForce(at=section.centroid, fy=-weight), AppliedForce(fx=foot.fy)]
        crossing = solve(Forces(forces=forces, couples=[-foot.moment])).x_intercept
        assert crossing is not None
        footprint = Rectangle(y=-self.length / 2, width=self.base, height=self.length)
        return DamLoading(foot.fy, crossing, Column(parts=[footprint], load=weight, ex=crossing - float(self.base) / 2))
