from problems.authoring import Problem, solve, template
from problems.drawings.sections import split, whole
from problems.methods.areas import PartsTable, rectangle, section


@template("sections.channel-centroid", title="Centroid of a channel", level=1)
def channel_centroid(p: Problem) -> None:
    depth = p.draw("D", "mm", 100, 300, step=5, us=0.25)
    width = p.draw("B", "mm", 0.35 * depth, 0.6 * depth, step=5)
    flange = p.draw("t_f", "mm", depth / 15, depth / 8, step=2, us=0.125)
    web = p.draw("t_w", "mm", depth / 20, flange, step=2, us=0.125)
    p.require(2 * flange < depth and web < width, "the plates must be thinner than the section")

    h = p.read_off("h", depth - 2 * flange, "mm")
    pieces = [
        rectangle(width, flange, name="bottom flange"),
        rectangle(web, h, 0, flange, "web between the flanges"),
        rectangle(width, flange, 0, depth - flange, "top flange"),
    ]
    model = p.model(section(pieces))
    words = (
        f"A channel, {depth} deep and {width} wide overall. The web is upright on the left and {web} thick."
        f" Both flanges point to the right, and are {flange} thick."
    )
    figure = whole(model.parts, words, 190, 190)
    figure.dimensions("left", [(0, 0), (0, depth)], [depth])
    figure.dimensions("below", [(0, 0), (width, 0)], [width])
    figure.dimensions("right", [(width, depth - flange), (width, depth)], [flange], gap=18)
    figure.dimension((0, depth / 2), (web, depth / 2), web, 0)
    p.figure(figure)
    p.say(
        "A steel channel has the section shown, with two equal flanges. Take its corners as square."
        " Find its area, and the distance of its centroid from the back of the web, which is the left-hand face."
    )

    result = solve(model)
    p.show(
        "By symmetry the centroid is at mid-depth. Split the channel into three rectangles, and measure x from the"
        " back of the web.",
        split(model.parts, result.centroid),
    )
    table = PartsTable(p, pieces, axes="x")
    message = "With flanges of the full width and a web of the full depth, the corners are counted twice."
    table.mistaken(2, rectangle(web, depth), message)
    distance = table.centroid("x")

    p.ask(table.area, "Area of the section", key=result.area)
    p.ask(table.moments["x"], "First moment of area about the back of the web", key=result.area * result.centroid[0])
    p.ask(distance, "Distance of the centroid from the back of the web", key=result.centroid[0])
