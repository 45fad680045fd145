"""The reactions of a determinate beam, by moments about its pin or its wall."""

from collections.abc import Sequence
from typing import NamedTuple

from problems.authoring import Expr, Quantity, total
from problems.drawings.beams import free_body
from problems.methods.beams import Beam, Couple, Load, PointLoad, UniformLoad, VaryingLoad, letter, side

FREE_BODY = "Draw the beam as a free body. No load is horizontal, so both reactions are vertical."


class Resultant(NamedTuple):
    size: Quantity
    arm: Quantity


class LoadSums(NamedTuple):
    moment: Quantity
    downward: Expr
    resultants: list[Resultant]  # of the distributed loads


class Reactions(NamedTuple):
    pin: Quantity
    roller: Quantity
    resultants: list[Quantity]  # of the distributed loads


class WallReactions(NamedTuple):
    force: Quantity
    moment: Quantity  # the bending moment at the wall, sagging positive


def find_reactions(beam: Beam, words: str = FREE_BODY) -> Reactions:
    """For a beam on two supports, by moments about the first. `words` introduce its free body."""
    pin, roller = (support.at for support in beam.supports)
    beam.p.show(words, free_body(beam))
    return balance(beam, sum_loads(beam, beam.loads, pin, 1 if roller > pin else -1))


def balance(beam: Beam, sums: LoadSums) -> Reactions:
    p, (pin, roller) = beam.p, (support.at for support in beam.supports)
    why = "The roller balances that moment."
    at_roller = p.step(f"R_{letter(roller)}", why, sums.moment / beam.length(pin, roller), "kN")
    at_pin = p.step(f"R_{letter(pin)}", "Resolve vertically.", sums.downward - at_roller, "kN")
    return Reactions(at_pin, at_roller, [resultant.size for resultant in sums.resultants])


def find_wall_reactions(beam: Beam, words: str) -> WallReactions:
    """For a cantilever. `words` introduce its free body."""
    p, wall = beam.p, beam.supports[0].at
    here = letter(wall)
    p.show(f"{words} The wall gives a force and a couple; draw M_{here} in the sagging sense.", free_body(beam))
    sums = sum_loads(beam, beam.loads, wall, 1 if wall == 0 else -1)
    why = "The wall's couple balances that moment. It is the bending moment there, and a minus sign means hogging."
    moment = p.step(f"M_{here}", why, -sums.moment, "kN*m")
    p.mistake(
        moment, sums.moment, "Downward loads bend a cantilever convex upward. That is hogging, which is negative."
    )
    return WallReactions(p.step(f"R_{here}", "Resolve vertically.", sums.downward, "kN"), moment)


def sum_loads(beam: Beam, loads: Sequence[Load], about: int, way: int = 1) -> LoadSums:
    """The moment of vertical loads and couples about a station. Arms are positive to the right if `way` is 1."""
    p, pivot = beam.p, letter(about)
    forces: list[tuple[Quantity, Expr]] = []
    couples: list[Expr] = []
    resultants = []
    for load in loads:
        if isinstance(load, PointLoad):
            forces.append((load.size, way * beam.distance(about, load.at)))
        elif isinstance(load, Couple):
            couples.append(-way * load.sense * load.size)
        elif isinstance(load, UniformLoad | VaryingLoad):
            resultants.append(_resultant(beam, load, about, way))
            forces.append(resultants[-1])
        else:
            raise ValueError("resolve an inclined load before taking moments")
    turning = total(force * arm for force, arm in forces)
    why = f"Take the moments of the loads about {pivot}, {'' if way > 0 else 'anti'}clockwise positive."
    moment = p.step(f"Sigma_M_{pivot}", why, turning + total(couples), "kN*m")
    if couples:
        p.mistake(moment, turning, "A couple has the same moment about every point, so it belongs in the sum.")
        p.mistake(moment, turning - total(couples), "You took the couple in the wrong sense.")
    if any(arm < 0 for _, arm in forces):
        unsigned = total(force * max(arm, -arm) for force, arm in forces) + total(couples)
        p.mistake(
            moment, unsigned, f"A load to the {side(-way)} of {pivot} turns the beam the other way about {pivot}."
        )
    return LoadSums(moment, total(force for force, _ in forces), resultants)


def _resultant(beam: Beam, load: UniformLoad | VaryingLoad, about: int, way: int) -> Resultant:
    p, stretch, length = beam.p, letter(load.start) + letter(load.end), beam.distance(load.start, load.end)
    near, onward = (load.start, 1) if load.end > about else (load.end, -1)
    to_near, across = way * beam.distance(about, near), way * onward * length
    where = f"to the {side(way)} of {letter(about)}"
    if isinstance(load, UniformLoad):
        why = f"The load on {stretch} acts as its resultant at its middle, x_{stretch} {where}."
        size = p.step(f"W_{stretch}", why, load.size * length, "kN")
        arm = p.step(f"x_{stretch}", "", to_near + across / 2, "m")
        p.mistake(arm, to_near + across, "A uniform load acts at the middle of its length, not at its far end.")
        return Resultant(size, arm)

    def triangle(name: str, why: str, height: Expr) -> Resultant:
        thirds = 2 if load.way == onward else 1
        size = p.step(f"W_{name}", why, height * length / 2, "kN")
        arm = p.step(f"x_{name}", "", to_near + thirds * across / 3, "m")
        p.mistake(size, height * length, "The area of a triangle is half its base times its height.")
        p.mistake(arm, to_near + (3 - thirds) * across / 3, "A triangle's centroid is nearer its heavy end.")
        p.mistake(arm, to_near + across / 2, "Only a uniform load acts at the middle of its length.")
        return Resultant(size, arm)

    centroid = "acts a third of its length from its heavy end"
    if load.least is None:
        return triangle(
            stretch,
            f"The load on {stretch} is the area of its triangle, and {centroid}, x_{stretch} {where}.",
            load.size,
        )
    p.note(f"Split the load on {stretch} into a rectangle (r) and a triangle (t).")
    why = f"The rectangle acts at its middle, x_r {where}."
    even, even_arm = p.step("W_r", why, load.least * length, "kN"), p.step("x_r", "", to_near + across / 2, "m")
    extra, extra_arm = triangle("t", f"The triangle {centroid}.", load.size - load.least)
    size = p.step(f"W_{stretch}", "Their resultant has the same force and the same moment.", even + extra, "kN")
    return Resultant(size, p.step(f"x_{stretch}", "", (even * even_arm + extra * extra_arm) / size, "m"))
