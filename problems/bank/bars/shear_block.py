from engine.elastic import Elastic
from problems.authoring import Problem, solve, template
from problems.drawings.strains import bonded_pad, sheared_pad
from problems.methods.materials import megapascals

RUBBER_POISSON = 0.5  # the engine wants two constants, though shear depends on G alone


@template("bars.shear-block", title="Shear stress and strain in a rubber pad", level=1)
def shear_block(p: Problem) -> None:
    find_modulus = p.choose("find", ["movement", "modulus"]) == "modulus"
    length = p.draw("a", "mm", 200, 400, step=25, us=1)
    width = p.draw("b", "mm", 0.5 * length, 0.85 * length, step=25, us=1)
    height = p.draw("h", "mm", 0.16 * length, 0.3 * length, step=5, us=0.25)
    # A strain of 0.1 at most keeps γ and tan γ well within the tolerance of each other.
    stiffness = megapascals(0.9) if find_modulus else p.draw("G", "MPa|psi", 0.6, 1.4, step=0.05, us=5)
    most = 0.1 * stiffness * length * width
    force = p.draw("V", "kN|lbf", 0.45 * most, (0.75 if find_modulus else 1) * most, step=0.1)

    area = p.step("A", "The force slides along the top face, so that face's area counts.", length * width, "mm^2")
    stress = p.step("tau", "Shear stress is force over that area.", force / area, "kPa|psi")
    p.show("The pad leans over, and its sides turn through the shear strain γ. Only shear is drawn.", sheared_pad())
    if find_modulus:
        nominal = stress / stiffness * height
        movement = p.draw("delta", "mm", 0.7 * nominal, 1.3 * nominal, step=0.1, us=0.005)
        strain = p.step("gamma", "For a small angle in radians,", movement / height, "rad")
        modulus = p.step("G", "The shear modulus is shear stress over shear strain.", stress / strain, "MPa|psi")
        p.mistake(strain, movement / length, "Divide the movement by the height, across which the pad leans.")
    else:
        modulus = stiffness
        strain = p.step("gamma", "Hooke's law for shear gives it in radians.", stress / modulus, "rad")
        movement = p.step("delta", "For a small angle, the top moves by γ times the height.", strain * height, "mm")
        p.mistake(movement, strain * length, "Multiply the strain by the height, across which the pad leans.")

    p.figure(bonded_pad(length, height, force))
    p.say(
        f"A rubber pad is {length:=} long, {width:=} wide and {height:=} high. It is bonded to the floor, and to a"
        f" rigid plate on top. A level force of {force:=} pulls the plate along the pad's length"
        + (f", and moves it by {movement:=}." if find_modulus else f". The rubber's shear modulus is {modulus:=}.")
        + " Take the pad to be in uniform shear, and the strain to be small. Give each answer as a positive number."
    )

    model = Elastic(G=modulus, poisson=RUBBER_POISSON, length=length, width=height, thickness=width, shear_force=force)
    pad = solve(p.model(model))
    p.ask(stress, "Shear stress in the rubber", key=pad.txy)
    p.ask(strain, "Shear strain", key=pad.gxy)
    if find_modulus:  # the right modulus makes the engine's pad move as far as the real one
        p.ask(modulus, "Shear modulus of the rubber", key=pad.G * (pad.shear_movement or 0.0) / movement)
    else:
        p.ask(movement, "Distance that the plate moves", key=pad.shear_movement)
    p.mistake(area, width * height, "Shear acts on the face parallel to the force, not on the end of the pad.")
