from engine.bodies import Bodies, Body, Cable, UnknownForce
from problems.authoring import Figure, Problem, atan, cos, sin, solve, tan, template
from problems.figures import REACTION


@template("equilibrium.two-weights", title="A string with two weights and a level middle", level=2)
def two_weights(p: Problem) -> None:
    weight = p.draw("W_B", "N", 40, 200, step=5, us=(10, 45, 1))
    sag = p.draw("h", "m", 0.5, 1.2, step=0.05, us=(2, 4, 0.25))
    left, right = (p.draw(name, "m", 0.55 * sag, 1.5 * sag, step=0.05, us=0.25) for name in "ab")
    p.prefer(abs(left - right) > sag / 8, "the two sides should differ in slope")

    # The length of BC does not matter, so it is drawn in proportion to the sag.
    b, c = (float(left), -float(sag)), (float(left + 1.1 * sag), -float(sag))
    a, d = (0, 0), (c[0] + float(right), 0)
    knots = {"B": Body(particle=True, weight=weight), "C": Body(particle=True, loads=[UnknownForce(angle=270)])}
    strings = {
        "AB": Cable(on="B", at=b, toward=a),
        "BC": Cable(on="B", against="C", angle=0),
        "CD": Cable(on="C", at=c, toward=d),
    }
    held = solve(p.model(Bodies(bodies=knots, connections=strings)))

    figure = Figure(
        [a, b, d],
        f"A string ABCD. BC is level, {sag} below A and D. B is {left} right of A, and C {right} left of D.",
        width=290,
    )
    figure.ground(figure.offset(d, 16, 0), figure.offset(a, -16, 0))
    figure.line([a, b, c, d])
    figure.weight(b, f"{weight:=}")
    figure.weight(c, "W_C")
    for point, letter, side in ((a, "A", 235), (b, "B", 210), (c, "C", 330), (d, "D", 305)):
        figure.label(point, letter, side)
    figure.dimensions("above", [a, b, c, d], [left, "", right])
    figure.dimensions("right", [c, d], [sag], gap=30)
    p.figure(figure)
    p.say(
        f"A light string ABCD hangs from a level ceiling at A and D. A weight {weight:=} is tied to it at B, and an"
        f" unknown weight W_C at C. The part BC is level, {sag:=} below the ceiling. Measured horizontally, B is"
        f" {left:=} from A, and C is {right:=} from D. Find the three tensions and W_C."
    )

    alpha = p.step("alpha", "Find the angles α of AB and β of CD to the horizontal.", atan(sag / left), "deg")
    beta = p.step("beta", "", atan(sag / right), "deg")
    p.show("Draw each knot as a free body. BC pulls equally on both.", _knots(float(alpha), float(beta)))
    first = p.step("T_AB", "Start at B, where the weight is known. Resolve vertically.", weight / sin(alpha), "N")
    middle = p.step("T_BC", "Resolve horizontally at B.", first * cos(alpha), "N")
    last = p.step("T_CD", "Resolve horizontally at C.", middle / cos(beta), "N")
    other = p.step("W_C", "Resolve vertically at C.", last * sin(beta), "N")

    for tension, part in zip((first, middle, last), strings, strict=True):
        p.ask(tension, f"Tension in {part}", key=held.tensions[part])
    p.ask(other, "Weight at C", key=held.forces["P"])
    p.mistake(first, weight * sin(alpha), "It is the vertical component of the tension that equals the weight.")
    p.mistake(last, first, "The weights are tied on, so each part of the string has its own tension.")
    p.mistake(other, middle / tan(beta), "The slope of CD is upside down: its rise is h and its run is b.")


def _knots(alpha: float, beta: float) -> Figure:
    figure = Figure.sketch("Knot B with T_AB at α, T_BC and W_B; knot C with T_CD at β, T_BC and W_C.")
    for x, outward, rising, knot, string, angle in (
        (0, 180, 180 - alpha, "B", "AB", "α"),
        (170, 0, beta, "C", "CD", "β"),
    ):
        figure.force((x, 0), rising, f"T_{string}", pull=True, length=70, pen=REACTION)
        figure.force((x, 0), 180 - outward, "T_BC", pull=True, length=60, pen=REACTION)
        figure.weight((x, 0), f"W_{knot}")
        figure.angle((x, 0), outward, rising, angle, reference=True)
    return figure
