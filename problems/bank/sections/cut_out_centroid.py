from problems.authoring import Problem, solve, template
from problems.drawings.sections import add_axes, split, whole
from problems.methods.areas import PartsTable, rectangle, section
from problems.methods.cut_outs import CORNER_CUTS, SIDE_CUTS


@template("sections.cut-out-centroid", title="Centroid of a plate with cut-outs", level=2)
def cut_out_centroid(p: Problem) -> None:
    b = p.draw("b", "mm", 160, 320, step=20, us=1)
    h = p.draw("h", "mm", 0.55 * b, 0.8 * b, step=10)
    cuts = [p.choose(name, kinds)(p, b, h) for name, kinds in (("side", SIDE_CUTS), ("corner", CORNER_CUTS))]

    pieces = [rectangle(b, h, name="uncut plate"), *[piece for cut in cuts for piece in cut.pieces]]
    plate = p.model(section(pieces))
    words = [f"A rectangle, {b} wide and {h} high, has its lower left corner at O.", *[cut.words for cut in cuts]]
    figure = whole(plate.parts, " ".join(words), 215, 190)
    figure.dimensions("below", [(0, 0), (b, 0)], [b], gap=66)
    figure.dimensions("left", [(0, 0), (0, h)], [h], gap=88 if cuts[0].uses("left") else 28)
    for cut in cuts:
        cut.dimension(figure)
    add_axes(figure, plate.parts)
    p.figure(figure)
    p.say(
        "Two pieces are cut from a rectangular plate of uniform thickness, to leave the shaded shape."
        " Find the area that is left, and the coordinates of its centroid from O."
    )

    result = solve(plate)
    p.show(
        "Start from the uncut rectangle, and treat each cut-out as a part with a negative area.",
        split(plate.parts, result.centroid),
    )
    table = PartsTable(p, pieces)
    p.ask(table.area, "Area that is left", key=result.area)
    p.ask(table.centroid("x"), "x coordinate of the centroid", key=result.centroid[0])
    p.ask(table.centroid("y"), "y coordinate of the centroid", key=result.centroid[1])
