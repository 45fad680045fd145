from engine.bodies import Bodies, Body, Cable, Link
from problems.authoring import Figure, Problem, deg, solve, template
from problems.drawings.force_systems import ORIGIN, polar
from problems.methods.lami import Holding, lami


@template("equilibrium.jib-and-tie", title="Thrust in a jib and tension in its tie", level=1)
def jib_and_tie(p: Problem) -> None:
    weight = p.draw("W", "kN", 2, 25, step=0.5, us=(0.5, 6, 0.1))
    way = p.choose("tie", {"rises": 1, "falls": -1})
    jib = p.draw("alpha", "deg", 30 if way > 0 else 50, 60, step=5)
    tie = p.draw("beta", "deg", 15, 35 if way > 0 else jib - deg(30), step=5)
    p.require(jib < 90 and tie < 90 and jib + way * tie > 0, "the tie must meet the wall above the foot of the jib")

    links = {"jib": Link(on="tip", angle=180 + float(jib)), "tie": Cable(on="tip", angle=180 - way * float(tie))}
    held = solve(p.model(Bodies(bodies={"tip": Body(particle=True, weight=weight)}, connections=links)))

    tip = polar(1, jib)
    anchor = polar(tip[0] / polar(1, tie)[0], 180 - way * float(tie), tip)
    slopes = f"{'rises' if way > 0 else 'falls'} from B to the wall at {tie:=} to the horizontal"
    description = f"A jib AB rises to the right from a wall at {jib} to the horizontal. The tie BC {slopes}."
    figure = Figure([ORIGIN, tip, anchor], f"{description} A load hangs from B.", width=240, height=250)
    figure.ground(figure.offset(anchor, 0, 30), figure.offset(ORIGIN, 0, -24))
    figure.member(ORIGIN, tip)
    figure.line([tip, anchor])
    figure.weight(tip, f"{weight:=}", 56)
    figure.angle(ORIGIN, 0, jib, jib, reference=True)
    figure.angle(tip, 180, 180 - way * float(tie), tie, radius=64, reference=True)
    for point, letter, side, gap in ((ORIGIN, "A", 180, 10), (tip, "B", 30, 7), (anchor, "C", 180, 10)):
        figure.joint(point)
        figure.label(point, letter, side, gap)
    p.figure(figure)
    p.say(
        f"The jib AB of a wall crane is pinned at both ends, and rises at {jib:=} to the horizontal. The tie BC"
        f" {slopes}. A load {weight:=} hangs from B. Neglect the weights of the jib and the tie."
    )
    p.say("Find the tension in the tie and the compression in the jib.")

    p.note(
        "The jib and the tie are loaded only at their ends, so each force acts along its member. On the pin B, the tie"
        " pulls towards C with a force T, and the jib pushes away from A with a force S."
    )
    tension, thrust = lami(p, weight, Holding("T", deg(90) + way * tie), Holding("S", deg(90) + jib), "kN")

    p.ask(tension, "Tension in the tie", key=held.tensions["tie"])
    p.ask(thrust, "Compression in the jib, as a positive number", key=-held.tensions["jib"])
