from engine.rods import Rod, Rods, RodSegment
from problems.authoring import Problem, solve, template
from problems.drawings.bars import freed_bar, heated_bar
from problems.methods.direct_stress import round_area
from problems.methods.materials import METALS


@template("bars.thermal", title="Thermal strain and stress", level=2)
def thermal(p: Problem) -> None:
    end = p.choose("end", ["free", "held", "held", "gap", "gap"])
    heated = end == "gap" or p.choose("change", ["heated", "cooled"]) == "heated"
    metal = p.choose("material", METALS)
    length = p.draw("L", "mm", 600, 1200, step=50, us=2)
    diameter = p.draw("d", "mm", 40, 70, step=5, us=0.25)
    cool = p.draw("T_1" if heated else "T_2", "degC", 5, 25, step=1, us=(40, 75, 5))
    warm = p.draw("T_2" if heated else "T_1", "degC", 45, 90 if end == "gap" else 65, step=5, us=(115, 160, 5))
    before, after = (cool, warm) if heated else (warm, cool)
    modulus, alpha = metal.modulus(p), metal.expansion(p)

    rise = p.step("Delta_T", "The change of temperature is", after - before, "degC")
    free = p.step("delta_T", "If B is free to move, the length changes by", alpha * rise * length, "mm")
    gap = p.draw("g", "mm", 0.2 * free, 0.6 * free, step=0.05, us=0.001) if end == "gap" else None
    p.require(not gap or gap < free, "the bar must close the gap")
    picture = freed_bar(grows=heated, gap=bool(gap), held=end != "free")
    if end == "free":
        p.show("Nothing resists this change, so no force arises.", picture)
        stress = p.step("sigma", "With no force there is no stress.", 0, "MPa")
        p.mistake(stress, -modulus * alpha * rise, "Temperature causes stress only when the movement is prevented.")
    else:
        p.show(f"The wall undoes {'all of this that the gap g does not take up' if gap else 'all of this'}.", picture)
        forced = p.step("delta_N", "The change of length that it forces is", (gap or 0) - free, "mm")
        stress = p.step("sigma", "Only this forced change causes stress.", modulus * forced / length, "MPa")
        p.prefer(metal.suits(stress), "the stress should suit the metal")
        if gap:
            p.mistake(forced, -free, "The bar grows freely until the gap closes. Only the rest is prevented.")
            p.mistake(forced, -gap, "The gap is the growth that is allowed. Stress comes from the growth prevented.")
    area = round_area(p, "A", "The area is", diameter)
    if end == "free":
        force = p.step("N", "To undo δ_T, a force must make NL/(AE) = −δ_T.", -free * area * modulus / length, "kN")
    else:
        force = p.step("N", "The force is stress times area.", stress * area, "kN")

    p.figure(heated_bar(length, diameter, gap, walled=end != "free"))
    ends = {
        "free": "is, and stays, free",
        "held": "is fixed to a second rigid wall",
        "gap": f"is {gap} from a second rigid wall",
    }
    p.say(
        f"A solid {metal.name} bar of length {length:=} and diameter {diameter:=} is fixed to a rigid wall at A. At"
        f" {before:=} it has no stress, and its end B {ends[end]}. The whole bar is then"
        f" {'heated' if heated else 'cooled'} to {after:=}, and stays straight and elastic. Take {modulus:=} and"
        f" {alpha:=}."
    )

    rods = [Rod(segments=[RodSegment(length=length, diameter=diameter, E=modulus, alpha=alpha)], gap=gap)]
    bar = solve(p.model(Rods(rods=rods, heating=after - before, held=end != "free"))).rods[0]
    label = "Change in length" if end == "free" else "Change in length that there would be with no wall at B"
    p.ask(free, label, sign="extension positive", key=bar.free_extension)
    label = f"Stress in the bar at {after}"
    p.ask(stress, label, sign="tension positive", key=bar.stress)
    label = f"Axial force that would restore its length L at {after}" if end == "free" else "Axial force in the bar"
    held = solve(Rods(rods=rods, heating=after - before, held=True)).rods[0]
    p.ask(force, label, sign="tension positive", key=held.force)
    p.mistake(rise, after, "Use the change of temperature, not the final temperature.")
