from engine.bodies import Bodies, Body, Cable, Pin
from problems.authoring import Figure, Problem, atan, cos, deg, sin, solve, tan, template
from problems.drawings.force_systems import ORIGIN
from problems.figures import DASHED, REACTION
from problems.methods.lami import Holding, lami
from problems.methods.resultants import ask_direction


@template("equilibrium.hinged-boom", title="A hinged boom as a three-force body", level=2)
def hinged_boom(p: Problem) -> None:
    length = p.draw("L", "m", 2, 5, step=0.25, us=(6, 16, 1))
    along = p.draw("a", "m", 0.3 * length, 0.62 * length, step=0.1, us=0.5)
    slope = p.draw("alpha", "deg", 25, 45, step=5)
    load = p.draw("W", "kN", 2, 20, step=0.5, us=(0.5, 5, 0.25))
    p.require(along < length and slope < 90, "the load must hang between the hinge and the cable")

    tip, hook, anchor = (length, 0), (along, 0), (0, length * tan(slope))
    supports: dict[str, Pin | Cable] = {"A": Pin(on="boom", at=ORIGIN), "BC": Cable(on="boom", at=tip, toward=anchor)}
    held = solve(p.model(Bodies(bodies={"boom": Body(weight=load, at=hook)}, connections=supports)))
    hinge = held.reactions["A"]
    meeting = (float(along), float(along) * hinge.fy / hinge.fx)

    description = (
        f"A level boom AB, {length} long, is hinged to a wall on its left at A. The cable BC rises at {slope}."
    )
    figure = Figure([tip, anchor], f"{description} W hangs {along} from A.", width=250, height=190)
    free = Figure([tip, anchor], "The lines of R_A, T and W meet at D, a height h above the boom.", 280, 260)
    figure.ground(figure.offset(anchor, 0, 20), figure.offset(ORIGIN, 0, -20))
    figure.line([tip, anchor])
    for each, weight, mark in ((figure, f"{load:=}", slope), (free, "W", "α")):
        each.member(ORIGIN, tip)
        each.weight(hook, weight, 40)
        each.angle(tip, 180, 180 - float(slope), mark, radius=36)
        each.label(ORIGIN, "A", 170, gap=10)
        each.label(tip, "B", 0)
    figure.joint(ORIGIN)
    figure.label(anchor, "C", 180, gap=10)
    figure.dimensions("below", [figure.offset(ORIGIN, 0, -20), figure.offset(hook, 0, -60)], [along], gap=82)
    figure.dimensions("below", [figure.offset(ORIGIN, 0, -20), tip], [length], gap=108)
    p.figure(figure)
    p.say(
        f"A light, level boom AB, {length:=} long, is hinged to a wall at A. A cable BC holds its tip, at {slope:=} to"
        f" the boom. A load {load:=} hangs at {along:=} from A."
    )
    p.say(
        "Find the height of the point where the lines of the three forces on the boom meet, and the forces at A and B."
    )

    free.line([ORIGIN, meeting, tip], DASHED)
    free.line([hook, meeting], DASHED)
    free.dot(meeting)
    free.label(meeting, "D")
    free.label_along(meeting, hook, "h")
    free.force(ORIGIN, hinge.angle, "R_A", length=50, pen=REACTION)
    free.force(tip, 180 - float(slope), pull=True, length=56, pen=REACTION)
    free.label_along(free.toward(tip, 180 - float(slope), 56), tip, "T", pen=REACTION)
    free.angle(ORIGIN, 0, hinge.angle, "θ")
    p.show("Three balanced forces that are not parallel meet at a point. W and T cross at D, so R_A points at D.", free)
    height = p.step("h", "D is on the cable, directly above the load.", (length - along) * tan(slope), "m")
    angle = p.step("theta", "The line AD gives the direction of R_A.", atan(height / along), "deg")
    tension, reaction = lami(p, load, Holding("T", deg(90) + slope), Holding("R_A", deg(90) + angle), "kN")

    p.ask(height, "Height of the meeting point above the boom", key=meeting[1])
    ask_direction(p, angle, "Direction of the hinge's force on the boom, anticlockwise from AB", hinge.angle)
    p.ask(tension, "Tension in the cable", key=held.tensions["BC"])
    p.ask(reaction, "Size of the hinge's force", key=hinge.magnitude)
    p.mistake(height, length * tan(slope), "That is the height of C. The lines meet directly above the load.")
    p.mistake(tension, load / sin(slope), "The hinge carries part of the load, so the cable does not lift all of it.")
    p.mistake(reaction, tension * cos(slope), "That is only the horizontal component of the hinge's force.")
