from engine.bodies import Bodies, Body, Contact
from problems.authoring import Figure, Problem, cos, deg, sin, solve, template
from problems.drawings.force_systems import ORIGIN, polar
from problems.figures import REACTION
from problems.methods.lami import Holding, lami

_RADIUS = 52  # pixels


@template("equilibrium.cylinder-in-groove", title="A pipe in a smooth groove", level=1)
def cylinder_in_groove(p: Problem) -> None:
    weight = p.draw("W", "N", 200, 2000, step=25, us=(50, 450, 5))
    left = p.draw("alpha", "deg", 25, 50, step=5)
    right = p.pick("beta", "deg", [30, 35, 40, 45, 50, 55, 60, 65, 70, 90])
    p.require(left < 90 and right <= 90, "neither face may overhang")
    p.prefer(left != right, "the faces should differ in slope")

    faces = {"A": Contact(on="pipe", normal=90 - float(left)), "B": Contact(on="pipe", normal=90 + float(right))}
    held = solve(p.model(Bodies(bodies={"pipe": Body(particle=True, weight=weight)}, connections=faces)))

    # The pipe's centre is the origin, and the faces meet on the line that halves the angle between its contacts.
    touching = {letter: polar(_RADIUS, face.normal + 180) for letter, face in faces.items()}
    half = (left + right) / 2
    bottom = polar(_RADIUS / float(cos(half)), 270 - float(left) + float(half))
    length = _RADIUS * float(sin(half) / cos(half)) + 74
    figure = Figure.sketch(f"A pipe touches a left face at A and a right face at B. They rise at {left} and {right}.")
    free = Figure.sketch("The pipe alone. R_A, R_B and W all pass through its centre.")
    for each in (figure, free):
        each.circle(ORIGIN, _RADIUS)
        each.weight(ORIGIN, "W", 32)
    figure.ground(polar(length, 180 - float(left), bottom), bottom)
    figure.ground(bottom, polar(length, right, bottom))
    figure.angle(bottom, 180, 180 - float(left), left, radius=50, reference=True)
    figure.angle(bottom, 0, right, right, radius=50, reference=True)
    for letter, face in faces.items():
        figure.dot(touching[letter])
        figure.label(touching[letter], letter, face.normal)
        free.force(touching[letter], face.normal, f"R_{letter}", pen=REACTION)
    p.figure(figure)
    p.say(
        f"A pipe of weight {weight:=} lies in a groove with smooth, flat faces. It touches one face, at {left:=} to the"
        f" horizontal, at A, and the other, at {right:=} to the horizontal, at B. Find the reaction of each face."
    )

    why = "A smooth face pushes at right angles to itself, so R_A is at α to the vertical, and R_B at β."
    p.show(why, free)
    at_b, at_a = lami(p, weight, Holding("R_B", deg(180) - right), Holding("R_A", deg(180) - left), "N")

    p.ask(at_a, "Reaction at A", key=held.contacts["A"].normal)
    p.ask(at_b, "Reaction at B", key=held.contacts["B"].normal)
    if right < 90:
        along = "Each reaction is at right angles to its face, not along it."
        p.mistake(at_a, weight * cos(right) / sin(left + right), along)
        p.mistake(at_b, weight * cos(left) / sin(left + right), along)
