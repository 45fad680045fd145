from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.drawings.sections import located
from problems.methods.curved_areas import SHAPES


@template("sections.curved-centroid", title="Centroid of a sector, trapezium or spandrel", level=2)
def curved_centroid(p: Problem) -> None:
    shape = p.choose("shape", SHAPES)(p)
    plate = p.model(Section(parts=shape.parts))
    p.figure(shape.figure)
    p.say(f"A flat plate is cut to the shaded shape, which is {shape.words}. Find its area, and locate its centroid.")

    result = solve(plate)
    p.show("The centroid C lies towards the broader side of the area.", located(plate.parts, result.centroid))
    p.ask(shape.area, "Area of the plate", key=result.area)
    p.ask(shape.x, "x coordinate of the centroid", key=result.centroid[0])
    if shape.y is not None:
        p.ask(shape.y, "y coordinate of the centroid", key=result.centroid[1])
