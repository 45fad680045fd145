"""A beam above its shear, moment and deflection."""

from itertools import pairwise

from engine.beam import Beam, BeamResult
from problems.drawings.beam_curves import plot_curve
from problems.figures import REACTION, Figure
from problems.plotting.common import MAX_LABELLED, WIDTH, amount, arrow, unit_of
from problems.working.text import number

_HALF_DEPTH = 4


def plot_beam(beam: Beam, result: BeamResult) -> Figure:
    figure = Figure([(0, 0), (beam.length, 0)], "The beam, above its shear, moment and deflection.", WIDTH)
    figure.member((0, 0), (beam.length, 0), 2 * _HALF_DEPTH)
    breaks = [0.0, *(piece.end for piece in result.pieces)]
    labelled = len(breaks) + len(beam.loads) <= MAX_LABELLED
    _draw_loads(figure, beam, labelled)
    _draw_supports(figure, beam, result, labelled)
    if labelled:
        feet = [figure.offset((x, 0), 0, -96) for x in breaks]
        figure.dimensions("below", feet, [number(piece.end - piece.start) for piece in result.pieces], gap=118)

    marked = breaks if labelled else []
    peaks = [result.max_shear.at, result.min_shear.at]
    plot_curve(figure, f"Shear force ({unit_of(beam, 'N')})", result.shear, breaks, [*marked, *peaks])
    peaks = [result.max_moment.at, result.min_moment.at]
    title = f"Bending moment, sagging positive ({unit_of(beam, 'N*m')})"
    plot_curve(figure, title, result.moment, breaks, [*marked, *peaks])
    # Without EI the shape is still known, as EI times the deflection.
    bent = result if beam.EI else beam.model_copy(update={"EI": 1.0}).solve()
    title = f"Deflection ({unit_of(beam, 'm')})" if beam.EI else f"EI × deflection ({unit_of(beam, 'N*m^3')})"
    peaks = [peak.at for peak in (bent.max_deflection, bent.min_deflection) if peak]
    plot_curve(figure, title, bent.deflection, breaks, peaks)
    return figure


def _draw_loads(figure: Figure, beam: Beam, labelled: bool) -> None:
    spread = [load for load in beam.loads if load.type == "distributed"]
    heaviest = max((max(abs(load.start), abs(load.end)) for load in spread), default=0)
    for load in beam.loads:
        if load.type == "point":
            top = figure.offset((load.at, 0), 0, _HALF_DEPTH)
            arrow(figure, beam, top, (load.fx, load.fy), pull=load.fy > 0, labelled=labelled, length=60)
        elif load.type == "couple" and load.moment:
            figure.couple((load.at, 0), load.moment, amount(beam, abs(load.moment), "N*m") if labelled else "")
    for load in spread:
        ends = [(load.from_, load.start), (load.to, load.end)]
        if load.start * load.end < 0:
            ends.insert(1, (load.from_ + (load.to - load.from_) * load.start / (load.start - load.end), 0))
        for (x0, w0), (x1, w1) in pairwise(ends):
            if w0 or w1:
                sizes = [number(abs(w)) for w in dict.fromkeys((w0, w1))]
                figure.distributed(
                    figure.offset((x0, 0), 0, _HALF_DEPTH),
                    figure.offset((x1, 0), 0, _HALF_DEPTH),
                    (_height(w0, heaviest), _height(w1, heaviest)),
                    f"{' to '.join(sizes)} {unit_of(beam, 'N/m')}" if labelled else "",
                    angle=90 if w0 + w1 > 0 else 270,
                    pull=w0 + w1 > 0,
                )


def _height(intensity: float, heaviest: float) -> float:
    return 10 + 24 * abs(intensity) / heaviest if intensity else 0


def _draw_supports(figure: Figure, beam: Beam, result: BeamResult, labelled: bool) -> None:
    for support, reaction in zip(beam.supports, result.reactions, strict=True):
        under = figure.offset((support.at, 0), 0, -_HALF_DEPTH)
        if support.type == "pin":
            figure.pin(under)
        elif support.type == "roller":
            figure.roller(under, support.angle % 180)
        else:
            figure.fixed((support.at, 0), 0 if support.at < beam.length / 2 else 180)
        below = figure.offset(under, 0, -28)
        force = (reaction.fx, reaction.fy)
        arrow(figure, beam, below, force, pull=reaction.fy < 0, labelled=labelled, pen=REACTION, length=36)
        if reaction.moment and labelled:
            text, facing = amount(beam, abs(reaction.moment), "N*m"), 180 if support.at < beam.length / 2 else 0
            figure.couple(
                figure.toward((support.at, 0), facing, 22),
                reaction.moment,
                text,
                facing=facing,
                radius=13,
                pen=REACTION,
            )
    for hinge in beam.hinges:
        figure.joint((hinge, 0))
