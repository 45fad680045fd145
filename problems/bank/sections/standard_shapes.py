from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.drawings.sections import heights
from problems.methods.areas import gyration
from problems.methods.standard_shapes import SHAPES


@template("sections.standard-shapes", title="Properties of a standard shape", level=1)
def standard_shapes(p: Problem) -> None:
    shape = p.choose("shape", SHAPES)(p)
    model = p.model(Section(parts=shape.parts))
    p.figure(shape.figure)
    p.say(
        f"The cross-section of a bar is the {shape.name} shown. The axes pass through its centroid. Find its area and,"
        " about the x axis, its second moment of area, its elastic section modulus for the farthest fibre, and its"
        " radius of gyration."
    )

    result = solve(model)
    area = p.step("A", f"The {shape.name} has {shape.sizes}, so its area is", shape.area, "mm^2")
    why = "The standard result for this shape, about the x axis through its centroid, is"
    ixx = p.step("I_xx", why, shape.ixx, "mm^4")
    p.mistake(ixx, *shape.ixx_slip)
    reach = p.step("y_max", "No fibre is farther from that axis than the top one.", shape.reach, "mm")
    p.mistake(reach, *shape.reach_slip)
    p.show("Bending stress is greatest there.", heights(shape.parts, result.centroid, [0, reach], [reach]))
    modulus = p.step("Z", "The section modulus is the second moment over that distance.", ixx / reach, "mm^3")
    radius = gyration(p, "k_x", ixx, area)

    p.ask(area, "Area of the section", key=result.area)
    p.ask(ixx, "Second moment of area about the x axis", key=result.ixx)
    p.ask(modulus, "Elastic section modulus about the x axis", key=min(result.z_top, result.z_bottom))
    p.ask(radius, "Radius of gyration about the x axis", key=result.rx)
