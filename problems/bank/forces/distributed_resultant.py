from engine.beam import Beam, DistributedLoad, Fixed
from problems.authoring import Figure, Problem, Quantity, solve, template
from problems.figures import DASHED, REACTION, THIN, Pen

WATER = "#dcecf7"


@template("forces.distributed-resultant", title="Thrust of water on a gate", level=2)
def distributed_resultant(p: Problem) -> None:
    height = p.draw("h", "m", 1.5, 4, step=0.1, us=(5, 13, 0.5))
    width = p.draw("b", "m", 1.2, 4, step=0.1, us=(4, 13, 0.5))
    submerged = p.choose("load", ["triangular", "trapezoidal", "trapezoidal"]) == "trapezoidal"
    cover = p.draw("d", "m", 0.3 * height, height, step=0.1, us=0.5) if submerged else 0
    water = p.given("gamma", "kN/m^3", 9.81, us=62.4)

    # The gate as a cantilever from its foot.
    load = DistributedLoad(from_=0, to=height, start=-water * width * (cover + height), end=-water * width * cover)
    foot = solve(p.model(Beam(length=height, supports=[Fixed(at=0)], loads=[load]))).reactions[0]

    level = f"{cover:=} above its top B" if submerged else "level with its top B"
    p.figure(
        _gate(height, cover, f"An upright gate AB, {height} high, with water on its left. The surface is {level}.")
    )
    p.say(
        f"An upright rectangular gate AB is {height:=} high, and {width:=} wide at right angles to the page. Water"
        f" stands on one side only, with its surface {level}. Its pressure is γ times the depth, where {water:=}."
    )
    p.say("Find the resultant thrust of the water on the gate, its moment about the foot A, and its height above A.")

    why = "The load on each unit of the gate's height is the pressure times the width."
    at_foot = p.step("w_A", why, water * (cover + height) * width, "kN/m|lbf/ft")
    if submerged:
        at_top = p.step("w_B", "", water * cover * width, "kN/m|lbf/ft")
        p.show("Split the trapezium of load into a rectangle and a triangle.", _load(float(at_top / at_foot)))
        even = p.step("R_1", "Each part's resultant is its area.", at_top * height, "kN|lbf")
        tapered = p.step("R_2", "", (at_foot - at_top) * height / 2, "kN|lbf")
        thrust = p.step("R", "", even + tapered, "kN|lbf")
        why, of_even = "R_1 acts halfway up, and R_2 a third of the way up.", even * height / 2
        p.mistake(thrust, at_foot * height / 2, "The top of the gate is under water, so the load there is not zero.")
    else:
        p.show("The load grows from nothing at B, so its diagram is a triangle.", _load(0))
        thrust = tapered = p.step("R", "The resultant is the area of the triangle.", at_foot * height / 2, "kN|lbf")
        why, of_even = "R acts through the triangle's centroid, a third of the way up.", 0 * height
    moment = p.step("M_A", why, of_even + tapered * height / 3, "kN*m|lbf*ft")
    arm = p.step("y_R", "The resultant has that moment about A.", moment / thrust, "m")

    p.ask(thrust, "Resultant thrust", key=foot.fy)
    p.ask(moment, "Size of its moment about A", key=foot.moment)
    p.ask(arm, "Height of its line of action above A", key=foot.moment / foot.fy)
    p.mistake(thrust, at_foot * height, "Only the foot of the gate has the full pressure.")
    p.mistake(moment, thrust * height / 2, "The pressure is greater lower down, so the thrust acts below the middle.")
    p.mistake(
        moment, of_even + 2 * tapered * height / 3, "A triangle's centroid is nearer its wide end, here the foot."
    )


def _gate(height: Quantity, cover: float, description: str) -> Figure:
    surface = float(height) + float(cover)
    figure = Figure([(0, 0), (0, surface)], description, height=190)
    back, face = -150 * figure.px, -4 * figure.px
    figure.box((back, 0), (face, surface), fill=WATER, pen=Pen(width=0))
    figure.line([(back, surface), (face, surface)], THIN)
    figure.label((back / 2, surface / 2), "water", None)
    figure.ground((back, 0), figure.offset((0, 0), 70, 0))
    figure.member((0, 0), (0, height), 8)
    if cover:
        figure.box((face, height), figure.offset((0, surface), 12, 16), hatched=True)
    figure.label((face, 0), "A", 135)
    figure.label((face, height), "B", 225)
    heights = [height, cover] if cover else [height]
    figure.dimensions(
        "right", [figure.offset((0, y), 12, 0) for y in (0, height, surface)[: len(heights) + 1]], heights, gap=44
    )
    return figure


def _load(top_share: float) -> Figure:
    parts = (
        "a rectangle with the resultant R_1 and a triangle with R_2" if top_share else "a triangle with the resultant R"
    )
    figure = Figure.sketch(f"The load on the gate, greatest at the foot A, is {parts}.")
    figure.member((4, 0), (4, 150), 8)
    figure.distributed((0, 0), (0, 150), (110, 110 * top_share), "w_A", angle=0)
    figure.label((8, 0), "A", 0)
    figure.label((8, 150), "B", 0)
    if top_share:
        figure.line([(-110 * top_share, 0), (-110 * top_share, 150)], DASHED)
        figure.label((-55 * top_share, 150), "w_B")
        figure.force((8, 75), 0, "R_1", pull=True, length=60, pen=REACTION)
    figure.force((8, 50), 0, "R_2" if top_share else "R", pull=True, length=90, pen=REACTION)
    return figure
