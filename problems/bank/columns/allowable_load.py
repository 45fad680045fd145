from engine.column import Column
from problems.authoring import Problem, greatest, least, solve, template
from problems.drawings.columns import eccentric, stress_under
from problems.methods.profiles import HOLLOW, Stock, draw_circle
from problems.methods.ranges import draw_between


@template("columns.allowable-load", title="Safe eccentric load, with limits in compression and tension", level=3)
def allowable_load(p: Problem) -> None:
    shape = p.choose("shape", ["circle", *HOLLOW])
    profile = HOLLOW[shape](p, Stock(160, 320, 1 / 12, 1 / 7)) if shape in HOLLOW else draw_circle(p, Stock(100, 200))
    kern = 2 * profile.ixx / (profile.depth * profile.area)
    e = draw_between(p, "e", "mm", 1.4 * kern, 2.4 * kern, 8)
    p.require(e > kern, "the load must lie outside the kern, or there is no tension")
    in_compression = p.draw("sigma_c", "MPa", 80, 130, step=10, us=(12, 18, 1))
    in_tension = p.draw("sigma_t", "MPa", 20, 40, step=5, us=(3, 6, 0.5))

    p.figure(eccentric(profile, "P", profile.depth / 2 + e, e, capped=True))
    way = "" if profile.is_round else ", on the centre line that is parallel to the sides D"
    p.say(
        f"The section of a short cast-iron column is {profile.in_plan}. A vertical load P acts on its cap at {e:=}"
        f" from the axis{way}. The stress must not exceed {in_compression:=} in compression or {in_tension:=} in"
        " tension. Ignore the weight of the column, and find the greatest safe load."
    )

    area = p.step("A", "The area of the section is", profile.area, "mm^2")
    modulus = profile.find_modulus(p, profile.find_inertia(p))
    why = "The edge stresses are P/A ± P e/Z, or (P/A)(1 ± n), where n is the ratio of bending stress to direct stress."
    n = p.step("n", why, area * e / modulus, "")
    crushing = p.step("P_c", "The near edge reaches its limit under", in_compression * area / (n + 1), "kN")
    why = "Since n is more than 1, the far edge is in tension. It reaches its limit under"
    cracking = p.step("P_t", why, in_tension * area / (n - 1), "kN")
    safe = p.step("P", "Both limits must be met, so take the smaller load.", least(crushing, cracking), "kN")
    p.prefer(abs(crushing / cracking - 1) > 0.08, "one limit should clearly govern")
    near = p.step("sigma_max", "With compression positive, the edge stresses are then", safe * (1 + n) / area, "MPa")
    far = p.step("sigma_min", "", safe * (1 - n) / area, "MPa")
    block = stress_under(profile, profile.depth / 2, profile.depth / 2 + e, far, near)
    p.show(f"The limit in {'compression' if crushing < cracking else 'tension'} governs.", block)

    # Stress is in proportion to load, so the engine's stresses scale the load to each limit.
    column = solve(p.model(Column(parts=profile.parts, load=safe, ey=e)))
    limits = safe * in_compression / column.max_stress, safe * in_tension / -column.min_stress
    p.ask(modulus, "Section modulus about the axis of bending", key=column.section.z_top)
    p.ask(crushing, "Load at which the compressive stress would reach its limit", key=limits[0])
    p.ask(cracking, "Load at which the tensile stress would reach its limit", key=limits[1])
    p.ask(safe, "Greatest safe load", key=min(limits))
    p.mistake(crushing, in_compression * area, "That load would have to be on the axis. Bending adds to the stress.")
    p.mistake(cracking, in_tension * area / n, "The direct compression cancels part of the tension from bending.")
    p.mistake(safe, greatest(crushing, cracking), "The larger load breaks the other limit. Take the smaller.")
