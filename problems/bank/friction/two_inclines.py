from engine.bodies import Bodies, Body, Contact, End, Rope, UnknownForce
from problems.authoring import Figure, Problem, Quantity, cos, sin, solve, tan, template
from problems.drawings.slopes import Block, cord_over_pulley
from problems.figures import REACTION, WHITE


@template("friction.two-inclines", title="Least and greatest counterweight on two slopes", level=3)
def two_inclines(p: Problem) -> None:
    load = p.draw("W_A", "N", 400, 2000, step=50)
    left = p.draw("alpha", "deg", 30, 45, step=5)
    right = p.draw("beta", "deg", 40, 60, step=5)
    mu_a = p.draw("mu_A", "", 0.15, 0.35, step=0.05)
    mu_b = p.draw("mu_B", "", 0.15, 0.35, step=0.05)
    p.require(left < 90 and right < 90, "both slopes must be under 90°")
    p.require(mu_a < tan(left) and mu_b < tan(right), "each block must slide down if the rope is cut")

    p.figure(_ridge(left, right))
    p.say(
        f"Block A, of weight {load:=}, lies on a slope of {left:=}, and a counterweight B on a slope of {right:=}. A"
        " rope joins them over a smooth pulley, parallel to each slope. The coefficient of static friction is"
        f" {mu_a:=} under A and {mu_b:=} under B. Neither block tips."
    )
    p.say("Find the least and the greatest weight of B for which nothing slides, and the tension in each case.")

    p.show("With the lightest B, A is about to slide down and draw B up.", _apart(left, right, 1))
    downhill = p.step("W_t", "The component of A's weight down its slope is", load * sin(left), "N")
    friction = p.step("F_A", "N_A = W_A cos α, and friction is at its limit.", mu_a * load * cos(left), "N")
    slack = p.step("T_1", "Resolve along the slope for A, with friction helping the rope.", downhill - friction, "N")
    rising, falling = sin(right) + mu_b * cos(right), sin(right) - mu_b * cos(right)
    lightest = p.step("W_min", "For B, N_B = W_B cos β and T = W_B sin β + μ_B N_B.", slack / rising, "N")
    p.show("With the heaviest B, both frictions reverse.", _apart(left, right, -1))
    tight = p.step("T_2", "The rope now works against A's weight and friction.", downhill + friction, "N")
    heaviest = p.step("W_max", "For B, T = W_B sin β − μ_B N_B.", tight / falling, "N")

    bodies = {
        "A": Body(particle=True, weight=load),
        "B": Body(particle=True, loads=[UnknownForce(name="W_B", angle=270)]),
    }
    connections: dict[str, Contact | Rope] = {
        "left": Contact(on="A", normal=90 + float(left), mu=mu_a),
        "right": Contact(on="B", normal=90 - float(right), mu=mu_b),
        "rope": Rope(ends=[End(on="A", angle=left), End(on="B", angle=180 - float(right))]),
    }
    model = p.model(Bodies(bodies=bodies, connections=connections, least="W_B"))
    low, high = solve(model), solve(model.model_copy(update={"least": None, "greatest": "W_B"}))
    p.ask(slack, "Tension with the lightest B", key=low.tensions["rope"])
    p.ask(lightest, "Least weight of B", key=low.forces["W_B"])
    p.ask(tight, "Tension with the heaviest B", key=high.tensions["rope"])
    p.ask(heaviest, "Greatest weight of B", key=high.forces["W_B"])
    p.mistake(friction, mu_a * load, "On a slope the normal reaction balances only part of the weight.")
    opposite = "When A slides down its slope B moves up its own, and the reverse. Check the sense of friction on B."
    p.mistake(lightest, slack / falling, opposite)
    p.mistake(heaviest, tight / rising, opposite)


def _ridge(left: Quantity, right: Quantity) -> Figure:
    figure = Figure.sketch(f"A pulley tops a ridge. A is on its left face, at {left}; B on its right, at {right}.")
    height = 135
    top, left_toe, right_toe = (0, height), (-height / tan(left), 0), (height / tan(right), 0)
    figure.shape([left_toe, right_toe, top], fill=WHITE)
    figure.ground(figure.offset(left_toe, -12, 0), figure.offset(right_toe, 12, 0))
    figure.angle(left_toe, 0, left, left, radius=34)
    figure.angle(right_toe, 180, 180 - float(right), right, radius=28)
    a = Block(figure.toward(top, 180 + float(left), 105), float(left), 60, 44)
    b = Block(figure.toward(top, -right, 90), -float(right), 60, 44)
    a.draw(figure, "A")
    b.draw(figure, "B")
    cord_over_pulley(figure, top, a, b)
    return figure


def _apart(left: Quantity, right: Quantity, sense: int) -> Figure:
    ways = "up the slope on A and down it on B" if sense > 0 else "down the slope on A and up it on B"
    figure = Figure.sketch(f"The blocks apart, each with its weight, T and N. Friction acts {ways}.")
    a, b = Block((0, 0), float(left)), Block((200, 0), -float(right))
    a.free_body(figure, sense, "A", angle="α")
    b.free_body(figure, sense, "B", angle="β")
    figure.force(a.point(1, 0.5), a.slope, "T", pull=True, pen=REACTION)
    figure.force(b.point(-1, 0.5), b.slope + 180, "T", pull=True, pen=REACTION)
    return figure
