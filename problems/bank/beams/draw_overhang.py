from problems.authoring import Problem, solve, template
from problems.drawn_parts.diagram.asking import ask_diagrams
from problems.drawn_parts.diagram.loading import draw_loads
from problems.methods.beams import SimpleBeam, draw_gaps


@template("beams.draw-overhang", title="Draw the diagrams of an overhanging beam", level=3)
def draw_overhang(p: Problem) -> None:
    left, right = p.choose("overhang", {"left": (1, 0), "right": (0, 1), "both": (1, 1)})
    inside = p.choose("stretches", [1, 2, 2] if left and right else [1, 2, 2, 3])
    gaps = draw_gaps(p, [(1.5, 2.5)] * left + [(2, 4) if inside > 1 else (4, 7)] * inside + [(1.5, 2.5)] * right)
    pin, roller = left, left + inside
    beam = SimpleBeam(p, gaps, pin, roller, draw_loads(p, len(gaps), [pin, roller]))
    result = solve(beam.model())
    p.prefer(all(each.fy > 0 for each in result.reactions), "the beam should not lift off a support")
    p.prefer(bool(result.contraflexure), "the beam should both sag and hog")

    p.say(f"A beam {beam.supports_in_words}, and carries the loads shown. Ignore its own weight.")
    ask_diagrams(beam)
