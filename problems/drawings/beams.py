"""Beams: as loaded, as free bodies, cut, and with their diagrams of shear, moment and deflection."""

from collections.abc import Mapping

from engine.beam import BeamResult
from engine.units import unit
from problems.drawings.beam_curves import plot_curve
from problems.drawings.beam_parts import (
    WIDTH,
    draw_cut_actions,
    draw_end_moment,
    draw_reaction,
    draw_support,
    with_loads,
)
from problems.figures import REACTION, Figure
from problems.methods.beams import Beam, InclinedLoad, VaryingLoad, letter
from problems.working.measures import in_system


def loaded(beam: Beam) -> Figure:
    figure = with_loads(beam, beam.description, posed=True)
    for support in beam.supports:
        draw_support(figure, beam.xs[support.at], support)
    standing = {support.at for support in beam.supports if support.kind != "fixed"}
    feet = [figure.offset((x, 0), 0, -46 if i in standing else -25) for i, x in enumerate(beam.xs)]
    figure.dimensions("below", feet, beam.gaps, gap=66 if standing else 50)
    return figure


def free_body(beam: Beam, description: str = "") -> Figure:
    """Where anything pushes along the beam, the pin's reaction is drawn as its components H and V."""
    thrust = any(isinstance(load, InclinedLoad) for load in beam.loads) or any(each.slope for each in beam.supports)
    name = f"{letter(beam.stations[0])}{letter(beam.stations[-1])}"
    description = description or f"The beam {name} alone, with its loads and the reactions of its supports."
    figure = with_loads(beam, description, posed=False)
    for support in beam.supports:
        x, here = beam.xs[support.at], letter(support.at)
        in_components = thrust and support.kind == "pin"
        draw_reaction(figure, x, support, f"{'V' if in_components else 'R'}_{here}")
        if in_components:
            figure.force((x, 0), 0, f"H_{here}", length=36, pen=REACTION)
        if support.kind == "fixed":
            draw_end_moment(figure, (x, 0), 1 if support.at else -1, f"M_{here}")
        if support.slope:
            figure.angle(figure.offset((x, 0), 0, -4), 270, support.normal + 180, f"{support.slope:s}", reference=True)
    return figure


def restraints(beam: Beam) -> Figure:
    """Every component of reaction that the supports can give, whatever the loads."""
    figure = with_loads(beam, "The beam alone, with an arrow for each component of reaction.", posed=False)
    for support in beam.supports:
        x = beam.xs[support.at]
        draw_reaction(figure, x, support, "")
        if support.kind != "roller":
            figure.force(figure.offset((x, 0), -15, 12), 0, pull=True, length=30, pen=REACTION)
        if support.kind == "fixed":
            draw_end_moment(figure, (x, 0), 1 if support.at else -1, "", clear=28)
    return figure


def cut_piece(piece: Beam, station: int) -> Figure:
    outward = 1 if station == piece.stations[-1] else -1
    figure = free_body(
        piece,
        f"The piece to the {'left' if outward > 0 else 'right'} of {letter(station)}, with its loads. On the cut, the"
        f" shear V acts {'down' if outward > 0 else 'up'} and the moment M {'anti' if outward > 0 else ''}clockwise.",
    )
    draw_cut_actions(figure, (piece.xs[station], 0), outward)
    return figure


def diagrams(beam: Beam, result: BeamResult) -> Figure:
    figure = free_body(beam, "The beam above its shear force and bending moment diagrams.")
    force, moment = (unit(in_system(name, beam.p.units)) for name in ("kN", "kN*m"))
    curved = any(isinstance(load, VaryingLoad) for load in beam.loads)
    plot_curve(figure, f"Shear force ({force.printed})", result.shear, beam.xs, beam.xs, force.size, curved=curved)
    title = f"Bending moment, sagging positive ({moment.printed})"
    plot_curve(figure, title, result.moment, beam.xs, [*beam.xs, *_crests(result)], moment.size)
    return figure


def deflected(beam: Beam, marked: float, shapes: Mapping[str, tuple[BeamResult, str]]) -> Figure:
    """One curve for each title, all to one scale, with a symbol for its deflection `marked` from the left end."""
    description = f"The beam's deflected shape, much exaggerated: {'; '.join(shapes).lower()}."
    length = beam.xs[-1]
    figure = Figure([(0, 0), (length, 0)], description, width=WIDTH)
    xs = [length * i / 16 for i in range(17)]
    curves = [[(x, result.deflection(x)) for x in xs] for result, _ in shapes.values()]
    depths = [max(abs(y) for _, y in curve) for curve in curves]
    for (title, (result, symbol)), curve, depth in zip(shapes.items(), curves, depths, strict=True):
        figure.plot(title, curve, [(marked, result.deflection(marked), symbol)], height=40 * depth / max(depths))
    return figure


def _crests(result: BeamResult) -> list[float]:
    """The places between stations where the shear passes through zero."""
    crests = [result.max_moment.at]
    for piece in result.pieces:
        shear, (load, rate) = result.shear(piece.start), piece.load
        if not rate and shear > 0 > result.shear(piece.end, "left"):
            crests.append(piece.start - shear / load)
    return crests
