from engine.bodies import Bodies, Body, Cable, Contact, UnknownForce, Weight
from engine.bodies.connections import Connection
from engine.bodies.loads import AnyLoad
from problems.authoring import PERSON, Figure, Problem, Quantity, cos, lift, sin, solve, sqrt, template
from problems.drawings.slopes import CORD
from problems.drawn_parts.free_body.asking import Outline, ask_free_body, on_body
from problems.figures import Point

STATES = {
    "at rest": "The ladder is at rest, and is not about to slip.",
    "slipping": "The ladder is on the point of slipping.",
    "held": "A horizontal force P at A, toward the wall, is only just enough to stop the ladder sliding down.",
    "pushed": "A horizontal force P at A, toward the wall, is about to move the foot nearer to the wall.",
    "tied": "A horizontal cord ties C to the wall.",
}
LETTERS = "ACDEB"  # from the foot, a quarter of the length apart


@template("equilibrium.free-body-ladder", title="Draw the free-body diagram of a ladder", level=1)
def free_body_ladder(p: Problem) -> None:
    state = p.choose("state", list(STATES))
    side = p.choose("wall_on", {"right": 1, "left": -1})
    forced = state in ("held", "pushed")
    floor = p.choose("floor", ["rough", "smooth"] if forced else ["smooth" if state == "tied" else "rough"])
    wall = p.choose("wall", ["rough", "smooth"] if forced or state == "slipping" else ["smooth"])
    p.require(not forced or "rough" in (floor, wall), "with P, the floor or the wall must be rough")
    length = p.draw("L", "m", 4, 6, step=0.4, us=(12, 20, 2))
    angle = p.draw("theta", "deg", 55, 70, step=5)
    weight = p.draw("W", "N", 100, 250, step=10, us=(20, 55, 5))
    rung = p.choose("person", ["nobody", "E"] if state == "tied" else ["nobody", "C", "E"])
    p.require(angle < 90, "the ladder must lean on the wall")
    person = p.draw("Q", "N", 550, 900, step=10, us=(120, 200, 5)) if rung != "nobody" else None
    mu_floor = p.draw("mu_A", "", 0.15, 0.3, step=0.05) if forced and floor == "rough" else None
    mu_wall = p.draw("mu_B", "", 0.15, 0.35, step=0.05) if wall == "rough" else None

    run, rise = side * float(length * cos(angle)), float(length * sin(angle))
    points = {letter: (run * i / 4, rise * i / 4) for i, letter in enumerate(LETTERS)}
    inward = 90 - 90 * side
    loads: list[AnyLoad] = [Weight(weight=person, at=points[rung])] if person else []
    loads += [UnknownForce(at=points["A"], angle=inward)] * forced
    # A floor whose coefficient is not given is rough enough.
    grip = mu_floor or float(floor == "rough")
    connections: dict[str, Connection] = {
        "A": Contact(on="ladder", at=points["A"], normal=90, mu=grip),
        "B": Contact(on="ladder", at=points["B"], normal=inward + 180, mu=mu_wall or 0),
    }
    if state == "tied":
        connections["C"] = Cable(on="ladder", at=points["C"], angle=inward)
    model = Bodies(
        bodies={"ladder": Body(weight=weight, at=points["D"], loads=loads)},
        connections=connections,
        least="P" if state == "held" else None,
        greatest="P" if state == "pushed" else None,
        least_mu=["A"] if state == "slipping" else [],
    )

    p.figure(_standing(points, side, angle, state, rung))
    surfaces = [f"{word}{f' ({mu:=})' if mu else ''}" for word, mu in ((floor, mu_floor), (wall, mu_wall))]
    p.say(
        f"A uniform ladder AB, {length:=} long and weighing {weight:=}, leans on a vertical wall at {angle:=} to the"
        f" level floor. C, D and E divide it into quarters. The floor is {surfaces[0]}, and the wall is {surfaces[1]}."
        + (f" {PERSON}, who weighs {person:=}, stands on the ladder at {rung}." if person else "")
        + f" {STATES[state]}"
    )
    p.say("Draw the free-body diagram of the ladder, and use it to find the values asked for.")

    p.require(not mu_wall or mu_wall * cos(angle) < sin(angle), "the ladder must not jam against the wall")
    held = solve(p.model(model))
    p.require(held.at_rest, "friction must be able to hold the ladder")
    outline = Outline.bar("the ladder", points)
    nouns: dict[str | int, str] = {"A": "floor", "B": "wall", "C": "cord", 0: "person" if person else ""}
    ask_free_body(p, outline, on_body(model, "ladder", outline, nouns))

    # Friction acts up the wall and toward it, unless the foot is being pushed in.
    sense = -1 if state == "pushed" else 1
    if "rough" in (floor, wall) and state != "at rest":
        motion = "toward the wall and the top up" if sense < 0 else "away from the wall and the top down"
        p.note(f"The foot is about to slide {motion}, so any friction F is μN.")
    turning = weight * length / 2 + (person * LETTERS.index(rung) * length / 4 if person else 0)
    moment = p.step("M_A", "Take the moment of the weight about A.", turning * cos(angle), "N*m")
    p.mistake(moment, turning * sin(angle), "The arm of a weight is a horizontal distance, so it takes the cosine.")
    if state == "tied":
        why, arm = "Horizontally T = N_B. These two form a couple that balances it.", lift(3) / 4 * length * sin(angle)
    elif mu_wall:
        why, arm = "N_B and F_B = μ_B N_B balance it.", length * (sin(angle) + sense * mu_wall * cos(angle))
    else:
        why, arm = "N_B balances it, with the height of B as its arm.", length * sin(angle)
    at_wall = whole = p.step("N_B", why, moment / arm, "N")
    if mu_wall:
        whole = p.step("R_B", "Combine N_B and F_B.", at_wall * sqrt(1 + mu_wall**2), "N")
    p.ask(
        _renamed(p, whole, "R_B"), "Size of the wall's resultant force on the ladder", key=held.contacts["B"].magnitude
    )

    carried = weight + (person or 0) - (sense * mu_wall * at_wall if mu_wall else 0)
    at_floor = p.step("N_A", "Resolve vertically.", carried, "N")
    if forced:
        push = p.step("P", "Resolve horizontally.", at_wall - (sense * mu_floor * at_floor if mu_floor else 0), "N")
        p.require(push > at_wall / 10, "the ladder must slip when it is not pushed")
        p.ask(push, "Size of P", key=held.forces["P"])
        return
    whole = at_floor
    if state != "tied":
        whole = p.step("R_A", "Horizontally F_A = N_B. Combine it with N_A.", sqrt(at_floor**2 + at_wall**2), "N")
    p.ask(
        _renamed(p, whole, "R_A"), "Size of the floor's resultant force on the ladder", key=held.contacts["A"].magnitude
    )


def _renamed(p: Problem, force: Quantity, name: str) -> Quantity:
    """A part's symbol is on the page, and an N there would tell that the surface gives nothing else."""
    return force if force.name == name else p.step(name, f"The surface is smooth, so {name} is {force:s}.", force, "N")


def _standing(points: dict[str, Point], side: int, angle: Quantity, state: str, rung: str) -> Figure:
    foot, top, inward = points["A"], points["B"], 90 - 90 * side
    description = (
        f"A ladder with its foot A on the floor and its top B on a wall to the {'right' if side > 0 else 'left'}."
    )
    figure = Figure([foot, top], f"{description} C, D and E lie between, in that order from the foot.", 220, 240)
    corner = figure.offset((top[0], 0), 3 * side, -2)
    for surface in ((figure.offset(foot, -70 * side, -2), corner), (corner, figure.offset(top, 3 * side, 26))):
        figure.ground(*surface[::side])
    figure.member(foot, top, 6)
    figure.angle(foot, inward, inward + side * float(angle), angle, radius=24)
    for letter, point in points.items():
        figure.dot(point, radius=2)
        figure.label(point, letter, 90 + side * (20 if letter == "A" else 65), gap=14 if letter == "A" else 8)
    if rung in points:
        figure.force(figure.offset(points[rung], 0, 6), 270, "Q", length=52)
    if state == "tied":
        figure.line([points["C"], (corner[0], points["C"][1])], CORD)
    if state in ("held", "pushed"):
        figure.force(figure.offset(foot, 0, 6), inward, "P", length=56)
    return figure
