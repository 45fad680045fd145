from engine.column import Column
from engine.search import find_zero
from problems.authoring import Problem, solve, template
from problems.drawings.columns import centred, shaded_kern
from problems.methods.flanged import PROFILES
from problems.methods.materials import MPA
from problems.methods.profiles import Stock
from problems.methods.ranges import draw_between

RULES = {
    "rectangle": "This is the middle third rule: along either axis, the limit is a sixth of the side.",
    "circle": "This is the middle quarter rule: the limit is an eighth of the diameter.",
}


@template("columns.kern", title="How far a load may stray without causing tension", level=2)
def kern(p: Problem) -> None:
    shape = p.choose("shape", list(PROFILES))
    profile = PROFILES[shape](p, Stock(500, 900, 1 / 6, 1 / 4.5))
    load = draw_between(p, "P", "kN", 2 * MPA * profile.area, 6 * MPA * profile.area)

    def loaded(ex: float, ey: float) -> Column:
        return Column(parts=profile.parts, load=load, ex=ex, ey=ey)

    view = centred(profile, "The plan of the pier, with the axis x across its width and y along its depth.")
    view.add_sizes()
    p.figure(view.figure)
    p.say(
        f"A short concrete pier carries a vertical load {load:=}. In plan it is {profile.upright}. Ignore its own"
        " weight. How far from the centre may the load act along an axis, with no tension in the pier, and"
        " what is the greatest stress then?"
    )

    area = p.step("A", "The area of the section is", profile.area, "mm^2")
    modulus = profile.find_modulus(p, profile.find_inertia(p, "I_x"), "Z_x")
    why = "A load on the y axis bends the pier about x. At the limit, P e / Z just cancels P / A at the far edge."
    along_y = along_x = p.step("e_y", why, modulus / area, "mm")
    limit = find_zero(lambda e: solve(loaded(0, e)).min_stress, 0, float(profile.depth))
    p.ask(along_y, "Greatest eccentricity along the y axis", key=limit)
    if not profile.is_round:
        inertia = p.step("I_y", "A load on the x axis bends it about y, so now cube the widths.", profile.iyy, "mm^4")
        across = p.step("Z_y", "", 2 * inertia / profile.width, "mm^3")
        along_x = p.step("e_x", "", across / area, "mm")
        key = find_zero(lambda e: solve(loaded(e, 0)).min_stress, 0, float(profile.width))
        p.ask(along_x, "Greatest eccentricity along the x axis", key=key)
    why = "At the near edge, the bending stress then equals the direct stress, and doubles it."
    greatest = p.step("sigma_max", why, 2 * load / area, "MPa|psi")
    rule = RULES.get(shape, "")
    p.show(f"A load in the shaded kern causes no tension. {rule}".strip(), shaded_kern(profile, along_x, along_y))

    column = solve(p.model(loaded(0, limit)))
    p.ask(greatest, "Greatest compressive stress, with the load at its limit on the y axis", key=column.max_stress)
    p.mistake(greatest, load / area, "That is the mean stress. With none at the far edge, the near edge carries more.")
    if shape != "rectangle":
        p.mistake(along_y, profile.depth / 6, "The middle third rule holds only for a solid rectangle. Use e = Z / A.")
