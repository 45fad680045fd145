from problems.authoring import Problem, solve, sqrt, template
from problems.drawings.beam_sketches import cut_ramp
from problems.drawings.beams import diagrams, loaded
from problems.methods.beam_cuts import SAGGING
from problems.methods.beam_reactions import find_reactions
from problems.methods.beams import WAYS, SimpleBeam, VaryingLoad, draw_gaps, letter


@template("beams.triangular-load", title="The greatest moment under a triangular load", level=3)
def triangular_load(p: Problem) -> None:
    way = p.choose("grows", WAYS)
    ranges: list[tuple[float, float]] = [(3, 9)]
    if p.choose("covers", ["whole span", "part", "part"]) == "part":
        ranges = [(3, 6.5), (1.5, 3)]
    gaps, last = draw_gaps(p, ranges[::way]), len(ranges)
    light, start = (0, 0) if way > 0 else (last, last - 1)
    w, run = p.draw("w", "kN/m", 6, 40, us=(0.4, 2.8, 0.1)), gaps[start]
    beam, here = SimpleBeam(p, gaps, 0, last, [VaryingLoad(start, start + 1, w, way)]), letter(light)

    p.figure(loaded(beam))
    p.say(
        f"A beam {beam.supports_in_words}. Sand heaped on it gives a load rising linearly from zero at {here} to {w}"
        f" at {letter(light + way)}. Ignore the beam's own weight. Find the reaction at {here}, and the position and"
        " size of the greatest bending moment."
    )

    at_pin, at_roller, _ = find_reactions(beam)
    reaction = at_pin if way > 0 else at_roller
    p.show(
        f"Cut the beam a distance x from {here}. By similar triangles the intensity there is w_x = w x / {run:s},"
        f" so the load on the piece is w x² / (2 {run:s}).",
        cut_ramp(way, here),
    )
    why = f"The moment is greatest where the shear is zero, which is where that load equals R_{here}."
    x = p.step("x", why, sqrt(2 * reaction * run / w), "m")
    why = f"Take moments about the cut. The load on the piece equals R_{here}, and acts x/3 from the cut."
    peak = p.step("M_max", why, reaction * x - reaction * x / 3, "kN*m")
    p.mistake(x, reaction / w, "R/w locates zero shear only under a uniform load. Here the intensity changes with x.")
    p.mistake(x, 2 * run / 3, "That is where the resultant acts. The moment is greatest where the shear is zero.")
    p.mistake(peak, reaction * x, "Include the moment of the load that lies between the support and the cut.")
    result = solve(p.model(beam.model()))
    p.show("Under the load, the shear diagram is a parabola and the moment diagram a cubic.", diagrams(beam, result))

    p.ask(reaction, f"Reaction at {here}", sign="upward positive", key=result.reactions[way < 0].fy)
    p.ask(x, f"Distance from {here} to the section of greatest moment", key=abs(result.max_moment.at - beam.xs[light]))
    p.ask(peak, "Greatest bending moment", sign=SAGGING, key=result.max_moment.value)
