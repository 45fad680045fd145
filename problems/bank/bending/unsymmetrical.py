from engine.bending import Bending
from problems.authoring import Problem, solve, template
from problems.drawings.profiles import stress_block
from problems.drawings.sections import split
from problems.drawings.spans import under_couples
from problems.methods.flanged import draw_plates, inverted_tee, tee, unequal_i
from problems.methods.materials import MPA
from problems.methods.profiles import Stock
from problems.methods.ranges import draw_between

SHAPES = {"T": tee, "inverted T": inverted_tee, "I": unequal_i}


@template("bending.unsymmetrical", title="Tension and compression in a T or an unequal I", level=3)
def unsymmetrical(p: Problem) -> None:
    shape = p.choose("shape", SHAPES)(p, draw_plates(p, Stock(120, 300, 1 / 14, 1 / 8)))
    sense = p.choose("sense", ["sagging", "hogging"])
    sagging = sense == "sagging"
    strength = solve(Bending(parts=shape.parts, allowable=160 * MPA))
    moment = draw_between(p, "M", "kN*m", strength.moment / 2, strength.moment)

    p.figure(under_couples(shape, moment, sagging=sagging))
    p.say(
        f"A steel beam carries a {sense} moment {moment:=}. Its section is {shape.upright}."
        " Find the greatest tensile and compressive stresses."
    )

    centroid = (0, strength.neutral_axis)
    p.show(
        "The neutral axis passes through the centroid C. Measure y up from the bottom.", split(shape.parts, centroid)
    )
    _, below, inertia = shape.find_axis(p)
    above = p.step("c", "The bottom is ȳ from the neutral axis, and the top is", shape.depth - below, "mm")
    stretched, squeezed = (below, above) if sagging else (above, below)
    why = f"A {sense} moment stretches the {'bottom' if sagging else 'top'}."
    tension = p.step("sigma_t", why, moment * stretched / inertia, "MPa")
    why = f"It squeezes the {'top' if sagging else 'bottom'}."
    compression = p.step("sigma_c", why, moment * squeezed / inertia, "MPa")
    top, bottom = (compression, tension) if sagging else (tension, compression)
    block = stress_block(shape, below, top, bottom, sagging=sagging)
    p.show("The edge that is farther from the neutral axis has the greater stress.", block)

    result = solve(p.model(Bending(parts=shape.parts, moment=moment if sagging else -moment)))
    p.ask(below, "Height of the neutral axis above the bottom", key=result.neutral_axis)
    p.ask(inertia, "Second moment of area about the neutral axis", key=result.ixx)
    p.ask(tension, "Size of the greatest tensile stress", key=result.max_tension)
    p.ask(compression, "Size of the greatest compressive stress", key=result.max_compression)
    for stress, other in ((tension, squeezed), (compression, stretched)):
        why = "You swapped the edges. Sagging stretches the bottom, and hogging stretches the top."
        p.mistake(stress, moment * other / inertia, why)
        why = "The neutral axis is not at mid-depth, so the extreme fibres are not D/2 from it."
        p.mistake(stress, moment * shape.depth / (2 * inertia), why)
