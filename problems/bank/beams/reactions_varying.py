from problems.authoring import Problem, solve, template
from problems.drawings.beams import free_body, loaded
from problems.methods.beam_reactions import FREE_BODY, balance, sum_loads
from problems.methods.beams import WAYS, Load, SimpleBeam, VaryingLoad, draw_force, draw_gaps, letter

# The range of each gap, the roller's station, the stations between which the load varies, and those with point loads.
LAYOUTS: dict[str, tuple[list[tuple[float, float]], int, tuple[int, int], list[int]]] = {
    "whole span": ([(4, 9)], 1, (0, 1), []),
    "left part": ([(3, 6), (1.5, 3)], 2, (0, 1), []),
    "right part": ([(1.5, 3), (3, 6)], 2, (1, 2), []),
    "left part and force": ([(3, 5), (1.5, 2.5), (1.5, 2.5)], 3, (0, 1), [2]),
    "right part and force": ([(1.5, 2.5), (1.5, 2.5), (3, 5)], 3, (2, 3), [1]),
    "span and tip force": ([(4, 7), (1.5, 2.5)], 1, (0, 1), [2]),
    "span and overhang": ([(4, 7), (1.5, 2.5)], 1, (0, 2), []),
}


@template("beams.reactions-varying", title="Reactions under a triangular or trapezoidal load", level=2)
def reactions_varying(p: Problem) -> None:
    ranges, roller, (start, end), forces = p.choose("layout", LAYOUTS)
    gaps = draw_gaps(p, ranges)
    if p.choose("shape", ["triangle", "trapezium"]) == "triangle":
        least, greatest = None, p.draw("w", "kN/m", 6, 30, us=(0.4, 2, 0.1))
    else:
        greatest = p.draw("w_2", "kN/m", 12, 30, us=(0.8, 2, 0.1))
        least = p.draw("w_1", "kN/m", greatest / 4, 0.6 * greatest, us=0.1)
    varying = VaryingLoad(start, end, greatest, p.choose("grows", WAYS), least)
    loads: list[Load] = [varying, *(draw_force(p, at, 6, 24) for at in forces)]
    beam = SimpleBeam(p, gaps, 0, roller, loads)

    p.figure(loaded(beam))
    p.say(
        f"A beam {beam.supports_in_words}. A wall with a sloping top stands on it from {letter(start)} to"
        f" {letter(end)}, so the load there varies linearly.{' There is also a point load.' * len(forces)}"
        " Ignore the beam's own weight. Find the resultant of the wall's load, and the reactions."
    )

    p.show(FREE_BODY, free_body(beam))
    sums = sum_loads(beam, loads, 0)
    at_pin, at_roller, _ = balance(beam, sums)

    # The wall's resultant is the one force that its own reactions would balance.
    left, right = (reaction.fy for reaction in solve(beam.model([varying])).reactions)
    result, (wall,) = solve(p.model(beam.model())), sums.resultants
    p.ask(wall.size, "Size of the resultant of the wall's load", key=left + right)
    p.ask(wall.arm, "Distance from A to that resultant", key=beam.xs[roller] * right / (left + right))
    p.ask(at_roller, f"Reaction at {letter(roller)}", sign="upward positive", key=result.reactions[1].fy)
    p.ask(at_pin, "Reaction at A", sign="upward positive", key=result.reactions[0].fy)
