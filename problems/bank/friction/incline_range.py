from engine.bodies import Bodies, Body, Contact, UnknownForce
from problems.authoring import Problem, cos, sin, solve, template
from problems.drawings.slopes import crate_on_ramp, pushed_crate


@template("friction.incline-range", title="Forces that hold a crate on a rough slope", level=1)
def incline_range(p: Problem) -> None:
    weight = p.draw("W", "N", 200, 1500, step=25)
    slope = p.draw("theta", "deg", 20, 42)
    mu = p.draw("mu", "", 0.15, 0.5, step=0.05)
    p.require(mu * cos(slope) < sin(slope), "the crate must slide down when it is not held")

    crate = Body(particle=True, weight=weight, loads=[UnknownForce(angle=slope)])
    ramp = Contact(on="crate", normal=float(slope) + 90, mu=mu)
    model = p.model(Bodies(bodies={"crate": crate}, connections={"ramp": ramp}, least="P"))
    low, high = solve(model), solve(model.model_copy(update={"least": None, "greatest": "P"}))

    p.figure(crate_on_ramp(slope, slope, weight))
    p.say(
        f"A crate that weighs {weight:=} rests on a ramp inclined at {slope:=} to the horizontal. The coefficient of"
        f" static friction is {mu:=}. A force P pushes on the crate, up the ramp and parallel to it."
        " Find the range of P for which the crate stays at rest. It does not tip."
    )

    p.show("At the least P the crate is about to slip down, so friction F acts up the ramp.", pushed_crate(slope, 1))
    normal = p.step("N", "Resolve at right angles to the ramp.", weight * cos(slope), "N")
    friction = p.step("F", "When slip impends, friction is at its limit.", mu * normal, "N")
    downhill = p.step("W_t", "The weight's component down the ramp is", weight * sin(slope), "N")
    least = p.step("P_min", "Resolve along the ramp, with friction helping P.", downhill - friction, "N")
    p.show("At the greatest P the crate is about to move up, so friction reverses.", pushed_crate(slope, -1))
    greatest = p.step("P_max", "Now P works against both the weight and friction.", downhill + friction, "N")
    p.prefer(least > weight / 20, "the least force should not be tiny")

    p.ask(normal, "Normal reaction of the ramp", key=low.contacts["ramp"].normal)
    p.ask(least, "Least P for rest", key=low.forces["P"])
    p.ask(greatest, "Greatest P for rest", key=high.forces["P"])
    p.mistake(normal, weight, "On a slope the normal reaction balances only part of the weight.")
    swapped = "You swapped sine and cosine. The component at right angles to the ramp is W cos θ."
    p.mistake(normal, weight * sin(slope), swapped)
    p.mistake(downhill, weight * cos(slope), swapped)
    p.mistake(least, downhill + friction, "At the least P the crate is about to slip down, so friction helps P.")
    p.mistake(greatest, downhill - friction, "At the greatest P the crate is about to move up, so friction opposes P.")
