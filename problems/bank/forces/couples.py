from engine.bodies import Bodies, Body, Couple, Load, Pin, UnknownForce
from engine.forces import Forces
from problems.authoring import Problem, cos, sin, solve, template
from problems.drawings.force_systems import draw_force
from problems.figures import REACTION
from problems.methods.aims import DOWN, UP, Aim, Force
from problems.methods.loaded_shapes import SENSES, choose_couple, plate
from problems.methods.resultants import ANTICLOCKWISE


@template("forces.couples", title="Couples on a plate, and the pair that balances them", level=2)
def couples(p: Problem) -> None:
    width = p.draw("b", "m", 0.8, 2, step=0.1, us=(3, 7, 0.5))
    height = p.draw("h", "m", 0.65 * width, 0.85 * width, step=0.05, us=0.25)
    upright, inclined = (p.draw(name, "N", 100, 500, step=10, us=(20, 120, 5)) for name in ("F1", "F2"))
    angle = p.pick("alpha", "deg", [35, 40, 50, 55, 60, 65])
    first_sense, second_sense = p.choose("sense1", SENSES), p.choose("sense2", SENSES)
    couple = choose_couple(p)

    # Each pair is one of these and its mirror image through the centre of the plate.
    left = Force(upright, DOWN if first_sense > 0 else UP, (0, height))
    top = Force(inclined, Aim(180 if second_sense > 0 else 0, 1, angle), (0.4 * width, height))
    right, bottom = (
        Force(upright, left.aim.opposite(), (width, 0)),
        Force(inclined, top.aim.opposite(), (0.4 * width, 0)),
    )
    forces = [force.applied for force in (left, right, top, bottom)]
    result = solve(p.model(Forces(forces=forces, couples=[couple.moment])))
    p.prefer(abs(result.moment) > upright * width / 4, "the couples should not nearly cancel")
    pair = [UnknownForce(at=(width, height), angle=0), UnknownForce(at=(0, 0), angle=180)]
    body = Body(loads=[*[Load(**force.model_dump()) for force in forces], Couple(moment=couple.moment), *pair])
    held = solve(Bodies(bodies={"plate": body}, connections={"idle": Pin(on="plate", at=(0, 0))}))

    description = (
        f"A plate {width} wide and {height} high. On its left edge {left.words} On its top edge {top.words} Equal and"
        f" opposite forces act on the right edge, and on the bottom edge directly below F_2. {couple.words}"
    )
    figure = plate(width, height, description)
    for force, pull in (
        (left, first_sense < 0),
        (right, first_sense < 0),
        (top, second_sense < 0),
        (bottom, second_sense < 0),
    ):
        draw_force(figure, force, f"{force.size:=}", pull=pull)
    figure.couple((0.66 * width, 0.55 * height), couple.sense, couple.size)
    p.figure(figure)
    p.say(
        f"A light plate is {width:=} wide and {height:=} high. In its own plane it carries a pair"
        " of forces F_1 along its sides, a pair F_2 at points directly opposite each other on its top and bottom edges,"
        f" and a couple {couple.size:=}, shown by the arc. Find the resultant couple."
    )
    p.say("Two equal and opposite forces P, along the top and bottom edges, are to hold the plate still. Find P.")

    why = "A couple's moment is one force times the perpendicular distance between the two, anticlockwise positive."
    first = p.step("M_1", why, first_sense * upright * width, "N*m")
    why = f"The forces F_2 are at {angle:=} to the horizontal, so their lines are only h cos α apart."
    second = p.step("M_2", why, second_sense * inclined * height * cos(angle), "N*m")
    turning = p.step("M", "Couples add with their signs, wherever they act.", first + second + couple.moment, "N*m")
    balanced = plate(
        width, height, "The resultant couple M, and the pair P on the top and bottom edges that opposes it."
    )
    balanced.couple((0.66 * width, 0.55 * height), turning, "M")
    for at, way in (((width, height), 0), ((0, 0), 180)):
        balanced.force(at, way + 180 * (turning < 0), "P", pull=turning > 0, pen=REACTION)
    p.show("Only a couple can balance a couple, so the pair P must turn the plate the other way.", balanced)
    holding = p.step("P", "Its forces are h apart.", abs(turning) / height, "N")

    p.ask(second, "Moment of the pair F_2", key=solve(Forces(forces=forces[2:])).moment, sign=ANTICLOCKWISE)
    p.ask(turning, "Resultant couple", key=result.moment, sign=ANTICLOCKWISE)
    p.ask(holding, "Size of each force P", key=abs(held.forces["P"]))
    p.mistake(second, second_sense * inclined * height, "The arm is measured at right angles to the two forces.")
    p.mistake(
        second, second_sense * inclined * height * sin(angle), "Only the components along the edges form a couple."
    )
    p.mistake(turning, first + second, "The couple M_c belongs in the sum too.")
    p.mistake(holding, abs(turning) / (2 * height), "A couple's moment is one of its forces, not both, times the arm.")
