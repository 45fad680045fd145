from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.methods.hollow_sections import SHAPES, subtract

BEAMS = {
    "I": "A beam is welded from three plates into the I-section shown.",
    "box": "A beam is welded from four plates into the hollow box section shown.",
    "plywood": "A roof beam has a plywood web, with four equal timbers glued to it. Treat it all as one material.",
}


@template("sections.by-subtraction", title="Second moments of an I or a box, by subtraction", level=1)
def by_subtraction(p: Problem) -> None:
    kind = p.choose("shape", list(BEAMS))
    shape = SHAPES[kind](p)
    model = p.model(Section(parts=shape.parts))
    p.figure(shape.figure)
    p.say(
        f"{BEAMS[kind]} The section is symmetrical about both the x axis and the y axis."
        " Find its area, and its second moment of area about each axis."
    )

    result = solve(model)
    area, ixx, iyy = subtract(p, shape)
    p.ask(area, "Area of the section", key=result.area)
    p.ask(ixx, "Second moment of area about the x axis", key=result.ixx)
    p.ask(iyy, "Second moment of area about the y axis", key=result.iyy)
