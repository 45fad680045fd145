from engine.forces import Forces
from problems.authoring import Figure, Problem, Quantity, solve, sqrt, template
from problems.drawings.force_systems import ORIGIN, draw_force
from problems.methods.aims import Force, choose_aim
from problems.methods.resultants import ANTICLOCKWISE, resolve

# Those whose arrow and angle are clear of the bracket, and whether the arrow then pulls.
PULLS = {"+x to +y": True, "+y to +x": True, "+x to -y": True, "-x to -y": False, "-y to -x": False, "-x to +y": False}


@template("forces.moment", title="Moment of an inclined force, and its lever arm", level=1)
def moment(p: Problem) -> None:
    reach = p.draw("b", "mm", 300, 800, step=25, us=(12, 32, 1))
    height = p.draw("h", "mm", 0.45 * reach, reach, step=25, us=1)
    size = p.draw("F", "N", 150, 900, step=25, us=(30, 200, 5))
    bearing = p.choose("bearing", list(PULLS))
    force = Force(size, choose_aim(p, "", bearing), (reach, height), "A")
    result = solve(p.model(Forces(forces=[force.applied])))
    p.prefer(abs(result.moment) > size * reach / 5, "the line of the force should pass well clear of O")

    figure = _bracket(
        reach, height, f"A bracket rises {height} from O, then runs {reach} to the right to A. {force.words}"
    )
    draw_force(figure, force, f"{size:=}", pull=PULLS[bearing], length=80)
    figure.dimension((0, height), force.at, reach, offset=-28)
    figure.dimensions("left", [ORIGIN, (0, height)], [height], gap=38)
    p.figure(figure)
    p.say(
        f"A bracket is fixed to the floor at O. A force {size:=} acts at its tip A, as shown."
        " Sizes are to its centre line."
    )
    p.say("Find the moment of F about O, and its lever arm: the perpendicular distance from O to its line of action.")

    x, y = resolve(p, force)
    resolved = _bracket(reach, height, "The components of F at A. F_y has the arm b about O, and F_x the arm h.")
    resolved.force(force.at, 0 if x > 0 else 180, "F_x", pull=x > 0)
    resolved.force(force.at, 90 if y > 0 else 270, "F_y", pull=y > 0)
    resolved.dimension((0, height), force.at, "b", offset=-28)
    resolved.dimensions("left", [ORIGIN, (0, height)], ["h"], gap=38)
    why = "By Varignon's theorem, the moment of F is the sum of the moments of its components."
    p.show(f"{why} F_x is positive to the right, and F_y upwards.", resolved)
    why = "About O, an upward force at A turns anticlockwise, and one to the right turns clockwise."
    turning = p.step("M_O", why, reach * y - height * x, "N*m|lbf*in")
    arm = p.step("d", "The size of the moment is also F times the lever arm.", abs(turning) / size, "mm")

    p.ask(turning, "Moment of F about O", key=result.moment, sign=ANTICLOCKWISE)
    p.ask(arm, "Lever arm of F about O", key=abs(result.moment) / result.magnitude)
    p.mistake(turning, reach * y + height * x, "Check the sense in which each component turns the bracket about O.")
    p.mistake(turning, reach * y, "The horizontal component has a moment too, since A is higher than O.")
    p.mistake(arm, sqrt(reach**2 + height**2), "That is the distance OA. The arm is at right angles to the force.")


def _bracket(reach: Quantity, height: Quantity, description: str) -> Figure:
    figure = Figure([ORIGIN, (reach, height)], description, width=190, height=160)
    outside = [figure.offset(ORIGIN, -4, 0), figure.offset((0, height), -4, 4), figure.offset((reach, height), 0, 4)]
    inside = [figure.offset((reach, height), 0, -4), figure.offset((0, height), 4, -4), figure.offset(ORIGIN, 4, 0)]
    figure.shape(outside + inside)
    figure.fixed(ORIGIN, 90)
    figure.label(ORIGIN, "O", 45, gap=10)
    figure.label((reach, height), "A", 135, gap=10)
    return figure
