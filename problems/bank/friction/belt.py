import math

from engine.bodies import Bodies, Body, End, Rope, UnknownForce
from problems.authoring import Figure, Problem, Quantity, deg, exp, radians, solve, template
from problems.figures import DASHED, THIN, Pen

RADIUS = 40
ROPE = Pen(width=2.6)
LEFT = 180  # where the hanging part meets the drum


@template("friction.belt", title="A rope over a fixed drum", level=2)
def belt(p: Problem) -> None:
    turns = p.choose("turns", [0, 1])
    weight = p.draw("W", "N", 300, 1500, step=25)
    angle = p.draw("theta", "deg", 20, 70, step=5)
    mu = p.draw("mu", "", 0.12, 0.24, step=0.02) if turns else p.draw("mu", "", 0.2, 0.45, step=0.05)
    p.require(angle <= 90, "the rope must leave between the horizontal and the vertical")

    leaves = 90 - float(angle)  # where the pulled part leaves the drum
    route = "passes over a fixed horizontal drum" + (", makes one further full turn round it," if turns else "")
    figure = _drum(f"A rope rises from a load on the left, {route} and runs down to the right.", leaves, turns)
    figure.line([(-RADIUS, 0), (-RADIUS, -80)], ROPE)
    figure.box((-RADIUS - 32, -80), (-RADIUS + 32, -120))
    figure.label((-RADIUS, -100), weight, None)
    hand = figure.toward(figure.toward((0, 0), leaves, RADIUS), -angle, 64)
    figure.line([figure.toward((0, 0), leaves, RADIUS), hand], ROPE)
    figure.force(hand, -angle, "P", pull=True, length=60)
    figure.angle(hand, 0, -angle, angle, reference=True)
    p.figure(figure)
    p.say(
        f"A load of weight {weight:=} hangs from a light rope. The rope {route} and is pulled by a force P at"
        f" {angle:=} below the horizontal. The drum cannot turn, and the coefficient of static friction between it"
        f" and the rope is {mu:=}. Find the range of P for which the load stays at rest."
    )

    p.show("The rope meets and leaves the drum at radii at right angles to its straight parts.", _free(angle, turns))
    why = "The rope turns through 90° to the top of the drum, and θ beyond" + (", plus a full turn." if turns else ".")
    swept = p.step("beta_deg", why, deg(90) + angle + (deg(360) if turns else 0), "deg")
    wrap = p.step("beta", "The belt formula needs radians.", radians(swept), "rad")
    ratio = p.step("k", "When slip impends, the tight side's tension is k times the slack side's.", exp(mu * wrap), "")
    holding = p.step("P_min", "If the load is about to fall, W is on the tight side.", weight / ratio, "N")
    raising = p.step("P_max", "If it is about to rise, P is on the tight side.", weight * ratio, "N")

    hand_end = Body(particle=True, loads=[UnknownForce(angle=-angle)])
    ends = [End(on="load", angle=90), End(on="hand", angle=180 - float(angle))]
    rope = Rope(ends=ends, wrap=LEFT - leaves + 360 * turns, mu=mu)
    bodies = {"load": Body(particle=True, weight=weight), "hand": hand_end}
    model = p.model(Bodies(bodies=bodies, connections={"rope": rope}, least="P"))
    low, high = solve(model), solve(model.model_copy(update={"least": None, "greatest": "P"}))
    gripped = math.log(low.tensions["rope"] / low.slack_tensions["rope"]) / float(mu)
    p.ask(wrap, "Total angle of contact between the rope and the drum", key=gripped)
    p.ask(holding, "Least P for rest", key=low.forces["P"])
    p.ask(raising, "Greatest P for rest", key=high.forces["P"])
    p.mistake(swept, angle + (deg(360) if turns else 0), "The rope turns a right angle before it reaches the top.")
    if turns:
        p.mistake(swept, deg(90) + angle, "The full turn adds to the angle of contact.")
    sides = "Friction opposes the slip, so the tension is greater on the side toward which the rope is about to move."
    p.mistake(holding, weight * ratio, sides)
    p.mistake(raising, weight / ratio, sides)


def _drum(description: str, leaves: float, turns: int) -> Figure:
    figure = Figure.sketch(description)
    figure.circle((0, 0), RADIUS - 2, pen=THIN)
    start = LEFT - 360 if turns else leaves
    figure.line([figure.toward((0, 0), start + (LEFT - start) * i / 40, RADIUS) for i in range(41)], ROPE)
    if turns:
        figure.leader(figure.toward((0, 0), 120, RADIUS + 2), "one extra turn", 120, length=20)
    return figure


def _free(angle: Quantity, turns: int) -> Figure:
    leaves = 90 - float(angle)
    figure = _drum("The rope on the drum, pulled by W and P. Its ends are 90° + θ apart round the rim.", leaves, turns)
    first, last = figure.toward((0, 0), LEFT, RADIUS), figure.toward((0, 0), leaves, RADIUS)
    figure.line([first, (0, 0), last], DASHED)
    figure.angle((0, 0), leaves, LEFT, "", radius=14)
    figure.label((0, 0), "90° + θ", 270)
    figure.force(first, 270, "W", pull=True, length=64)
    figure.force(last, -angle, "P", pull=True, length=64)
    return figure
