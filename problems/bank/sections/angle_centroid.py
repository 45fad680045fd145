from problems.authoring import Problem, solve, template
from problems.drawings.sections import split
from problems.methods.areas import PartsTable, rectangle, section
from problems.methods.unsymmetrical import angle, angle_sizes


@template("sections.angle-centroid", title="Centroid of an unequal angle", level=1)
def angle_centroid(p: Problem) -> None:
    h, b, t = angle_sizes(p)
    _, pieces, figure = angle(p, h, b, t)
    model = p.model(section(pieces))
    p.figure(figure)
    p.say(
        f"Both legs of the steel angle shown are {t} thick. Take its corners as square."
        " Find the area of the section, and the coordinates of its centroid from the outer corner O."
    )

    result = solve(model)
    p.show(
        "With no axis of symmetry, both coordinates must be found. Split the angle into two rectangles, and count"
        " the corner in only one of them. The centroid need not lie in the metal.",
        split(model.parts, result.centroid),
    )
    table = PartsTable(p, pieces)
    table.mistaken(2, rectangle(b, t), "With both legs at their full length, the corner is counted twice.")
    message = "Measure every part's centroid from O. The second rectangle starts one thickness from the y axis."
    p.mistake(table.places["x"][1], (b - t) / 2, message)

    p.ask(table.area, "Area of the section", key=result.area)
    p.ask(table.centroid("x"), "x coordinate of the centroid", key=result.centroid[0])
    p.ask(table.centroid("y"), "y coordinate of the centroid", key=result.centroid[1])
