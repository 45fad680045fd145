"""The hand working of shear and moment diagrams, from the left end, with every value confirmed by the engine."""

from collections.abc import Mapping

from engine.beam import BeamResult
from problems.authoring import Expr, Quantity, total
from problems.errors import TemplateError
from problems.fairness import AGREEMENT
from problems.methods.beams import Beam, Couple, PointLoad, Support, letter


def work_diagrams(beam: Beam, result: BeamResult, reactions: Mapping[int, Quantity], wall: Quantity | None) -> None:
    """For point loads, couples and uniform loads. `reactions` are upward, by station; `wall` is the moment at one."""
    shears = _work_shear(beam, result, reactions)
    _work_moment(beam, result, shears, wall if wall is not None and 0 in reactions else total([]))


def _work_shear(beam: Beam, result: BeamResult, reactions: Mapping[int, Quantity]) -> list[tuple[Expr, Expr]]:
    """The shear at the start and the end of each stretch."""
    p, shears, shear = beam.p, [], total([])
    p.note(
        "Draw the shear diagram from the left. The shear jumps up at an upward force and down at a downward one."
        " A couple leaves it unchanged, and it is constant where there is no load."
    )
    for station, length in enumerate(beam.gaps):
        here, there = letter(station), letter(station + 1)
        forces = {"the reaction": reactions[station]} if station in reactions else {}
        loads = [load.size for load in beam.loads if isinstance(load, PointLoad) and load.at == station]
        if forces or loads:
            why = f"At {here} it jumps by {' and '.join([*forces, *['the load'] * bool(loads)])}."
            shear = p.step(f"V_{here}_right", why, shear + total(forces.values()) - total(loads), "kN")
        start = shear
        if intensity := _intensity(beam, station):
            why = f"From {here} to {there} it falls in a straight line, by the load on that stretch."
            shear = p.step(f"V_{there}_left", why, shear - intensity * length, "kN")
        scale = max(result.max_shear.value, -result.min_shear.value)
        _confirm(f"the shear right of {here}", start, result.shear(beam.xs[station]), scale)
        _confirm(f"the shear left of {there}", shear, result.shear(beam.xs[station + 1], "left"), scale)
        shears.append((start, shear))
    return shears


def _work_moment(beam: Beam, result: BeamResult, shears: list[tuple[Expr, Expr]], moment: Expr) -> None:
    p, scale = beam.p, max(result.max_moment.value, -result.min_moment.value)
    couples = {load.at: load for load in beam.loads if isinstance(load, Couple)}
    p.note(
        f"Draw the moment diagram from the left, starting from {'M_A' if moment else 'zero'}. Along each stretch the"
        " moment changes by the area under the shear diagram."
    )
    for station, (length, (first, last)) in enumerate(zip(beam.gaps, shears, strict=True)):
        here, there, x = letter(station), letter(station + 1), beam.xs[station]
        if couple := couples.get(station):
            sense, way = ("anticlockwise", "down") if couple.sense > 0 else ("clockwise", "up")
            why = f"At {here} the {sense} couple makes it jump {way}."
            moment = p.step(f"M_{here}_right", why, moment - couple.sense * couple.size, "kN*m")
        _confirm(f"the moment right of {here}", moment, result.moment(x), scale)
        if intensity := _intensity(beam, station):
            if first > 0 > last:
                why = f"The moment peaks where the shear passes through zero, at s_{here} to the right of {here}."
                s = p.step(f"s_{here}", why, first / intensity, "m")
                peak = p.step(f"M_{here}{there}", "", moment + first * s / 2, "kN*m")
                _confirm(f"the peak after {here}", peak, result.moment(x + float(s)), scale)
            why, area = "falls, so the moment is a parabola whose slope decreases", (first + last) * length / 2
        else:
            why, area = "is constant, so the moment diagram is straight", first * length
        if area.tree == 0:
            p.note(f"From {here} to {there} there is no shear, so the moment does not change.")
        else:
            jumps = station + 1 in couples or Support(station + 1, "fixed") in beam.supports
            name = f"M_{there}_left" if jumps else f"M_{there}"
            moment = p.step(name, f"From {here} to {there} the shear {why}.", moment + area, "kN*m")
        _confirm(f"the moment left of {there}", moment, result.moment(beam.xs[station + 1], "left"), scale)


def _intensity(beam: Beam, station: int) -> Expr:
    return total(load.size for load in beam.uniform_loads if load.start <= station < load.end)


def _confirm(what: str, worked: float, solved: float, scale: float) -> None:
    if not abs(float(worked) - solved) <= AGREEMENT * scale:
        raise TemplateError(f"the working and the engine disagree on {what}: {float(worked):.9g} against {solved:.9g}")
