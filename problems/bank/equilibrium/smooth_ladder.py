import math

from engine.bodies import Bodies, Body, Contact, Pin, Weight
from problems.authoring import PERSON, Figure, Problem, solve, sqrt, template
from problems.drawings.ladders import Ladder

CLIMBED = {
    "a third of the way": (1, 3),
    "halfway": (1, 2),
    "two-thirds of the way": (2, 3),
    "three-quarters of the way": (3, 4),
}


@template("equilibrium.smooth-ladder", title="Reactions on a ladder against a smooth wall", level=1)
def smooth_ladder(p: Problem) -> None:
    height = p.draw("h", "m", 3, 6, step=0.2, us=(10, 20, 1))
    spread = p.draw("b", "m", 0.38 * height, 0.58 * height, step=0.1, us=0.5)
    weight = p.draw("W", "N", 100, 250, step=10, us=(20, 55, 5))
    person = p.draw("Q", "N", 550, 950, step=10, us=(120, 215, 5))
    climbed = p.choose("climbed", list(CLIMBED))
    parts, whole = CLIMBED[climbed]

    ladder = Ladder(math.hypot(spread, height), math.degrees(math.atan2(height, spread)))
    middle, rung = ladder.point(ladder.length / 2), ladder.point(ladder.length * parts / whole)
    body = Body(weight=weight, at=middle, loads=[Weight(weight=person, at=rung)])
    ground, wall = Pin(on="ladder", at=(0, 0)), Contact(on="ladder", at=ladder.top, normal=180)
    held = solve(p.model(Bodies(bodies={"ladder": body}, connections={"A": ground, "B": wall})))

    description = f"A ladder with its foot A {spread} to the left of a wall, and its top B {height} up the wall."
    figure = Figure([(0, 0), ladder.top], description, height=240)
    corner = figure.offset((spread, 0), 3, -2)
    figure.ground(figure.offset((0, 0), -50, -2), corner)
    figure.ground(corner, figure.offset(ladder.top, 3, 26))
    figure.member((0, 0), ladder.top, 6)
    figure.label((0, 0), "A", 135, gap=8)
    figure.label(ladder.top, "B", 135, gap=8)
    figure.dimensions("below", [(0, 0), (spread, 0)], [spread], gap=34)
    figure.dimensions("right", [(spread, 0), ladder.top], [height])
    free = ladder.free_body(
        "The ladder alone, with W, Q, N_B at the wall, and N_A and F_A at the foot.", rough_wall=False
    )
    for each in (figure, free):
        each.weight(middle, "W")
        each.force(rung, 270, "Q", length=52)
    p.figure(figure)
    p.say(
        f"A uniform ladder of weight {weight:=} stands on rough ground and leans on a smooth wall. Its foot is"
        f" {spread:=} from the wall, and its top is {height:=} above the ground. {PERSON}, who weighs {person:=},"
        f" stands {climbed} up it. The ground is level, and the ladder does not slip."
    )
    p.say("Find the reactions of the wall and the ground.")

    p.show("The smooth wall can only push horizontally. The ground gives a normal force and friction.", free)
    arm = p.step("x_Q", "The arm of Q about A is its horizontal distance from A.", parts * spread / whole, "m")
    moment = p.step("M_A", "The two weights turn the ladder about A.", weight * spread / 2 + person * arm, "N*m")
    at_wall = p.step("N_B", "N_B, whose arm is h, balances that moment.", moment / height, "N")
    friction = p.step("F_A", "Resolve horizontally.", at_wall, "N")
    normal = p.step("N_A", "Resolve vertically.", weight + person, "N")
    at_foot = p.step("R_A", "Combine the two forces at the foot.", sqrt(normal**2 + friction**2), "N")

    p.ask(at_wall, "Reaction of the wall", key=held.contacts["B"].normal)
    p.ask(normal, "Vertical component of the ground's reaction", key=held.reactions["A"].fy)
    p.ask(at_foot, "Size of the ground's whole reaction", key=held.reactions["A"].magnitude)
    p.mistake(moment, person * arm, "The ladder's own weight has a moment too.")
    p.mistake(
        at_wall, moment / sqrt(spread**2 + height**2), "The wall's push is horizontal, so its arm is the height of B."
    )
    p.mistake(at_foot, normal + friction, "The two forces at the foot are at right angles, so use Pythagoras.")
