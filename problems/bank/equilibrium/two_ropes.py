from engine.bodies import Bodies, Body, Cable
from problems.authoring import Figure, Problem, deg, solve, template
from problems.drawings.force_systems import ORIGIN, polar
from problems.methods.lami import Holding, lami


@template("equilibrium.two-ropes", title="A load that hangs from two ropes", level=1)
def two_ropes(p: Problem) -> None:
    weight = p.draw("W", "N", 150, 1200, step=10, us=(30, 260, 5))
    left, right = (p.draw(name, "deg", 25, 65, step=5) for name in ("alpha", "beta"))
    p.require(left < 90 and right < 90, "the ropes must spread to either side of the knot")
    p.prefer(left != right, "the ropes should differ in slope")
    ropes = {"A": Cable(on="knot", angle=180 - float(left)), "B": Cable(on="knot", angle=right)}
    held = solve(p.model(Bodies(bodies={"knot": Body(particle=True, weight=weight)}, connections=ropes)))

    # Each rope rises one unit to the ceiling.
    a, b = (polar(1 / polar(1, angle)[1], angle) for angle in (180 - float(left), float(right)))
    description = (
        f"From a ceiling, the left rope AC falls at {left} to the horizontal and the right rope BC at {right}."
    )
    figure = Figure([a, b, ORIGIN], f"{description} A crate hangs from the knot C.", width=310, height=150)
    figure.ground(figure.offset(b, 20, 0), figure.offset(a, -20, 0))
    figure.line([a, ORIGIN, b])
    figure.line([ORIGIN, figure.offset(ORIGIN, 0, -32)])
    figure.box(figure.offset(ORIGIN, -34, -32), figure.offset(ORIGIN, 34, -70))
    figure.label(figure.offset(ORIGIN, 0, -51), weight, None)
    figure.angle(a, 0, -float(left), left)
    figure.angle(b, 180, 180 + float(right), right)
    for point, letter, side in ((a, "A", 225), (b, "B", 315), (ORIGIN, "C", 330)):
        figure.dot(point)
        figure.label(point, letter, side)
    p.figure(figure)
    p.say(
        f"A crate of weight {weight:=} hangs from a knot C, which two light ropes hold from a level ceiling. Rope AC"
        f" makes {left:=} with the ceiling, and rope BC makes {right:=}. Find the tension in each."
    )

    p.note(
        "The knot is at rest under three forces. Each rope rises from it at the angle that it makes with the ceiling."
    )
    in_left, in_right = lami(p, weight, Holding("T_AC", deg(90) + left), Holding("T_BC", deg(90) + right), "N")

    p.ask(in_left, "Tension in AC", key=held.tensions["A"])
    p.ask(in_right, "Tension in BC", key=held.tensions["B"])
    for tension in (in_left, in_right):
        p.mistake(tension, weight / 2, "Only two vertical ropes would take half the weight each.")
