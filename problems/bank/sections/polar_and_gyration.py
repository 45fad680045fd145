from engine.section import Section
from problems.authoring import Problem, solve, sqrt, template
from problems.drawings.sections import gyration_lines
from problems.methods import hollow_sections, standard_shapes
from problems.methods.areas import gyration


@template("sections.polar-and-gyration", title="Polar second moment and least radius of gyration", level=2)
def polar_and_gyration(p: Problem) -> None:
    kind = p.choose("shape", ["rectangle", "triangle", "I", "box"])
    if kind in hollow_sections.SHAPES:
        hollow = hollow_sections.SHAPES[kind](p)
        name, parts, figure = hollow.name, hollow.parts, hollow.figure
        area, ixx, iyy = hollow_sections.subtract(p, hollow)
    else:
        solid = standard_shapes.SHAPES[kind](p)
        name, parts, figure = solid.name, solid.parts, solid.figure
        area = p.step("A", f"The {name} has {solid.sizes}, so its area is", solid.area, "mm^2")
        ixx = p.step("I_xx", "The standard results for axes through its centroid are", solid.ixx, "mm^4")
        p.mistake(ixx, *solid.ixx_slip)
        iyy = p.step("I_yy", "", solid.iyy, "mm^4")
    model = p.model(Section(parts=parts))
    p.figure(figure)
    p.say(
        f"The cross-section of a strut is the {name} shown. The axes pass through its centroid, and it is symmetrical"
        f" about {'the y axis' if kind == 'triangle' else 'both'}. Find its second moment of area about each axis,"
        " its polar second moment about the centroid, and its least radius of gyration."
    )

    result = solve(model)
    why = "The square of a distance from the centroid is x² + y², so second moments about perpendicular axes add."
    polar = p.step("I_p", why, ixx + iyy, "mm^4")
    p.mistake(polar, sqrt(ixx**2 + iyy**2), "Second moments are not components of a vector. Simply add the two.")
    weak_axis, weak, strong = ("x", ixx, iyy) if ixx < iyy else ("y", iyy, ixx)
    p.note(f"By symmetry x and y are principal axes, so no axis has a smaller second moment than {weak:s}.")
    radius = gyration(p, "k_min", weak, area)
    p.mistake(radius, sqrt(strong / area), "The least radius of gyration comes from the smaller second moment.")
    p.mistake(radius, sqrt(polar / area), "That is the polar radius of gyration. Use the smaller of I_xx and I_yy.")
    p.show(f"The strut bends most easily about the {weak_axis} axis.", gyration_lines(parts, weak_axis, radius))

    p.ask(ixx, "Second moment of area about the x axis", key=result.ixx)
    p.ask(iyy, "Second moment of area about the y axis", key=result.iyy)
    p.ask(polar, "Polar second moment of area about the centroid", key=result.polar)
    p.ask(radius, "Least radius of gyration", key=(result.i2 / result.area) ** 0.5)
