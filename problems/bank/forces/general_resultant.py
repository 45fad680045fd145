from engine.forces import Forces
from problems.authoring import Problem, solve, template
from problems.drawings.force_systems import line_of_action
from problems.methods import resultants
from problems.methods.loaded_shapes import choose_crank, choose_plate


@template("forces.general-resultant", title="Resultant of forces that do not meet at a point", level=3)
def general_resultant(p: Problem) -> None:
    shape = choose_crank(p) if p.choose("body", ["plate", "plate", "crank"]) == "crank" else choose_plate(p)
    axis = p.choose("intercept", "xy")
    forces, couples = shape.forces, [shape.couple] if shape.couple else []
    result = solve(p.model(Forces(forces=[force.applied for force in forces], couples=couples)))
    p.require(0 not in (result.fx, result.fy, result.moment), "the resultant must cut both axes, away from O")
    resultants.prefer_clear_of_axes(p, result)
    p.prefer(0.1 < abs(result.moment) / result.magnitude / shape.reach < 1.5, "the arm should suit the body's size")

    p.figure(shape.figure())
    loads = "forces and the couple" if couples else "forces"
    p.say(f"A {shape.name} carries the {loads} shown, all in its own plane. The origin is at O. {resultants.AXES}")
    p.say(
        "Replace the loads by a single resultant force R. Find its components, its moment about O, the perpendicular"
        f" distance from O to its line of action, and where that line cuts the {axis} axis."
    )

    p.note(f"Each force is named after its point{', and M_c is the couple' if couples else ''}. {shape.places}")
    parts = [resultants.resolve(p, force) for force in forces]
    sums = resultants.add_components(p, parts)
    size = resultants.find_size(p, sums)
    turning = resultants.find_moment(p, forces, parts, "O", shape.couple)
    p.show("R must lie where it has that same moment about O.", line_of_action(sums.x, sums.y, turning))
    arm = p.step("d", "The size of its moment is R times its arm.", abs(turning) / size, "m")
    on_x = p.step("x_R", "Slide R along its line to the x axis, where only R_y has a moment.", turning / sums.y, "m")
    why = "On the y axis only R_x has a moment, which is clockwise if R_x and y are positive."
    on_y = p.step("y_R", why, -turning / sums.x, "m")

    resultants.ask_components(p, sums, "R", result)
    p.ask(turning, "Moment of R about O", key=result.moment, sign=resultants.ANTICLOCKWISE)
    p.ask(arm, "Perpendicular distance from O to the line of R", key=abs(result.moment) / result.magnitude)
    if axis == "x":
        p.ask(on_x, "Where the line of R cuts the x axis", key=result.x_intercept, sign="positive to the right of O")
        p.mistake(on_x, turning / sums.x, "On the x axis it is R_y that has a moment about O, not R_x.")
    else:
        p.ask(on_y, "Where the line of R cuts the y axis", key=result.y_intercept, sign="positive above O")
        p.mistake(on_y, turning / sums.y, "On the y axis it is R_x that has a moment about O, not R_y.")
