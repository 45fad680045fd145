from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.drawings.sections import heights, level_axis
from problems.methods.areas import gyration
from problems.methods.base_lines import SHAPES


@template("sections.about-an-axis", title="Moving a second moment between parallel axes", level=2)
def about_an_axis(p: Problem) -> None:
    shape = p.choose("shape", SHAPES)(p)
    s = p.draw("s", "mm", 0.62 * shape.depth, 0.8 * shape.depth, step=2, us=0.125)
    model = p.model(Section(parts=shape.parts))
    level_axis(shape.figure, shape.parts, s, "a")
    p.figure(shape.figure)
    p.say(
        f"The {shape.name} shown stands on a horizontal base. Find its second moment of area about three horizontal"
        f" axes: the base, the axis through its centroid, and the axis a–a, which is {s} above the base."
        " Find also its radius of gyration about a–a."
    )

    result = solve(model)
    area, height = shape.area, shape.height
    why = f"The parallel-axis theorem always starts from the centroid. The axis a–a, at {s:=}, is above it by"
    d = p.step("d", why, s - height, "mm")
    figure = heights(shape.parts, result.centroid, [0, height, s], [height, d])
    level_axis(figure, shape.parts, s, "a")
    p.show("The three axes are", figure)
    i_aa = p.step("I_aa", "Moving away from the centroid adds A d².", shape.ixx + area * d**2, "mm^4")
    message = "You moved straight from the base to a–a. One of the two axes must pass through the centroid."
    p.mistake(i_aa, shape.i_base + area * s**2, message)
    p.mistake(i_aa, shape.ixx + area * s**2, "In A d², measure d from the centroid, not from the base.")
    radius = gyration(p, "k_aa", i_aa, area)

    about = result.about(0, float(s)).ixx
    p.ask(height, "Height of the centroid above the base", key=result.centroid[1])
    found = [
        (shape.i_base, "Second moment about the base", result.about(0, 0).ixx),
        (shape.ixx, "Second moment about the horizontal centroidal axis", result.ixx),
    ]
    for step, label, key in found if shape.base_first else reversed(found):
        p.ask(step, label, key=key)
    p.ask(i_aa, "Second moment about a–a", key=about)
    p.ask(radius, "Radius of gyration about a–a", key=(about / result.area) ** 0.5)
