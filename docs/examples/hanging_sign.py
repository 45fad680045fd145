from engine.truss import Pin, Truss
from problems.authoring import Figure, Problem, atan, cos, sin, solve, template
from problems.figures import REACTION


@template("mine.hanging-sign", title="A sign on a wall bracket", level=1)
def hanging_sign(p: Problem) -> None:
    reach = p.draw("a", "m", 1, 2.4, step=0.1, us=0.5)
    rise = p.draw("h", "m", 0.4 * reach, 0.8 * reach, step=0.1, us=0.25)
    weight = p.draw("W", "N", 150, 600, step=10)

    joints = {"A": (0, 0), "B": (reach, 0), "C": (0, rise)}
    bracket = p.model(
        Truss(
            joints=joints,
            members=[("A", "B"), ("C", "B")],
            supports={"A": Pin(), "C": Pin()},
            loads={"B": (0, -weight)},
        )
    )

    figure = Figure(joints.values(), f"A level strut AB, {reach} long, and a cable from B to C, {rise} above A.", 220)
    figure.ground(figure.offset(joints["C"], 0, 16), figure.offset(joints["A"], 0, -16))
    figure.member(joints["A"], joints["B"])
    figure.line([joints["C"], joints["B"]])
    figure.force(joints["B"], 270, weight, pull=True)
    figure.dimensions("above", [joints["C"], joints["B"]], [reach], gap=30)
    figure.dimensions("left", [joints["A"], joints["C"]], [rise])
    for name, toward in (("A", -45), ("B", 0), ("C", 30)):
        figure.label(joints[name], name, toward, gap=9)
    p.figure(figure)
    p.say(f"A sign that weighs {weight} hangs at B from a light strut AB, pinned to a wall and held by a cable BC.")

    joint = Figure.sketch("Joint B, with the weight, the cable's pull and the strut's push.")
    joint.force((0, 0), 270, "W", pull=True)
    joint.force((0, 0), 180 - float(atan(rise / reach)), "T", pull=True, pen=REACTION)
    joint.force((0, 0), 0, "S", pull=True, pen=REACTION)
    p.show("Isolate joint B.", joint)
    angle = p.step("theta", "The cable slopes at", atan(rise / reach), "deg")
    tension = p.step("T", "Resolve vertically.", weight / sin(angle), "N")
    thrust = p.step("S", "Resolve horizontally.", tension * cos(angle), "N")

    result = solve(bracket)
    p.ask(tension, "Tension in the cable", key=result.force("C", "B"))
    p.ask(thrust, "Compression in the strut", key=-result.force("A", "B"))
    p.mistake(tension, weight / cos(angle), "The cable's vertical component is T sin θ, not T cos θ.")
