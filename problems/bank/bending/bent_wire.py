from engine.bending import Bending
from problems.authoring import Problem, solve, template
from problems.drawings.profiles import stress_block
from problems.drawings.spans import add_thin_section, bent
from problems.methods.ranges import draw_between
from problems.methods.wires import SPRING_METALS, draw_wire


@template("bending.bent-wire", title="Stress in a wire or strip bent to an arc", level=1)
def bent_wire(p: Problem) -> None:
    metal = p.choose("metal", SPRING_METALS)
    wire, modulus = draw_wire(p, metal), metal.modulus(p)
    profile = wire.profile
    tightest = float(modulus * profile.depth) / (2 * metal.working_stress)
    radius = draw_between(p, "R", "m|in", tightest, 3 * tightest)

    figure = bent(radius, "The metal bent to an arc, beside its section. It is not to scale.")
    add_thin_section(figure, profile, (175, -60))
    p.figure(figure)
    way = "" if profile.is_round else " about its weaker axis"
    p.say(
        f"{wire.words} is bent{way} until its centre line is a circular arc of radius {radius:=}. It stays elastic,"
        f" with {modulus:=}. Find the greatest bending stress, and the bending moment that holds it in this shape."
    )

    arm = wire.find_arm(p)
    why = "A fibre at y from the neutral axis has a strain y / R. By Hooke's law, its stress is"
    stress = p.step("sigma_max", why, modulus * arm / radius, "MPa")
    p.show(
        "The inside of the curve is squeezed, and the outside stretched.", stress_block(profile, arm, stress, stress)
    )
    moment = wire.find_moment(p, stress, arm)

    result = solve(p.model(Bending(parts=profile.parts, radius=radius, E=modulus)))
    p.ask(stress, "Size of the greatest bending stress", key=result.max_tension)
    p.ask(moment, "Size of the bending moment", key=result.moment)
