from engine.bodies import Body, UnknownForce
from problems.authoring import Figure, Problem, atan, cos, sin, solve, template
from problems.drawings.stacks import stack_apart, tied_stack
from problems.methods.friction import stacked


@template("friction.stacked-incline", title="The slope at which a block slides from under a tied one", level=3)
def stacked_incline(p: Problem) -> None:
    upper = p.draw("W_A", "N", 150, 600, step=25)
    lower = p.draw("W_B", "N", 1.6 * upper, 3.5 * upper, step=50)
    mu_between = p.draw("mu_1", "", 0.2, 0.4, step=0.05)
    mu_ramp = p.draw("mu_2", "", 0.2, 0.4, step=0.05)

    p.say(
        f"Block A, of weight {upper:=}, rests on block B, of weight {lower:=}, on a ramp that is slowly tilted. A is"
        f" held by a cord parallel to the ramp. The coefficient of static friction is {mu_between:=} between the"
        f" blocks and {mu_ramp:=} between B and the ramp. Neither block tips."
    )
    p.say("Find the slope θ at which B is about to slide down, and the ramp's normal reaction and the tension then.")

    gradient = (mu_between * upper + mu_ramp * (upper + lower)) / lower
    figure = Figure.sketch("Block A on block B, on a ramp that rises to the right at θ. A is tied to a wall uphill.")
    tilt = 27  # the same in every figure, so that it tells nothing
    tied_stack(figure, tilt, 1)
    figure.caption("θ is not to scale")
    p.figure(figure)
    free = Figure.sketch("The blocks apart. F_1 acts down the slope on A; F_1 and F_2 act up the slope on B.")
    stack_apart(free, tilt, 1)
    p.show("B is about to slip at both faces, so both frictions act up the slope on it. F_1 drags A down.", free)
    p.note("At right angles to the ramp, N_1 = W_A cos θ for A, and N_2 = (W_A + W_B) cos θ for B.")
    why = "Along the ramp, W_B sin θ = μ_1 N_1 + μ_2 N_2 for B. Divide by W_B cos θ to get tan θ, which we call t."
    ratio = p.step("t", why, gradient, "")
    slope = p.step("theta", "", atan(ratio), "deg")
    normal = p.step("N_2", "The ramp bears both blocks.", (upper + lower) * cos(slope), "N")
    between = p.step("F_1", "The friction between the blocks is μ_1 N_1.", mu_between * upper * cos(slope), "N")
    tension = p.step("T", "Resolve along the ramp for A.", upper * sin(slope) + between, "N")

    # The heaviest B that rests at this slope must be the given one, or the key moves off the answer.
    block = Body(particle=True, loads=[UnknownForce(name="W_B", angle=270)])
    limit = solve(p.model(stacked(upper, block, (mu_between, mu_ramp), slope, tie=slope, greatest="W_B")))
    p.ask(slope, "Slope of the ramp to the horizontal", key=slope * limit.forces["W_B"] / lower)
    p.ask(normal, "Normal reaction of the ramp on B", key=limit.contacts["under"].normal)
    p.ask(tension, "Tension in the cord", key=limit.tensions["cord"])
    p.mistake(ratio, mu_ramp * (upper + lower) / lower, "Friction acts on the top of B as well as on its base.")
    both = "The ramp's normal reaction comes from the weight of both blocks."
    p.mistake(ratio, mu_between * upper / lower + mu_ramp, both)
    p.mistake(normal, lower * cos(slope), both)
    p.mistake(tension, upper * sin(slope) - between, "B slides down under A, so friction drags A down the slope.")
