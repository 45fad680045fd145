from engine.bending import Bending
from problems.authoring import Figure, Problem, solve, template
from problems.drawings.profiles import add_section, shear_stresses
from problems.methods.flanged import Unsymmetrical, draw_plates, equal_i, tee
from problems.methods.materials import MPA
from problems.methods.profiles import Stock
from problems.methods.ranges import draw_between


@template("bending.shear-flanged", title="Shear stress in an I or a T", level=3)
def shear_flanged(p: Problem) -> None:
    depth, width, flange, web = plates = draw_plates(p, Stock(160, 400, 1 / 20, 1 / 11))
    shape = equal_i(p, plates) if p.choose("shape", ["I", "T"]) == "I" else tee(p, plates)
    shear = draw_between(p, "V", "kN", 20 * MPA * web * depth, 60 * MPA * web * depth)
    result = solve(p.model(Bending(parts=shape.parts, shear=shear, levels=[depth - flange])))
    p.require(result.neutral_axis < depth - flange, "the neutral axis must lie in the web")

    figure = Figure.sketch("The cross-section of the beam, with its web upright.")
    add_section(figure, shape, (0, 0), 180)
    p.figure(figure)
    p.say(
        f"A steel beam carries a vertical shear force {shear:=}. Its section is {shape.upright}. Take the shear stress"
        " to be uniform across the width at each level. Find its size just above and just below the level where the"
        " top flange meets the web, and at the neutral axis."
    )

    if isinstance(shape, Unsymmetrical):
        p.note("The neutral axis passes through the centroid. Measure y up from the bottom.")
        _, height, inertia = shape.find_axis(p)
        top = p.step("c", "From the neutral axis to the top is", depth - height, "mm")
    else:
        inertia = shape.find_inertia(p, "I_xx")
        top = p.step("c", "By symmetry, the distance from the neutral axis to the top is", depth / 2, "mm")
    why = "The stress at a level is V Q / I, divided by the width there. Q is the first moment, about the neutral axis,"
    of_flange = p.step("Q_f", f"{why} of the area above that level.", width * flange * (top - flange / 2), "mm^3")
    in_flange = p.step("tau_f", "Just above the junction, divide by B.", shear * of_flange / (inertia * width), "MPa")
    in_web = p.step("tau_w", "Just below it, Q is the same, but the width is t_w.", in_flange * width / web, "MPa")
    of_web = web * (top - flange) ** 2 / 2
    at_axis = p.step("Q_NA", "At the neutral axis, add the part of the web above it.", of_flange + of_web, "mm^3")
    peak = p.step("tau_NA", "", shear * at_axis / (inertia * web), "MPa")
    diagram = shear_stresses(shape, result.neutral_axis, depth - flange, peak, [in_flange, in_web])
    p.show("The stress jumps where the width changes, and the web carries nearly all of the shear.", diagram)

    p.ask(inertia, "Second moment of area about the neutral axis", key=result.ixx)
    p.ask(in_flange, "Shear stress in the flange, just above the junction", key=result.levels[0].shear_above)
    p.ask(in_web, "Shear stress in the web, just below the junction", key=result.levels[0].shear_below)
    p.ask(peak, "Shear stress at the neutral axis", key=result.max_shear_stress)
    p.mistake(of_flange, width * flange * top, "In Q, measure to the centroid of the flange, not to its top.")
    p.mistake(at_axis, of_flange, "At the neutral axis, Q includes the part of the web above it as well as the flange.")
    p.mistake(peak, shear * at_axis / (inertia * width), "Divide by the width at the level itself, which is the web's.")
