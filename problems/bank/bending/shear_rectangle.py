from dataclasses import replace

from engine.bending import Bending
from problems.authoring import Problem, solve, template
from problems.drawings.profiles import shear_stresses
from problems.drawings.spans import span_and_section
from problems.methods import spans
from problems.methods.profiles import Measure, draw_rectangle
from problems.methods.ranges import draw_between


@template("bending.shear-rectangle", title="Shear stress in a rectangular beam", level=2)
def shear_rectangle(p: Problem) -> None:
    profile = draw_rectangle(p, spans.TIMBER.stock)
    b, d = profile.width, profile.depth
    loading = spans.LOADINGS[p.choose("loading", ["central", "third points", "uniform"])]
    # Shear matters most in a short span.
    span = draw_between(p, "L", "m", 8 * d, 13 * d, 5)
    low, high = (stress * b * d**2 / 6 for stress in spans.TIMBER.stresses)
    load = loading.draw_load(p, span, low, high)
    c = draw_between(p, "c", "mm", 0.12 * d, 0.36 * d, 6)
    p.require(c < d / 2, "the level must lie above the neutral axis")

    level = [(-b / 2, d - c), (b / 2, d - c)]
    marked = replace(profile, measures=[*profile.measures, Measure(level[0], (-b / 2, d), c, 1)], joints=[level])
    p.figure(span_and_section(span, [(loading, load)], marked))
    p.say(
        f"A timber beam {spans.held(loading, span)}, and carries {loading.in_words(f'{load:=}')}. Its section is"
        f" {profile.upright}. It is glued from two pieces, with the joint {c:=} below the top. Ignore its own weight."
        " Where the shear force is greatest, find the sizes of the mean and greatest shear stresses, and of that in"
        " the joint."
    )

    carried = len(loading.places) * load if loading.places else load * span
    shear = p.step(
        "V", "The shear is greatest beside a support, which takes half of all the load.", carried / 2, "kN|lbf"
    )
    mean = p.step("tau_mean", "Spread over the whole section, that is", shear / (b * d), "MPa|psi")
    why = "In a rectangle the stress is parabolic. Its peak, at the neutral axis, is half as much again."
    peak = p.step("tau_max", why, 1.5 * mean, "MPa|psi")
    inertia = profile.find_inertia(p)
    why = "At the joint, use τ = V Q / (I b). The centroid of the area above the joint is ȳ from the neutral axis."
    arm = p.step("y_bar", why, (d - c) / 2, "mm")
    first_moment = p.step("Q", "Q is the first moment of that area.", b * c * arm, "mm^3")
    at_joint = p.step("tau_j", "", shear * first_moment / (inertia * b), "MPa|psi")
    diagram = shear_stresses(profile, d / 2, d - c, peak, [at_joint])
    p.show("The area that gives Q is hatched. The shear stress is zero at the top and the bottom.", diagram)

    force = solve(spans.model(span, [(loading, load)])).max_shear.value
    result = solve(p.model(Bending(parts=profile.parts, shear=force, levels=[d - c])))
    p.ask(shear, "Size of the greatest shear force", key=force)
    p.ask(mean, "Mean shear stress", key=result.mean_shear_stress)
    p.ask(peak, "Greatest shear stress", key=result.max_shear_stress)
    p.ask(at_joint, "Shear stress in the glued joint", key=result.levels[0].shear_below)
    p.mistake(shear, carried, "That is the whole load. Each support takes half of it.")
    p.mistake(peak, 4 * mean / 3, "The factor 4/3 is for a circle. For a rectangle it is 3/2.")
    p.mistake(arm, d / 2 - c, "In Q, measure to the centroid of the area above the joint, not to the joint itself.")
