from engine.elastic import Elastic, Measured
from problems.authoring import PI, Problem, solve, template
from problems.drawings.bars import single_bar
from problems.drawings.specimens import gauged_bar
from problems.drawings.strains import poisson_effect
from problems.methods.direct_stress import round_area
from problems.methods.materials import CONCRETE, METALS, megapascals


@template("bars.constants-from-test", title="Elastic constants from a test", level=2)
def constants_from_test(p: Problem) -> None:
    material = p.choose("material", {**METALS, "concrete": CONCRETE})
    pulled = material is not CONCRETE
    diameter = p.draw("d", "mm", 20, 40, step=2, us=0.125) if pulled else p.pick("d", "mm", [100, 150], us=[4, 6])
    length = p.pick("L", "mm", [150, 200, 250], us=[6, 8, 10]) if pulled else p.given("L", "mm", 2 * diameter)
    load = material.draw_load(p, PI * diameter**2 / 4)
    # The readings scatter about those of the tabled material.
    nominal = 4 * load * length / (PI * diameter**2 * megapascals(1000 * material.gpa))
    along = p.draw("Delta_L", "mm", 0.94 * nominal, 1.06 * nominal, step=0.001, us=0.00005)
    nominal = material.poisson * along * diameter / length
    across = p.draw("Delta_d", "um|in", 0.92 * nominal, 1.08 * nominal, step=0.1, us=0.000005)
    p.require(across / diameter < 0.5 * along / length, "the readings must give a Poisson's ratio below 0.5")

    if pulled:
        p.figure(gauged_bar(length, diameter, load))
        p.say(
            f"A round {material.name} bar of diameter {diameter:=} is tested in tension. Under {load:=}, a gauge"
            f" length of {length:=} stretches by {along:=}, and the diameter falls by {across:=}."
        )
    else:
        p.figure(single_bar(length, diameter, load, is_round=True, upright=True))
        p.say(
            f"A concrete cylinder of diameter {diameter:=} and length {length:=} is tested in compression. Under"
            f" {load:=} it shortens by {along:=}, and its diameter grows by {across:=}."
        )
    p.say("Take the material to be isotropic and linearly elastic, and give each answer as a positive number.")

    p.show("The two readings give the strains along and across the load.", poisson_effect("L", "d", pull=pulled))
    axial = p.step("epsilon", "Each is a change over the original size. Leaving out signs,", along / length, "")
    lateral = p.step("epsilon_lat", "", across / diameter, "")
    area = round_area(p, "A", "The area and the stress are", diameter)
    stress = p.step("sigma", "", load / area, "MPa")
    modulus = p.step("E", "Young's modulus is stress over axial strain.", stress / axial, "GPa")
    poisson = p.step("nu", "Poisson's ratio is the size of the lateral strain over the axial.", lateral / axial, "")
    rigidity = p.step("G", "These two fix the shear modulus.", modulus / (2 * (1 + poisson)), "GPa")

    sense = 1 if pulled else -1
    readings = Measured(extension=sense * along, width_change=-sense * across)
    piece = solve(p.model(Elastic(measured=readings, length=length, diameter=diameter, fx=sense * load)))
    p.ask(stress, f"{'Tensile' if pulled else 'Compressive'} stress", key=abs(piece.sx))
    p.ask(modulus, "Young's modulus", key=piece.E)
    p.ask(poisson, "Poisson's ratio", key=piece.poisson)
    p.ask(rigidity, "Shear modulus", key=piece.G)
    p.mistake(poisson, across / along, "Poisson's ratio compares strains. Divide each change by its own original size.")
    p.mistake(poisson, axial / lateral, "The ratio is upside down: it is lateral strain over axial strain.")
    p.mistake(rigidity, modulus / (2 * (1 - poisson)), "Check the sign in E = 2G(1 + ν).")
