from engine.forces import AppliedForce, Forces
from problems.authoring import Figure, Problem, Quantity, atan, cos, sin, solve, sqrt, template
from problems.drawings.force_systems import ORIGIN, polar
from problems.figures import DASHED, REACTION, WHITE
from problems.methods.resultants import ask_direction


@template("forces.parallelogram", title="Resultant of two forces, by the parallelogram law", level=1)
def parallelogram(p: Problem) -> None:
    first = p.draw("P", "kN", 6, 30, us=(2, 9, 0.25))
    second = p.draw("Q", "kN", 0.55 * first, 1.3 * first, us=0.25)
    between = p.pick("theta", "deg", [*range(40, 85, 5), *range(100, 125, 5)])
    p.require(between < 180 and first + second * cos(between) > 0, "the resultant must lie within 90° of P")
    pulls = [AppliedForce(magnitude=first, angle=0), AppliedForce(magnitude=second, angle=between)]
    result = solve(p.model(Forces(forces=pulls)))

    figure = _pulls(
        first,
        second,
        between,
        f"P pulls to the right on a post, and Q pulls at {between} anticlockwise from P.",
        "=",
    )
    figure.angle(ORIGIN, 0, between, between, radius=32)
    figure.circle(ORIGIN, 8 * figure.px, fill=WHITE)
    p.figure(figure)
    p.say(
        f"Two level mooring ropes pull on a post with forces {first:=} and {second:=}. The angle between them is"
        f" {between:=}, and the figure shows them from above. Find the size and direction of their resultant."
    )

    closed = _pulls(first, second, between, "The parallelogram on P and Q. Its diagonal R is at α to P.", "s")
    corner = polar(second, between, (first, 0))
    closed.line([(first, 0), corner, polar(second, between)], DASHED)
    closed.force(ORIGIN, result.angle or 0, "R", pull=True, length=result.magnitude / closed.px, pen=REACTION)
    closed.angle(ORIGIN, 0, result.angle or 0, "α", radius=34)
    closed.angle((first, 0), 0, between, "θ", radius=18, reference=True)
    p.show("Draw the forces to scale as two sides of a parallelogram. The resultant R is its diagonal.", closed)
    squares, product = first**2 + second**2, 2 * first * second * cos(between)
    why = "Use the cosine rule. The angle opposite R is 180° − θ, so the last term takes a plus sign."
    resultant = p.step("R", why, sqrt(squares + product), "kN")
    along = p.step("R_x", "Along P, the diagonal reaches", first + second * cos(between), "kN")
    across = p.step("R_y", "At right angles to P, it reaches", second * sin(between), "kN")
    direction = p.step("alpha", "Those are two sides of a right-angled triangle.", atan(across / along), "deg")

    p.ask(resultant, "Size of the resultant", key=result.magnitude)
    ask_direction(p, direction, "Direction of the resultant, anticlockwise from P", result.angle)
    p.mistake(resultant, first + second, "Forces add as plain numbers only when they act along one line.")
    p.mistake(resultant, sqrt(squares), "Pythagoras alone holds only for forces at right angles.")
    p.mistake(resultant, sqrt(squares - product), "The angle in the triangle of forces is 180° − θ, not θ.")
    p.mistake(direction, between - atan(across / along), "That is the angle between the resultant and Q.")


def _pulls(first: Quantity, second: Quantity, between: Quantity, description: str, style: str) -> Figure:
    extent = [ORIGIN, (first, 0), polar(second, between), polar(second, between, (first, 0))]
    figure = Figure(extent, description, width=280, height=170)
    for force, angle in ((first, 0), (second, between)):
        figure.force(ORIGIN, angle, format(force, style), pull=True, length=float(force) / figure.px)
    return figure
