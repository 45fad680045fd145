"""The ways in which arrows may stand for one action."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from problems.drawn_parts.free_body.actions import Action, Piece
from problems.drawn_parts.free_body.angles import AXES, gap, line_gap, tidy, turn
from problems.drawn_parts.free_body.drawing import Arrow, Couple

TOLERANCE = 7  # degrees
_EXACT = 0.5
_GREATEST_LEAN = 45  # of a sketched resultant from a contact's normal, unless the true one leans further


class Aim(NamedTuple):
    """How an arrow is read. For a couple, `angle` is its sense."""

    angle: float
    oblique: bool = False  # on no line of the problem, so it may mean "at some unknown angle"
    limits: tuple[float, ...] = ()  # the whole forces of slipping contacts that the arrow lies nearer to


class Form(NamedTuple):
    aims: tuple[Aim, ...]
    pieces: tuple[Piece, ...]  # those that the aims stand for
    usual: bool = True


class Compass:
    """Reads an arrow as the nearest direction of the problem, so that no arrow can pass for two of them."""

    def __init__(self, actions: Sequence[Action], guides: Iterable[float]) -> None:
        lines = [piece.angle for action in actions for piece in action.pieces if piece.angle is not None]
        self._directions = [tidy(line + way) for line in (*lines, *AXES, *guides) for way in (0, 180)]
        self._limits = [each.resultant for each in actions if each.sense and each.resultant is not None]

    def read(self, arrow: Arrow) -> Aim:
        if isinstance(arrow, Couple):
            return Aim(arrow.sense)
        nearest = min(self._directions, key=lambda each: gap(each, arrow.angle))
        miss = gap(nearest, arrow.angle)
        limits = tuple(each for each in self._limits if gap(each, arrow.angle) < min(miss, TOLERANCE))
        if miss > TOLERANCE:
            return Aim(arrow.angle, True, limits)
        return Aim(nearest, miss > _EXACT and nearest % 90 != 0, limits)


def fits(piece: Piece, aim: Aim) -> bool:
    if piece.angle is None:
        return piece.sense in (0, aim.angle)
    return (gap if piece.sense else line_gap)(piece.angle, aim.angle) <= _EXACT


def forms(action: Action, aims: Sequence[Aim]) -> Iterator[Form]:
    """Each way that one or two of `aims` are right for the action, or for one of its pieces."""
    pieces, pairs = action.pieces, list(combinations(aims, 2))
    if action.kind == "pin":
        yield from (Form(pair, pieces) for pair in pairs if line_gap(pair[0].angle, pair[1].angle) > TOLERANCE)
        yield from (Form((aim,), pieces, usual=False) for aim in aims if _is_whole_reaction(action, aim))
        yield from (Form((aim,), pieces[:1]) for aim in aims)
        return
    yield from (Form((aim,), (piece,)) for piece in pieces for aim in aims if fits(piece, aim))
    if action.kind == "rough":
        normals, frictions = ([aim for aim in aims if fits(piece, aim)] for piece in pieces)
        yield from (Form((normal, friction), pieces) for normal in normals for friction in frictions)
        yield from (Form((aim,), pieces, usual=False) for aim in aims if _is_whole_contact(action, aim))
        yield from (Form(pair, pieces, usual=False) for pair in pairs if _resolve_contact(action, *pair))
    elif action.kind in ("weight", "load", "cable"):
        yield from (Form(pair, pieces, usual=False) for pair in pairs if _resolve(action.angle, *pair))


def _resolve(angle: float, one: Aim, other: Aim) -> bool:
    """Whether two arrows are the rectangular components of a force at `angle`. Each may be out by the tolerance."""
    first, second = turn(one.angle, angle), turn(angle, other.angle)
    return first * second > 0 and abs(abs(first + second) - 90) <= 2 * TOLERANCE


def _is_whole_reaction(pin: Action, aim: Aim) -> bool:
    """One arrow at an unknown angle, or on the line that the reaction really has."""
    return aim.oblique or (pin.resultant is not None and line_gap(aim.angle, pin.resultant) <= _EXACT)


def _is_whole_contact(contact: Action, aim: Aim) -> bool:
    """One arrow that leans from the normal, to the side that friction takes if slip impends."""
    if contact.sense and contact.resultant in aim.limits:
        return True
    lean = turn(aim.angle, contact.angle)
    if contact.sense and lean * contact.sense <= 0:
        return False
    if contact.resultant is not None and gap(aim.angle, contact.resultant) <= (TOLERANCE if contact.sense else _EXACT):
        return abs(lean) < 90
    return aim.oblique and 0 < abs(lean) <= _GREATEST_LEAN


def _resolve_contact(contact: Action, one: Aim, other: Aim) -> bool:
    """Rectangular components on axes other than the surface's own."""
    if any(line_gap(aim.angle, contact.angle) in (0, 90) for aim in (one, other)):
        return False
    if contact.sense and contact.resultant is not None:
        return _resolve(contact.resultant, one, other)
    return line_gap(one.angle, other.angle) >= 90 - TOLERANCE and not _resolve(contact.angle + 180, one, other)
