from engine.bodies import Bodies, Body, Contact, Load, UnknownForce
from problems.authoring import Problem, cos, sin, solve, template
from problems.drawings.slopes import crate_on_ramp, pushed_crate

REST, UP, DOWN = "The crate stays at rest", "The crate slides up the ramp", "The crate slides down the ramp"
COMPARE = "Find the friction that equilibrium needs, and its direction. Then compare its size with the limit."


@template("friction.does-it-slip", title="Does the crate slip, and what friction acts?", level=2)
def does_it_slip(p: Problem) -> None:
    level = p.choose("push", {"parallel": False, "horizontal": True})
    weight = p.draw("W", "N", 300, 1500, step=50)
    slope = p.draw("theta", "deg", 24, 38)
    mu_s = p.draw("mu_s", "", 0.2, 0.4, step=0.05)
    mu_k = p.draw("mu_k", "", 0.65 * mu_s, 0.87 * mu_s, step=0.01)
    push = p.draw("P", "N", 0.06 * weight, (1.5 if level else 1.1) * weight, step=10)
    p.require(slope < 90 and mu_k <= mu_s, "the slope must be under 90°, and μ_k no more than μ_s")

    pressing = push * sin(slope) if level else 0
    p.show("Suppose that the crate rests, with friction F up the ramp.", pushed_crate(slope, 1, level_push=level))
    normal = p.step("N", "Resolve at right angles to the ramp.", weight * cos(slope) + pressing, "N")
    downhill = p.step("W_t", "The weight's component down the ramp is", weight * sin(slope), "N")
    along = p.step("P_t", "The push's component up the ramp is", push * cos(slope), "N") if level else push
    needed = p.step("F_req", "Resolve along the ramp for the friction that rest requires.", downhill - along, "N")
    limit = p.step("F_max", "The most that static friction can supply is", mu_s * normal, "N")
    p.prefer(abs(needed) > limit / 4 and abs(abs(needed) - limit) > limit / 20, "the outcome should be clear")
    sense = 1 if needed > 0 else -1
    way = "up the ramp" if sense > 0 else "down the ramp, so it is negative"
    if abs(needed) <= limit:
        outcome = REST
        friction = p.step("F", f"The size of F_req is within F_max, so the crate rests. F acts {way}.", needed, "N")
        p.mistake(friction, sense * limit, "μ_s N is only a limit. Friction is no larger than equilibrium needs.")
    else:
        outcome = DOWN if sense > 0 else UP
        why = f"The size of F_req exceeds F_max. {outcome}, and kinetic friction acts {way}."
        friction = p.step("F", why, sense * mu_k * normal, "N")
        p.mistake(friction, sense * limit, "Between sliding surfaces, friction depends on the kinetic coefficient.")
        p.mistake(friction, needed, "That is the friction that rest would need. Check that the ramp can supply it.")

    p.figure(crate_on_ramp(slope, slope, weight, level_push=level))
    p.say(
        f"A crate that weighs {weight:=} is held still on a ramp inclined at {slope:=}. The coefficients of static and"
        f" kinetic friction are {mu_s:=} and {mu_k:=}. A steady force {push:=} acts on it"
        f" {'horizontally' if level else 'parallel to the ramp'}, as shown. The crate is let go, and P still acts."
        " It does not tip. Decide whether it moves, and find the friction force that acts on it."
    )

    load = Load(magnitude=push, angle=0 if level else slope)
    ramp = {"ramp": Contact(on="crate", normal=float(slope) + 90, mu=mu_s, mu_kinetic=mu_k)}
    crate = Body(particle=True, weight=weight, loads=[load])
    contact = solve(p.model(Bodies(bodies={"crate": crate}, connections=ramp))).contacts["ramp"]
    # A further force along the ramp takes friction to its limit and leaves N as it is.
    nudged = Body(particle=True, weight=weight, loads=[load, UnknownForce(angle=slope)])
    at_limit = solve(Bodies(bodies={"crate": nudged}, connections=ramp, greatest="P")).contacts["ramp"]
    p.ask(normal, "Normal reaction of the ramp", key=contact.normal)
    p.ask(limit, "Size of the limiting static friction", key=at_limit.friction)
    p.ask_choice("motion", "What happens?", dict.fromkeys([REST, UP, DOWN], COMPARE), outcome)
    uphill = contact.fx * cos(slope) + contact.fy * sin(slope)
    p.ask(friction, "Friction force on the crate", key=uphill, sign="up the ramp positive")
    if level:
        p.mistake(normal, weight * cos(slope), "A horizontal push also presses the crate against the ramp.")
