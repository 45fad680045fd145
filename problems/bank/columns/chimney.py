from engine.beam import Beam, DistributedLoad, Fixed
from engine.column import Column
from engine.section import Section
from problems.authoring import Problem, solve, template
from problems.drawings.masonry import chimney_free_body, chimney_in_wind
from problems.methods.eccentric import COMPRESSION, add_and_subtract, allowing_for, tension_in_words
from problems.methods.profiles import box, tube


@template("columns.chimney", title="Base stresses in a chimney under wind", level=2)
def chimney(p: Problem) -> None:
    height = p.draw("H", "m", 14, 30, step=1, us=5)
    depth = p.draw("D", "m", height / 11, height / 7, step=0.1, us=0.5)
    wall = p.draw("t", "m", depth / 8, depth / 4.5, step=0.05, us=0.25)
    if p.choose("shape", ["round", "rectangular"]) == "round":
        profile, face = tube(p, depth, wall), "its projected area, H by D. This allows for its round shape"
    else:
        profile = box(p, p.draw("B", "m", 0.7 * depth, 0.9 * depth, step=0.1, us=0.5), depth, wall)
        face = "one of its faces of width B, and at right angles to it"
    unit_weight = p.draw("gamma", "kN/m^3", 18, 22, us=(115, 140, 5))
    pressure = p.draw("q", "kPa", 0.7, 1.6, step=0.1, us=(15, 35, 1))

    section = solve(Section(parts=profile.parts))
    spread = float(pressure * profile.width)
    gust = DistributedLoad(from_=0, to=height, start=-spread, end=-spread)
    overturning = solve(Beam(length=height, supports=[Fixed(at=0)], loads=[gust])).reactions[0].moment
    load = section.area * float(height * unit_weight)
    column = solve(p.model(Column(parts=profile.parts, load=load, ey=overturning / load)))
    p.prefer(abs(column.min_stress) / column.max_stress > 0.08, "the least stress should be clear of zero")
    p.prefer(column.min_stress > -column.max_stress / 4, "the tension should not crack the mortar")

    p.figure(chimney_in_wind(profile, height, pressure))
    p.say(
        f"A brick chimney of height {height:=} has the same section all the way up: {profile.in_plan}. The brickwork"
        f" weighs {unit_weight:=}. The wind exerts a uniform pressure {pressure:=} on {face}."
        " Take the brickwork to be elastic and uncracked, and find the stresses at the base."
    )

    why = "The weight W is γ A H, and it spreads evenly over the area A, which therefore cancels."
    direct = p.step("sigma_0", why, unit_weight * height, "kPa|ksf")
    force = p.step("F", "The wind's resultant acts half-way up.", pressure * profile.width * height, "kN")
    moment = p.step("M", "Its moment about the base is", force * height / 2, "kN*m")
    inertia = p.step("I", profile.why, profile.ixx, "m^4")
    modulus = p.step("Z", "For the section modulus, divide by D/2.", 2 * inertia / depth, "m^3")
    bending = p.step("sigma_b", "The bending stress there is", moment / modulus, "kPa|ksf")
    leeward, windward = add_and_subtract(p, direct, bending, "the edge away from the wind", "the edge facing it")
    p.show(tension_in_words(windward, "the windward edge"), chimney_free_body(windward, leeward))

    p.ask(direct, "Stress at the base from the weight alone", sign=COMPRESSION, key=column.direct_stress)
    p.ask(moment, "Size of the wind's moment about the base", key=overturning)
    p.ask(leeward, "Stress at the edge away from the wind", sign=COMPRESSION, key=column.max_stress)
    label = "Stress at the edge facing the wind"
    p.ask(windward, label, sign=COMPRESSION, key=column.min_stress, tolerance=allowing_for(windward, leeward))
    p.mistake(moment, force * height, "The resultant of a uniform pressure acts half-way up, not at the top.")
    p.mistake(inertia, *profile.slip)
