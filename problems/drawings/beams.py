"""Beams: as loaded, as free bodies, and with their shear and moment diagrams."""

import itertools
from collections.abc import Callable

from engine.beam import BeamResult, Side
from engine.units import unit
from problems.figures import REACTION, Figure
from problems.figures.supports import SUPPORT_DEPTH
from problems.methods.beams import Couple, PointLoad, SimpleBeam, letter
from problems.working.expression import same
from problems.working.measures import in_system
from problems.working.text import number

_HALF_DEPTH = 4
_CURVE_POINTS = 10


def loaded(beam: SimpleBeam) -> Figure:
    figure = _with_loads(beam, beam.description, "", SUPPORT_DEPTH)
    figure.pin(figure.offset((beam.xs[beam.pin], 0), 0, -_HALF_DEPTH))
    figure.roller(figure.offset((beam.xs[beam.roller], 0), 0, -_HALF_DEPTH))
    feet = [figure.offset((x, 0), 0, -46 if i in (beam.pin, beam.roller) else -25) for i, x in enumerate(beam.xs)]
    figure.dimensions("below", feet, beam.gaps, gap=66)
    return figure


def free_body(
    beam: SimpleBeam, description: str = "The beam alone, with its loads and an upward reaction at each support."
) -> Figure:
    figure = _with_loads(beam, description, "s", 0)
    for station in (beam.pin, beam.roller):
        figure.force(
            figure.offset((beam.xs[station], 0), 0, -_HALF_DEPTH), 90, f"R_{letter(station)}", length=36, pen=REACTION
        )
    return figure


def diagrams(beam: SimpleBeam, result: BeamResult) -> Figure:
    figure = free_body(beam, "The beam above its shear force and bending moment diagrams.")
    force, moment = (in_system(name, beam.p.units) for name in ("kN", "kN*m"))
    _plot(figure, "Shear force", force, result.shear, beam.xs, [], 1)
    _plot(
        figure,
        "Bending moment, sagging positive",
        moment,
        result.moment,
        beam.xs,
        [result.max_moment.at],
        _CURVE_POINTS,
    )
    return figure


def _plot(
    figure: Figure,
    title: str,
    unit_name: str,
    value: Callable[[float, Side], float],
    xs: list[float],
    peaks: list[float],
    points: int,
) -> None:
    curve = []
    for start, end in itertools.pairwise(xs):
        inside = [start + (end - start) * i / points for i in range(points)]
        curve += [*[(x, value(x, "right")) for x in inside], (end, value(end, "left"))]
    marks: list[tuple[float, float, object]] = []
    sides: tuple[Side, ...] = ("left", "right")
    for x in sorted([*xs, *peaks]):
        for side in sides:
            height = value(x, side)
            if height and not (marks and same(marks[-1][1], height)):
                marks.append((x, height, number(height / unit(unit_name).size)))
    figure.plot(f"{title} ({unit(unit_name).printed})", curve, marks)


def _with_loads(beam: SimpleBeam, description: str, text_format: str, support_depth: float) -> Figure:
    figure = Figure([(0, 0), (beam.xs[-1], 0)], description, width=330)
    figure.member((0, 0), (beam.xs[-1], 0), 2 * _HALF_DEPTH)
    tops = [figure.offset((x, 0), 0, _HALF_DEPTH + 0.5) for x in beam.xs]
    heaviest = max((float(load.size) for load in beam.uniform_loads), default=0)
    for load in beam.loads:
        if isinstance(load, PointLoad):
            figure.force(tops[load.at], 270, format(load.size, text_format), length=54 if heaviest else 44)
        elif isinstance(load, Couple):
            figure.couple((beam.xs[load.at], 0), load.sense, format(load.size, text_format))
            figure.dot((beam.xs[load.at], 0))
        else:
            height = 12 + 16 * float(load.size) / heaviest
            figure.distributed(tops[load.start], tops[load.end], (height, height), format(load.size, text_format))
    for station, x in enumerate(beam.xs):
        drop = _HALF_DEPTH + support_depth * (station in (beam.pin, beam.roller))
        figure.label(figure.offset((x, 0), 0, -drop), letter(station), 270, gap=4)
    return figure
