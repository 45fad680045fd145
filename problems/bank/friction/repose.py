import math

from engine.bodies import Bodies, Body, Contact
from problems.authoring import Figure, Problem, Quantity, asin, atan, cos, sin, solve, tan, template
from problems.drawings.slopes import Block


@template("friction.repose", title="Angle of repose from a tilting test", level=1)
def repose(p: Problem) -> None:
    length = p.draw("L", "mm", 1200, 2400, step=100, us=(48, 96, 6))
    height = p.draw("h", "mm", 0.3 * length, 0.6 * length, step=10)
    weight = p.draw("W", "N", 40, 200, step=5)
    p.require(height < length, "the end cannot be raised by more than the board's length")
    slope = p.draw("theta", "deg", 8, 0.8 * asin(height / length))
    p.require(sin(slope) < height / length, "the second slope must be less than the angle of repose")

    tilt = math.degrees(math.atan2(height, math.sqrt(length**2 - height**2)))
    p.figure(_board(length, height, tilt))
    p.say(
        f"A box that weighs {weight:=} rests on a board {length:=} long. One end of the board stays on a level floor"
        f" while the other is slowly raised. The box is about to slip when the raised end is {height:=} above the"
        " floor. Find the angle of repose and the coefficient of static friction."
    )
    p.say(f"Find also the friction force on the box earlier in the test, when the board sloped at {slope:=}.")

    free = Figure.sketch("The box alone, with W, the normal reaction N, and the friction F up the board.")
    Block((0, 0), tilt).free_body(free, 1, angle="α")
    angle = p.step("alpha", "The angle of repose is the slope at which slip impends.", asin(height / length), "deg")
    p.show("Resolving along the board and at right angles to it gives F = W sin α and N = W cos α.", free)
    mu = p.step("mu", "At this slope F = μN, and the weight cancels.", tan(angle), "")
    why = "On the gentler slope friction is below its limit, and just balances the weight's component down the board."
    friction = p.step("F", why, weight * sin(slope), "N")

    box = {"box": Body(particle=True, weight=weight)}
    steep = Bodies(bodies=box, connections={"board": Contact(on="box", normal=90 + tilt)}, least_mu=["board"])
    least_mu = solve(p.model(steep)).least_mu["board"]
    gentle = Bodies(bodies=box, connections={"board": Contact(on="box", normal=90 + float(slope), mu=least_mu)})
    p.ask(angle, "Angle of repose", key=atan(least_mu))
    p.ask(mu, "Coefficient of static friction", key=least_mu)
    p.ask(friction, f"Size of the friction force at {slope}", key=solve(gentle).contacts["board"].friction)
    p.mistake(angle, atan(height / length), "L is measured along the board, so h/L is the sine of the slope.")
    p.mistake(mu, sin(angle), "μ is F/N, not F/W: the normal reaction is less than the weight.")
    p.mistake(friction, mu * weight * cos(slope), "Friction equals μN only when the box is about to slip.")


def _board(length: Quantity, height: Quantity, tilt: float) -> Figure:
    figure = Figure.sketch(f"A box on a board {length} long, whose right end is {height} above the floor.")
    top = figure.toward((0, 0), tilt, 260)
    figure.ground((-20, -3), (top[0] + 50, -3))
    figure.member((0, 0), top, 5)
    Block(figure.toward(figure.toward((0, 0), tilt, 160), tilt + 90, 2.5), tilt, 52, 34).draw(figure)
    figure.angle((0, 0), 0, tilt, "α", radius=56)
    figure.dimension((0, 0), top, length, offset=54)
    figure.dimension((top[0], -3), top, height, offset=-24)
    return figure
