from problems.authoring import Problem, solve, template
from problems.drawn_parts.diagram.asking import ask_diagrams
from problems.drawn_parts.diagram.loading import draw_loads
from problems.methods.beams import SimpleBeam, draw_gaps


@template("beams.draw-simple", title="Draw the diagrams of a simply supported beam", level=2)
def draw_simple(p: Problem) -> None:
    last = p.choose("stretches", [2, 3, 3, 4])
    gaps = draw_gaps(p, [(2, 5) if last < 4 else (2, 3.5)] * last)
    beam = SimpleBeam(p, gaps, 0, last, draw_loads(p, last, [0, last]))
    p.prefer(all(each.fy > 0 for each in solve(beam.model()).reactions), "the beam should not lift off a support")

    p.say(f"A beam {beam.supports_in_words}, and carries the loads shown. Ignore its own weight.")
    ask_diagrams(beam)
