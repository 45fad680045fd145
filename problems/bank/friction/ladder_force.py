from engine.bodies import UnknownForce, Weight
from problems.authoring import PERSON, Problem, cos, sin, solve, template
from problems.drawings.ladders import Ladder
from problems.methods.friction import leaning


@template("friction.ladder-force", title="Force that stops a ladder slipping", level=2)
def ladder_force(p: Problem) -> None:
    length = p.draw("L", "m", 3, 6, step=0.5, us=(10, 20, 1))
    angle = p.draw("theta", "deg", 50, 65)
    weight = p.draw("W", "N", 100, 250, step=10)
    person = p.draw("Q", "N", 550, 900, step=10)
    climbed = p.draw("s", "m", 0.68 * length, 0.86 * length, step=0.1, us=0.5)
    mu_floor = p.draw("mu_A", "", 0.15, 0.35, step=0.05)
    mu_wall = p.draw("mu_B", "", 0.1, 0.3, step=0.05)
    p.require(climbed <= length and angle < 90, "the ladder must lean on the wall, with the person on it")

    ladder = Ladder(length, angle)
    rung = ladder.point(climbed)

    figure = ladder.standing(
        f"A ladder AB leans at {angle} to the floor, its top B on a wall. P pushes the foot A toward the wall."
    )
    figure.force(figure.offset((0, 0), 0, 7), 0, "P", length=52)
    figure.dimension((0, 0), rung, climbed, offset=26)
    figure.dimension((0, 0), ladder.top, length, offset=84)
    free = ladder.free_body("The ladder alone, with W, Q and P, and a normal force and friction at each end.")
    free.force((0, 0), 0, "P")
    for each in (figure, free):
        ladder.weights(each, climbed)
    p.figure(figure)
    p.say(
        f"A uniform ladder, {length:=} long and weighing {weight:=}, leans on a vertical wall at {angle:=} to the"
        f" floor. {PERSON}, who weighs {person:=}, stands {climbed:=} from its foot, measured along the ladder. The"
        f" coefficient of static friction is {mu_floor:=} at the floor and {mu_wall:=} at the wall."
    )
    p.say("Find the least horizontal push P at the foot that stops the ladder slipping, and the normal reactions then.")

    p.show("The foot is about to slide out and the top down, so F_A = μ_A N_A and F_B = μ_B N_B.", free)
    moment = p.step(
        "M_A", "The two weights turn the ladder about A.", (weight * length / 2 + person * climbed) * cos(angle), "N*m"
    )
    arm = length * (sin(angle) + mu_wall * cos(angle))
    at_wall = p.step("N_B", "N_B, with arm L sin θ, and F_B, with arm L cos θ, balance that moment.", moment / arm, "N")
    at_floor = p.step("N_A", "Resolve vertically.", weight + person - mu_wall * at_wall, "N")
    push = p.step("P", "Resolve horizontally: P and F_A together balance N_B.", at_wall - mu_floor * at_floor, "N")
    p.require(push > 0, "the ladder must slip when it is not pushed")
    p.prefer(push > at_wall / 5, "the push should not be tiny")

    loads = (Weight(weight=person, at=rung), UnknownForce(at=(0, 0), angle=0))
    held = solve(p.model(leaning(ladder, weight, loads, mu_floor, mu_wall, least="P")))
    p.ask(at_wall, "Normal reaction of the wall", key=held.contacts["B"].normal)
    p.ask(at_floor, "Normal reaction of the floor", key=held.contacts["A"].normal)
    p.ask(push, "Least push at the foot", key=held.forces["P"])
    p.mistake(at_wall, moment / (length * sin(angle)), "Friction at the wall also has a moment about the foot.")
    p.mistake(at_floor, weight + person, "Friction at the wall carries part of the weight.")
    p.mistake(push, at_wall + mu_floor * at_floor, "The foot is about to slide outward, so friction there helps P.")
