from engine.bodies import Bodies, Body, Contact, End, Rope, UnknownForce
from problems.authoring import Figure, Problem, Quantity, cos, sin, solve, template
from problems.drawings.slopes import Block, cord_over_pulley
from problems.figures import REACTION


@template("friction.pulley-blocks", title="Drawing a block up a slope with another on the level", level=2)
def pulley_blocks(p: Problem) -> None:
    on_level = p.draw("W_A", "N", 400, 1200, step=50)
    on_slope = p.draw("W_B", "N", 0.5 * on_level, 1.5 * on_level, step=50)
    slope = p.draw("theta", "deg", 30, 60, step=5)
    angle = p.draw("alpha", "deg", 15, 30, step=5)
    mu = p.draw("mu", "", 0.15, 0.35, step=0.05)
    p.require(slope < 90 and angle < 90, "both angles must be under 90°")

    p.figure(_arrangement(slope, angle))
    p.say(
        f"Block A, of weight {on_level:=}, stands on a level platform. A cord joins it, over a smooth pulley, to block"
        f" B, of weight {on_slope:=}, on a slope of {slope:=}. The cord is parallel to each surface, and the"
        f" coefficient of static friction is {mu:=} under both blocks. Neither block tips."
    )
    p.say(f"Find the pull P, at {angle:=} above the horizontal, at which B is about to move up the slope.")

    free = Figure.sketch("The blocks apart, each with its weight, T, N, and friction that opposes the motion.")
    b, a = Block((0, 0), float(slope)), Block((170, 0), 0)
    for block, name, face in ((b, "B", 1), (a, "A", -1)):
        block.free_body(free, -1, name)
        free.force(block.point(face, 0.5), block.slope + 90 - 90 * face, "T", pull=True, pen=REACTION)
    a.inclined_force(free, angle, "α")
    p.show("Both blocks are about to move, so each friction is at its limit. The pulley does not change T.", free)
    slope_normal = p.step("N_B", "For B, resolve at right angles to the slope.", on_slope * cos(slope), "N")
    tension = p.step("T", "Resolve along the slope.", on_slope * sin(slope) + mu * slope_normal, "N")
    why = "For A, N_A = W_A − P sin α and P cos α = T + μN_A. Eliminate N_A."
    pull = p.step("P", why, (tension + mu * on_level) / (cos(angle) + mu * sin(angle)), "N")
    normal = p.step("N_A", "Go back to the vertical equation.", on_level - pull * sin(angle), "N")
    p.require(normal > 0, "the pull must not lift A off the platform")
    p.prefer(normal > on_level / 4, "A should be far from lifting off")

    bodies = {
        "A": Body(particle=True, weight=on_level, loads=[UnknownForce(angle=angle)]),
        "B": Body(particle=True, weight=on_slope),
    }
    connections: dict[str, Contact | Rope] = {
        "platform": Contact(on="A", normal=90, mu=mu),
        "slope": Contact(on="B", normal=90 + float(slope), mu=mu),
        "cord": Rope(ends=[End(on="A", angle=180), End(on="B", angle=slope)]),
    }
    limit = solve(p.model(Bodies(bodies=bodies, connections=connections, greatest="P")))
    p.ask(tension, "Tension in the cord", key=limit.tensions["cord"])
    p.ask(pull, "Pull on A", key=limit.forces["P"])
    p.ask(normal, "Normal reaction of the platform on A", key=limit.contacts["platform"].normal)
    p.mistake(tension, on_slope * sin(slope) - mu * slope_normal, "B is about to move up, so friction acts downhill.")
    lifted = "P has an upward component, which lessens the normal reaction on A."
    p.mistake(pull, (tension + mu * on_level) / cos(angle), lifted)
    p.mistake(normal, on_level, lifted)


def _arrangement(slope: Quantity, angle: Quantity) -> Figure:
    figure = Figure.sketch(
        f"A slope with block B on it rises at {slope} to a platform. There P pulls block A to the right, at {angle}."
    )
    edge, downhill = (0, 0), float(slope) + 180
    toe = figure.toward(edge, downhill, 180)
    figure.ground(toe, edge)
    figure.ground(edge, (210, 0))
    figure.angle(toe, 0, slope, slope, radius=36, reference=True)
    b, a = Block(figure.toward(edge, downhill, 100), float(slope)), Block((90, 0), 0)
    b.draw(figure, "B")
    a.draw(figure, "A")
    cord_over_pulley(figure, edge, b, a)
    a.inclined_force(figure, angle, angle)
    return figure
