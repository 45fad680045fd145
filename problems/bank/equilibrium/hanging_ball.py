from engine.bodies import Bodies, Body, Load, Pin
from problems.authoring import Figure, Problem, atan, sin, solve, sqrt, tan, template
from problems.drawings.force_systems import ORIGIN, polar
from problems.figures import DASHED, REACTION
from problems.methods.resultants import ask_direction

_RADIUS = 15  # pixels


@template("equilibrium.hanging-ball", title="A hanging ball pulled to one side", level=1)
def hanging_ball(p: Problem) -> None:
    weight = p.draw("W", "N", 40, 200, step=5, us=(10, 45, 1))
    pull = p.draw("P", "N", 0.35 * weight, 0.85 * weight, step=5, us=1)
    length = p.draw("L", "m", 0.8, 2.4, step=0.1, us=(3, 8, 0.5))

    # A pin supplies whatever force is needed, and the string must lie along that force.
    ball = Body(particle=True, weight=weight, loads=[Load(fx=pull)])
    string = solve(p.model(Bodies(bodies={"ball": ball}, connections={"A": Pin(on="ball")}))).reactions["A"]

    centre = polar(length, 303)  # at the same angle in every figure, so that it tells nothing
    description = f"A ball hangs from A on a string at θ to the vertical. {pull:=} pulls it to the right, a distance x."
    figure = Figure([ORIGIN, centre], description, width=200, height=170)
    figure.ground(figure.offset(ORIGIN, 40, 0), figure.offset(ORIGIN, -40, 0))
    figure.line([ORIGIN, (0, centre[1])], DASHED)
    figure.line([ORIGIN, centre])
    figure.circle(centre, _RADIUS * figure.px)
    figure.dot(centre)
    figure.force(figure.offset(centre, _RADIUS, 0), 0, f"{pull:=}", pull=True, length=60)
    figure.angle(ORIGIN, 270, 303, "θ", radius=44)
    figure.label(ORIGIN, "A", 225)
    figure.dimension(ORIGIN, centre, length, offset=28)
    figure.dimensions("below", [(0, centre[1]), centre], ["x"], gap=40)
    figure.caption("θ is not to scale")
    p.figure(figure)
    p.say(
        f"A ball of weight {weight:=} hangs on a light string from A, with its centre {length:=} from A. A horizontal"
        f" force {pull:=}, whose line passes through the centre, holds it at rest to one side."
    )
    p.say("Find the tension in the string, its angle θ to the vertical, and how far x the centre has moved sideways.")

    free = Figure.sketch("The ball alone, with W down, P to the right, and T along the string at θ to the vertical.")
    free.circle(ORIGIN, _RADIUS)
    free.force(ORIGIN, string.angle, "T", pull=True, length=90, pen=REACTION)
    free.force(ORIGIN, 0, "P", pull=True, length=66)
    free.weight(ORIGIN, "W", 66)
    free.angle(ORIGIN, 90, string.angle, "θ", radius=44, reference=True)
    p.show("Resolve the forces on the ball: across, T sin θ = P, and upwards, T cos θ = W.", free)
    tension = p.step("T", "Square the two equations and add them.", sqrt(weight**2 + pull**2), "N")
    angle = p.step("theta", "Divide the first by the second.", atan(pull / weight), "deg")
    aside = p.step("x", "The length L is the hypotenuse of a right-angled triangle.", length * sin(angle), "m")

    p.ask(tension, "Tension in the string", key=string.magnitude)
    ask_direction(p, angle, "Angle of the string, from the vertical as shown", string.angle - 90)
    p.ask(aside, "Sideways movement of the centre", key=polar(length, string.angle + 180)[0])
    p.mistake(tension, weight + pull, "W and P are at right angles, so they do not add as plain numbers.")
    p.mistake(angle, atan(weight / pull), "That is the angle to the horizontal.")
    p.mistake(aside, length * tan(angle), "L is measured along the string, not vertically.")
