from engine.bodies import Bodies, Body, Contact, UnknownForce
from problems.authoring import Problem, asin, atan, cos, solve, template
from problems.drawings.slopes import crate_on_ramp, pushed_crate


@template("friction.slope-from-forces", title="Slope and coefficient from two limiting forces", level=2)
def slope_from_forces(p: Problem) -> None:
    weight = p.draw("W", "N", 300, 1500, step=50)
    holding = p.draw("P1", "N", 0.15 * weight, 0.38 * weight, step=10)
    moving = p.draw("P2", "N", holding + 0.25 * weight, holding + 0.6 * weight, step=10)
    p.require(holding < moving < 2 * weight - holding, "P2 must exceed P1, and their mean must be less than W")

    p.say(
        f"A crate that weighs {weight:=} stands on a rough ramp. A force P pushes on it, up the ramp and parallel to"
        f" it. With a push of {holding:=} the crate is about to slip down, and with a push of {moving:=} it is about"
        " to move up. It does not tip."
    )
    p.say("Find the limiting friction, the slope θ of the ramp, and the coefficient of static friction.")

    tilt = 27  # the same in every figure, so that it tells nothing
    figure = crate_on_ramp(tilt, "θ", weight)
    figure.caption("θ is not to scale")
    p.figure(figure)
    p.show("With slip down impending, friction helps: P_1 + F = W sin θ.", pushed_crate(tilt, 1, push="P_1"))
    p.show("With slip up impending, it reverses: P_2 − F = W sin θ.", pushed_crate(tilt, -1, push="P_2"))
    why = "N is the same in both cases, and so is the limiting friction F. Subtract one equation from the other."
    friction = p.step("F", why, (moving - holding) / 2, "N")
    slope = p.step("theta", "Put F into the first equation.", asin((holding + friction) / weight), "deg")
    normal = p.step("N", "Resolve at right angles to the ramp.", weight * cos(slope), "N")
    mu = p.step("mu", "Friction is at its limit.", friction / normal, "")

    # With this slope and coefficient the engine must find the two given pushes, or the keys move off the answers.
    crate = Body(particle=True, weight=weight, loads=[UnknownForce(angle=slope)])
    ramp = Contact(on="crate", normal=float(slope) + 90, mu=mu)
    model = p.model(Bodies(bodies={"crate": crate}, connections={"ramp": ramp}, least="P"))
    low, high = solve(model), solve(model.model_copy(update={"least": None, "greatest": "P"}))
    p.ask(friction, "Size of the limiting friction", key=low.contacts["ramp"].friction)
    p.ask(slope, "Slope of the ramp to the horizontal", key=slope * low.forces["P"] / holding)
    p.ask(mu, "Coefficient of static friction", key=mu * high.forces["P"] / moving)
    p.mistake(friction, moving - holding, "Friction reverses between the two cases, so the pushes differ by twice F.")
    p.mistake(slope, atan((holding + friction) / weight), "The weight's component down the ramp is W sin θ.")
    p.mistake(normal, weight, "On a slope the normal reaction balances only part of the weight.")
