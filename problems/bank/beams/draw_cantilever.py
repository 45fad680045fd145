from problems.authoring import Problem, template
from problems.drawn_parts.diagram.asking import ask_diagrams
from problems.drawn_parts.diagram.loading import draw_loads
from problems.methods.beams import Beam, Support, draw_gaps, letter


@template("beams.draw-cantilever", title="Draw the diagrams of a cantilever", level=2)
def draw_cantilever(p: Problem) -> None:
    last = p.choose("stretches", [2, 3, 3])
    wall, tip = p.choose("wall", {"left": (0, last), "right": (last, 0)})
    gaps = draw_gaps(p, [(1, 2.5)] * last)
    beam = Beam(p, gaps, [Support(wall, "fixed")], draw_loads(p, last, [wall]))

    p.say(
        f"A cantilever is built into a wall at {letter(wall)} and is free at {letter(tip)}. It carries the loads shown."
        " Ignore its own weight."
    )
    ask_diagrams(beam)
