from engine.beam import Beam, Fixed, PointLoad
from engine.bending import Bending
from engine.plane_stress import PlaneStress
from engine.section import Circle
from problems.authoring import PI, Figure, Problem, Quantity, solve, template
from problems.drawings.stress_elements import NONE, FaceStress, element
from problems.methods.materials import METALS
from problems.methods.plane_stress import principal_stresses
from problems.methods.torsion import uniform_shaft


@template("stress.bending-with-torsion", title="Principal stress in a shaft that is bent and twisted", level=3)
def bending_with_torsion(p: Problem) -> None:
    diameter = p.draw("d", "mm", 35, 60, step=5, us=0.125)
    length = p.draw("L", "mm", 250, 450, step=25, us=1)
    arm = p.draw("a", "mm", 200, 350, step=25, us=1)
    load = p.draw("P", "kN", 1, 5, step=0.2, us=0.05)
    p.prefer(length != arm, "the two lever arms should differ")

    p.say(
        f"A solid round steel shaft, of diameter {diameter:=}, stands out level from a rigid wall. A level arm is fixed"
        f" square to it, {length:=} from the wall. A load {load:=} acts straight down on the arm, {arm:=} from the"
        " shaft's axis. Find the stresses at H, on top of the shaft at the wall. Ignore self-weight and stress"
        " concentrations."
    )
    p.figure(_crank(diameter, length, arm, load))

    moment = p.step("M", "At the wall the load bends the shaft, with the top in tension.", load * length, "N*m|kip*in")
    torque = p.step("T", "It also twists the shaft about its axis.", load * arm, "N*m|kip*in")
    modulus = p.step("Z", "The section modulus is I/r. In torsion, J/r is twice this.", PI * diameter**3 / 32, "mm^3")
    bending = p.step("sigma", "The bending stress at H is", moment / modulus, "MPa")
    why = "The shear force causes no stress at the top of the shaft, so the shear stress at H is from torsion alone."
    shear = p.step("tau", why, torque / (2 * modulus), "MPa")
    plan = Figure.sketch("An element at H has the tension σ along the shaft and the shear stress τ on its four sides.")
    element(plan, FaceStress(1, "σ"), NONE, FaceStress(1, "τ"))
    p.show("An element at H, seen from above with the wall on the left, has no normal stress across the shaft.", plan)
    mean = p.step(
        "sigma_m", "So the mean of the normal stresses and half their difference are both", bending / 2, "MPa"
    )
    first, _, radius = principal_stresses(p, mean, mean, shear)
    p.prefer(METALS["steel"].suits(first), "the stress should suit steel")

    bent = solve(Bending(parts=[Circle(radius=diameter / 2)], moment=-_root_moment(load, length)))
    twisted = solve(uniform_shaft(_root_moment(load, arm), diameter))
    point = solve(p.model(PlaneStress(sx=bent.max_tension, txy=twisted.max_stress)))
    p.ask(bending, "Size of the bending stress", key=point.sx)
    p.ask(shear, "Size of the torsional shear stress", key=point.txy)
    p.ask(first, "Greatest tensile stress at H, on any plane", key=point.s1)
    p.ask(radius, "Size of the greatest shear stress at H, on any plane", key=point.absolute_max_shear)
    message = "The lever arms are swapped: the distance along the shaft bends it, and the arm twists it."
    p.mistake(moment, load * arm, message)
    p.mistake(torque, load * length, message)
    p.mistake(shear, torque / modulus, "Torsion uses J, which is twice I, so τ = 16T/(πd³).")
    p.mistake(first, bending + shear, "A normal stress and a shear stress do not simply add. Use Mohr's circle.")


def _root_moment(load: float, reach: float) -> float:
    """The shaft and the arm are each a cantilever with the load at its tip."""
    cantilever = Beam(length=reach, supports=[Fixed(at=0)], loads=[PointLoad(at=reach, fy=-load)])
    return solve(cantilever).reactions[0].moment


def _crank(diameter: Quantity, length: Quantity, arm: Quantity, load: Quantity) -> Figure:
    radius = float(diameter) / 2
    axis = 1.5 * float(length)  # of the shaft, in the end view
    tip = axis + float(arm)
    figure = Figure(
        [(0, 0), (tip, 0)],
        f"From the side, a shaft runs {length} from a wall to an arm, and H is on top of it at the wall. From the free"
        f" end, the arm runs {arm} to the right of the shaft's axis, to a downward load of {load}.",
        width=340,
    )
    figure.box((0, -radius), (length, radius))
    figure.member(figure.offset((length, -radius), 0, -4), figure.offset((length, radius), 0, 4), 8)
    figure.fixed((0, 0), size=70)
    figure.dot((0, radius))
    figure.label((0, radius), "H", 45)
    figure.force(figure.offset((length, radius), 0, 4), 270, load)
    figure.member((axis, 0), figure.offset((tip, 0), 4, 0), 10)
    figure.circle((axis, 0), radius)
    figure.leader((axis, radius), f"Ø{diameter}", 70)
    figure.force(figure.offset((tip, 0), 0, 5), 270, load)
    feet = [figure.offset((x, -radius), 0, -4) for x in (0, length)] + [(axis, 0), figure.offset((tip, 0), 0, -5)]
    figure.dimensions("below", feet, [length, "", arm], gap=52)
    for middle, view in ((float(length) / 2, "From the side"), ((axis + tip) / 2, "From the free end")):
        figure.label(figure.offset((middle, 0), 0, -58), view, 270)
    return figure
