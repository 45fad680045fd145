"""Round shafts in torsion: their metals, and the working that their problems share."""

from engine.shaft import Shaft, ShaftSegment
from problems.authoring import PI, Problem, Quantity
from problems.methods.materials import MPA, Material

TORQUE = "kN*m|kip*in"
# The moduli and working stresses here are those in shear.
SHAFT_METALS = {
    metal.name: metal
    for metal in (
        Material("steel", 80, 11500, 110 * MPA),
        Material("aluminium", 26, 3800, 75 * MPA),
        Material("brass", 39, 5600, 75 * MPA),
    )
}
NOT_POLAR = "Torsion needs the polar second moment of area, which has 32 where that about a diameter has 64."


def polar_moment(p: Problem, name: str, reason: str, diameter: Quantity, bore: Quantity | None = None) -> Quantity:
    fourth_powers = diameter**4 - bore**4 if bore else diameter**4
    polar = p.step(name, reason, PI * fourth_powers / 32, "mm^4")
    p.mistake(polar, PI * fourth_powers / 64, NOT_POLAR)
    return polar


def uniform_shaft(torque: float, diameter: float, bore: float = 0) -> Shaft:
    return Shaft(segments=[ShaftSegment(diameter=diameter, bore=bore)], torques=[torque])


def diameter_for(allowed: float, found: float, diameter: float, power: int) -> float:
    """The diameter that would turn a stress (`power` 3) or a twist (4), `found` at `diameter`, into `allowed`."""
    return float(diameter) * float((float(found) / float(allowed)) ** (1 / power))
