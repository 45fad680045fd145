"""What a template calls to ask for a beam's diagrams."""

from itertools import pairwise
from typing import Literal

from engine.beam import BeamResult
from engine.units import unit
from problems.authoring import Quantity, listed, solve
from problems.drawings.beam_parts import WIDTH
from problems.drawings.beams import diagrams, loaded
from problems.drawn_parts.diagram.axes import Axes, Station
from problems.drawn_parts.diagram.curve import Curve, Piece
from problems.drawn_parts.diagram.drawing import in_words, values_of
from problems.drawn_parts.diagram.marking import values_to_find
from problems.drawn_parts.diagram.part import DiagramPart, Reaction
from problems.drawn_parts.diagram.tracing import key_points
from problems.drawn_parts.diagram.working import work_diagrams
from problems.methods.beam_cuts import SAGGING
from problems.methods.beam_reactions import find_reactions, find_wall_reactions
from problems.methods.beams import Beam, Couple, InclinedLoad, PointLoad, letter
from problems.working.measures import in_system
from problems.working.text import ALL_FIGURES, rounded

_PLACE_FIGURES = 10  # few enough that a station and the piece that starts there get the very same number
# As shares of the diagram's size: a smaller step between values would hide inside the tolerance.
_LEAST_STEP = 0.05


def ask_diagrams(beam: Beam) -> None:
    """Poses a cantilever, or a beam on two supports: its reactions, then both diagrams, with the worked solution."""
    p = beam.p
    result = solve(p.model(beam.model()))
    p.figure(loaded(beam))
    p.say(
        "Find the reactions, then draw the shear force and bending moment diagrams. Put a key point wherever a diagram"
        " jumps, changes its shape or peaks. The shear is positive where the forces to the left of a section add up to"
        " an upward one, and a sagging moment is positive."
    )
    wall = None
    if beam.supports[0].kind == "fixed":
        force, wall = find_wall_reactions(beam, "Draw the beam as a free body.")
        reactions = {beam.supports[0].at: force}
    else:
        first, second, _ = find_reactions(beam)
        reactions = {beam.supports[0].at: first, beam.supports[1].at: second}
    # In the order worked, so that a later one follows through from an earlier.
    for (at, step), solved in reversed(list(zip(reactions.items(), result.reactions, strict=True))):
        p.ask(step, f"Vertical reaction at {letter(at)}", sign="upward positive", key=solved.fy)
    at_wall = {} if wall is None else dict.fromkeys(reactions, wall)
    for at, step in at_wall.items():
        key = result.moment(beam.xs[at], "left" if at else "right")
        p.ask(step, f"Bending moment in the beam at {letter(at)}", sign=f"{SAGGING}, hogging negative", key=key)
    for part in (diagram_part(beam, result, "shear", reactions), diagram_part(beam, result, "moment", at_wall)):
        p.prefer(_is_clear(Curve(part.pieces)), "every step in a diagram should be large enough to see")
        p.prefer(values_to_find(Curve(part.pieces)) > 1, "one slip should not cost a whole diagram")
        p.ask_drawing(part)
    work_diagrams(beam, result, reactions, wall)
    p.show("Plot these values, and join them.", diagrams(beam, result))


def diagram_part(
    beam: Beam, result: BeamResult, quantity: Literal["shear", "moment"], asked: dict[int, Quantity] | None = None
) -> DiagramPart:
    """One diagram of any solved beam. `asked` holds the reactions that are parts too, by station."""
    shear = quantity == "shear"
    shown, length = (unit(in_system(name, beam.p.units)) for name in ("kN" if shear else "kN*m", "m"))

    def place(x: float) -> float:
        return rounded(x / length.size, _PLACE_FIGURES)

    axes = Axes(
        quantity=quantity,
        unit=shown.name,
        length_unit=length.name,
        stations=tuple(Station(name=letter(at), at=place(x)) for at, x in enumerate(beam.xs)),
        beam=loaded(beam).svg(),
        span=WIDTH,
    )
    pieces = []
    for piece in result.pieces:
        terms = (each * length.size**power / shown.size for power, each in enumerate(getattr(piece, quantity)))
        pieces.append(Piece(place(piece.start), place(piece.end), tuple(rounded(each, ALL_FIGURES) for each in terms)))
    return DiagramPart(
        id=quantity,
        label=f"{axes.title} diagram",
        answer=in_words(axes, key_points(Curve(pieces))),
        axes=axes,
        pieces=tuple(pieces),
        causes={letter(at): listed(causes) for at in beam.stations if (causes := _causes(beam, at, shear))},
        reactions=tuple(
            Reaction(part=step.name, at=place(beam.xs[at]), answer=step.shown, sense=1 if shear or not at else -1)
            for at, step in (asked or {}).items()
        ),
        shear_part="" if shear else "shear",
    )


def _causes(beam: Beam, station: int, shear: bool) -> list[str]:
    kinds = [support.kind for support in beam.supports if support.at == station]
    forces = any(isinstance(load, PointLoad | InclinedLoad) and load.at == station for load in beam.loads)
    couples = any(isinstance(load, Couple) and load.at == station for load in beam.loads)
    if shear:
        return ["the reaction"] * bool(kinds) + ["the load"] * forces
    return ["the wall's couple"] * ("fixed" in kinds) + ["the couple"] * couples


def _is_clear(curve: Curve) -> bool:
    """Each value is zero or plainly not, each is level with the last or plainly not, and so is each peak."""
    points = key_points(curve)
    steps = [*values_of(points), *(after - before for before, after in pairwise(values_of(points)))]
    peaks = {x for piece in curve.pieces for x in curve.peaks(piece.start, piece.end, 1e-6 * curve.size)}
    return peaks <= {point.x for point in points} and not any(
        1e-6 < abs(step) / curve.size < _LEAST_STEP for step in steps
    )
