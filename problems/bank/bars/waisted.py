from itertools import accumulate

from engine.rods import RodSegment
from problems.authoring import PI, Problem, solve, template
from problems.drawings.bars import waisted_bar
from problems.methods.direct_stress import pulled_rod, round_area
from problems.methods.materials import METALS, MPA


@template("bars.waisted", title="A bar with a waist: the section that governs", level=1)
def waisted(p: Problem) -> None:
    metal = p.choose("material", METALS)
    is_round = p.choose("shape", ["round", "round", "flat"]) == "round"
    if is_round:
        end = p.draw("d_1", "mm", 30, 60, step=2, us=0.125)
        waist = p.draw("d_2", "mm", 0.5 * end, 0.8 * end, step=2, us=0.125)
    else:
        end = p.draw("A_1", "mm^2", 800, 2000, step=100, us=0.25)
        waist = p.draw("A_2", "mm^2", 0.25 * end, 0.65 * end, step=50, us=0.05)
    lengths = p.draw("L_1", "mm", 200, 300, step=25), p.draw("L_2", "mm", 350, 700, step=50)
    load = metal.draw_load(p, PI * waist**2 / 4 if is_round else waist)
    limit = metal.working_stress / MPA
    allowable = p.draw("sigma_allow", "MPa", limit, limit + 30, step=10)
    modulus = metal.modulus(p)

    sizes = [f"Ø{size}" if is_round else f"{size}" for size in (end, waist)]
    figure, free = (waisted_bar(lengths, sizes, float(waist / end), load, measured=shown) for shown in (True, False))
    figure.description = f"A bar pulled by {load}. Each end is {lengths[0]} long, and the waist is {lengths[1]} long."
    p.figure(figure)
    p.say(
        f"A {'solid round' if is_round else 'flat'} {metal.name} bar has a"
        f" {'diameter' if is_round else 'cross-sectional area'} of {end} at its two ends, and {waist} along the waist"
        f" between them. It carries a pull of {load:=}. Take {modulus:=} and an allowable stress of {allowable}, and"
        " ignore stress concentrations at the shoulders."
    )

    end_area = round_area(p, "A_1", "The areas of an end (1) and of the waist (2) are", end) if is_round else end
    waist_area = round_area(p, "A_2", "", waist) if is_round else waist
    low = p.step("sigma_1", "Every section, in an end (1) or the waist (2), carries all of P.", load / end_area, "MPa")
    high = p.step("sigma_2", "", load / waist_area, "MPa")
    xs = [0.0, *accumulate(map(float, (*lengths, lengths[0])))]
    stresses = [low, high, low]
    curve = [(x, stress) for i, stress in enumerate(stresses) for x in xs[i : i + 2]]
    free.plot("Stress", curve, [((xs[i] + xs[i + 1]) / 2, stress, stress) for i, stress in enumerate(stresses)], 55)
    free.description = "The bar above a plot of its stress, which is highest along the waist."
    p.show("The smallest section has the greatest stress.", free)
    of_end = p.step("delta_1", "Each part stretches by σL/E.", low * lengths[0] / modulus, "mm")
    of_waist = p.step("delta_2", "", high * lengths[1] / modulus, "mm")
    stretch = p.step("delta", "Add both ends and the waist.", 2 * of_end + of_waist, "mm")
    safe = p.step("P_max", "The waist reaches the allowable stress first, so it governs.", allowable * waist_area, "kN")

    parts = ((lengths[0], end_area), (lengths[1], waist_area), (lengths[0], end_area))
    model = pulled_rod(load, *[RodSegment(length=length, area=area, E=modulus) for length, area in parts])
    rod = solve(p.model(model)).rods[0]
    p.ask(low, "Tensile stress in the ends", key=rod.segments[0].stress)
    p.ask(high, "Tensile stress in the waist", key=rod.segments[1].stress)
    p.ask(stretch, "Extension of the whole bar", key=rod.extension)
    p.ask(safe, "Greatest pull that the bar may carry", key=load * allowable / rod.stress)
    p.mistake(stretch, of_end + of_waist, "The bar has two ends, and both stretch.")
    p.mistake(safe, allowable * end_area, "That pull would overstress the waist. The smallest section governs.")
