from engine.rods import RodSegment
from problems.authoring import PI, Problem, solve, sqrt, template
from problems.drawings.bars import tapered_bar
from problems.methods.direct_stress import pulled_rod, round_area
from problems.methods.materials import METALS


@template("bars.tapered", title="Extension of a tapered bar", level=2)
def tapered(p: Problem) -> None:
    metal = p.choose("material", METALS)
    small = p.draw("d", "mm", 16, 36, step=2, us=0.125)
    large = p.draw("D", "mm", 1.6 * small, 2.6 * small, step=5, us=0.25)
    length = p.draw("L", "mm", 600, 2000, step=100, us=3)
    load = metal.draw_load(p, PI * small**2 / 4)
    modulus = metal.modulus(p)
    p.require(small < large, "the bar must narrow away from the wall")

    p.figure(tapered_bar(length, large, small, load))
    p.say(
        f"A solid round {metal.name} bar is {length:=} long. Its diameter tapers uniformly from {large:=} at a wall to"
        f" {small:=} at its free end, where it carries an axial pull of {load:=}. Take {modulus:=}."
    )

    area = round_area(p, "A_min", "Every section carries P, so the stress is greatest at the small end.", small)
    stress = p.step("sigma_max", "", load / area, "MPa")
    words = (
        "The area changes along the bar, so take a thin slice. At x from the wall its diameter is"
        " y = D − (D − d)x/L, and it stretches by 4P dx/(πEy²)."
    )
    p.show(words, tapered_bar(length, large, small, load, sliced=True))
    why = "Add up the slices. From 0 to L, the integral of dx/y² is L/(Dd)."
    stretch = p.step("delta", why, 4 * load * length / (PI * modulus * large * small), "mm")
    why = "A uniform bar has the square of its diameter in place of Dd, so it stretches as much if"
    uniform = p.step("d_e", why, sqrt(large * small), "mm")

    cone = RodSegment(length=length, diameter=large, end_diameter=small, E=modulus)
    rod = solve(p.model(pulled_rod(load, cone))).rods[0]
    # A uniform bar's extension goes as 1/d², which scales a trial bar to the one wanted.
    trial = solve(pulled_rod(load, RodSegment(length=length, diameter=small, E=modulus))).rods[0]
    p.ask(stress, "Greatest tensile stress", key=rod.stress)
    p.ask(stretch, "Extension of the bar", key=rod.extension)
    label = "Diameter of a uniform bar, of the same length and material, that the same pull would stretch as much"
    p.ask(uniform, label, key=small * sqrt(trial.extension / rod.extension))
    p.mistake(area, PI * large**2 / 4, "The stress is greatest where the bar is thinnest.")
    by_diameter = "The mean diameter will not do: the thin end stretches more than the thick end saves."
    by_area = "The mean of the end areas will not do. Add up the extensions of thin slices."
    for mean, message in (((large + small) / 2, by_diameter), (sqrt((large**2 + small**2) / 2), by_area)):
        p.mistake(stretch, 4 * load * length / (PI * modulus * mean**2), message)
        p.mistake(uniform, mean, message)
