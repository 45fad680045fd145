from engine.shaft import Shaft, ShaftSegment
from problems.authoring import PI, Figure, Problem, Quantity, greatest, radians, root, solve, template
from problems.drawings.shafts import stress_distribution, torque_arrow
from problems.methods.torsion import NOT_POLAR, SHAFT_METALS, diameter_for


@template("shafts.power", title="The diameter of a shaft for a power and a speed", level=2)
def power(p: Problem) -> None:
    machine = p.choose("machine", ["pump", "fan", "mixer", "crusher"])
    rating = p.draw("P", "kW", 15, 150, step=5)
    # The speed is a count of revolutions in a stated minute, so that the working prints 2πN/60.
    revolutions = p.pick("N", "", [120, 150, 180, 200, 240, 300, 360, 400, 450, 500, 600, 720, 900])
    minute = p.given("t", "s", 60)
    length = p.draw("L", "m", 1, 3, step=0.25, us=1)
    allowed = p.draw("tau", "MPa|psi", 40, 70, step=5, us=(6000, 10000, 500))
    limit = p.pick("phi", "deg", [1, 1.5, 2, 2.5, 3])
    rigidity = SHAFT_METALS["steel"].modulus(p, "G")

    p.say(
        f"A solid round steel shaft of length {length:=} is to transmit {rating:=} from a geared motor to a {machine}"
        f" that makes {revolutions} revolutions every {minute}. The shear stress must not exceed"
        f" {allowed:=}, and the twist over the whole length must not exceed {limit:=}."
    )
    horsepower = " and 1 hp = 550 lb·ft/s" if p.units == "us" else ""
    p.say(f"Take {rigidity:=}{horsepower}. Ignore bending, and do not round the diameters up to a stock size.")
    p.figure(_drive(machine, length, f"{rating} at {revolutions} rpm"))

    omega = p.step(
        "omega", "It makes N revolutions in the time t, each of 2π radians.", 2 * PI * revolutions / minute, "rad/s"
    )
    if p.units == "us":
        rate = p.step("P_1", "Each horsepower is 550 lb·ft/s.", rating, "lbf*ft/s")
    else:
        rate = p.step("P_1", "P_1 is the power in watts, or N·m/s.", rating, "W")
    torque = p.step("T", "Power is torque times angular speed.", rate / omega, "N*m")
    p.show("For strength, the stress at the surface may just reach the limit.", stress_distribution())
    why = "With J = πd⁴/32 and r = d/2, the stress Tr/J is 16T/(πd³). Solve for d."
    strong = p.step("d_1", why, root(16 * torque / (PI * allowed), 3), "mm")
    turn = p.step("phi_rad", "For stiffness, put the allowed twist in radians.", radians(limit), "rad")
    polar = p.step("J", "The twist is TL/(GJ), so the section needs", torque * length / (rigidity * turn), "mm^4")
    stiff = p.step("d_2", "The diameter with this polar second moment is", root(32 * polar / PI, 4), "mm")
    diameter = p.step("d", "Only the larger diameter meets both limits.", greatest(strong, stiff), "mm")

    segment = ShaftSegment(diameter=diameter, length=length, G=rigidity)
    shaft = solve(p.model(Shaft(segments=[segment], powers=[rating], speed=revolutions)))
    for_stress = diameter_for(allowed, shaft.max_stress, diameter, 3)
    for_twist = diameter_for(radians(limit), shaft.twist or 0, diameter, 4)
    p.ask(torque, "Torque in the shaft", key=shaft.segments[0].torque)
    p.ask(strong, "Least diameter for the limit on stress alone", key=for_stress)
    p.ask(stiff, "Least diameter for the limit on twist alone", key=for_twist)
    p.ask(diameter, "Least diameter that meets both limits", key=max(for_stress, for_twist))
    p.mistake(omega, revolutions / minute, "P = Tω needs radians a second, and each revolution is 2π radians.")
    p.mistake(strong, root(2 * torque / (PI * allowed), 3), "That is the radius. The diameter is twice as much.")
    p.mistake(stiff, root(64 * polar / PI, 4), NOT_POLAR)


def _drive(machine: str, length: Quantity, duty: str) -> Figure:
    figure = Figure.sketch(f"A shaft {length} long carries {duty} from a motor to a {machine}.")
    figure.box((0, -9), (210, 9))
    for left, name in ((-72, "Motor"), (210, machine.capitalize())):
        figure.box((left, -30), (left + 72, 30))
        figure.label((left + 36, 0), name, None)
        figure.ground((left - 6, -30), (left + 78, -30))
    torque_arrow(figure, 105, 12, 1, duty)
    figure.dimension((0, -36), (210, -36), length, -22)
    return figure
