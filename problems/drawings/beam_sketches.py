"""Beam figures whose places are not all stations: a floor, trestles, axles, a cut ramp and a bare shear diagram."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from problems.authoring import Quantity, listed
from problems.drawings.beam_parts import HALF_DEPTH, WIDTH, draw_cut_actions, draw_reaction, draw_support
from problems.figures import DASHED, SHADE, THIN, WHITE, Figure
from problems.methods.beams import Beam, Support, letter

_STRIP = "#dbe8f5"


def floor_plan(spacings: Sequence[Quantity], span: Quantity, strips: Sequence[int] = ()) -> Figure:
    """Parallel beams between two walls, from above. The beams in `strips` have their shares of the floor shaded."""
    xs = [0.0, *accumulate(map(float, spacings))]
    gaps = listed([f"{gap:s} is {gap}" for gap in spacings])
    description = f"Plan of a floor on beams A to {letter(len(spacings))}, which span {span} between two walls. {gaps}."
    if strips:
        description += " The strips that the beams carry reach halfway to their neighbours."
    figure = Figure([(0, 0), (xs[-1], span)], description, width=300, height=220)
    edges = [0, *((left + right) / 2 for left, right in pairwise(xs)), xs[-1]]
    for beam in strips:
        figure.box((edges[beam], 0), (edges[beam + 1], span), fill=_STRIP, pen=DASHED)
    for y, outward in ((0, -1), (float(span), 1)):
        figure.box(figure.offset((0, y), -12, 0), figure.offset((xs[-1], y), 12, 9 * outward), fill=WHITE, hatched=True)
    for beam, x in enumerate(xs):
        figure.member((x, 0), (x, span), 6)
        figure.label(figure.offset((x, span), 0, 9), letter(beam))
    feet = [figure.offset((x, 0), 0, -9) for x in xs]
    if strips:
        widths = [f"b_{letter(beam)}" if beam in strips else "" for beam in range(len(xs))]
        figure.dimensions("below", [figure.offset((x, 0), 0, -9) for x in edges], widths, gap=36)
    else:
        figure.dimensions("below", feet, spacings, gap=36)
        figure.dimensions("right", [figure.offset((xs[-1], y), 12, 0) for y in (0, span)], [span], gap=30)
        figure.caption("Plan")
    return figure


def on_trestles(length: Quantity, w: Quantity, both_ends: bool) -> Figure:
    """The overhang a is unknown, so it is drawn at a length that is not the answer."""
    ends = "each end" if both_ends else "its right end"
    figure = _bare_beam(length, f"A beam {length} long carries {w} all along. It overhangs by a at {ends}.")
    overhang = float(length) / 7
    supports = [overhang if both_ends else 0, float(length) - overhang]
    draw_support(figure, supports[0], Support(0, "pin"))
    draw_support(figure, supports[1], Support(1, "roller"))
    tops = [figure.offset((x, 0), 0, HALF_DEPTH + 0.5) for x in (0, length)]
    figure.distributed(tops[0], tops[1], (26, 26), w)
    xs = sorted({0, *supports, float(length)})
    for station, x in enumerate(xs):
        figure.label(figure.offset((x, 0), 0, -28 if x in supports else -4), letter(station), 270, gap=4)
    feet = [figure.offset((x, 0), 0, -46 if x in supports else -25) for x in xs]
    figure.dimensions("below", feet, ["a"] * both_ends + ["", "a"], gap=66)
    figure.dimensions("below", [figure.offset((x, 0), 0, -66) for x in (0, length)], [length], gap=92)
    figure.caption("The overhang is not to scale")
    return figure


def crossing(span: Quantity, axles: Sequence[Quantity], spacing: Quantity, section: Quantity) -> Figure:
    description = (
        f"A girder AB spans {span}, with a section C {section} from A. Two axles {spacing} apart roll along it,"
        f" {axles[0]} on the left and {axles[1]} on the right."
    )
    # The axles are drawn well away from the places that matter.
    first = 0.08 * float(span) if section > span / 2 else 0.92 * float(span) - float(spacing)
    figure = _with_axles(span, first, spacing, [str(axle) for axle in axles], str(spacing), description)
    figure.dot((section, 0))
    figure.label(figure.offset((section, 0), 0, -HALF_DEPTH), "C", 270, gap=4)
    figure.dimensions("below", [figure.offset((0, 0), 0, -46), figure.offset((section, 0), 0, -25)], [section], gap=66)
    feet = [figure.offset((0, 0), 0, -66), figure.offset((span, 0), 0, -46)]
    figure.dimensions("below", feet, [span], gap=92)
    return figure


def worst_position(span: Quantity, first: float, spacing: Quantity, resultant: float) -> Figure:
    """The left axle is `first` from A, and the axles' resultant is `resultant` beyond it."""
    description = "The axles placed so that mid-span lies halfway between the heavier one and their resultant W."
    figure = _with_axles(span, float(first), spacing, ["P_1", "P_2"], "d", description)
    middle, line = float(span) / 2, float(first) + float(resultant)
    figure.force(figure.offset((line, 0), 0, -HALF_DEPTH), 270, pull=True, length=24)
    figure.label(figure.offset((line, 0), 0, -18), "W", 0, gap=7)
    figure.line([figure.offset((middle, 0), 0, rise) for rise in (-12, 12)], THIN)
    feet = [figure.offset((x, 0), 0, drop) for x, drop in ((0, -46), (first, -4), (line, -28))]
    figure.dimensions("below", feet, ["x", "e"], gap=66)
    return figure


def cut_ramp(outward: int, support: str) -> Figure:
    """The piece of a beam between a support and a cut, under a load that grows from zero at the support."""
    figure = Figure.sketch(
        f"The piece from {support} to a cut a distance x away, under a triangle of load of height w_x."
    )
    end = (outward * 190, 0)
    figure.member((0, 0), end, 2 * HALF_DEPTH)
    figure.distributed((0, HALF_DEPTH + 0.5), (end[0], HALF_DEPTH + 0.5), (0, 38), "w_x")
    figure.label((0, HALF_DEPTH), support)
    draw_reaction(figure, 0, Support(0, "pin"), f"R_{support}")
    draw_cut_actions(figure, end, outward)
    figure.dimensions("below", [(0, -62), (end[0], -8)], ["x"], gap=76)
    return figure


def shear_diagram(beam: Beam, shears: Sequence[tuple[Quantity, Quantity]]) -> Figure:
    """A beam without its loads, above a diagram made from the shear at the start and the end of each gap."""
    stretches = [
        f"{gap:s} is {gap} long, and the shear there "
        + (f"is {start}." if start is end else f"falls in a straight line from {start} to {end}.")
        for gap, (start, end) in zip(beam.gaps, shears, strict=True)
    ]
    figure = _bare_beam(beam.xs[-1], f"A beam above its shear force diagram. {' '.join(stretches)}")
    for support in beam.supports:
        draw_support(figure, beam.xs[support.at], support)
    for station, x in enumerate(beam.xs):
        figure.label(figure.offset((x, 0), 0, HALF_DEPTH), letter(station))
    feet = [figure.offset((x, 0), 0, -28 if x in (0, beam.xs[-1]) else -4) for x in beam.xs]
    figure.dimensions("below", feet, beam.gaps, gap=46)
    curve: list[tuple[float, float]] = []
    marks: list[tuple[float, float, object]] = []
    for (left, right), (start, end) in zip(pairwise(beam.xs), shears, strict=True):
        curve += [(left, start), (right, end)]
        corners = [((left + right) / 2, start)] if start is end else [(left, start), (right, end)]
        marks += [(x, shear, f"{shear:n}") for x, shear in corners if not marks or marks[-1][1] is not shear]
    figure.plot(f"Shear force ({format(shears[0][0]).split()[-1]})", curve, marks, height=130)
    return figure


def _bare_beam(length: float, description: str) -> Figure:
    figure = Figure([(0, 0), (length, 0)], description, width=WIDTH)
    figure.member((0, 0), (length, 0), 2 * HALF_DEPTH)
    return figure


def _with_axles(
    span: Quantity, first: float, spacing: Quantity, loads: Sequence[str], apart: str, description: str
) -> Figure:
    figure = _bare_beam(span, description)
    for x, support in ((0, Support(0, "pin")), (span, Support(1, "roller"))):
        draw_support(figure, x, support)
        figure.label(figure.offset((x, 0), 0, -28), letter(support.at), 270, gap=4)
    hubs = [figure.offset((x, 0), 0, HALF_DEPTH + 7) for x in (first, first + float(spacing))]
    for hub, load in zip(hubs, loads, strict=True):
        figure.circle(hub, 6.5 * figure.px, fill=SHADE)
        figure.force(figure.offset(hub, 0, 7), 270, load, length=48)
    figure.dimension(figure.offset(hubs[0], 0, 28), figure.offset(hubs[1], 0, 28), apart, offset=0)
    return figure
