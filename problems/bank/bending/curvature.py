from engine.bending import Bending
from problems.authoring import Problem, solve, template
from problems.drawings.spans import bent_beam, under_couples
from problems.methods.materials import METALS
from problems.methods.profiles import HOLLOW, SOLID, Stock
from problems.methods.ranges import draw_between


@template("bending.curvature", title="Flexural rigidity and radius of curvature", level=1)
def curvature(p: Problem) -> None:
    metal = p.choose("metal", METALS)
    profile = p.choose("shape", SOLID | HOLLOW)(p, Stock(50, 130, 1 / 16, 1 / 8))
    modulus = metal.modulus(p)
    strength = solve(Bending(parts=profile.parts, allowable=metal.working_stress)).moment
    moment = draw_between(p, "M", "kN*m|kip*in", 0.35 * strength, 0.9 * strength)

    p.figure(under_couples(profile, moment))
    p.say(
        f"A straight {metal.name} bar is bent by a couple {moment:=} at each end. Its section is {profile.upright}."
        f" It stays elastic, with {modulus:=}. Ignore its weight. Find its flexural rigidity, the radius to which it"
        " bends, and the greatest stress in it."
    )

    inertia = profile.find_inertia(p)
    why = "The flexural rigidity, K for short, is the moment needed for each unit of curvature."
    rigidity = p.step("K", why, modulus * inertia, "kN*m^2|kip*in^2")
    p.show("The moment is the same all along the bar, so it bends to an arc of a circle.", bent_beam())
    radius = p.step("R", "The curvature 1 / R equals M / K. In units that agree,", rigidity / moment, "m")
    arm = p.step("y", "The stress is greatest in the fibres farthest from the neutral axis.", profile.depth / 2, "mm")
    stress = p.step("sigma_max", "", moment * arm / inertia, "MPa")

    result = solve(p.model(Bending(parts=profile.parts, moment=moment, E=modulus)))
    p.ask(inertia, "Second moment of area about the neutral axis", key=result.ixx)
    p.ask(rigidity, "Flexural rigidity", key=result.rigidity)
    p.ask(radius, "Radius of curvature of the neutral axis", key=result.radius)
    p.ask(stress, "Size of the greatest bending stress", key=result.max_tension)
    p.mistake(arm, profile.depth, "Measure y from the neutral axis, which is at mid-depth.")
