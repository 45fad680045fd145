from engine.bodies import Bodies, Body, Contact, UnknownForce
from problems.authoring import Figure, Problem, cos, deg, sin, solve, tan, template
from problems.drawings.slopes import Block, block_on_slope
from problems.figures import REACTION


@template("equilibrium.smooth-incline", title="Holding a crate on a smooth slope", level=1)
def smooth_incline(p: Problem) -> None:
    weight = p.draw("W", "N", 100, 1200, step=10, us=(25, 260, 5))
    slope = p.draw("theta", "deg", 20, 40)
    way = p.choose("force", ["parallel", "horizontal", "inclined"])
    # The angle between P and the slope.
    tilt = p.draw("beta", "deg", 20, 30, step=5) if way == "inclined" else slope
    p.require(slope < 90 and (way != "inclined" or slope + tilt < deg(90)), "the crate must stay on the slope")
    angle = {"parallel": float(slope), "horizontal": 0, "inclined": float(slope + tilt)}[way]

    crate = Body(particle=True, weight=weight, loads=[UnknownForce(angle=angle)])
    ramp = Contact(on="crate", normal=float(slope) + 90)
    held = solve(p.model(Bodies(bodies={"crate": crate}, connections={"ramp": ramp})))

    how = {
        "parallel": "pushes up the ramp, parallel to it",
        "horizontal": "pushes horizontally towards the ramp",
        "inclined": f"pulls up the ramp on a rope at {tilt:=} above the ramp's surface",
    }[way]
    figure = Figure.sketch(f"A crate on a ramp that rises to the right at {slope}. The force P {how}.")
    free = Figure.sketch("The crate alone, with W, P, and the reaction N at right angles to the ramp.")
    block = block_on_slope(figure, slope, slope)
    figure.label(block.point(0, 0.5), weight, None)
    Block(block.foot, slope).draw(free)
    free.force(block.point(0, 1), 270, "W")
    free.force(block.point(0, 0), float(slope) + 90, "N", pen=REACTION)
    for each, mark in ((figure, tilt), (free, "β")):
        if way == "inclined":
            each.force(block.point(1, 0.5), angle, "P", pull=True, length=96)
            each.angle(block.point(1, 0.5), slope, angle, mark, radius=40, reference=True)
        else:
            each.force(block.point(-1, 0.5), angle, "P", length=50)
    p.figure(figure)
    p.say(
        f"A crate of weight {weight:=} is held at rest on a smooth ramp at {slope:=} to the horizontal. The holding"
        f" force P {how}. Treat the crate as a particle. Find P and the normal reaction of the ramp."
    )

    p.show("The ramp is smooth, so its reaction N is at right angles to it.", free)
    down = p.step("W_t", "Split the weight into components along the ramp and into it.", weight * sin(slope), "N")
    into = p.step("W_n", "", weight * cos(slope), "N")
    if way == "parallel":
        force = p.step("P", "Resolve along the ramp.", down, "N")
        normal = p.step("N", "Resolve at right angles to the ramp.", into, "N")
        p.mistake(force, weight * tan(slope), "That would be a horizontal force. P is parallel to the ramp.")
    else:
        force = p.step("P", f"Resolve along the ramp. P is at {tilt:s} to it.", down / cos(tilt), "N")
        sense, effect = (1, "presses the crate into") if way == "horizontal" else (-1, "lifts the crate from")
        normal = p.step("N", f"Resolve at right angles. P {effect} the ramp.", into + sense * force * sin(tilt), "N")
        p.mistake(force, down, "Only the component of P along the ramp holds the crate.")
        p.mistake(normal, into, f"Part of P {effect} the ramp.")

    p.ask(force, "Holding force", key=held.forces["P"])
    p.ask(normal, "Normal reaction of the ramp", key=held.contacts["ramp"].normal)
    swapped = "You swapped sine and cosine. The weight's component along the ramp is W sin θ."
    p.mistake(down, weight * cos(slope), swapped)
    p.mistake(into, weight * sin(slope), swapped)
