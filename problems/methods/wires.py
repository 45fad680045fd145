"""Wire and thin strip, bent to a radius that is far greater than their thickness."""

from typing import NamedTuple

from problems.authoring import Problem, Quantity
from problems.methods.materials import MPA, Material
from problems.methods.profiles import Profile, circle, rectangle

# Drawn or rolled hard, so they stay elastic at higher stresses than the metals of a structure.
SPRING_METALS = {
    metal.name: metal
    for metal in (
        Material("spring steel", 200, 29000, 600 * MPA),
        Material("phosphor bronze", 110, 16000, 320 * MPA),
        Material("hard copper", 120, 17000, 180 * MPA),
    )
}


class Wire(NamedTuple):
    words: str
    profile: Profile

    def find_arm(self, p: Problem) -> Quantity:
        why = "The neutral axis is the centre line, so the extreme fibres are this far from it:"
        arm = p.step("y", why, self.profile.depth / 2, "mm")
        p.mistake(arm, self.profile.depth, "Measure y from the neutral axis, which is half-way through the thickness.")
        return arm

    def find_moment(self, p: Problem, stress: Quantity, arm: Quantity) -> Quantity:
        inertia = self.profile.find_inertia(p)
        return p.step("M", "From M / I = σ / y, the bending moment is", stress * inertia / arm, "N*mm")


def draw_wire(p: Problem, metal: Material) -> Wire:
    if p.choose("form", ["wire", "strip"]) == "wire":
        d = p.draw("d", "mm", 1.6, 6, step=0.2, us=(0.06, 0.24, 0.01))
        return Wire(f"A straight {metal.name} wire of diameter {d:=}", circle(d))
    t = p.draw("t", "mm", 0.8, 3, step=0.1, us=(0.03, 0.12, 0.005))
    b = p.draw("b", "mm", 5 * t, 12 * t, step=2, us=0.125)
    return Wire(f"A straight {metal.name} strip, {b:=} wide and {t:=} thick,", rectangle(b, t))
