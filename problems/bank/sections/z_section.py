from problems.authoring import Problem, solve, template
from problems.drawings.sections import split
from problems.methods.areas import PARALLEL_AXES, PartsTable, section
from problems.methods.unsymmetrical import zed


@template("sections.z-section", title="Second moments of a Z-section", level=2)
def z_section(p: Problem) -> None:
    _, pieces, figure = zed(p)
    model = p.model(section(pieces))
    p.figure(figure)
    p.say(
        "A steel rail has the Z-section shown, which has the same thickness throughout. The axes pass through its"
        " centroid, at the middle of the web. Each flange is measured from the face of the web."
        " Find its area, and its second moment of area about each axis."
    )

    result = solve(model)
    p.show(
        "Split the section into the whole web and two flanges, and measure to the centre of each from the centroid C.",
        split(model.parts, result.centroid),
    )
    table = PartsTable(p, pieces)
    # The web is centred on both axes, so it has no distance to move.
    ixx = table.second_moment("x", [0, *table.places["y"][1:]], PARALLEL_AXES)
    why = "About the y axis the width is cubed. The distances are squared, so the two flanges add and do not cancel."
    iyy = table.second_moment("y", [0, *table.places["x"][1:]], why)

    p.ask(table.area, "Area of the section", key=result.area)
    p.ask(ixx, "Second moment of area about the x axis", key=result.ixx)
    p.ask(iyy, "Second moment of area about the y axis", key=result.iyy)
