from engine.forces import AppliedForce, Forces
from problems.authoring import Figure, Problem, Quantity, solve, template
from problems.figures import REACTION


@template("forces.parallel-missing", title="A missing parallel force, from the resultant", level=2)
def parallel_missing(p: Problem) -> None:
    length = p.draw("L", "m", 4, 9, step=0.5, us=(12, 30, 1))
    at_a, at_b = (p.draw(name, "N", 100, 500, step=25, us=(20, 120, 5)) for name in ("F_A", "F_B"))
    ends = at_a + at_b
    resultant = p.draw("R", "N", 1.4 * ends, 2.2 * ends, step=25, us=5)
    p.require(resultant > ends, "the resultant must be larger than the two known loads together")
    nearest, furthest = (length * (at_b + share * (resultant - ends)) / resultant for share in (0.2, 0.8))
    centre = p.draw("x_R", "m", nearest, furthest, step=0.1, us=0.5)

    # What is left of the resultant once the known loads are taken from it.
    taken = [AppliedForce(at=(centre, 0), fy=-resultant), AppliedForce(fy=at_a), AppliedForce(at=(length, 0), fy=at_b)]
    missing = solve(p.model(Forces(forces=taken)))

    figure = _pole(
        length,
        "A pole with downward loads at its left end A and its right end B. R acts down between them.",
        at_a,
        at_b,
    )
    figure.force(figure.offset((centre, 0), 0, 4), 270, f"{resultant:=}", length=70, pen=REACTION)
    figure.dimensions("below", [(0, 0), (centre, 0)], [centre], gap=30)
    figure.dimensions("below", [(0, 0), (length, 0)], [length], gap=56)
    p.figure(figure)
    p.say(
        f"A light, level pole AB, {length:=} long, carries three downward loads: {at_a:=} at A, {at_b:=} at B, and a"
        f" load P that is not drawn. The resultant of the three is {resultant:=}, downwards at {centre:=} from A."
    )
    p.say("Find the size of P and its distance from A.")

    load = p.step("P", "The three loads add up to the resultant.", resultant - at_a - at_b, "N")
    why = "About A, their moments add up to that of R, and F_A has none. So the clockwise moment of P is"
    moment = p.step("M_P", why, resultant * centre - at_b * length, "N*m")
    position = p.step("x", "That moment is P times its distance from A.", moment / load, "m")
    p.require(0 < position < length, "the missing load must lie on the pole")
    loaded = _pole(length, "The pole with its three loads. P is at x from A.", "F_A", "F_B")
    loaded.force(loaded.offset((position, 0), 0, 4), 270, "P", pen=REACTION)
    loaded.dimensions("below", [(0, 0), (position, 0)], ["x"])
    p.show("These three loads have the same effect as R.", loaded)

    p.ask(load, "Size of P", key=-missing.fy)
    p.ask(position, "Distance of P from A", key=missing.x_intercept)
    p.mistake(load, resultant + ends, "R is the sum of the three loads, not a fourth load.")
    p.mistake(moment, resultant * centre, "The load at B supplies part of the resultant's moment about A.")
    p.mistake(position, moment / resultant, "Divide the moment of P by P itself, not by R.")


def _pole(length: Quantity, description: str, at_a: object, at_b: object) -> Figure:
    figure = Figure([(0, 0), (length, 0)], description, width=290)
    figure.member((0, 0), (length, 0))
    for x, letter, side, load in ((0, "A", 180, at_a), (length, "B", 0, at_b)):
        figure.force(figure.offset((x, 0), 0, 4), 270, load)
        figure.label((x, 0), letter, side)
    return figure
