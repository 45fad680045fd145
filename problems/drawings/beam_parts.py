"""What beam figures are made of: the member with its loads and letters, its supports, and its reactions."""

from problems.figures import LOAD, REACTION, THIN, WHITE, Figure, Point
from problems.figures.supports import SUPPORT_DEPTH
from problems.methods.beams import (
    Beam,
    Couple,
    InclinedLoad,
    PointLoad,
    SpreadLoad,
    Support,
    UniformLoad,
    VaryingLoad,
    letter,
)

HALF_DEPTH = 4
WIDTH = 330


def with_loads(beam: Beam, description: str, *, posed: bool) -> Figure:
    """As `posed`, loads show their values and letters leave room for the supports; otherwise loads show symbols."""
    ends = [(beam.xs[beam.stations[end]], 0) for end in (0, -1)]
    whole = len(beam.stations) == len(beam.xs)
    figure = Figure(ends, description, width=WIDTH if whole else min(WIDTH - 20, 90 * len(beam.stations) - 30))
    figure.member(ends[0], ends[1], 2 * HALF_DEPTH)
    _draw_loads(figure, beam, "" if posed else "s")
    for hinge in beam.hinges:
        figure.circle((beam.xs[hinge], 0), 5.5 * figure.px, fill=WHITE)
    standing = {support.at for support in beam.supports if support.kind != "fixed"}
    for station in beam.stations:
        drop = HALF_DEPTH + SUPPORT_DEPTH * (posed and station in standing)
        figure.label(figure.offset((beam.xs[station], 0), 0, -drop), letter(station), 270, gap=4)
    return figure


def draw_support(figure: Figure, x: float, support: Support) -> None:
    under = figure.offset((x, 0), 0, -HALF_DEPTH)
    if support.kind == "fixed":
        figure.fixed((x, 0), 180 if support.at else 0)
    elif support.kind == "pin":
        figure.pin(under)
    else:
        figure.roller(under, support.normal)
    if support.slope:
        incline = support.normal - 90
        corner = figure.toward(figure.toward(under, support.normal, -18), incline, 16)
        figure.line([corner, figure.toward(corner, incline, 40)], THIN)
        figure.angle(corner, 0, incline, support.slope, reference=True)


def draw_reaction(figure: Figure, x: float, support: Support, text: str) -> None:
    figure.force(figure.offset((x, 0), 0, -HALF_DEPTH), support.normal, text, length=36, pen=REACTION)


def draw_end_moment(figure: Figure, end: Point, outward: int, text: str, clear: float = 14) -> None:
    """A sagging couple, `clear` pixels beyond an end. `outward` is 1 at a right-hand end."""
    figure.couple(figure.offset(end, outward * clear, 0), outward, text, facing=90 - 90 * outward, pen=REACTION)


def draw_cut_actions(figure: Figure, end: Point, outward: int) -> None:
    """A positive shear and a sagging moment on a cut face."""
    tail = figure.offset(end, outward * 9, outward * 16)
    figure.force(tail, -90 * outward, "V", pull=True, length=44, pen=REACTION)
    draw_end_moment(figure, end, outward, "M", clear=26)


def _draw_loads(figure: Figure, beam: Beam, text_format: str) -> None:
    tops = [figure.offset((x, 0), 0, HALF_DEPTH + 0.5) for x in beam.xs]
    heaviest = max((float(load.size) for load in beam.loads if isinstance(load, SpreadLoad)), default=0)
    varies = any(isinstance(load, VaryingLoad) for load in beam.loads)
    # Beside a varying load, heights are strictly in proportion, so that the outlines meet as the loads do.
    lowest, tallest = (0, 46) if varies else (12, 28)
    for load in beam.loads:
        text = format(load.size, text_format)
        if isinstance(load, PointLoad):
            figure.force(tops[load.at], 270, text, length=tallest + 26 if heaviest else 44)
        elif isinstance(load, InclinedLoad):
            level = 90 + 90 * load.way
            tail = level - load.way * float(load.angle)
            beyond_end = load.at - load.way not in beam.stations
            figure.force(tops[load.at], tail + 180, text, length=54 if beyond_end else 62)
            figure.angle(tops[load.at], level, tail, format(load.angle, text_format), radius=24, reference=beyond_end)
        elif isinstance(load, Couple):
            figure.couple((beam.xs[load.at], 0), load.sense, text)
            figure.dot((beam.xs[load.at], 0))
        elif isinstance(load, UniformLoad):
            height = lowest + (tallest - lowest) * float(load.size) / heaviest
            figure.distributed(tops[load.start], tops[load.end], (height, height), text)
        else:
            first, last = (tallest * float(w or 0) / heaviest for w in load.intensities)
            figure.distributed(tops[load.start], tops[load.end], (first, last), text)
            if load.least:
                light = figure.offset(tops[load.start if load.way > 0 else load.end], 0, min(first, last))
                figure.label(light, format(load.least, text_format), gap=5, pen=LOAD)
