from engine.bodies import Bodies, Body, Pin
from problems.authoring import Figure, Problem, Quantity, solve, template
from problems.figures import REACTION, Pen, Point

RIB = Pen(width=4)


@template("equilibrium.three-hinged-arch", title="Reactions and thrust of a three-hinged arch", level=2)
def three_hinged_arch(p: Problem) -> None:
    span = p.draw("L", "m", 12, 36, step=2, us=(40, 120, 4))
    rise = p.draw("h", "m", 0.2 * span, 0.33 * span, step=0.5, us=1)
    from_a, from_b = (p.draw(name, "m", 0.18 * span, 0.36 * span, step=0.5, us=1) for name in "ab")
    first, second = (p.draw(name, "kN", 30, 200, step=5, us=(8, 45, 1)) for name in "PQ")
    p.require(from_a < span / 2 and from_b < span / 2, "one load must act on each half of the arch")

    a, b, crown = (0, 0), (span, 0), (span / 2, rise)
    under_first, under_second = _on_rib(span, rise, from_a), _on_rib(span, rise, span - from_b)
    halves = {"AC": Body(weight=first, at=under_first), "CB": Body(weight=second, at=under_second)}
    pins = {"A": Pin(on="AC", at=a), "B": Pin(on="CB", at=b), "C": Pin(on="AC", against="CB", at=crown)}
    held = solve(p.model(Bodies(bodies=halves, connections=pins))).reactions

    description = (
        f"An arch of span {span} and rise {rise}. {first:=} acts down {from_a} from A, and {second:=} {from_b} from B."
    )
    figure = _rib(span, rise, 1, description)
    whole = _rib(span, rise, 1, "The whole arch, with P and Q, and an upward force and an inward thrust H at A and B.")
    half = _rib(span, rise, 0.5, "The half AC, with P, V_A and H, and the two components of the crown hinge's force.")
    for each, style in ((figure, "="), (whole, "s")):
        each.force(each.offset(under_first, 0, 3), 270, format(first, style))
        each.force(each.offset(under_second, 0, 3), 270, format(second, style))
    for end in (a, b):
        figure.pin(end)
        figure.joint(end)
    places = [figure.offset(a, 0, -24), under_first, under_second, figure.offset(b, 0, -24)]
    figure.dimensions("below", places, [from_a, "", from_b], gap=48)
    figure.dimensions("below", places[::3], [span], gap=72)
    figure.dimensions("right", [figure.offset(b, 20, 0), figure.offset(crown, 4, 0)], [rise], gap=36)
    p.figure(figure)
    p.say(
        f"An arch is hinged at its supports A and B, which are level and {span:=} apart, and at its crown C, which is"
        f" at mid-span and {rise:=} above them. Vertical loads {first:=} and {second:=} act at horizontal distances"
        f" {from_a:=} from A and {from_b:=} from B. Neglect the arch's own weight."
    )
    p.say("Find the vertical reactions, and the horizontal thrust at the supports.")

    for each, end, letter, inward in ((whole, a, "A", 0), (whole, b, "B", 180), (half, a, "A", 0)):
        each.force(end, 90, f"V_{letter}", pen=REACTION)
        each.force(end, inward, "H", pen=REACTION)
    half.force(half.offset(under_first, 0, 3), 270, "P")
    half.force(crown, 180, "C_x", pen=REACTION)
    half.force(crown, 90 if held["C"].fy >= 0 else 270, "C_y", pen=REACTION)
    p.show("Start with the whole arch. No load is horizontal, so the two thrusts H are equal and opposite.", whole)
    why = "Take moments about B. The supports are level, so H has none."
    at_a = p.step("V_A", why, (first * (span - from_a) + second * from_b) / span, "kN")
    at_b = p.step("V_B", "Resolve vertically.", first + second - at_a, "kN")
    p.show("The hinge at C passes a force, C_x and C_y, but no moment. Take the half AC alone.", half)
    why = "About C, the clockwise moment of V_A and P together is"
    moment = p.step("M_1", why, at_a * span / 2 - first * (span / 2 - from_a), "kN*m")
    thrust = p.step("H", "The thrust, whose arm is the rise, balances that moment.", moment / rise, "kN")

    p.ask(at_a, "Upward reaction at A", key=held["A"].fy)
    p.ask(at_b, "Upward reaction at B", key=held["B"].fy)
    p.ask(thrust, "Size of the horizontal thrust", key=held["A"].fx)
    p.mistake(at_a, (first * from_a + second * (span - from_b)) / span, "Moments about A give the reaction at B.")
    p.mistake(moment, at_a * span / 2, "The load P is on the half AC, so it has a moment about C too.")
    p.mistake(moment, at_a * span / 2 - first * from_a, "Measure the arm of P from C, not from A.")


def _on_rib(span: float, rise: float, x: float) -> Point:
    """The rib is drawn as a parabola, though its shape does not affect the reactions."""
    share = float(x) / float(span)
    return float(x), 4 * float(rise) * share * (1 - share)


def _rib(span: Quantity, rise: Quantity, share: float, description: str) -> Figure:
    figure = Figure([(0, 0), (span, rise)], description, width=280)
    figure.line([_on_rib(span, rise, float(span) * share * i / 24) for i in range(25)], RIB)
    figure.joint((span / 2, rise))
    figure.label((span / 2, rise), "C")
    figure.label((0, 0), "A", 135, gap=9)
    if share == 1:
        figure.label((span, 0), "B", 45, gap=9)
    return figure
