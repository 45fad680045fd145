"""Materials, with the round values that textbooks use in each system of units."""

from typing import NamedTuple

from problems.authoring import Problem, Quantity

MPA = 1e6


class Material(NamedTuple):
    name: str
    gpa: float
    ksi: float
    working_stress: float  # a problem should stay below it

    def modulus(self, p: Problem, name: str = "E") -> Quantity:
        return p.given(name, "GPa", self.gpa, us=self.ksi)

    def suits(self, stress: float) -> bool:
        """Whether a designer would be neither alarmed nor wasteful."""
        return self.working_stress / 5 <= abs(stress) <= self.working_stress


METALS = {
    metal.name: metal
    for metal in (
        Material("steel", 200, 29000, 200 * MPA),
        Material("aluminium", 70, 10000, 120 * MPA),
        Material("brass", 105, 15000, 110 * MPA),
    )
}
TIMBERS = {timber.name: timber for timber in (Material("pine", 9, 1300, 8 * MPA), Material("oak", 12, 1700, 11 * MPA))}
