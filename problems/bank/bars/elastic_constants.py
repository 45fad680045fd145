from engine.elastic import Elastic
from problems.authoring import Problem, Quantity, solve, template
from problems.drawings.bars import single_bar
from problems.drawings.strains import three_moduli

NAMES = {"E": "Young's modulus", "G": "shear modulus", "K": "bulk modulus", "nu": "Poisson's ratio"}
# Each modulus in GPa, and as a multiple of an earlier one, for alloys with a Poisson's ratio of 0.24 to 0.36.
RANGES = {"E": (70, 210), "G": (26, 82), "K": (60, 170)}
MULTIPLES = {("E", "G"): (0.368, 0.403), ("E", "K"): (0.65, 1.15), ("G", "K"): (1.6, 3.1)}


@template("bars.elastic-constants", title="From two elastic constants to the others", level=2)
def elastic_constants(p: Problem) -> None:
    first, second = p.choose("known", ["E nu", "E G", "E K", "G K", "G nu", "K nu"]).split()
    known = {first: p.draw(first, "GPa", *RANGES[first])}
    if second == "nu":
        known["nu"] = p.draw("nu", "", 0.24, 0.36, step=0.01)
    else:
        low, high = MULTIPLES[first, second]
        known[second] = p.draw(second, "GPa", low * known[first], high * known[first], step=0.5)
    diameter = p.draw("d", "mm", 25, 60, step=5, us=0.25)
    length = p.draw("L", "m", 1.5, 3, step=0.25, us=1)
    stretch = p.draw("delta", "mm", 0.0004 * length, 0.001 * length, step=0.1, us=0.005)

    p.figure(single_bar(length, diameter, "", is_round=True, upright=False))
    p.say(
        f"An isotropic alloy has {NAMES[first]} {known[first]:=} and {NAMES[second]} {known[second]:=}."
        f" A rod of it, of length {length:=} and diameter {diameter:=}, is stretched elastically by {stretch:=}."
    )

    p.show("Two relations tie the four constants together: E = 2G(1 + ν) and E = 3K(1 − 2ν).", three_moduli())
    constants = _all_four(p, known)
    strain = p.step("epsilon", "The rod's axial strain is", stretch / length, "")
    why = "Its lateral strain is ν times as large, and acts on the diameter."
    thinning = p.step("Delta_d", why, constants["nu"] * strain * diameter, "um|in")

    given = {name: known.get(name) for name in NAMES}
    size = {"length": length, "diameter": diameter, "ex": stretch / length}
    rod = solve(p.model(Elastic.model_validate({"poisson": given.pop("nu"), **given, **size})))
    keys = {"E": rod.E, "G": rod.G, "K": rod.K, "nu": rod.poisson}
    for name, constant in constants.items():
        if name not in known:
            p.ask(constant, NAMES[name].capitalize(), key=keys[name])
    p.ask(thinning, "Decrease in the rod's diameter", key=-(rod.width_change or 0.0))
    p.mistake(thinning, constants["nu"] * stretch, "Poisson's ratio relates strains, not changes of size.")


def _all_four(p: Problem, known: dict[str, Quantity]) -> dict[str, Quantity]:
    """The known constants, then the others in the order found: ν, E, and whichever is left."""
    found = dict(known)
    if "nu" not in found:
        if "E" not in found:
            why = "Equate the two, and solve for ν."
            ratio = (3 * found["K"] - 2 * found["G"]) / (6 * found["K"] + 2 * found["G"])
        elif "G" in found:
            why, ratio = "Solve the first for ν.", found["E"] / (2 * found["G"]) - 1
        else:
            why, ratio = "Solve the second for ν.", (3 * found["K"] - found["E"]) / (6 * found["K"])
        found["nu"] = p.step("nu", why, ratio, "")
    nu = found["nu"]
    p.require(0 < nu < 0.5, "Poisson's ratio must lie between 0 and 0.5")
    shear_slip, bulk_slip = "Check the sign in E = 2G(1 + ν).", "The bracket in E = 3K(1 − 2ν) holds 2ν, not ν."
    if "E" not in found and "G" in found:
        found["E"] = p.step("E", "The first relation gives E.", 2 * found["G"] * (1 + nu), "GPa")
        p.mistake(found["E"], 2 * found["G"] * (1 - nu), shear_slip)
    if "E" not in found:
        found["E"] = p.step("E", "The second relation gives E.", 3 * found["K"] * (1 - 2 * nu), "GPa")
        p.mistake(found["E"], 3 * found["K"] * (1 - nu), bulk_slip)
    if "G" not in found:
        found["G"] = p.step("G", "The first relation gives G.", found["E"] / (2 * (1 + nu)), "GPa")
        p.mistake(found["G"], found["E"] / (2 * (1 - nu)), shear_slip)
    if "K" not in found:
        found["K"] = p.step("K", "The second relation gives K.", found["E"] / (3 * (1 - 2 * nu)), "GPa")
        p.mistake(found["K"], found["E"] / (3 * (1 - nu)), bulk_slip)
    return found
