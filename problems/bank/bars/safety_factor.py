from problems.authoring import PI, Problem, sqrt, template
from problems.drawings.bars import cut_bar, hanger
from problems.methods.direct_stress import round_area, stress_under


@template("bars.safety-factor", title="Factor of safety and the size of a hanger", level=1)
def safety_factor(p: Problem) -> None:
    is_round = p.choose("shape", ["round", "round", "flat"]) == "round"
    on_yield = p.choose("against", ["yield", "fracture"]) == "yield"
    yielding = p.pick("sigma_y", "MPa", [235, 250, 275, 300, 355], us=[36, 42, 46, 50])
    ultimate = p.draw("sigma_u", "MPa", 1.4 * yielding, 1.65 * yielding, step=10)
    factor = p.pick("n", "", [1.5, 1.6, 1.75, 1.8, 2, 2.25] if on_yield else [2.5, 3, 3.5, 4])
    load = p.draw("P", "kN", 60, 200, step=5)
    thickness = None if is_round else p.pick("t", "mm", [16, 20, 25], us=[0.625, 0.75, 1])
    strength, other = (yielding, ultimate) if on_yield else (ultimate, yielding)
    symbol, measure = ("d", "diameter") if is_round else ("b", "width")
    failure, named = ("yielding", "yield stress") if on_yield else ("fracture", "ultimate strength")

    why = f"The factor guards against {failure}, so it divides the {named}."
    allowable = p.step("sigma_allow", why, strength / factor, "MPa")
    p.show("In the smallest hanger that will do, the load is balanced at just this stress.", cut_bar("P", "σ_allow"))
    area = p.step("A_min", "So the least area is", load / allowable, "mm^2")
    why = f"Solve A = {'πd²/4' if is_round else 'bt'} for the {measure}."
    size = p.step(f"{symbol}_min", why, area / thickness if thickness else sqrt(4 * area / PI), "mm")
    p.prefer(not thickness or size > 2 * thickness, "a flat bar should be much wider than it is thick")
    fitted = p.draw(symbol, "mm", 1.05 * size, 1.25 * size, step=5 if thickness else 2, us=0.125)
    why = "The bar that is fitted has the area"
    fitted_area = p.step("A", why, fitted * thickness, "mm^2") if thickness else round_area(p, "A", why, fitted)
    stress = p.step("sigma", "Its stress is", load / fitted_area, "MPa")
    actual = p.step("n_actual", f"Its factor of safety is the {named} over that stress.", strength / stress, "")

    p.figure(hanger(load, symbol, depth=thickness, aspect=float(fitted / thickness) if thickness else 1))
    p.say(
        f"A hanger is to carry {load:=}, with a factor of safety of {factor:=} against {failure}. It will be made"
        f" from {f'flat steel bar {thickness:=} thick' if thickness else 'solid round steel bar'}, with a yield stress"
        f" of {yielding:=} and an ultimate strength of {ultimate:=}. Ignore its own weight."
    )
    p.say(f"Find the least {measure}, without rounding up. A bar from stock is fitted, of {measure} {fitted}.")

    # Stress falls in proportion to area, so the engine's stress in the fitted bar scales it to the least one.
    found = stress_under(load, area=fitted * thickness) if thickness else stress_under(load, diameter=fitted)
    used = found * float(factor / strength)
    p.ask(allowable, "Allowable stress", key=stress_under(load, area=fitted_area * used))
    p.ask(area, "Least area of the section", key=fitted_area * used)
    p.ask(size, f"Least {measure}", key=fitted * (used if thickness else used**0.5))
    p.ask(actual, f"Factor of safety of the fitted bar against {failure}", key=strength / found)
    p.mistake(allowable, strength * factor, "A factor of safety lowers the stress allowed. Divide by it.")
    wrong_strength = f"A factor against {failure} is measured from the {named}."
    p.mistake(allowable, other / factor, wrong_strength)
    p.mistake(actual, other / stress, wrong_strength)
    p.mistake(actual, allowable / stress, f"Compare the stress with the {named}, not with the allowable stress.")
    if is_round:
        p.mistake(size, sqrt(area / PI), "That is the radius, not the diameter.")
