from engine.bodies import Bodies, Body, Cable, Weight
from engine.solid import Box, Cylinder, Solid
from problems.authoring import PI, Figure, Problem, Quantity, solve, template
from problems.figures import LOAD, REACTION, WHITE

DENSITIES = {"concrete": (2400, 4.65), "granite": (2700, 5.25), "sandstone": (2300, 4.45), "limestone": (2500, 4.85)}


@template("forces.weight", title="Mass and weight of a block on a crane", level=1)
def weight(p: Problem) -> None:
    material = p.choose("material", list(DENSITIES))
    is_round = p.choose("shape", ["square", "round"]) == "round"
    width = p.draw("d" if is_round else "b", "m", 0.6, 1.2, step=0.05, us=(2, 4, 0.25))
    height = p.draw("h", "m", 0.5, 1.2, step=0.05, us=(1.5, 4, 0.25))
    density = p.given("rho", "kg/m^3|slug/ft^3", DENSITIES[material][0], us=DENSITIES[material][1])
    gravity = p.given("g", "m/s^2", 9.81, us=32.2)
    tackle = p.draw("Q", "kgf|lbf", 60, 150, step=5, us=(120, 340, 10))

    heaviness = density * gravity
    drum = Cylinder(radius=width / 2, height=height, unit_weight=heaviness)
    cuboid = Box(size=(width, height, width), unit_weight=heaviness)
    block = solve(p.model(Solid(parts=[drum if is_round else cuboid])))
    assert block.weight
    load = Body(particle=True, weight=block.weight, loads=[Weight(weight=tackle)])
    held = solve(Bodies(bodies={"load": load}, connections={"rope": Cable(on="load", angle=90)}))

    shape = f"a solid cylinder {width:=} in diameter" if is_round else f"square in plan, with sides of {width:=},"
    figure = _lifted(width, height, f"A block, {width} across and {height} high, hangs in tackle from a rope.")
    figure.line([figure.offset((0, height), 0, 56), figure.offset((0, height), 0, 96)])
    figure.leader(figure.offset((0, height), 9, 48), f"tackle, {tackle}", 15)
    figure.dimensions("below", [(-width / 2, 0), (width / 2, 0)], [f"{width} {'diameter' if is_round else 'square'}"])
    figure.dimensions("right", [(width / 2, 0), (width / 2, height)], [height])
    p.figure(figure)
    metric = p.units == "si"
    p.say(
        f"A crane holds a {material} block at rest. The block is {shape} and {height:=} high, and its density is"
        f" {density:=}. The lifting tackle weighs {tackle:=}. Take {gravity:=}"
        + (" and 1 kgf = 9.807 N." if metric else ".")
    )
    p.say("Find the mass and the weight of the block, and the tension in the rope above the tackle.")

    area = PI * width**2 / 4 if is_round else width**2
    volume = p.step("V", "The volume is the area in plan times the height.", area * height, "m^3")
    mass = p.step("m", "Density is mass per unit volume.", density * volume, "kg|slug")
    gives = "Kilograms times m/s² give newtons." if metric else "Slugs times ft/s² give pounds."
    heavy = p.step("W", f"Weight is the force of gravity on that mass. {gives}", mass * gravity, "N")
    free = _lifted(width, height, "The block and tackle, pulled up by T, and down by their weights W and Q.")
    free.force(free.offset((0, height), 0, 56), 90, "T", pull=True, pen=REACTION)
    free.weight(free.offset((0, height), 0, 48), "", 30)
    free.label(free.offset((0, height), 0, 48), "Q", 0, gap=14, pen=LOAD)
    free.weight((0, height / 2), "W", float(height) / 2 / free.px + 24)
    p.show("Take the block and the tackle together as a free body.", free)
    converted = p.read_off("W_Q", tackle, "N") if metric else tackle
    in_newtons = f" At 9.807 N to each kgf, Q becomes {converted:=}." if metric else ""
    tension = p.step("T", f"The rope carries both weights.{in_newtons}", heavy + converted, "N")

    p.ask(mass, "Mass of the block", key=block.weight / gravity)
    p.ask(heavy, "Weight of the block", key=block.weight)
    p.ask(tension, "Tension in the rope", key=held.tensions["rope"])
    p.mistake(tension, heavy, "The rope carries the tackle as well as the block.")
    if is_round:
        p.mistake(volume, PI * width**2 * height, "You used the diameter as the radius.")
    if metric:
        p.mistake(tension, heavy + tackle / 9.807, "The tackle's weight is in kgf. Convert it before adding newtons.")
    else:
        p.mistake(tension, heavy + tackle * 32.2, "The tackle's weight is already a force, so it needs no g.")


def _lifted(width: Quantity, height: Quantity, description: str) -> Figure:
    half = float(width) / 2
    figure = Figure([(-half, 0), (half, height)], description, width=150, height=130)
    hook = figure.offset((0, height), 0, 48)
    figure.box((-half, 0), (half, height))
    figure.line([(-0.9 * half, height), hook, (0.9 * half, height)])
    figure.circle(hook, 8 * figure.px, fill=WHITE)
    return figure
