from engine.forces import Forces
from problems.authoring import Figure, Problem, Quantity, atan, deg, lift, solve, template
from problems.drawings.force_systems import ORIGIN, draw_force, from_components
from problems.figures import THIN, WHITE
from problems.methods.aims import INCLINED, Force, choose_aim
from problems.methods.resultants import AXES, Sums, ask_components, ask_direction, resolve


@template("forces.components", title="Components of a force, and its equilibrant", level=1)
def components(p: Problem) -> None:
    size = p.draw("F", "kN", 2, 24, step=0.5, us=(1, 12, 0.25))
    aim = choose_aim(p, "", p.choose("bearing", INCLINED), (24, 66), step=1)
    force = Force(size, aim)
    result = solve(p.model(Forces(forces=[force.applied])))
    balancing = solve(Forces(forces=[force.opposite().applied]))

    figure = Figure.sketch(f"A ring at the origin of x and y. {force.words}")
    figure.line([(-90, 0), ORIGIN, (0, -90)], THIN)
    figure.axes(ORIGIN, 110, 110)
    draw_force(figure, force, f"{size:=}", length=120)
    figure.circle(ORIGIN, 6, fill=WHITE)
    p.figure(figure)
    p.say(f"A cable pulls on a ring with a force {size:=}, as shown. {AXES}")
    p.say("Find the components of F, and the direction of its equilibrant: the one force that would balance it.")

    x, y = resolve(p, force)
    assert isinstance(x, Quantity) and isinstance(y, Quantity)
    p.show("The direction θ of F is measured anticlockwise from +x.", from_components(x, y, "F"))
    if aim.slope:
        why = f"The slope triangle gives the angle α between F and the {'y' if aim.from_vertical else 'x'} axis."
        acute = p.step("alpha", why, atan(lift(aim.slope[0]) / aim.slope[1]), "deg")
    else:
        assert aim.acute is not None
        acute = aim.acute
    start = deg(aim.axis) if aim.axis else 0
    why = f"F lies α {'anticlockwise' if aim.turn > 0 else 'clockwise'} from the axis at {aim.axis}°."
    direction = p.step("theta", why, start + aim.turn * acute, "deg")
    half_turn = deg(180 if direction < 180 else -180)
    opposite = p.step("theta_E", "The equilibrant is as large as F, and opposite to it.", direction + half_turn, "deg")

    ask_components(p, Sums(x, y), "F", result)
    ask_direction(p, opposite, "Direction of the equilibrant, anticlockwise from +x", balancing.angle)
    p.mistake(opposite, direction, "That is the direction of F itself. The equilibrant opposes it.")
