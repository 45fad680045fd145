from problems.authoring import Problem, solve, template
from problems.drawings.sections import split
from problems.methods.areas import PartsTable, rectangle, section
from problems.methods.built_up import draw_sizes, unequal_i


@template("sections.unequal-i-centroid", title="Centroid of an I-section with unequal flanges", level=1)
def unequal_i_centroid(p: Problem) -> None:
    depth, _, _, web = sizes = draw_sizes(p)
    _, pieces, figure = unequal_i(p, sizes)
    model = p.model(section(pieces))
    p.figure(figure)
    p.say(
        "Cast iron is weak in tension, so an old floor beam has more metal in its bottom flange than in its top one."
        " The section is symmetrical about the web. Find its area, and the height of its centroid above the underside."
    )

    result = solve(model)
    p.show(
        "The centroid lies on the axis of symmetry. Split the section into three rectangles, and measure y up from"
        " the underside to the centre of each.",
        split(model.parts, result.centroid),
    )
    table = PartsTable(p, pieces, axes="y")
    message = "The web runs only between the flanges. At the full depth, the overlaps are counted twice."
    table.mistaken(2, rectangle(web, depth, centred=True), message)
    message = "Measure to the web's centre from the underside of the section, not from the foot of the web."
    p.mistake(table.places["y"][1], pieces[1].sizes["height"] / 2, message)
    height = table.centroid("y")

    p.ask(table.area, "Area of the section", key=result.area)
    p.ask(table.moments["y"], "First moment of area about the underside", key=result.area * result.centroid[1])
    p.ask(height, "Height of the centroid above the underside", key=result.centroid[1])
