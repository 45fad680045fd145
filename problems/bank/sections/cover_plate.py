from problems.authoring import Problem, solve, template
from problems.drawings.sections import heights, level_axis, whole
from problems.methods.areas import PartsTable, Piece, gyration, rectangle, section
from problems.methods.rolled_beams import rolled_beam


@template("sections.cover-plate", title="A rolled beam with a cover plate", level=2)
def cover_plate(p: Problem) -> None:
    beam = rolled_beam(p)
    depth = beam.depth
    b = p.draw("b", "mm", 1.15 * beam.width, 1.8 * beam.width, step=10)
    t = p.pick("t", "mm", [12, 15, 16, 18, 20, 22, 25, 30], us=[0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25])

    plate = rectangle(b, t, 0, depth / 2, "plate", centred=True)
    rolled = Piece("rolled beam", beam.part, beam.area, 0, 0, beam.ixx, sizes={"depth": depth})
    model = p.model(section([rolled, plate]))
    top, crown = depth / 2, depth / 2 + t
    figure = whole(model.parts, f"An I-beam {depth} deep, with a plate {b} wide and {t} thick on its top flange.")
    figure.line([(-beam.width / 2, top), (beam.width / 2, top)])
    figure.dimensions("above", [(-b / 2, crown), (b / 2, crown)], [b], gap=18)
    figure.dimensions("right", [(b / 2, top), (b / 2, crown)], [t], gap=18)
    figure.dimensions("left", [(-beam.width / 2, -top), (-b / 2, top)], [depth], gap=30)
    level_axis(figure, model.parts, 0, "o")
    p.figure(figure)
    p.say(
        f"A rolled steel I-beam is strengthened by a plate, {b} by {t}, welded to its top flange. The beam alone is"
        f" symmetrical about the axis o–o. Section tables give its depth as {depth}, its area as {beam.area:=}, and"
        f" its second moment of area about o–o as {beam.ixx:=}."
    )
    p.say(
        "Find how far the plate raises the centroid. Then find the second moment of area and the radius of gyration"
        " of the whole section about the horizontal axis through its new centroid. Ignore the welds."
    )

    result = solve(model)
    p.note("Treat the rolled beam as one part, with its tabled values, and measure y up from o–o.")
    table = PartsTable(p, [rolled, plate], axes="y")
    message = "The plate's centroid is half its thickness above the top of the beam."
    p.mistake(table.places["y"][1], depth / 2, message)
    rise = table.centroid("y")
    figure = heights(model.parts, result.centroid, [0, rise], [rise])
    level_axis(figure, model.parts, 0, "o")
    p.show("The centroid C moves towards the plate.", figure)
    why = "Neither part is centred on C. Each gives its own second moment, and its area times its distance squared."
    ixx = table.second_moment("x", [rise, table.places["y"][1] - rise], why)
    about_old_axis = beam.ixx + b * t**3 / 12 + table.areas[1] * table.places["y"][1] ** 2
    p.mistake(ixx, about_old_axis, "That is about o–o. The axis has moved to the new centroid.")
    radius = gyration(p, "k_x", ixx, table.area)

    p.ask(rise, "Height of the new centroid above o–o", key=result.centroid[1])
    p.ask(ixx, "Second moment about the new centroidal axis", key=result.ixx)
    p.ask(radius, "Radius of gyration about that axis", key=result.rx)
