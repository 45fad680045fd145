from engine.moving_loads import MovingLoads
from problems.authoring import Problem, greatest, solve, template
from problems.drawings.beam_sketches import crossing, worst_position


@template("beams.moving-loads", title="The greatest moment under two moving axles", level=3)
def moving_loads(p: Problem) -> None:
    span = p.draw("L", "m", 10, 22, us=(30, 70, 2))
    spacing = p.draw("d", "m", 0.2 * span, 0.3 * span, step=0.5, us=1)
    # C keeps away from mid-span, where its moment would hardly differ from the greatest of all.
    nearest, furthest = p.choose("section", {"near A": (spacing, 0.35 * span), "near B": (0.6 * span, span - spacing)})
    z = p.draw("z", "m", nearest, furthest, step=0.5, us=1)
    heavy = p.draw("P_1", "kN", 80, 200, step=10, us=2)
    light = p.draw("P_2", "kN", 0.45 * heavy, 0.85 * heavy, step=10, us=2)
    p.require(light < heavy, "P_1 must be the heavier axle")
    p.require(spacing <= z <= span - spacing, "both axles must be on the span when either is at C")

    p.figure(crossing(span, [heavy, light], spacing, z))
    p.say(
        f"A lorry crosses a bridge girder simply supported over a span {span:=}. Its axles, {spacing:=} apart,"
        f" put {heavy:=} and {light:=} on the girder, with P_1 always on the left. Ignore the girder's own weight."
        f" Find the greatest bending moment that ever occurs at C, which is {z:=} from A. Then find the greatest that"
        " occurs anywhere, and where it occurs."
    )

    why = "The moment at C is greatest with an axle on C, so try each. With P_1 on C, moments about B give"
    at_a = p.step("R_A", why, (heavy * (span - z) + light * (span - z - spacing)) / span, "kN")
    first = p.step("M_1", "", at_a * z, "kN*m")
    at_b = p.step("R_B", "With P_2 on C, moments about A give", (heavy * (z - spacing) + light * z) / span, "kN")
    second = p.step("M_2", "", at_b * (span - z), "kN*m")
    at_section = p.step("M_C", "The larger governs.", greatest(first, second), "kN*m")
    whole = p.step("W", "The axles have a resultant W, a distance e to the right of P_1.", heavy + light, "kN")
    e = p.step("e", "", light * spacing / whole, "m")
    why = "As a check, P_1 governs if z is less than z_0, which divides the span in the ratio of the loads."
    p.step("z_0", why, span * heavy / whole, "m")
    p.show(
        "The greatest moment of all is under the heavier axle. With that axle at x from A, it is"
        " W (L − x − e) x / L. The tick on the girder marks mid-span.",
        worst_position(span, (span - e) / 2, spacing, e),
    )
    x = p.step("x", "This peaks when mid-span lies halfway between that axle and the resultant.", (span - e) / 2, "m")
    peak = p.step("M_max", "Then L − x − e = x, so", whole * x**2 / span, "kN*m")
    p.require(x + spacing < span and peak > heavy * span / 4, "the worst position must have both axles on the span")
    if second > 1.03 * first:
        p.mistake(at_section, first, "The heavier axle does not always govern. Try the other one on C too.")
    p.mistake(at_section, (heavy + light) * z * (span - z) / span, "The axles cannot both stand on C.")
    p.mistake(x, span / 2, "The greatest moment is near mid-span, but not at it.")
    p.mistake(
        x, span / 2 - e, "Mid-span lies halfway between the heavier axle and the resultant, not under the resultant."
    )

    result = solve(p.model(MovingLoads(span=span, axles=[heavy, light], spacings=[spacing], stations=[z])))
    p.ask(at_section, "Greatest bending moment at C", key=result.stations[0].max_moment)
    p.ask(x, "Distance from A to the section with the greatest moment of all", key=result.max_moment.at)
    p.ask(peak, "Greatest bending moment anywhere", key=result.max_moment.value)
