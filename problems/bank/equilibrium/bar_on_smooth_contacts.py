import math

from engine.bodies import Bodies, Body, Contact, Load, UnknownCouple, Weight
from problems.authoring import Figure, Problem, atan, cos, lift, sin, solve, template
from problems.drawings.force_systems import ORIGIN, polar, slope_triangle
from problems.figures import REACTION
from problems.methods.aims import SLOPES, Aim
from problems.methods.resultants import ask_direction


@template("equilibrium.bar-on-smooth-contacts", title="The angle of a bar between smooth surfaces", level=3)
def bar_on_smooth_contacts(p: Problem) -> None:
    length = p.draw("L", "m", 2.4, 4.8, step=0.2, us=(8, 16, 0.5))
    to_weight = p.draw("a", "m", 0.58 * length, 0.8 * length, step=0.1, us=0.5)
    to_push = p.draw("b", "m", 0.25 * length, 0.4 * length, step=0.1, us=0.5)
    weight = p.draw("W", "N", 200, 900, step=20, us=(50, 200, 5))
    push = p.draw("P", "N", 0.25 * weight, 0.7 * weight, step=10, us=5)
    rise, run = p.choose("slope", SLOPES)
    p.require(to_weight <= length and to_push <= length, "both forces must act on the bar")
    slope = Aim(180, -1, slope=(rise, run))

    def held_at(angle: float) -> Bodies:
        """With the couple that it would take to hold the bar at this angle."""
        loads = (
            Weight(weight=weight, at=polar(to_weight, angle)),
            Load(fx=push, at=polar(to_push, angle)),
            UnknownCouple(),
        )
        wall = Contact(on="bar", at=polar(length, angle), normal=180)
        ramp = Contact(on="bar", at=ORIGIN, normal=slope.angle - 90)
        return Bodies(bodies={"bar": Body(loads=loads)}, connections={"A": wall, "B": ramp})

    def couple_needed(gradient: float) -> float:
        """Scaled so that it varies in a straight line with the bar's gradient, and two trials find its zero."""
        return solve(held_at(math.degrees(math.atan(gradient)))).couples["M"] * math.hypot(1, gradient)

    level, tilted = couple_needed(0), couple_needed(1)
    lean = math.degrees(math.atan(level / (level - tilted)))
    held = solve(p.model(held_at(lean)))

    drawn_at = 35  # the same in every figure, so that it tells nothing
    top = polar(length, drawn_at)
    description = f"A bar rises to the right at θ from B, on a slope of {rise} in {run}, to A on a wall."
    figure = Figure([ORIGIN, top], f"{description} W acts down, and P towards the wall.", width=220, height=190)
    free = Figure([ORIGIN, top], "The bar alone, with W, P, a level R_A, and R_B at α to the vertical.", 220, 190)
    for each in (figure, free):
        each.member(ORIGIN, top, 6)
        each.weight(polar(to_weight, drawn_at), "W")
        each.force(polar(to_push, drawn_at), 0, "P", length=56)
        each.angle(ORIGIN, 0, drawn_at, "θ", reference=True)
        each.label(top, "A", 135, gap=8)
        each.label(ORIGIN, "B", 110, gap=9)
    foot = figure.offset(ORIGIN, -1, -3)
    corner = polar((top[0] + 3 * figure.px) / polar(1, slope.angle + 180)[0], slope.angle + 180, foot)
    figure.ground(figure.toward(foot, slope.angle, 100), corner)
    figure.ground(corner, figure.offset(top, 2, 26))
    slope_triangle(figure, figure.toward(foot, slope.angle, 52), slope, 40)
    free.force(top, 180, "R_A", pen=REACTION)
    free.force(ORIGIN, slope.angle - 90, "R_B", length=70, pen=REACTION)
    free.angle(ORIGIN, 270, slope.angle + 90, "α", radius=34, reference=True)
    figure.caption("θ is not to scale")
    p.figure(figure)
    p.say(
        f"A light bar, {length:=} long, has its end A against a smooth vertical wall. Its end B is on a smooth slope,"
        f" which rises away from the wall at {rise} vertical to {run} horizontal. A downward force {weight:=} acts at"
        f" {to_weight:=} from B, and a horizontal force {push:=} acts towards the wall at {to_push:=} from B."
        " Both distances are along the bar."
    )
    p.say("Find the two reactions, and the angle θ at which the bar is in equilibrium.")

    incline = p.step("alpha", "The slope's angle to the horizontal is", atan(lift(rise) / run), "deg")
    p.show("Each smooth surface pushes at right angles to itself, so R_B is at α to the vertical.", free)
    at_foot = p.step("R_B", "Resolve vertically.", weight / cos(incline), "N")
    at_wall = p.step("R_A", "Resolve horizontally.", push + at_foot * sin(incline), "N")
    why = "Moments about B give R_A L sin θ = W a cos θ + P b sin θ. Divide by cos θ, and solve for tan θ."
    angle = p.step("theta", why, atan(weight * to_weight / (at_wall * length - push * to_push)), "deg")

    p.ask(at_foot, "Reaction of the slope", key=held.contacts["B"].normal)
    p.ask(at_wall, "Reaction of the wall", key=held.contacts["A"].normal)
    ask_direction(p, angle, "Angle of the bar above the horizontal", lean)
    p.mistake(at_foot, weight * cos(incline), "It is the vertical component of R_B that equals W.")
    p.mistake(at_wall, push, "R_B has a horizontal component, which the wall must balance too.")
    wrong_sense = atan(weight * to_weight / (at_wall * length + push * to_push))
    p.mistake(angle, wrong_sense, "About B, P turns the bar the same way as W does.")
