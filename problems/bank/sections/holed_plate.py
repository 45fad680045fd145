from problems.authoring import Problem, solve, template
from problems.drawings.sections import level_axis, split, upright_axis, whole
from problems.methods.areas import PartsTable, gyration, rectangle, section
from problems.methods.cut_outs import HOLES, NOTCHES

AXES = {
    "base": "along the base",
    "mid-height": "halfway up the plate",
    "centroid": "through the centroid of what is left",
}


@template("sections.holed-plate", title="Second moments of a plate with cut-outs", level=3)
def holed_plate(p: Problem) -> None:
    b = p.draw("b", "mm", 120, 260, step=10)
    h = p.draw("h", "mm", 0.9 * b, 1.25 * b, step=10)
    cuts = [p.choose(name, kinds)(p, b, h) for name, kinds in (("holes", HOLES), ("notch", NOTCHES))]
    axis = p.choose("axis", list(AXES))

    pieces = [rectangle(b, h, name="uncut plate", centred=True), *[piece for cut in cuts for piece in cut.pieces]]
    plate = p.model(section(pieces))
    words = " ".join([f"A rectangle, {b} wide and {h} high.", *[cut.words for cut in cuts]])
    figure = whole(plate.parts, words.strip(), 220, 240)
    figure.dimensions("below", [(-b / 2, 0), (b / 2, 0)], [b], gap=52 if cuts[0].uses("below") else 28)
    figure.dimensions("left", [(-b / 2, 0), (-b / 2, h)], [h], gap=30)
    for cut in cuts:
        cut.dimension(figure)
    upright_axis(figure, plate.parts, 0, "y")
    level = 0 if axis == "base" else h / 2
    if axis != "centroid":
        level_axis(figure, plate.parts, level, "x")
    p.figure(figure)
    p.say(
        "A rectangular plate is cut to leave the shaded area, which is symmetrical about its vertical centre line,"
        f" the y axis. Take the x axis as the horizontal line {AXES[axis]}. Find the area, its second moment about"
        " each axis, and its radius of gyration about the x axis."
    )

    result = solve(plate)
    parts = split(plate.parts, result.centroid if axis == "centroid" else None)
    p.show("Treat each cut-out as a part with a negative area, and measure y up from the base.", parts)
    table = PartsTable(p, pieces, axes="y")
    p.ask(table.area, "Shaded area", key=result.area)
    if axis == "centroid":
        level = height = table.centroid("y")
        p.ask(height, "Height of the centroid above the base", key=result.centroid[1])
        about = result.about(*result.centroid)
    else:
        level_axis(parts, plate.parts, level, "x")
        about = result.about(0, float(level))
    why = (
        "Each part gives the standard second moment about its own centroid, and its area times the square of its"
        " distance from the x axis. For a cut-out both are negative."
    )
    ixx = table.second_moment("x", [y - level for y in table.places["y"]], why)
    why = "About the y axis, a part that is centred on it gives only its own second moment."
    iyy = table.second_moment("y", [piece.off_centre for piece in pieces], why)
    radius = gyration(p, "k_x", ixx, table.area)

    p.ask(ixx, "Second moment of area about the x axis", key=about.ixx)
    p.ask(iyy, "Second moment of area about the y axis", key=about.iyy)
    p.ask(radius, "Radius of gyration about the x axis", key=(about.ixx / result.area) ** 0.5)
