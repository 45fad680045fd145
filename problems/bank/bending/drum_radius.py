from engine.bending import Bending
from problems.authoring import Problem, solve, template
from problems.drawings.profiles import stress_block
from problems.drawings.spans import round_drum
from problems.methods.ranges import draw_between
from problems.methods.wires import SPRING_METALS, draw_wire


@template("bending.drum-radius", title="Least radius to which a wire or strip may be coiled", level=1)
def drum_radius(p: Problem) -> None:
    metal = p.choose("metal", SPRING_METALS)
    wire, modulus = draw_wire(p, metal), metal.modulus(p)
    profile = wire.profile
    allowable = draw_between(p, "sigma_allow", "MPa", 0.6 * metal.working_stress, metal.working_stress, 8)

    p.figure(round_drum(profile))
    p.say(
        f"{wire.words} is to be wound{'' if profile.is_round else ' flat'} on a drum. Its bending stress must not"
        f" exceed {allowable:=}, and {modulus:=}. Ignore any pull along it. Find the least radius R to which its"
        " centre line may be bent, and the bending moment in it at that radius."
    )

    arm = wire.find_arm(p)
    why = "The stress is E y / R, so it grows as the radius shrinks. It reaches the limit when"
    radius = p.step("R", why, modulus * arm / allowable, "mm")
    block = stress_block(profile, arm, allowable, allowable, sagging=False)
    p.show("The outside of the curve is then at the limit in tension, and the inside in compression.", block)
    moment = wire.find_moment(p, allowable, arm)

    result = solve(p.model(Bending(parts=profile.parts, allowable=allowable, E=modulus)))
    p.ask(radius, "Least radius of the centre line", key=result.radius)
    p.ask(moment, "Size of the bending moment at that radius", key=result.moment)
