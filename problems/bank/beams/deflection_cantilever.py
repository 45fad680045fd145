from problems.authoring import Problem, solve, template
from problems.drawings.beams import deflected, loaded
from problems.methods.beam_deflections import DOWNWARD, draw_full_load, draw_steel, tip_deflection
from problems.methods.beams import Beam, Support, draw_force, draw_gaps, letter


@template("beams.deflection-cantilever", title="Slope and deflection at the tip of a cantilever", level=2)
def deflection_cantilever(p: Problem) -> None:
    at_tip = p.choose("force_at", ["tip", "short of tip"]) == "tip"
    gaps = draw_gaps(p, [(2, 4)] if at_tip else [(1.5, 2.5), (1, 1.5)])
    tip = len(gaps)
    uniform, force = draw_full_load(p, tip), draw_force(p, 1, 6, 30)
    beam = Beam(p, gaps, [Support(0, "fixed")], [uniform, force])
    w, load, length = uniform.size, force.size, beam.distance(0, tip)
    # Stiff enough for the tip to drop by less than about 1/250 of the length.
    steel = draw_steel(p, 32 * w * length**3 + 80 * load * gaps[0] * length)

    p.figure(loaded(beam))
    p.say(
        f"A steel cantilever that carries a canopy is built in at A. It has {steel}. The uniform load includes its own"
        f" weight. Find the deflection and the slope at the tip {letter(tip)}. You may use a table of standard cases."
    )

    spread, point = (solve(beam.model([each], steel.rigidity)) for each in (uniform, force))
    both = solve(p.model(beam.model(rigidity=steel.rigidity)))
    shapes = {"Uniform load alone": (spread, "δ_w"), "Point load alone": (point, "δ_P"), "Both": (both, "δ")}
    p.show("The beam is elastic, so take each load alone and add the results.", deflected(beam, beam.xs[tip], shapes))
    by_w, by_load = tip_deflection(beam, uniform, steel), tip_deflection(beam, force, steel)
    drop = p.step("delta", "Add the deflections.", by_w + by_load, "mm")
    why = "The standard slopes at the tip are wL³/6EI and Pa²/2EI, in radians."
    turn_w = p.step("theta_w", why, w * length**3 / (6 * steel.rigidity), "rad")
    turn_load = p.step("theta_P", "", load * gaps[0] ** 2 / (2 * steel.rigidity), "rad")
    slope = p.step("theta", "", turn_w + turn_load, "rad")
    p.mistake(slope, drop / length, "That is the slope of the chord. The beam curves, so it is steeper at its tip.")

    p.ask(by_w, "Tip deflection due to the uniform load alone", sign=DOWNWARD, key=-spread.deflection(beam.xs[tip]))
    p.ask(by_load, "Tip deflection due to the point load alone", sign=DOWNWARD, key=-point.deflection(beam.xs[tip]))
    p.ask(drop, "Tip deflection due to both", sign=DOWNWARD, key=-both.deflection(beam.xs[tip]))
    p.ask(slope, "Size of the slope at the tip due to both", key=-both.slope(beam.xs[tip]))
