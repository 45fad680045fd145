from engine.bodies import Bodies, Body, Contact, Link, UnknownForce
from problems.authoring import Figure, Problem, Quantity, cos, deg, sin, solve, tan, template
from problems.drawings.slopes import Block
from problems.drawings.wedges import leaning_reaction
from problems.figures import REACTION, WHITE


@template("friction.linked-blocks", title="The lightest block that props another on a slope", level=2)
def linked_blocks(p: Problem) -> None:
    weight = p.draw("W_B", "kN", 2, 12, step=0.5, us=(0.5, 3, 0.1))
    slope = p.draw("theta", "deg", 45, 65, step=5)
    phi = p.draw("phi", "deg", 12, 24)
    mu = p.draw("mu_A", "", 0.3, 0.55, step=0.05)
    p.require(phi < slope < 90, "B must slide down when it is not propped")

    p.figure(_arrangement(slope))
    p.say(
        f"Block B, of weight {weight:=}, rests on a slope of {slope:=}, where the angle of static friction is"
        f" {phi:=}. A light horizontal strut, pinned at both ends, props it against block A on a level floor. The"
        f" coefficient of static friction under A is {mu:=}. Neither block tips."
    )
    p.say("Find the least weight of A that stops B sliding down, and the forces on B in that case.")

    p.show("B is about to slide down and push A away. The strut's thrust C is horizontal.", _apart(slope, slope - phi))
    why = "The slope's normal leans θ from the vertical. Friction acts uphill, and turns the total reaction back by φ."
    lean = p.step("beta", why, slope - phi, "deg")
    reaction = p.step("R", "Resolve vertically for B.", weight / cos(lean), "kN")
    thrust = p.step("C", "Resolve horizontally.", reaction * sin(lean), "kN")
    lightest = p.step("W_A", "For A, N_A = W_A, and the limiting friction μ_A N_A balances C.", thrust / mu, "kN")

    bodies = {
        "A": Body(particle=True, loads=[UnknownForce(name="W_A", angle=270)]),
        "B": Body(particle=True, weight=weight),
    }
    connections: dict[str, Contact | Link] = {
        "floor": Contact(on="A", normal=90, mu=mu),
        "slope": Contact(on="B", normal=90 + float(slope), mu=tan(phi)),
        "strut": Link(on="A", against="B", angle=0),
    }
    limit = solve(p.model(Bodies(bodies=bodies, connections=connections, least="W_A")))
    total = "Total reaction of the slope on B (normal force and friction combined)"
    p.ask(reaction, total, key=limit.contacts["slope"].magnitude)
    p.ask(thrust, "Size of the force in the strut", key=-limit.tensions["strut"])
    p.ask(lightest, "Least weight of A", key=limit.forces["W_A"])
    p.mistake(lean, slope, "Friction on the slope helps to hold B, so the reaction is not along the normal.")
    if slope + phi < deg(90):
        p.mistake(lean, slope + phi, "B is about to slide down, so friction acts up the slope.")
    p.mistake(lightest, mu * thrust, "The friction under A is μ_A times its weight, and it must equal the thrust.")


def _arrangement(slope: Quantity) -> Figure:
    figure = Figure.sketch(f"Block A on a floor, and on its right a level strut to block B on a slope of {slope}.")
    figure.ground((-220, 0), (0, 0))
    figure.ground((0, 0), figure.toward((0, 0), slope, 135))
    figure.angle((0, 0), 0, slope, slope, radius=34, reference=True)
    b = Block(figure.toward((0, 0), slope, 58), float(slope), 64, 44)
    level = b.centre[1]
    a = Block((-150, 0), 0, width=100, height=level + 22)
    a.draw(figure, "A")
    b.draw(figure)
    figure.label(b.point(0.55, 0.5), "B", None)
    pins = (-114, level), b.centre
    figure.member(*pins, 6, fill=WHITE)
    for pin in pins:
        figure.joint(pin)
    return figure


def _apart(slope: Quantity, lean: float) -> Figure:
    figure = Figure.sketch("A has W_A, C, N_A and F_A. B has W_B, C, and the slope's reaction R at β to the vertical.")
    a, b = Block((0, 0), 0), Block((200, 10), float(slope))
    a.free_body(figure, 1, "A")
    figure.force(a.point(1, 0.5), 180, "C", pen=REACTION)
    b.draw(figure, "B")
    b.weight(figure, "W_B")
    figure.force(figure.offset(b.centre, -b.height / 2 / sin(slope), 0), 0, "C", pen=REACTION)
    leaning_reaction(figure, b.foot, 90, -lean, "R")
    return figure
