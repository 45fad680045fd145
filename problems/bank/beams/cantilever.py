from problems.authoring import Problem, solve, template
from problems.drawings.beams import diagrams, loaded
from problems.methods.beam_cuts import SAGGING, Cut
from problems.methods.beam_reactions import find_wall_reactions
from problems.methods.beams import Beam, Load, Support, draw_force, draw_gaps, draw_uniform, letter


@template("beams.cantilever", title="Reactions and moments in a cantilever", level=2)
def cantilever(p: Problem) -> None:
    wall, tip = p.choose("wall", {"left": (0, 2), "right": (2, 0)})
    gaps = draw_gaps(p, [(1, 2.5)] * 2)
    spread = p.choose("uniform", {"whole": (wall, tip), "inner": (wall, 1), "outer": (1, tip), "none": None})
    forces = p.choose("forces", {"both": [1, tip], "tip": [tip], "middle": [1]})
    loads: list[Load] = [draw_force(p, at, 4, 24) for at in sorted(forces)]
    if spread:
        loads.append(draw_uniform(p, *spread))
    p.prefer(len(loads) > 1 and tip in [*forces, *(spread or ())], "there should be two loads, one beyond B")
    beam, here = Beam(p, gaps, [Support(wall, "fixed")], loads), letter(wall)

    p.figure(loaded(beam))
    p.say(
        f"A cantilever that carries a balcony is built into a wall at {here} and is free at {letter(tip)}. It is loaded"
        f" as shown; ignore its own weight. Find the vertical reaction, and the bending moments at {here} and at B."
    )

    reaction, at_wall = find_wall_reactions(beam, "Draw the beam as a free body.")
    cut = Cut(beam, 1, tip - 1, {})
    cut.show(f"just to the {'right' if tip else 'left'} of")
    at_middle = cut.moment("M_B")
    result = solve(p.model(beam.model()))
    p.show("The moment is zero at the free end, and the hogging is greatest at the wall.", diagrams(beam, result))

    p.ask(reaction, f"Vertical reaction at {here}", sign="upward positive", key=result.reactions[0].fy)
    wall_key = result.moment(beam.xs[wall], "left" if wall else "right")
    p.ask(at_wall, f"Bending moment in the beam at {here}", sign=f"{SAGGING}, hogging negative", key=wall_key)
    p.ask(at_middle, "Bending moment at B", sign=f"{SAGGING}, hogging negative", key=result.moment(beam.xs[1]))
