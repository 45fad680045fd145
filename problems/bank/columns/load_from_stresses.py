from engine.column import Column, ColumnResult
from engine.search import find_zero
from problems.authoring import Problem, solve, template
from problems.drawings.columns import eccentric, stress_under
from problems.methods.eccentric import COMPRESSION, DIRECT
from problems.methods.profiles import SOLID, Stock, draw_tube


@template("columns.load-from-stresses", title="Load and eccentricity from measured stresses", level=2)
def load_from_stresses(p: Problem) -> None:
    profile = p.choose("shape", {**SOLID, "tube": draw_tube})(p, Stock(80, 200))
    state = p.choose("state", ["compressive", "tensile"])
    way = 1 if state == "compressive" else -1
    near = p.draw("sigma_B", "MPa", 60, 150, step=2, us=0.5)
    far = p.draw("s", "MPa", 0.1 * near, (0.6 if way > 0 else 0.35) * near, step=2, us=0.5)
    p.require(far < near, "the stress at B must be the greater")

    # The load is drawn at the same place in every variant, since its true place is asked.
    p.figure(eccentric(profile, "P", 0.8 * profile.depth, "e", capped=True, faces=("A", "B")))
    p.say(
        f"The section of a short steel post is {profile.in_plan}. Gauges on opposite sides show a {state} stress of"
        f" {far} at A, and a compressive stress of {near:=} at B. The post carries one vertical load P, in the plane"
        " of its axis and the two gauges. Find the load and its eccentricity e, which is not drawn to scale."
    )

    at_a = p.step("sigma_A", "Take compression as positive, with s the size of the reading at A.", way * far, "MPa")
    why = "Bending adds at B what it takes away at A, so the direct stress is the mean of the two."
    direct = p.step("sigma_0", why, (near + at_a) / 2, "MPa")
    bending = p.step("sigma_b", "The bending stress is half their difference.", (near - at_a) / 2, "MPa")
    area = p.step("A", "The direct stress acts over the whole area.", profile.area, "mm^2")
    load = p.step("P", "", direct * area, "kN")
    modulus = profile.find_modulus(p, profile.find_inertia(p))
    e = p.step("e", "The bending stress is P e / Z, so", bending * modulus / load, "mm")
    middle = profile.depth / 2
    p.show(
        "The load lies on the side of the greater compression.", stress_under(profile, middle, middle + e, at_a, near)
    )

    def under_unit_load(offset: float) -> ColumnResult:
        return solve(Column(parts=profile.parts, load=1, ey=offset))

    def mismatch(offset: float) -> float:
        trial = under_unit_load(offset)
        return trial.min_stress * float(near) - trial.max_stress * way * float(far)

    offset = find_zero(mismatch, 0, 100 * float(profile.depth))
    force = float(near) / under_unit_load(offset).max_stress
    column = solve(p.model(Column(parts=profile.parts, load=force, ey=offset)))
    p.ask(direct, DIRECT, sign=COMPRESSION, key=column.direct_stress)
    p.ask(load, "Size of the load", key=force)
    p.ask(e, "Distance of the load from the axis", key=offset)
    p.mistake(bending, near - at_a, "The two edges differ by twice the bending stress, so halve the difference.")
    if way < 0:
        p.mistake(at_a, far, "The stress at A is tensile, so its sign is opposite to that at B.")
