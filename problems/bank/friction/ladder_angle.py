from engine.bodies import UnknownPosition
from problems.authoring import Problem, atan, solve, template
from problems.drawings.ladders import Ladder
from problems.methods.friction import leaning, slipping_ladder


@template("friction.ladder-angle", title="The flattest angle at which a ladder stands", level=3)
def ladder_angle(p: Problem) -> None:
    length = p.draw("L", "m", 4, 8, step=0.5, us=(12, 26, 1))
    weight = p.draw("W", "N", 120, 260, step=10)
    person = p.draw("Q", "N", 550, 950, step=10, us=5)
    from_top = p.draw("d", "m", 0.16 * length, 0.3 * length, step=0.1, us=0.5)
    mu_floor = p.draw("mu_A", "", 0.25, 0.45, step=0.05)
    mu_wall = p.draw("mu_B", "", 0.15, 0.4, step=0.05)
    p.require(from_top < length, "the painter must be on the ladder")

    p.say(
        f"A uniform ladder of length {length:=} and weight {weight:=} leans on a vertical wall. A painter who weighs"
        f" {person:=} stands {from_top:=} from its top, measured along the ladder. The coefficient of static friction"
        f" is {mu_floor:=} at the level floor and {mu_wall:=} at the wall."
    )
    p.say("Find the least angle θ to the floor at which the ladder does not slip, and the normal reactions then.")

    rung = length - from_top
    ladder = Ladder(length, 62)  # the same in every figure, so that it tells nothing
    at_floor, at_wall, wall_friction = slipping_ladder(p, ladder, rung, weight, person, mu_floor, mu_wall)
    climbed = p.step("s", "The painter's distance from the foot is", rung, "m")
    why = "The two weights have the same moment about A as a single vertical force V at the top."
    at_top = p.step("V", why, weight / 2 + person * climbed / length, "N")
    why = "Moments about A give N_B L sin θ + F_B L cos θ = V L cos θ. Divide by L cos θ."
    angle = p.step("theta", why, atan((at_top - wall_friction) / at_wall), "deg")
    p.require(angle > 0, "the ladder must slip if it is flat enough")

    figure = ladder.standing("A ladder AB at θ to the floor, its top B on a wall. Q acts near B.", angle_text="θ")
    figure.dimension(ladder.point(climbed), ladder.top, from_top, offset=26)
    figure.dimension((0, 0), ladder.top, length, offset=84)
    ladder.weights(figure, climbed)
    figure.caption("θ is not to scale")
    p.figure(figure)

    # At this angle the engine must let the painter climb just to the given rung, or the key moves off the answer.
    painter = UnknownPosition(weight=person, at=(0, 0), along=angle)
    limit = solve(p.model(leaning(Ladder(length, angle), weight, [painter], mu_floor, mu_wall, greatest="s")))
    p.ask(at_floor, "Normal reaction of the floor", key=limit.contacts["A"].normal)
    p.ask(at_wall, "Normal reaction of the wall", key=limit.contacts["B"].normal)
    p.ask(angle, "Least angle between the ladder and the floor", key=angle * limit.distances["s"] / climbed)
    p.mistake(climbed, from_top, "The painter's distance is given from the top, but the moments are about the foot.")
    p.mistake(angle, atan(at_top / at_wall), "Friction at the wall also has a moment about the foot.")
    p.mistake(angle, atan(at_wall / (at_top - wall_friction)), "That is the angle to the wall, not to the floor.")
