from engine.shaft import Shaft, ShaftSegment
from problems.authoring import PI, Figure, Problem, degrees, solve, template
from problems.drawings.shafts import cylinder, round_section, stress_distribution, torque_arrow
from problems.methods.torsion import SHAFT_METALS, TORQUE, polar_moment


@template("shafts.stress-and-twist", title="Shear stress and twist in a shaft", level=1)
def stress_and_twist(p: Problem) -> None:
    hollow = p.choose("section", ["solid", "hollow"]) == "hollow"
    metal = p.choose("material", SHAFT_METALS)
    diameter = p.draw("D", "mm", 50, 90, step=5, us=0.25)
    bore = p.draw("d", "mm", 0.5 * diameter, 0.8 * diameter, step=5, us=0.25) if hollow else None
    ratio = float(bore / diameter) if bore else 0
    p.require(ratio < 1, "the bore must be less than the outside diameter")
    length = p.draw("L", "m", 0.8, 2.4, step=0.1, us=0.5)
    torque = p.draw("T", TORQUE, 0.8, 5, step=0.1)
    rigidity = metal.modulus(p, "G")

    size = f"an outside diameter {diameter:=} and a bore {bore:=}" if bore else f"a diameter {diameter:=}"
    p.say(
        f"A {'hollow' if hollow else 'solid'} round {metal.name} shaft of length {length:=} has {size}. One end is"
        f" fixed, and a torque {torque:=} is applied at the other. The shaft stays elastic, and its shear modulus is"
        f" {rigidity:=}. Give each answer as a positive number."
    )
    figure = Figure.sketch(f"A shaft {length} long is fixed to a wall and twisted by {torque}. It has {size}.")
    cylinder(figure, 0, 220, 16, 16 * ratio, built_in=True)
    figure.fixed((0, 0), size=60)
    torque_arrow(figure, 208, 16, 1, torque)
    figure.dimension((0, -16), (220, -16), length, -36)
    round_section(figure, (315, 0), 34, f"Ø{diameter}", ratio, f"Ø{bore}")
    figure.caption("Diameters enlarged")
    p.figure(figure)

    p.show("Every section carries the torque T. The stress grows with the radius.", stress_distribution(ratio))
    polar = polar_moment(p, "J", "The polar second moment of area of the section is", diameter, bore)
    radius = p.step("r", "The stress is greatest at the outer surface.", diameter / 2, "mm")
    stress = p.step("tau_max", "The torsion formula is T/J = τ/r = Gφ/L.", torque * radius / polar, "MPa")
    p.prefer(metal.suits(stress), "the stress should suit the metal")
    turn = p.step(
        "phi_rad", "The same formula gives the twist, in radians.", torque * length / (rigidity * polar), "rad"
    )
    twist = p.step("phi", "In degrees, that is", degrees(turn), "deg")

    segment = ShaftSegment(diameter=diameter, bore=bore or 0, length=length, G=rigidity)
    shaft = solve(p.model(Shaft(segments=[segment], torques=[torque])))
    p.ask(polar, "Polar second moment of area", key=shaft.segments[0].polar)
    p.ask(stress, "Greatest shear stress", key=shaft.max_stress)
    p.ask(twist, "Angle of twist of the free end", key=degrees(shaft.twist or 0))
    p.mistake(radius, diameter, "In τ = Tr/J, r is the radius, not the diameter.")
    if bore:
        p.mistake(polar, PI * diameter**4 / 32, "The shaft is hollow: take away the polar moment of the bore.")
        p.mistake(polar, PI * (diameter - bore) ** 4 / 32, "Subtract the fourth powers: D⁴ − d⁴ is not (D − d)⁴.")
        p.mistake(radius, bore / 2, "The stress is greatest at the outside of the tube, not at the bore.")
