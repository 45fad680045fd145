"""The reactions of a simple beam, by moments about its pin."""

from typing import NamedTuple

from problems.authoring import Expr, Quantity, total
from problems.drawings.beams import free_body
from problems.methods.beams import Couple, SimpleBeam, UniformLoad, letter


class Reactions(NamedTuple):
    pin: Quantity
    roller: Quantity
    resultants: list[Quantity]  # of the uniform loads


def find_reactions(beam: SimpleBeam) -> Reactions:
    p, pin, roller = beam.p, letter(beam.pin), letter(beam.roller)
    p.show("Draw the beam as a free body. No load is horizontal, so both reactions are vertical.", free_body(beam))
    forces: list[tuple[Quantity, Expr]] = []  # each with its arm to the right of the pin
    couples: list[Expr] = []  # clockwise
    resultants = []
    for load in beam.loads:
        if isinstance(load, UniformLoad):
            resultant, arm = _resultant(beam, load)
            resultants.append(resultant)
            forces.append((resultant, arm))
        elif isinstance(load, Couple):
            couples.append(-load.sense * load.size)
        else:
            forces.append((load.size, beam.distance(beam.pin, load.at)))
    turning = total(force * arm for force, arm in forces)
    moment = p.step(
        f"Sigma_M_{pin}",
        f"Take the moments of the loads about {pin}, clockwise positive.",
        turning + total(couples),
        "kN*m",
    )
    at_roller = p.step(
        f"R_{roller}", "The roller balances that moment.", moment / beam.distance(beam.pin, beam.roller), "kN"
    )
    at_pin = p.step(f"R_{pin}", "Resolve vertically.", total(force for force, _ in forces) - at_roller, "kN")
    if couples:
        p.mistake(moment, turning, "A couple has the same moment about every point, so it belongs in the sum.")
        p.mistake(moment, turning - total(couples), "You took the couple in the wrong sense.")
    if any(arm < 0 for _, arm in forces):
        unsigned = total(force * max(arm, -arm) for force, arm in forces) + total(couples)
        p.mistake(moment, unsigned, f"A load to the left of {pin} turns the beam the other way about {pin}.")
    return Reactions(at_pin, at_roller, resultants)


def _resultant(beam: SimpleBeam, load: UniformLoad) -> tuple[Quantity, Quantity]:
    p, stretch, length = beam.p, letter(load.start) + letter(load.end), beam.distance(load.start, load.end)
    why = f"The load on {stretch} acts as its resultant at its middle, a distance x to the right of {letter(beam.pin)}."
    resultant = p.step(f"W_{stretch}", why, load.size * length, "kN")
    near, way = (load.start, 1) if load.end > beam.pin else (load.end, -1)
    arm = p.step(f"x_{stretch}", "", beam.distance(beam.pin, near) + way * length / 2, "m")
    p.mistake(
        arm,
        beam.distance(beam.pin, near) + way * length,
        "A uniform load acts at the middle of its length, not at its far end.",
    )
    return resultant, arm
