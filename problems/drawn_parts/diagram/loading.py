"""Random loads for a beam whose diagrams are to be drawn."""

from collections.abc import Sequence

from problems.authoring import Problem
from problems.methods.beams import SENSES, Couple, Load, draw_force, draw_uniform, letter


def draw_loads(p: Problem, last: int, supported: Sequence[int]) -> list[Load]:
    """Perhaps a uniform load, perhaps a couple, and forces, so that something happens at every station."""
    loads: list[Load] = []
    covered = range(0)
    if p.choose("uniform", ["yes", "yes", "yes", "no"]) == "yes":
        start = p.choose("w_from", range(last))
        end = p.choose("w_to", range(start + 1, min(start + 2, last) + 1))
        loads.append(draw_uniform(p, start, end))
        covered = range(start, end + 1)
    for station in sorted(set(range(last + 1)) - set(supported)):
        kinds = ["force"]
        if station in (*covered[:1], *covered[-1:]):
            kinds.append("none")
        elif station not in covered and not any(isinstance(load, Couple) for load in loads):
            kinds.append("couple")
        kind = p.choose(f"load_{letter(station)}", kinds)
        if kind == "couple":
            loads.append(Couple(station, p.draw("M_0", "kN*m", 10, 60, step=5), p.choose("sense", SENSES)))
        elif kind == "force":
            loads.append(draw_force(p, station))
    p.prefer(sum(not isinstance(load, Couple) for load in loads) > 1, "there should be two loads besides any couple")
    return loads
