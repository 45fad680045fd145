from problems.authoring import Problem, solve, template
from problems.drawings.sections import split
from problems.methods.areas import PARALLEL_AXES, PartsTable, section
from problems.methods.built_up import SHAPES


@template("sections.built-up-inertia", title="Second moments of a built-up section", level=2)
def built_up_inertia(p: Problem) -> None:
    name, pieces, figure = p.choose("shape", SHAPES)(p)
    model = p.model(section(pieces))
    p.figure(figure)
    p.say(
        f"A beam has the {name} shown, which is symmetrical about its vertical centre line. Find the height of its"
        " centroid, and its second moments of area about the horizontal and vertical axes through the centroid."
    )

    result = solve(model)
    p.show(
        "Split the section into rectangles, and measure y up from its underside.", split(model.parts, result.centroid)
    )
    table = PartsTable(p, pieces, axes="y")
    height = table.centroid("y")
    ixx = table.second_moment("x", [y - height for y in table.places["y"]], PARALLEL_AXES)
    why = "About the vertical axis the width is cubed. A part that is centred on the axis needs no other term."
    iyy = table.second_moment("y", [piece.off_centre for piece in pieces], why)

    p.ask(height, "Height of the centroid above the underside", key=result.centroid[1])
    p.ask(ixx, "Second moment about the horizontal centroidal axis", key=result.ixx)
    p.ask(iyy, "Second moment about the vertical centroidal axis", key=result.iyy)
