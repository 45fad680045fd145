from itertools import accumulate

from engine.solid import Solid
from problems.authoring import Problem, listed, solve, template, total
from problems.drawings.sections import mark_centroid
from problems.drawings.solids import side_view
from problems.methods.solids import stack

# From the bottom up.
BODIES = {
    "float": ["hemisphere", "cylinder", "cone"],
    "spinning top": ["cone", "cylinder", "hemisphere"],
    "marker": ["cylinder", "cone"],
    "knob": ["cylinder", "hemisphere"],
    "toy": ["hemisphere", "cone"],
}


@template("sections.solid-centre-of-gravity", title="Centre of gravity of joined solids", level=2)
def solid_centre_of_gravity(p: Problem) -> None:
    body = p.choose("body", list(BODIES))
    r = p.draw("r", "mm", 15, 60, step=1, us=0.125)
    blocks = stack(p, r, BODIES[body])
    model = p.model(Solid(parts=[block.shape for block in blocks]))
    outlines, rises = [block.outline for block in blocks], [block.height for block in blocks]
    levels = [0, *accumulate(rises)]
    words = listed([f"a {block.name} {block.height} high" for block in blocks])
    figure = side_view(outlines, f"From the bottom up: {words}, all of radius {r}.")
    figure.dimensions("right", [(0, level) for level in levels], rises)
    figure.dimensions("below", [(-r, levels[1]), (0, 0)], [r], gap=16)
    p.figure(figure)
    p.say(
        f"A solid {body} is turned from one uniform material, and is shown from the side. From the bottom up it is"
        f" {listed([f'a {block.name}' for block in blocks])}, on one axis and with the same radius of {r}."
        " Find its volume, and the height of its centre of gravity above the bottom."
    )

    result = solve(model)
    p.note(f"The material is uniform, so volumes can stand for weights. Measure y up from the bottom, with {r:=}.")
    volumes, places = [], []
    for number, block in enumerate(blocks, 1):
        why = f"Part {number}, the {block.name} (height {block.height:=}), has its centre {block.rule}:"
        volumes.append(p.step(f"V_{number}", why, block.volume, "mm^3"))
        places.append(p.step(f"y_{number}", "", block.y, "mm"))
        if block.slip:
            p.mistake(places[-1], *block.slip)
    rows = list(zip(volumes, places, strict=True))
    p.table("The table of parts is", ["Part", "V", "y"], [[str(n), *row] for n, row in enumerate(rows, 1)])
    volume = p.step("V", "The whole volume is", total(volumes), "mm^3")
    why = "Weight each y by its volume, and divide by the whole volume."
    moment = p.step("Sigma_Vy", why, total(part * place for part, place in rows), "mm^4")
    height = p.step("y_bar", "", moment / volume, "mm")
    p.mistake(height, total(places) / len(places), "You averaged the parts' heights. Weight each by its volume.")
    figure = side_view(outlines, "The solid, with its centre of gravity G on the axis.")
    mark_centroid(figure, (0, height), "G")
    figure.dimensions("right", [(0, 0), (0, height)], [f"{height:=}"])
    p.show("By symmetry, the centre of gravity G is on the axis.", figure)

    p.ask(volume, "Volume of the solid", key=result.volume)
    p.ask(height, "Height of the centre of gravity above the bottom", key=result.centre[1])
