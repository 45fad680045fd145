from engine.bodies import Bodies, Body, Pin, UnknownForce
from problems.authoring import Figure, Problem, cos, sin, solve, sqrt, template
from problems.drawings.force_systems import ORIGIN, polar
from problems.figures import REACTION, THIN


@template("equilibrium.bell-crank", title="A bell crank: the balancing force and the pin", level=2)
def bell_crank(p: Problem) -> None:
    level = p.draw("a", "mm", 150, 400, step=10, us=(6, 16, 0.5))
    raised = p.draw("b", "mm", 0.8 * level, 1.5 * level, step=10, us=0.5)
    rise = p.draw("beta", "deg", 45, 70, step=5)
    load = p.draw("W", "N", 100, 900, step=20, us=(20, 200, 5))
    square = p.choose("force", ["horizontal", "square"]) == "square"
    p.require(rise < 90, "the arm OB must lean to the right")

    a, b, pull = (-level, 0), polar(raised, rise), float(rise) - 90 if square else 0
    crank = Body(weight=load, at=a, loads=[UnknownForce(at=b, angle=pull)])
    held = solve(p.model(Bodies(bodies={"crank": crank}, connections={"O": Pin(on="crank", at=ORIGIN)})))

    how = "at right angles to OB" if square else "horizontally"
    description = f"W hangs from A, left of the pin O. OB rises to the right. P pulls B to the right, {how}."
    figure = Figure([a, b], description, width=260, height=160)
    free = Figure([a, b], "The crank alone, with W, P, and the pin's force as O_x and O_y.", width=260, height=160)
    figure.pin(ORIGIN)
    for each, weight, mark in ((figure, f"{load:=}", rise), (free, "W", "β")):
        each.member(ORIGIN, a)
        each.member(ORIGIN, b)
        each.joint(ORIGIN)
        each.weight(a, weight, 60)
        each.force(b, pull, "P", pull=True, length=54)
        each.label(a, "A", 180)
        each.label(b, "B", 60)
        each.angle(ORIGIN, 0, rise, mark, reference=each is figure)
    figure.label(ORIGIN, "O", 205, gap=12)
    figure.dimension(a, ORIGIN, level, offset=-44)
    figure.dimension(ORIGIN, b, raised, offset=22)
    if square:
        along, across = figure.toward(b, rise, -13), figure.toward(b, pull, 13)
        figure.line([figure.toward(along, pull, 3.5), figure.toward(along, pull, 13), across], THIN)
    free.force(ORIGIN, 0, "O_x", pull=True, length=110, pen=REACTION)
    free.force(ORIGIN, 90, "O_y", pen=REACTION)
    p.figure(figure)
    p.say(
        f"A light bell crank AOB turns on a smooth pin at O. The arm OA is level and {level:=} long, and carries a load"
        f" {load:=} at A. The arm OB is {raised:=} long and rises at {rise:=} to the horizontal. A force P at B,"
        f" acting {how}, holds the crank still."
    )
    p.say("Find P, and the force that the pin exerts on the crank.")

    p.show("Draw the crank as a free body. Take O_x to the right and O_y upwards.", free)
    why = "P is at right angles to OB, so OB is its arm." if square else "The arm of P is the height of B above O."
    arm = p.step("d", why, raised if square else raised * sin(rise), "mm")
    force = p.step("P", "Take moments about O, where the pin's force has none.", load * level / arm, "N")
    why = "P is at β to the vertical. Resolve horizontally." if square else "Resolve horizontally."
    x = p.step("O_x", why, -force * (sin(rise) if square else 1), "N")
    y = p.step("O_y", "Resolve vertically.", load + force * (cos(rise) if square else 0), "N")
    reaction = p.step("R_O", "Combine the components.", sqrt(x**2 + y**2), "N")

    pin = held.reactions["O"]
    p.ask(force, "Force at B", key=held.forces["P"])
    p.ask(x, "Horizontal force of the pin on the crank", key=pin.fx, sign="positive to the right")
    p.ask(y, "Vertical force of the pin on the crank", key=pin.fy, sign="positive upwards")
    p.ask(reaction, "Size of the pin's whole force", key=pin.magnitude)
    p.mistake(arm, raised * sin(rise) if square else raised, "The arm of P is the perpendicular from O to its line.")
    p.mistake(reaction, load + force, "W and P are not parallel, so they do not add as plain numbers.")
    if square:
        p.mistake(y, load, "P has a downward component, which the pin carries too.")
