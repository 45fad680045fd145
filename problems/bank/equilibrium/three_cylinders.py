import math

from engine.bodies import Bodies, Body, Cable, Contact
from problems.authoring import Figure, Problem, acos, cos, sin, solve, template
from problems.drawings.force_systems import ORIGIN, polar
from problems.figures import REACTION
from problems.figures.plane import bearing


@template("equilibrium.three-cylinders", title="Two tied cylinders under a third", level=2)
def three_cylinders(p: Problem) -> None:
    radius = p.draw("r", "mm", 100, 250, step=10, us=(4, 10, 0.5))
    tie = p.draw("s", "mm", 2.3 * radius, 3.3 * radius, step=10, us=1)
    lower = p.draw("W", "N", 200, 800, step=25, us=(40, 180, 5))
    upper = p.draw("Q", "N", lower, 2.2 * lower, step=25, us=5)
    p.require(2 * radius < tie < 4 * radius, "the lower cylinders must be apart, and close enough to carry the third")

    a, b, c = (-tie / 2, 0), (tie / 2, 0), (0, math.sqrt((2 * radius) ** 2 - (tie / 2) ** 2))
    lean = bearing(a, c)
    bodies = {name: Body(particle=True, weight=weight) for name, weight in (("A", lower), ("B", lower), ("C", upper))}
    connections: dict[str, Contact | Cable] = {
        "AC": Contact(on="C", against="A", normal=lean),
        "BC": Contact(on="C", against="B", normal=180 - lean),
        "AB": Cable(on="A", against="B", angle=0),
        "under A": Contact(on="A", normal=90),
        "under B": Contact(on="B", normal=90),
    }
    held = solve(p.model(Bodies(bodies=bodies, connections=connections)))

    extent = [(a[0] - radius, -radius), (b[0] + radius, c[1] + float(radius))]
    description = (
        f"Cylinders A and B on a floor, their centres tied {tie} apart, with C on top. Each radius is {radius}."
    )
    figure = Figure(extent, description, width=270, height=200)
    figure.ground(figure.offset(extent[0], -16, 0), figure.offset((b[0] + radius, -radius), 16, 0))
    for centre, letter, side in ((a, "A", 150), (b, "B", 30), (c, "C", 180)):
        figure.circle(centre, radius)
        figure.dot(centre)
        figure.label(centre, letter, side)
    figure.line([a, b])
    figure.radius(c, radius, 35, radius)
    figure.dimensions("below", [a, b], [tie], gap=34)
    p.figure(figure)
    p.say(
        f"Two smooth cylinders A and B, each of weight {lower:=}, lie on a smooth floor. A light tie {tie:=} long joins"
        f" their centres. A third cylinder C, of weight {upper:=}, rests on both. All three have the radius {radius:=}."
    )
    p.say("Find the force between C and each lower cylinder, the tension in the tie, and the floor's reaction on A.")

    why = "Smooth cylinders press along the line of their centres. AC is 2r long, runs s/2 across, and rises at θ."
    angle = p.step("theta", why, acos(tie / (4 * radius)), "deg")
    p.show("Draw C and A as free bodies. By symmetry, the same force R acts at both contacts.", _free_bodies(lean))
    contact = p.step("R", "Resolve vertically for C, which has two such forces.", upper / (2 * sin(angle)), "N")
    tension = p.step("T", "Resolve horizontally for A.", contact * cos(angle), "N")
    floor = p.step("N", "Resolve vertically for A.", lower + contact * sin(angle), "N")

    p.ask(contact, "Force between C and A", key=held.contacts["AC"].normal)
    p.ask(tension, "Tension in the tie", key=held.tensions["AB"])
    p.ask(floor, "Reaction of the floor on A", key=held.contacts["under A"].normal)
    p.mistake(contact, upper / sin(angle), "C is carried by two contacts, not one.")
    p.mistake(
        tension, 2 * contact * cos(angle), "The tie pulls on each cylinder with its whole tension: do not add them."
    )
    p.mistake(floor, contact * sin(angle), "The floor carries the weight of A itself too.")


def _free_bodies(lean: float) -> Figure:
    figure = Figure.sketch(
        "C with Q and two forces R. A with W, R at θ to the horizontal, the tension T and the reaction N."
    )
    radius, top = 36, (200, 0)
    for centre, letter, weight in ((ORIGIN, "A", "W"), (top, "C", "Q")):
        figure.circle(centre, radius)
        figure.force(polar(radius, 90, centre), 270, weight)
        figure.label(centre, letter, 180)
        figure.dot(centre)
    for angle in (lean, 180 - lean):
        figure.force(polar(radius, angle + 180, top), angle, "R", pen=REACTION)
    figure.force(polar(radius, lean), lean + 180, "R", length=56, pen=REACTION)
    figure.force(ORIGIN, 0, "T", pull=True, length=100, pen=REACTION)
    figure.force((0, -radius), 90, "N", pen=REACTION)
    figure.angle(ORIGIN, 0, lean, "θ", radius=52)
    return figure
