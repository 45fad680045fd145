from problems.authoring import Problem, solve, template
from problems.drawings.sections import split
from problems.methods.areas import PartsTable, rectangle, section
from problems.methods.built_up import draw_sizes, tee


@template("sections.tee-centroid", title="Centroid of a T-section", level=1)
def tee_centroid(p: Problem) -> None:
    depth, _, _, web = sizes = draw_sizes(p)
    _, pieces, figure = tee(p, sizes)
    model = p.model(section(pieces))
    p.figure(figure)
    p.say(
        "A cast bracket has the T-section shown, with the web central under the flange. Find the area of the section,"
        " and how far its centroid lies from the foot of the web and from the top of the flange."
    )

    result = solve(model)
    p.show(
        "The centroid lies on the axis of symmetry, so only its height is unknown. Split the T into two rectangles"
        " that do not overlap, and measure y up from the foot.",
        split(model.parts, result.centroid),
    )
    table = PartsTable(p, pieces, axes="y")
    message = "The web stops at the underside of the flange. At the full depth, the overlap is counted twice."
    table.mistaken(1, rectangle(web, depth, centred=True), message)
    height = table.centroid("y")
    below = p.step("y_top", f"The rest of the depth {depth:=} lies above the centroid.", depth - height, "mm")

    p.ask(table.area, "Area of the section", key=result.area)
    p.ask(height, "Height of the centroid above the foot of the web", key=result.centroid[1])
    p.ask(below, "Depth of the centroid below the top of the flange", key=result.reach(0, 1))
