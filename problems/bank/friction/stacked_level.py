from engine.bodies import Body, UnknownForce
from problems.authoring import Figure, Problem, cos, sin, solve, template
from problems.drawings.stacks import stack_apart, tied_stack
from problems.methods.friction import stacked


@template("friction.stacked-level", title="Pulling a block from under a tied one", level=2)
def stacked_level(p: Problem) -> None:
    inclined = p.choose("pull", {"level": False, "inclined": True})
    upper = p.draw("W_A", "N", 200, 1000, step=50)
    lower = p.draw("W_B", "N", 1.2 * upper, 2.5 * upper, step=50)
    mu_between = p.draw("mu_1", "", 0.2, 0.45, step=0.05)
    mu_floor = p.draw("mu_2", "", 0.2, 0.5, step=0.05)
    angle = p.draw("alpha", "deg", 15, 35, step=5) if inclined else 0
    p.require(angle < 90, "the pull must be away from the wall")

    way = f"at α = {angle} above the horizontal" if inclined else "horizontally"
    figure = Figure.sketch(f"Block A, on block B, is tied to a wall on the left. P pulls B to the right, {way}.")
    tied_stack(figure, 0, -1).inclined_force(figure, angle, angle)
    p.figure(figure)
    p.say(
        f"Block A, of weight {upper:=}, rests on block B, of weight {lower:=}, and is tied to a wall by a horizontal"
        f" cord. The coefficient of static friction is {mu_between:=} between the blocks and {mu_floor:=} between B"
        f" and the level floor. A force P pulls on B {way}. Neither block tips."
    )
    p.say("Find the pull P at which B is about to slide, and the cord's tension and the floor's normal reaction then.")

    free = Figure.sketch("The blocks apart. F_1 acts to the right on A; F_1 and F_2 act to the left on B.")
    stack_apart(free, 0, -1).inclined_force(free, angle, "α")
    p.show("B must slip at its top and its base together. Both frictions hold it back, and F_1 drags A forward.", free)
    between = p.step("F_1", "For A, N_1 = W_A, and friction is at its limit.", mu_between * upper, "N")
    tension = p.step("T", "Resolve horizontally for A.", between, "N")
    if inclined:
        why = "For B, N_2 = W_A + W_B − P sin α and P cos α = F_1 + μ_2 N_2, with F_1 = T. Eliminate N_2."
        resistance, share = mu_floor * (upper + lower), cos(angle) + mu_floor * sin(angle)
        pull = p.step("P", why, (tension + resistance) / share, "N")
        normal = p.step("N_2", "Go back to the vertical equation.", upper + lower - pull * sin(angle), "N")
        p.require(normal > 0, "the pull must not lift B off the floor")
        lifted = "The pull has an upward component, which lessens the floor's normal reaction."
        p.mistake(pull, (tension + resistance) / cos(angle), lifted)
        p.mistake(normal, upper + lower, lifted)
        p.mistake(pull, resistance / share, "Friction acts on the top of B as well as on its base.")
    else:
        normal = p.step("N_2", "Resolve vertically for B.", upper + lower, "N")
        pull = p.step("P", "Horizontally, P balances F_1, which equals T, and F_2.", tension + mu_floor * normal, "N")
        p.mistake(normal, lower, "The floor carries the weight of both blocks.")
        p.mistake(pull, mu_floor * normal, "Friction acts on the top of B as well as on its base.")

    pulled = Body(particle=True, weight=lower, loads=[UnknownForce(angle=angle)])
    limit = solve(p.model(stacked(upper, pulled, (mu_between, mu_floor), 0, tie=180, greatest="P")))
    p.ask(tension, "Tension in the cord", key=limit.tensions["cord"])
    later_parts = [
        (normal, "Normal reaction of the floor", limit.contacts["under"].normal),
        (pull, "Pull at which B is about to slide", limit.forces["P"]),
    ]
    for step, label, key in reversed(later_parts) if inclined else later_parts:  # in the order they are found
        p.ask(step, label, key=key)
