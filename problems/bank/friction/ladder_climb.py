from engine.bodies import UnknownPosition
from problems.authoring import PERSON, Problem, cos, sin, solve, template
from problems.drawings.ladders import Ladder
from problems.methods.friction import leaning, slipping_ladder


@template("friction.ladder-climb", title="How far up a ladder a person can climb", level=2)
def ladder_climb(p: Problem) -> None:
    rough = p.choose("wall", {"smooth": False, "rough": True})
    length = p.draw("L", "m", 4, 8, step=0.5, us=(12, 26, 1))
    angle = p.draw("theta", "deg", 55, 68)
    weight = p.draw("W", "N", 120, 260, step=10)
    person = p.draw("Q", "N", 550, 950, step=10, us=5)
    p.require(angle < 90, "the ladder must lean on the wall")
    # With a smooth wall the share of the ladder that can be climbed is roughly μ_A tan θ.
    mu_floor = p.draw("mu_A", "", 0.42 * cos(angle) / sin(angle), 0.76 * cos(angle) / sin(angle), step=0.05)
    mu_wall = p.draw("mu_B", "", 0.15, 0.3, step=0.05) if rough else None

    ladder = Ladder(length, angle)
    shown_at = 0.75 * length  # the same in every figure, so that it tells nothing
    figure = ladder.standing(f"A ladder AB leans at {angle} to the floor, its top B on a wall. Q acts at s from A.")
    figure.dimension((0, 0), ladder.point(shown_at), "s", offset=26)
    figure.dimension((0, 0), ladder.top, length, offset=60)
    ladder.weights(figure, shown_at)
    figure.caption("s is not to scale")
    p.figure(figure)
    wall = f" and {mu_wall:=} at the wall" if mu_wall else ", and the wall is smooth"
    p.say(
        f"A uniform ladder of length {length:=} and weight {weight:=} leans on a vertical wall at {angle:=} to a level"
        f" floor. The coefficient of static friction is {mu_floor:=} at the floor{wall}. {PERSON}, who weighs"
        f" {person:=}, climbs it slowly."
    )
    p.say("Find the distance s that has been climbed when the ladder is about to slip, and the normal reactions then.")

    at_floor, at_wall, wall_friction = slipping_ladder(p, ladder, shown_at, weight, person, mu_floor, mu_wall)
    turning = at_wall * sin(angle) + wall_friction * cos(angle)
    holding = p.step("M_w", "Take moments about A. The moment of the wall's reaction is", turning * length, "N*m")
    own = p.step("M_L", "The ladder's weight uses up part of it.", weight * length / 2 * cos(angle), "N*m")
    climbed = p.step("s", "The rest balances Q, whose arm is s cos θ.", (holding - own) / (person * cos(angle)), "m")
    p.require(0 < climbed < length, "the ladder must stand unloaded, and slip before the top is reached")

    climber = UnknownPosition(weight=person, at=(0, 0), along=angle)
    limit = solve(p.model(leaning(ladder, weight, [climber], mu_floor, mu_wall or 0, greatest="s")))
    p.ask(at_floor, "Normal reaction of the floor", key=limit.contacts["A"].normal)
    p.ask(at_wall, "Normal reaction of the wall", key=limit.contacts["B"].normal)
    p.ask(climbed, "Greatest distance from the foot, along the ladder", key=limit.distances["s"])
    p.mistake(climbed, holding / (person * cos(angle)), "The ladder's own weight also has a moment about the foot.")
    p.mistake(climbed, (holding - own) / person, "That is the horizontal distance, not the distance along the ladder.")
    if rough:
        p.mistake(holding, at_wall * length * sin(angle), "Friction at the wall also has a moment about the foot.")
