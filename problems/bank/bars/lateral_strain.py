from engine.elastic import Elastic
from problems.authoring import Problem, solve, template
from problems.drawings.bars import single_bar
from problems.drawings.strains import poisson_effect
from problems.methods.materials import METALS


@template("bars.lateral-strain", title="Poisson's ratio: changes of length, width and thickness", level=1)
def lateral_strain(p: Problem) -> None:
    metal = p.choose("material", METALS)
    pulled = p.choose("member", ["tie", "tie", "block"]) == "tie"
    width = p.draw("b", "mm", 40, 100, step=5, us=0.25)
    thinnest, thickest = (0.25, 0.5) if pulled else (0.55, 0.8)
    thickness = p.draw("t", "mm", thinnest * width, thickest * width, step=2, us=0.125)
    length = p.draw("L", "m", 1, 3, step=0.1, us=0.5) if pulled else p.draw("L", "mm", 2.5 * width, 4 * width, step=10)
    load = metal.draw_load(p, width * thickness, step=5)
    modulus, poisson = metal.modulus(p), metal.poissons_ratio(p)
    pull = load if pulled else -load

    p.figure(single_bar(length, width, load, is_round=False, upright=not pulled, depth=thickness))
    p.say(
        f"{metal.with_article.capitalize()} {'bar' if pulled else 'block'} is {length:=} long, {width:=} wide and"
        f" {thickness:=} thick. It carries an axial {'tension' if pulled else 'compression'} of {load:=}, and is free"
        f" to change in width and thickness. Take {modulus:=} and Poisson's ratio {poisson:=}."
    )

    stress = p.step("sigma", "With tension positive, the axial stress is", pull / (width * thickness), "MPa")
    strain = p.step("epsilon", "Hooke's law gives the strain along the length.", stress / modulus, "")
    longer = p.step("Delta_L", "Multiply by the length.", strain * length, "mm" if pulled else "um|in")
    words = "A bar that is stretched gets thinner." if pulled else "A block that is squeezed spreads sideways."
    p.show(words, poisson_effect("L", "b", pull=pulled))
    why = "The lateral strain is ν times the axial strain, and of the opposite sign."
    lateral = p.step("epsilon_lat", why, -poisson * strain, "")
    wider = p.step("Delta_b", "It is the same across the width and through the thickness.", lateral * width, "um|in")
    thicker = p.step("Delta_t", "", lateral * thickness, "um|in")

    bar = solve(p.model(Elastic(E=modulus, poisson=poisson, length=length, width=width, thickness=thickness, fx=pull)))
    p.ask(stress, "Axial stress", sign="tension positive", key=bar.sx)
    p.ask(longer, "Change in length", sign="increase positive", key=bar.extension)
    p.ask(wider, "Change in width", sign="increase positive", key=bar.width_change)
    p.ask(thicker, "Change in thickness", sign="increase positive", key=bar.thickness_change)
    p.mistake(lateral, poisson * strain, "The lateral strain has the opposite sign to the axial strain.")
    p.mistake(lateral, -strain / poisson, "Poisson's ratio is lateral strain over axial strain, so multiply by it.")
    for change in (wider, thicker):
        p.mistake(change, -poisson * longer, "Poisson's ratio relates strains, not changes of size.")
