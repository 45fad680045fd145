from engine.bodies import Bodies, Body, Contact, UnknownForce
from problems.authoring import Figure, Problem, Quantity, atan, cos, sin, solve, template
from problems.drawings.wedges import Wedge, leaning_reaction
from problems.figures import REACTION, Point
from problems.methods.friction import drive_wedge

STAYS, SLIPS = "Yes, the wedge stays in place", "No, the wedge is squeezed out"
COMPARE = "Both faces of the wedge resist its slipping out. Compare its angle with their two angles of friction."


@template("friction.wedge", title="Lifting a block with a wedge", level=3)
def wedge(p: Problem) -> None:
    weight = p.draw("W", "kN", 4, 30, us=(1, 7, 0.2))
    angle = p.draw("alpha", "deg", 8, 20)
    mu = p.draw("mu", "", 0.06, 0.3, step=0.02)
    p.require(angle + 2 * atan(mu) < 90, "the wedge must not jam as it is driven")
    p.prefer(abs(angle - 2 * atan(mu)) > 1, "the wedge should be clearly self-locking, or clearly not")

    p.figure(_arrangement(angle, weight))
    p.say(
        f"A block that weighs {weight:=} bears against a vertical wall, and is to be raised by a light wedge of angle"
        f" {angle:=} on a level floor. The coefficient of static friction is {mu:=} at the wall and on both faces of"
        " the wedge. The block does not tip."
    )
    p.say("Find the horizontal push P at which the block is about to rise, and the reactions on the block then.")
    p.say("Decide also whether the wedge is self-locking.")

    phi = p.step("phi", "At impending slip, each total reaction leans from its normal by", atan(mu), "deg")
    lean = p.step("beta", "So the reaction R on the sloping face leans from the vertical by", angle + phi, "deg")
    p.show("The block is about to rise, so the wall's friction F_w = μN_w acts down on it.", _free_block(angle, lean))
    why = "For the block, N_w = R sin β and R cos β = W + μN_w. Eliminate N_w."
    reaction = p.step("R", why, weight / (cos(lean) - mu * sin(lean)), "kN")
    at_wall = p.step("N_w", "", reaction * sin(lean), "kN")
    _, push = drive_wedge(p, angle, reaction, lean, mu)
    why = "Without P, the wedge stays only if its two reactions are in line. Each can lean by φ, so α can be up to"
    locks = angle <= p.step("alpha_max", why, 2 * phi, "deg")
    p.note(f"Here α is {angle}, so the wedge is {'self-locking' if locks else 'not self-locking'}.")

    bodies = {"block": Body(particle=True, weight=weight), "wedge": Body(particle=True, loads=[UnknownForce(angle=0)])}
    contacts = {
        "wall": Contact(on="block", normal=180, mu=mu),
        "face": Contact(on="block", against="wedge", normal=90 - float(angle), mu=mu),
        "floor": Contact(on="wedge", normal=90, mu=mu),
    }
    limit = solve(p.model(Bodies(bodies=bodies, connections=contacts, greatest="P")))
    total = "Total reaction of the wedge on the block (normal force and friction combined)"
    p.ask(reaction, total, key=limit.contacts["face"].magnitude)
    p.ask(at_wall, "Normal reaction of the wall", key=limit.contacts["wall"].normal)
    p.ask(push, "Push at which the block is about to rise", key=limit.forces["P"])
    options = dict.fromkeys([STAYS, SLIPS], COMPARE)
    p.ask_choice("locking", "Does the wedge hold the block when P is removed?", options, STAYS if locks else SLIPS)
    p.mistake(lean, angle, "There is friction on the sloping face, so the reaction is not along its normal.")
    p.mistake(reaction, weight / cos(lean), "The wall's friction acts down on the block as it rises.")


def _outline(wedge: Wedge) -> list[Point]:
    top = wedge.face(120)[1] + 62
    return [wedge.face(120), wedge.face(0), (0, top), (-120, top)]


def _arrangement(angle: Quantity, weight: Quantity) -> Figure:
    figure = Figure.sketch(f"A block against a wall on its right. P drives a {angle} wedge under it from the left.")
    wedge = Wedge(angle)
    outline = _outline(wedge)
    top = outline[-1][1]
    figure.ground((-230, 0), (0, 0))
    figure.ground((0, 0), (0, top + 20))
    wedge.draw(figure)
    wedge.mark_angle(figure, angle)
    figure.shape(outline)
    figure.label((-60, top - 36), weight, None)
    return figure


def _free_block(angle: Quantity, lean: Quantity) -> Figure:
    figure = Figure.sketch("The block alone, with W, R at β to the vertical, and N_w and F_w from the wall.")
    wedge = Wedge(angle)
    outline = _outline(wedge)
    top = outline[-1][1]
    figure.shape(outline)
    figure.force((-60, top), 270, "W")
    leaning_reaction(figure, wedge.face(60), 90, lean, "R")
    figure.force((0, top - 24), 180, "N_w", pen=REACTION)
    figure.force((8, top - 34), 270, "F_w", pull=True, pen=REACTION)
    return figure
