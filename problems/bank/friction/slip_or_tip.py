from engine.bodies import Bodies, Body, Contact, UnknownForce
from engine.bodies.connections import MAX_MU
from problems.authoring import Figure, Problem, Quantity, least, solve, template
from problems.figures import REACTION

SLIDES, TIPS = "It slides", "It tips"
COMPARE = "P grows from zero, so the motion that needs the smaller force comes first."


@template("friction.slip-or-tip", title="Does the cabinet slide or tip?", level=2)
def slip_or_tip(p: Problem) -> None:
    weight = p.draw("W", "N", 300, 1200, step=25)
    width = p.draw("b", "mm", 500, 900, step=50, us=(20, 36, 2))
    tall = p.draw("H", "mm", 1600, 2000, step=100, us=(64, 80, 4))
    mu = p.draw("mu", "", 0.3, 0.55, step=0.05)
    changeover = width / (2 * mu)
    height = p.draw("h", "mm", 0.6 * changeover, least(1.45 * changeover, 0.95 * tall), step=50)
    p.require(height <= tall and changeover <= tall, "a push on the cabinet's side must be able to tip it")
    p.require(abs(height - changeover) > changeover / 20, "one motion must clearly come first")

    description = f"A cabinet {width} wide and {tall} high. P pushes its left side, {height} above the floor."
    figure = _cabinet(description, width, tall, height)
    figure.ground(figure.offset((0, 0), -90, 0), figure.offset((width, 0), 50, 0))
    figure.dimension((0, 0), (0, height), height, offset=24)
    figure.dimension((0, tall), (width, tall), width, offset=18)
    figure.dimension((width, 0), (width, tall), tall, offset=-26)
    p.figure(figure)
    p.say(
        f"A cabinet of weight {weight:=} and width {width:=} stands on a level floor, with its centre of gravity at"
        f" its centre. The coefficient of static friction is {mu:=}. A horizontal push P, at a height {height:=} above"
        " the floor, is slowly increased from zero. Decide whether the cabinet slides or tips first."
    )
    p.say("Find also the height of the push at which the cabinet would be about to slide and to tip at once.")

    free = _cabinet("The cabinet about to tip, with P, W, and N and F at its right corner C.", width, tall, height)
    free.force((width, 0), 90, "N", pen=REACTION)
    free.force((width, 0), 180, "F", pen=REACTION)
    free.label((width, 0), "C", 135)
    slide = p.step("P_slide", "To slide, P must reach the limiting friction μN, and N = W.", mu * weight, "N")
    p.show("When the cabinet is about to tip, the floor touches it only at the far corner C.", free)
    tip = p.step("P_tip", "Take moments about C. The weight's arm is b/2.", weight * width / (2 * height), "N")
    first = SLIDES if slide < tip else TIPS
    p.note(f"The smaller force is reached first. {first}.")
    both = p.step("h_0", "For both at once, P_slide must balance W about C.", weight * width / (2 * slide), "mm")

    def pushed(grip: float, base: float | None) -> Bodies:
        push = UnknownForce(at=(0, height), angle=0)
        cabinet = Body(particle=base is None, weight=weight, at=(width / 2, tall / 2), loads=[push])
        floor = Contact(on="cabinet", at=(width / 2, 0), normal=90, mu=grip, width=base)
        return Bodies(bodies={"cabinet": cabinet}, connections={"floor": floor}, greatest="P")

    p.model(pushed(mu, width))
    sliding, tipping = solve(pushed(mu, None)).forces["P"], solve(pushed(MAX_MU, width)).forces["P"]
    p.ask(slide, "Push that would slide it, if it could not tip", key=sliding)
    p.ask(tip, "Push that would tip it, if it could not slide", key=tipping)
    p.ask_choice("first", "Which happens first?", dict.fromkeys([SLIDES, TIPS], COMPARE), first)
    p.ask(both, "Height of the push for sliding and tipping together", key=height * tipping / sliding)
    arm = "The weight acts at the middle, so its arm about the corner is half the width."
    p.mistake(tip, weight * width / height, arm)
    p.mistake(both, weight * width / slide, arm)
    p.mistake(tip, weight * width / (2 * tall), "The arm of P is its own height above the floor, not the cabinet's.")


def _cabinet(description: str, width: Quantity, tall: Quantity, height: Quantity) -> Figure:
    figure = Figure([(0, 0), (width, tall)], description, height=210)
    figure.box((0, 0), (width, tall))
    figure.weight((width / 2, tall / 2), "W")
    figure.force((0, height), 0, "P", length=60)
    return figure
