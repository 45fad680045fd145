from engine.bodies import Bodies, Body, Contact, UnknownForce
from problems.authoring import Figure, Problem, Quantity, atan, cos, solve, template
from problems.drawings.wedges import Wedge, leaning_reaction
from problems.figures import Point
from problems.methods.friction import drive_wedge

SIDES = {"left": -1, "right": 1}


@template("friction.double-wedge", title="Lifting a load with two wedges", level=2)
def double_wedge(p: Problem) -> None:
    weight = p.draw("W", "kN", 20, 200, step=5, us=(5, 45, 1))
    angle = p.draw("alpha", "deg", 8, 18)
    mu_face = p.draw("mu_1", "", 0.15, 0.35, step=0.05)
    mu_floor = p.draw("mu_2", "", 0.2, 0.4, step=0.05)
    p.require(angle + atan(mu_face) < 90, "the wedges must not jam as they are driven")

    p.figure(_arrangement(angle, weight))
    p.say(
        f"A machine base that weighs {weight:=} sits centrally on two identical light wedges of angle {angle:=}, and"
        f" its underside matches their slopes. The coefficient of static friction is {mu_face:=} on the sloping faces"
        f" and {mu_floor:=} on the level floor. Equal horizontal forces P push the wedges toward each other."
    )
    p.say("Find the push P on each wedge at which the base is about to rise, and the forces on one wedge then.")

    phi = p.step("phi", "The angle of friction on the sloping faces is", atan(mu_face), "deg")
    why = "Each wedge drags the base inward, so its total reaction R leans from the vertical by"
    lean = p.step("beta", why, angle + phi, "deg")
    free = Figure.sketch("The base alone, with W, and on each face a reaction R, leaning inward at β to the vertical.")
    outline = _outline(angle)
    free.shape(outline)
    free.force((0, outline[-1][1]), 270, "W")
    for side in SIDES.values():
        leaning_reaction(free, Wedge(angle, side).face(56), 90, -side * lean, "R")
    p.show("By symmetry the two reactions on the base are equal.", free)
    reaction = p.step("R", "Resolve vertically for the base.", weight / (2 * cos(lean)), "kN")
    friction, push = drive_wedge(p, angle, reaction, lean, mu_floor)

    bodies, contacts = {"base": Body(particle=True, weight=weight)}, {}
    for name, side in SIDES.items():
        bodies[name] = Body(particle=True, loads=[UnknownForce(angle=90 + 90 * side)])
        contacts[f"{name} face"] = Contact(on="base", against=name, normal=90 + side * float(angle), mu=mu_face)
        contacts[f"{name} floor"] = Contact(on=name, normal=90, mu=mu_floor)
    limit = solve(p.model(Bodies(bodies=bodies, connections=contacts, greatest="P")))
    total = "Total reaction on one sloping face (normal force and friction combined)"
    p.ask(reaction, total, key=limit.contacts["left face"].magnitude)
    p.ask(friction, "Size of the floor's friction on one wedge", key=limit.contacts["left floor"].friction)
    p.ask(push, "Push on each wedge", key=limit.forces["P"])
    p.mistake(reaction, weight / cos(lean), "The two wedges share the weight.")
    p.mistake(lean, angle, "There is friction on the sloping faces, so each reaction is not along its normal.")


def _outline(angle: Quantity) -> list[Point]:
    left, right = Wedge(angle, -1).face(88), Wedge(angle, 1).face(88)
    top = left[1] + 58
    return [left, Wedge(angle).face(0), right, (right[0], top), (left[0], top)]


def _arrangement(angle: Quantity, weight: Quantity) -> Figure:
    figure = Figure.sketch(f"A base with a shallow V underside on two {angle} wedges, each pushed inward by P.")
    figure.ground((-175, 0), (175, 0))
    for side in SIDES.values():
        wedge = Wedge(angle, side, reach=124)
        wedge.draw(figure)
        wedge.mark_angle(figure, angle)
    outline = _outline(angle)
    figure.shape(outline)
    figure.label((0, outline[-1][1] - 32), weight, None)
    return figure
