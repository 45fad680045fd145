from problems.authoring import Problem, solve, template
from problems.drawings.beams import deflected, loaded
from problems.methods.beam_deflections import DOWNWARD, draw_full_load, draw_steel
from problems.methods.beams import SimpleBeam, draw_force, draw_gaps


@template("beams.deflection-simple", title="Deflection of a simple span by superposition", level=2)
def deflection_simple(p: Problem) -> None:
    gaps = draw_gaps(p, [(2, 4.5)] * 2)
    p.prefer(gaps[0] == gaps[1] or max(gaps) > 1.25 * min(gaps), "B should be central, or clearly not")
    uniform, force = draw_full_load(p, 2), draw_force(p, 1, 10, 50)
    beam = SimpleBeam(p, gaps, 0, 2, [uniform, force])
    w, load = uniform.size, force.size
    span = p.step("L", "The span is", gaps[0] + gaps[1], "m")
    # Stiff enough to sag by less than about 1/400 of the span.
    steel = draw_steel(p, 5 * w * span**3 + 8 * load * span**2)

    p.figure(loaded(beam))
    p.say(
        f"A steel floor beam {beam.supports_in_words}. It has {steel}. The uniform load includes its own weight."
        " Find the deflection at mid-span due to each load alone, and to both. You may use standard cases."
    )

    spread, point = (solve(beam.model([each], steel.rigidity)) for each in (uniform, force))
    both, middle = solve(p.model(beam.model(rigidity=steel.rigidity))), beam.xs[-1] / 2
    shapes = {"Uniform load alone": (spread, "δ_w"), "Point load alone": (point, "δ_P"), "Both": (both, "δ")}
    p.show(
        "The beam is elastic, so each load may be taken alone and the deflections added.",
        deflected(beam, middle, shapes),
    )
    by_w = p.step(
        "delta_w", "The standard case of a uniform load gives", 5 * w * span**4 / (384 * steel.rigidity), "mm"
    )
    central = load * span**3 / (48 * steel.rigidity)
    if gaps[0] == gaps[1]:
        by_load = p.step("delta_P", "A point load at mid-span gives", central, "mm")
    else:
        b = p.step(
            "b", "The standard case of a point load uses its distance b from the nearer support.", min(gaps), "m"
        )
        by_load = p.step("delta_P", "", load * b * (3 * span**2 - 4 * b**2) / (48 * steel.rigidity), "mm")
        if max(gaps) > 1.25 * b:
            p.mistake(by_load, central, "PL³/48EI holds only for a load at mid-span.")
            under = load * (gaps[0] * gaps[1]) ** 2 / (3 * steel.rigidity * span)
            if under < 0.98 * by_load:
                p.mistake(by_load, under, "That is the deflection under the load, not at mid-span.")
    together = p.step("delta", "Add them.", by_w + by_load, "mm")
    lumped = w * span**4 / (48 * steel.rigidity)
    p.mistake(by_w, lumped, "You put the whole uniform load at mid-span. Spread out, it bends the beam less.")

    p.ask(by_w, "Mid-span deflection due to the uniform load", sign=DOWNWARD, key=-spread.deflection(middle))
    p.ask(by_load, "Mid-span deflection due to the point load", sign=DOWNWARD, key=-point.deflection(middle))
    p.ask(together, "Mid-span deflection due to both", sign=DOWNWARD, key=-both.deflection(middle))
