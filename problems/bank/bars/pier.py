from engine.column import Column
from engine.section import Rectangle
from engine.solid import Box, Solid
from problems.authoring import Problem, solve, template
from problems.drawings.bars import single_bar, standing_free

# Unit weights, in kN/m³ and in lb/ft³.
MASONRY = {"brick": (19, 120), "sandstone": (22, 140), "concrete": (24, 150), "granite": (26, 165)}


@template("bars.pier", title="A pier under a load and its own weight", level=1)
def pier(p: Problem) -> None:
    masonry = p.choose("material", list(MASONRY))
    square = p.choose("shape", ["square", "oblong"]) == "square"
    width = p.draw("b", "m", 0.6, 1, step=0.05, us=0.25)
    depth = width if square else p.draw("d", "m", 0.55 * width, 0.85 * width, step=0.05, us=0.25)
    height = p.draw("h", "m", 2.5, 5, step=0.25, us=1)
    load = p.draw("P", "kN", 120, 500, step=10)
    unit_weight = p.given("gamma", "kN/m^3", MASONRY[masonry][0], us=MASONRY[masonry][1])

    figure = single_bar(height, width, load, is_round=False, upright=True, depth=depth)
    figure.description = f"A pier {height} high stands on the ground, with {load} on the centre of its top."
    p.figure(figure)
    p.say(
        f"A {masonry} pier is {height:=} high and {f'{width:=} square' if square else f'{width:=} by {depth:=}'}"
        f" in section. It carries a central load of {load:=}, spread evenly over its top. The {masonry} weighs"
        f" {unit_weight:=}. Give each stress as a positive number."
    )

    area = p.step("A", "Every level section has the area", width**2 if square else width * depth, "m^2")
    top = p.step("sigma_top", "The top carries the load alone.", load / area, "kPa|ksf")
    weight = p.step("W", "The pier's weight is its unit weight times its volume.", unit_weight * area * height, "kN")
    p.show("Lift the pier off its base. The stress there holds up both the load and the pier.", standing_free())
    base = p.step("sigma_base", "Balance the vertical forces.", (load + weight) / area, "kPa|ksf")

    own_weight = solve(Solid(parts=[Box(size=(width, height, depth), unit_weight=unit_weight)])).weight or 0.0
    plan = [Rectangle(x=0, y=0, width=width, height=depth)]
    at_base = solve(p.model(Column(parts=plan, load=float(load) + own_weight)))
    p.ask(top, "Compressive stress at the top", key=solve(Column(parts=plan, load=load)).direct_stress)
    p.ask(weight, "Weight of the pier", key=own_weight)
    p.ask(base, "Compressive stress at the base", key=at_base.direct_stress)
    p.mistake(base, weight / area, "The base carries the load on top as well as the pier's own weight.")
    p.mistake(base, (load + weight / 2) / area, "That is the stress halfway up. The whole weight rests on the base.")
