from problems.authoring import Problem, Tolerance, solve, template
from problems.drawings.sections import principal_lines
from problems.methods.areas import section
from problems.methods.principal_moments import of_parts, of_triangle, principal
from problems.methods.unsymmetrical import SHAPES


@template("sections.principal-axes", title="Product of area and principal axes", level=3)
def principal_axes(p: Problem) -> None:
    kind = p.choose("shape", ["angle", "angle", "Z", "Z", "triangle", "right triangle"])
    name, pieces, figure = SHAPES[kind](p)
    model = p.model(section(pieces))
    result = solve(model)
    p.require(abs(result.ixy) > 0.05 * result.polar, "the principal axes must be clear of x and y")
    p.figure(figure)
    thickness = "" if "triangle" in kind else ", which has the same thickness throughout"
    p.say(
        f"A beam has the {name} shown{thickness}. Take x and y axes in the directions drawn, but with their origin at"
        " the centroid. Find the product of area I_xy = ∫ x y dA about these centroidal axes, the two principal second"
        " moments of area, and the direction of the axis that has the greater one."
    )

    moments = of_triangle(p, pieces[0]) if len(pieces) == 1 else of_parts(p, pieces, result.centroid)
    greater, lesser, theta = principal(p, moments)
    p.show("The principal axes are at right angles.", principal_lines(model.parts, result.centroid, theta))

    p.ask(moments.ixy, "Product of area about the centroidal axes", key=result.ixy, sign="x to the right and y up")
    p.ask(greater, "Greater principal second moment", key=result.i1)
    # A difference of two larger numbers, which magnifies their rounding.
    p.ask(lesser, "Lesser principal second moment", key=result.i2, tolerance=Tolerance(percent=2))
    label, sign = "Angle from the x axis to the axis of I_max", "anticlockwise positive, from −90° to 90°"
    p.ask(theta, label, key=result.principal_angle, sign=sign, tolerance=Tolerance(absolute=0.5))
