from engine.elastic import Elastic
from problems.authoring import Problem, listed, solve, template, total
from problems.drawings.strains import poisson_effect, stressed_block
from problems.methods.materials import METALS, MPA

SENSES = {1: "tensile", -1: "compressive"}


@template("bars.volumetric", title="Change of volume under direct stresses", level=2)
def volumetric(p: Problem) -> None:
    metal = p.choose("material", METALS)
    loaded = "xyz"[: p.choose("stresses", [1, 2, 2, 3, 3])]
    sizes = {axis: p.draw(f"s_{axis}", "MPa", 20, 0.6 * metal.working_stress / MPA, step=5) for axis in loaded}
    senses = {axis: p.choose(f"sense_{axis}", {"tension": 1, "compression": -1}) for axis in loaded}
    length = p.draw("a", "mm", 160, 300, step=20, us=1)
    height = p.draw("b", "mm", 0.5 * length, 0.7 * length, step=10)
    depth = p.draw("c", "mm", 0.35 * length, 0.55 * length, step=10)
    modulus, poisson = metal.modulus(p), metal.poissons_ratio(p)
    pulls = {axis: senses[axis] * sizes[axis] for axis in loaded}
    p.prefer(abs(total(pulls.values())) > max(sizes.values()) / 3, "the stresses should not nearly cancel")

    figure = stressed_block([length, height, depth], {axis: (sizes[axis], senses[axis]) for axis in loaded})
    figure.description = f"A block with its edges along x, y and z, and a stress along {listed(list(loaded))}."
    p.figure(figure)
    p.say(
        f"{metal.with_article.capitalize()} block is {length:=} along x, {height:=} along y and {depth:=} along z."
        f" It carries {listed([f'a {SENSES[senses[axis]]} stress of {sizes[axis]} along {axis}' for axis in loaded])}."
        f" {'The stress acts' if loaded == 'x' else 'Each stress acts'} evenly on a pair of opposite faces"
        f"{'' if loaded == 'xyz' else ', and the other faces are free'}. Take {modulus:=} and {poisson:=}."
    )

    signed = listed([f"σ_{axis} = {'−' * (senses[axis] < 0)}{sizes[axis]}" for axis in loaded])
    stresses = {axis: p.read_off(f"sigma_{axis}", pulls[axis], "MPa") for axis in loaded}
    words = "A stress σ strains its own axis by σ/E, and each of the other two by −νσ/E. This is the effect of σ_x."
    p.show(words, poisson_effect("a", "b", pull=senses["x"] > 0))
    strains = []
    for axis in "xyz":
        own, others = stresses.get(axis, 0), total(stress for name, stress in stresses.items() if name != axis)
        why = f"With tension positive, {signed}. The three strains are" if axis == "x" else ""
        strains.append(p.step(f"epsilon_{axis}", why, (own - poisson * others) / modulus, ""))
        if others.tree != 0:
            p.mistake(strains[-1], own / modulus, "A stress also strains the block at right angles to itself.")
            p.mistake(strains[-1], (own + poisson * others) / modulus, "A lateral strain is −νσ/E: check its sign.")
    swelling = p.step("epsilon_v", "For small strains, the volumetric strain is their sum.", total(strains), "")
    volume = p.step("V", "Multiply it by the original volume.", length * height * depth, "mm^3")
    change = p.step("Delta_V", "", swelling * volume, "mm^3")

    sx, sy, sz = (pulls.get(axis) for axis in "xyz")
    model = Elastic(E=modulus, poisson=poisson, length=length, width=height, thickness=depth, sx=sx, sy=sy, sz=sz)
    block = solve(p.model(model))
    for axis, strain, key in zip("xyz", strains, (block.ex, block.ey, block.ez), strict=True):
        p.prefer(abs(strain * modulus) > max(sizes.values()) / 20, "no strain should be nearly zero")
        p.ask(strain, f"Strain along {axis}, as a pure number", sign="extension positive", key=key)
    p.ask(swelling, "Volumetric strain, as a pure number", sign="increase positive", key=block.volumetric_strain)
    p.ask(change, "Change in volume", sign="increase positive", key=block.volume_change)
