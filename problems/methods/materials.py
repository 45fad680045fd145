"""Materials, with the round values that textbooks use in each system of units."""

from math import nan
from typing import NamedTuple

from problems.authoring import Expr, Problem, Quantity

MPA = 1e6


def megapascals(value: float) -> Quantity:
    """A stress for setting the bounds of a draw. It is not a given, so it has no place in a step."""
    return Quantity("bound", value, "MPa", 3)


class Material(NamedTuple):
    name: str
    gpa: float
    ksi: float
    working_stress: float  # a problem should stay below it
    # Left unknown where no problem needs them.
    poisson: float = nan
    per_celsius: float = nan
    per_fahrenheit: float = nan

    @property
    def with_article(self) -> str:
        return f"{'an' if self.name[0] in 'aeiou' else 'a'} {self.name}"

    def modulus(self, p: Problem, name: str = "E") -> Quantity:
        return p.given(name, "GPa", self.gpa, us=self.ksi)

    def poissons_ratio(self, p: Problem) -> Quantity:
        return p.given("nu", "", self.poisson)

    def expansion(self, p: Problem) -> Quantity:
        return p.given("alpha", "1/degC", self.per_celsius, us=self.per_fahrenheit)

    def draw_load(self, p: Problem, area: Expr, step: float = 1) -> Quantity:
        """An axial load P that `area` carries at a stress that suits the material."""
        most = area * megapascals(self.working_stress / MPA)
        return p.draw("P", "kN", 0.35 * most, most, step)

    def suits(self, stress: float) -> bool:
        """Whether a designer would be neither alarmed nor wasteful."""
        return self.working_stress / 5 <= abs(stress) <= self.working_stress


METALS = {
    metal.name: metal
    for metal in (
        Material("steel", 200, 29000, 200 * MPA, 0.3, 12e-6, 6.5e-6),
        Material("aluminium", 70, 10000, 120 * MPA, 0.33, 23e-6, 13e-6),
        Material("brass", 105, 15000, 110 * MPA, 0.34, 19e-6, 10.5e-6),
    )
}
TIMBERS = {timber.name: timber for timber in (Material("pine", 9, 1300, 8 * MPA), Material("oak", 12, 1700, 11 * MPA))}
CONCRETE = Material("concrete", 25, 3600, 12 * MPA, poisson=0.18)
