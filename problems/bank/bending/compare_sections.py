from engine.bending import Bending
from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.drawings.profiles import side_by_side, stress_block
from problems.methods.profiles import SOLID, Stock
from problems.methods.sizing import SAME_AREA
from problems.methods.spans import STEEL_BAR


@template("bending.compare-sections", title="Bending strength of two sections of equal area", level=2)
def compare_sections(p: Problem) -> None:
    first = p.choose("first", SOLID)(p, Stock(50, 140))
    shape = p.choose("second", ["square", "tube"] if first.is_round else list(SAME_AREA))
    allowable = STEEL_BAR.draw_allowable(p)

    area = p.step("A", "Both sections have the area of the first.", first.area, "mm^2")
    second, noun = SAME_AREA[shape](p, area)
    p.figure(side_by_side(first, second))
    p.say(
        f"Two steel beams have the same cross-sectional area, and so weigh the same. Section 1 is {first.upright}."
        f" Section 2 is {second.wording}. Each bends about its horizontal axis, with an allowable stress"
        f" {allowable:=}. Compare their moments of resistance: the greatest bending moments that they may carry."
    )

    resistances, keys = [], []
    for number, profile in enumerate((first, second), 1):
        p.note(f"Section {number}:")
        modulus = profile.find_modulus(p, profile.find_inertia(p, f"I_{number}"), f"Z_{number}")
        resistances.append(p.step(f"M_{number}", "Its moment of resistance is", allowable * modulus, "kN*m|kip*in"))
        keys.append(solve(Bending(parts=profile.parts, allowable=allowable)).moment)
    ratio = p.step("r", "The ratio of their strengths is", resistances[1] / resistances[0], "")
    p.prefer(abs(ratio - 1) > 0.05, "one section should be clearly the stronger")
    number, stronger = (2, second) if ratio > 1 else (1, first)
    why = f"Section {number} is the stronger. More of its area lies far from the axis, where the stress is high."
    p.show(why, stress_block(stronger, stronger.depth / 2, allowable, allowable))

    # A size that gave the wrong area would be scaled away from the working.
    areas = [solve(Section(parts=profile.parts)).area for profile in (first, second)]
    p.model(Bending(parts=second.parts, allowable=allowable))
    p.ask(second.depth, f"{noun} of section 2", key=second.depth * (areas[0] / areas[1]) ** 0.5)
    p.ask(resistances[0], "Moment of resistance of section 1", key=keys[0])
    p.ask(resistances[1], "Moment of resistance of section 2", key=keys[1])
    p.ask(ratio, "Moment of resistance of section 2, divided by that of section 1", key=keys[1] / keys[0])
    p.mistake(ratio, resistances[0] / resistances[1], "That is M_1 / M_2. Turn the ratio the other way up.")
