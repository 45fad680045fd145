"""From a beam to its result."""

from typing import TYPE_CHECKING

from engine.beam.bending import State
from engine.beam.nodes import Node, check_held, lay_out
from engine.beam.pieces import Knot, Piece, contraflexure, extremes, knots
from engine.beam.reactions import balance, by_support, on_level_rollers
from engine.beam.result import BeamResult, Curve, DeflectionAt, Diagrams, MomentAt, ShearAt, Station
from engine.errors import ModelError
from engine.model import CLOSE
from engine.numerics import NOISE, snap

if TYPE_CHECKING:
    from engine.beam.model import Beam


def solve_beam(beam: "Beam") -> BeamResult:
    nodes = lay_out(beam)
    check_held(nodes)
    can_roll = on_level_rollers(nodes)
    if can_roll and any(load.type == "point" and snap(load.fx, abs(load.fy)) for load in beam.loads):
        raise ModelError("unstable", "The beam is unstable: an axial load rolls it along x. Pin one support.")
    states = balance(nodes)
    pieces = _pieces(nodes, states)

    sizes = _sizes(beam, nodes, states)
    diagrams = Diagrams(pieces, sizes, beam.EI)
    shears, moments = [], []
    for piece in pieces:
        load, rate = piece.load
        run = piece.end - piece.start
        loads = ((0.0, load), (run, load + rate * run))
        shears.append(knots(piece.shear, piece.load, loads, CLOSE * abs(rate) * run))
        moments.append(knots(piece.moment, piece.shear, shears[-1], NOISE * sizes["shear"]))
    max_shear, min_shear = [ShearAt(value=value, at=at) for at, value in extremes(pieces, shears, sizes["shear"])]
    high, low = extremes(pieces, moments, sizes["moment"])
    no_moment = max(CLOSE * high[1], -CLOSE * low[1], NOISE * sizes["moment"])
    max_deflection, min_deflection = _deflections(diagrams, moments)
    restraints = sum([len(node.lines) + node.clamped - node.hinge for node in nodes])
    return BeamResult(
        reactions=by_support(nodes, sizes["shear"], sizes["moment"]),
        degree=restraints - (2 if can_roll else 3),
        max_moment=MomentAt(value=high[1], at=high[0]),
        min_moment=MomentAt(value=low[1], at=low[0]),
        max_shear=max_shear,
        min_shear=min_shear,
        max_deflection=max_deflection,
        min_deflection=min_deflection,
        contraflexure=contraflexure(pieces, moments, no_moment),
        stations=[_station(diagrams, x) for x in beam.stations],
        diagrams=diagrams,
    )


def _pieces(nodes: list[Node], states: list[State]) -> tuple[Piece, ...]:
    pieces = []
    axial = size = 0.0
    for node, following, (shear, moment, slope, deflection) in zip(nodes, nodes[1:], states, strict=False):
        load, rate = node.load, node.load_rate
        if node.fx or node.reaction_x:
            size += abs(node.fx) + abs(node.reaction_x)
            axial = snap(axial - node.fx - node.reaction_x, size)
        pieces.append(
            Piece(
                node.x,
                following.x,
                (load, rate),
                (shear, load, rate / 2),
                (moment, shear, load / 2, rate / 6),
                (slope, moment, shear / 2, load / 6, rate / 24),
                (deflection, slope, moment / 2, shear / 6, load / 24, rate / 120),
                axial,
            )
        )
    return tuple(pieces)


def _sizes(beam: "Beam", nodes: list[Node], states: list[State]) -> dict[Curve, float]:
    """How large the terms of each curve are, which sets how large its rounding errors can be."""
    shear, moment, slope, deflection = [max(map(abs, curve)) for curve in zip(*states, strict=True)]
    run = max([node.run for node in nodes])
    for load in beam.loads:  # they may cancel, and leave only noise in the states
        if load.type == "distributed":
            shear = max(shear, (abs(load.start) + abs(load.end)) * min(run, load.to - load.from_))
        else:
            shear = max(shear, abs(load.fy) if load.type == "point" else abs(load.moment) / beam.length)
    moment += shear * run
    slope += moment * run
    return {"shear": shear, "moment": moment, "ei_slope": slope, "ei_deflection": deflection + slope * run}


def _deflections(diagrams: Diagrams, moments: list[list[Knot]]) -> list[DeflectionAt] | list[None]:
    pieces, sizes, rigidity = diagrams
    if rigidity is None:
        return [None, None]
    deflections = []
    for piece, found in zip(pieces, moments, strict=True):
        slopes = knots(piece.ei_slope, piece.moment, found, NOISE * sizes["moment"])
        deflections.append(knots(piece.ei_deflection, piece.ei_slope, slopes, NOISE * sizes["ei_slope"]))
    peaks = extremes(pieces, deflections, sizes["ei_deflection"])
    return [DeflectionAt(value=value / rigidity, at=at) for at, value in peaks]


def _station(diagrams: Diagrams, x: float) -> Station:
    return Station(
        at=x,
        shear_left=diagrams.action("shear", x, "left"),
        shear_right=diagrams.action("shear", x, "right"),
        moment_left=diagrams.action("moment", x, "left"),
        moment_right=diagrams.action("moment", x, "right"),
        slope=diagrams.movement("ei_slope", x, "right"),
        deflection=diagrams.movement("ei_deflection", x, "right"),
    )
