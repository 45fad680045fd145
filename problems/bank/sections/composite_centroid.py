from problems.authoring import Problem, same, solve, template
from problems.drawings.sections import add_axes, split, whole
from problems.methods.areas import PartsTable, quadrant, rectangle, right_triangle, section, semicircle


@template("sections.composite-centroid", title="Centroid of a composite area", level=2)
def composite_centroid(p: Problem) -> None:
    b = p.draw("b", "mm", 80, 200, step=10)
    h = p.draw("h", "mm", 60, 140, step=10)
    side = p.choose("side", ["triangle", "quadrant", "semicircle"])
    top = p.choose("top", ["flat", "left triangle", "right triangle", "semicircle"])
    p.prefer(0.45 * b <= h <= 1.1 * b, "the plate should be in proportion")

    pieces = [rectangle(b, h)]
    words = f"A rectangle, {b} wide and {h} high, has its lower left corner at O. On its right side is a {side}"
    wide, high = [(0.0, 0.0), (b, h)], [(0.0, 0.0), (0.0 if top == "flat" else b, h)]
    widths, heights, radii = [b], [h], []
    if side == "triangle":
        widths.append(p.draw("c", "mm", 0.5 * h, 1.2 * h, step=10))
        wide.append((b + widths[1], 0))
        pieces.append(right_triangle(widths[1], h, b, 0))
        words += f" of the same height, whose base runs {widths[1]} further along the x axis."
    else:
        r = p.given("r", "mm", h if side == "quadrant" else h / 2)
        pieces.append(quadrant(r, b, 0) if side == "quadrant" else semicircle(r, b, r, 1, 0))
        radii.append(((b, h - r), r, 40))
        words += f" of radius {r}" + (", with one straight edge on the x axis." if side == "quadrant" else ".")
    if top == "semicircle":
        cap = p.given("R", "mm", b / 2)
        pieces.append(semicircle(cap, cap, h, 0, 1))
        radii.append(((cap, h), cap, 60))
        words += f" On its top side is a semicircle of radius {cap}."
    elif top != "flat":
        heights.append(p.draw("t", "mm", 0.35 * b, 0.7 * b, step=10))
        leans_left = top == "left triangle"
        high.append((0 if leans_left else b, h + heights[1]))
        pieces.append(right_triangle(b, heights[1], 0 if leans_left else b, h, 1 if leans_left else -1))
        words += f" On its top side is a triangle {heights[1]} high, with its apex over the {top.split()[0]} corner."

    plate = p.model(section(pieces))
    figure = whole(plate.parts, words)
    figure.dimensions("below", wide, widths, gap=30)
    figure.dimensions("left", high, heights)
    for centre, radius, angle in radii:
        figure.radius(centre, radius, angle, f"R {radius}")
    add_axes(figure, plate.parts)
    p.figure(figure)
    p.say(
        "The figure shows a plate cut from a sheet of uniform thickness."
        " Find its area, and the coordinates of its centroid from O."
    )

    result = solve(plate)
    p.prefer(not same(*result.centroid), "the two coordinates should differ")
    p.show("Split the plate into shapes whose centroids are known.", split(plate.parts, result.centroid))
    table = PartsTable(p, pieces)
    p.ask(table.area, "Area of the plate", key=result.area)
    p.ask(table.centroid("x"), "x coordinate of the centroid", key=result.centroid[0])
    p.ask(table.centroid("y"), "y coordinate of the centroid", key=result.centroid[1])
