from engine.column import Column
from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.drawings.columns import eccentric, stress_under
from problems.methods.eccentric import COMPRESSION, allowing_for
from problems.methods.flanged import Unsymmetrical, draw_plates, equal_i, inverted_tee
from problems.methods.materials import MPA
from problems.methods.profiles import Stock
from problems.methods.ranges import draw_between


@template("columns.flanged", title="Eccentric load on an I or a T", level=3)
def flanged(p: Problem) -> None:
    plates = draw_plates(p, Stock(160, 360, 1 / 18, 1 / 10))
    shape = equal_i(p, plates) if p.choose("shape", ["I", "T"]) == "I" else inverted_tee(p, plates)
    depth, section = shape.depth, solve(Section(parts=shape.parts))
    centroid, span = section.centroid[1], float(depth)
    load = draw_between(p, "P", "kN", 15 * MPA * section.area, 35 * MPA * section.area)
    a = draw_between(p, "a", "mm", centroid + 0.15 * span, centroid + 0.45 * span, 10)
    p.require(a > centroid, "the load must lie to the right of the centroid")
    offset = float(a) - centroid
    column = solve(p.model(Column(parts=shape.parts, load=load, ey=offset)))
    p.prefer(abs(column.min_stress) > column.max_stress / 15, "the least stress should be clear of zero")

    p.figure(eccentric(shape, load, a, a, from_face=True, capped=True))
    p.say(
        f"The section of a short steel column is {shape.in_plan}. Through a stiff cap plate it carries a vertical"
        f" load {load:=}. The load is on the centre line of the web, {a:=} from the left face of the column."
        " Ignore its own weight, and find the stresses at its left and right edges, well below the cap."
    )

    p.note("Measure y along the web from the left face. The column bends about the axis at right angles to the web.")
    if isinstance(shape, Unsymmetrical):
        area, y_bar, inertia = shape.find_axis(p)
    else:
        area = p.step("A", "Add the areas of the two flanges and the web.", shape.area, "mm^2")
        y_bar = p.step("y_bar", "By symmetry, the centroid is half-way along the web.", depth / 2, "mm")
        inertia = shape.find_inertia(p, "I_xx")
    e = p.step("e", "The eccentricity is measured from the centroid.", a - y_bar, "mm")
    direct = p.step("sigma_0", "Move the load to the centroid, where it spreads evenly.", load / area, "MPa")
    moment = p.step("M", "Moving it adds a couple.", load * e, "kN*m|kip*in")
    left = p.step("sigma_L", "The couple stretches the left edge.", direct - moment * y_bar / inertia, "MPa")
    right = p.step("sigma_R", "It squeezes the right edge.", direct + moment * (depth - y_bar) / inertia, "MPa")
    p.show("The stress equals σ_0 at the centroid, and varies linearly.", stress_under(shape, y_bar, a, left, right))

    p.ask(e, "Eccentricity of the load", key=offset)
    p.ask(inertia, "Second moment of area about the centroidal axis at right angles to the web", key=section.ixx)
    p.ask(
        left,
        "Stress at the left edge",
        sign=COMPRESSION,
        key=column.stress_at(0, 0),
        tolerance=allowing_for(left, right),
    )
    p.ask(right, "Stress at the right edge", sign=COMPRESSION, key=column.stress_at(0, span))
    p.mistake(e, a, "That is the distance from the face. Eccentricity is measured from the centroid.")
    if isinstance(shape, Unsymmetrical):
        why = "The centroid of a T is not half-way, so each edge has its own distance from it."
        p.mistake(right, direct + moment * y_bar / inertia, why)
