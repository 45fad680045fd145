"""Pairs a drawing's arrows with the key's actions, so as to leave the fewest corrections."""

from collections.abc import Sequence
from typing import NamedTuple

from problems.drawn_parts.free_body.actions import Action, Piece
from problems.drawn_parts.free_body.angles import gap, line_gap
from problems.drawn_parts.free_body.drawing import Arrow, Couple, Force
from problems.drawn_parts.free_body.forms import Aim, Compass, fits, forms
from problems.drawn_parts.free_body.outline import Outline


class Correction(NamedTuple):
    """An arrow to add, to remove, or (with both) to alter. Each costs one mark."""

    piece: Piece | None
    arrow: Arrow | None
    misplaced: bool = False


class _Tally(NamedTuple):
    missing: tuple[Piece, ...] = ()
    unusual: int = 0

    @property
    def rank(self) -> tuple[int, int]:
        return len(self.missing), self.unusual


def corrections(outline: Outline, actions: Sequence[Action], arrows: Sequence[Arrow]) -> list[Correction]:
    compass = Compass(actions, [guide.angle for guide in outline.guides])

    def group(is_couple: bool, at: str) -> tuple[bool, str]:
        """Only arrows and actions of one group can match. A couple is the same anywhere on a body."""
        return is_couple, "" if is_couple or outline.particle else at

    groups: dict[tuple[bool, str], tuple[list[Action], list[Arrow]]] = {}
    for action in actions:
        groups.setdefault(group(action.is_couple, action.at), ([], []))[0].append(action)
    for arrow in arrows:
        groups.setdefault(group(isinstance(arrow, Couple), arrow.at), ([], []))[1].append(arrow)
    found = [each for own, drawn in groups.values() for each in _paired(*_unmatched(own, drawn, compass))]
    return _with_moves(found, compass)


def _unmatched(actions: Sequence[Action], arrows: Sequence[Arrow], compass: Compass) -> tuple[list[Piece], list[Arrow]]:
    """Tries every form of every action. Of the ways that leave the same arrows over, only the best is kept."""
    ways = {tuple(sorted(map(compass.read, arrows))): _Tally()}
    for action in actions:
        needed = () if action.idle else action.pieces
        options = dict.fromkeys(forms(action, max(ways, key=len)))
        onward = {left: _Tally(tally.missing + needed, tally.unusual) for left, tally in ways.items()}
        for form in options:
            missing = tuple(piece for piece in needed if piece not in form.pieces)
            for left, tally in ways.items():
                if (rest := _without(left, form.aims)) is not None:
                    way = _Tally(tally.missing + missing, tally.unusual + (not form.usual))
                    if rest not in onward or way.rank < onward[rest].rank:
                        onward[rest] = way
        ways = onward

    def cost(left: tuple[Aim, ...]) -> tuple[int, int, int]:
        missing, unusual = ways[left].rank
        return max(missing, len(left)), unusual, missing + len(left)

    best = min(ways, key=cost)
    spare, over = list(best), []
    for arrow in reversed(arrows):  # of two that are alike, the later one is the extra
        if (aim := compass.read(arrow)) in spare:
            spare.remove(aim)
            over.append(arrow)
    return list(ways[best].missing), over[::-1]


def _without(aims: tuple[Aim, ...], used: tuple[Aim, ...]) -> tuple[Aim, ...] | None:
    rest = list(aims)
    for aim in used:
        if aim not in rest:
            return None
        rest.remove(aim)
    return tuple(rest)


def _paired(missing: list[Piece], extra: list[Arrow]) -> list[Correction]:
    """Takes each arrow that is left over for a try at the missing piece most like it."""

    def unlikeness(pair: tuple[Piece, Arrow]) -> tuple[float, float]:
        piece, arrow = pair
        if piece.angle is None or isinstance(arrow, Couple):
            return 0, 0
        return line_gap(piece.angle, arrow.angle), gap(piece.angle, arrow.angle)

    tries = []
    while missing and extra:
        piece, arrow = min(((piece, arrow) for piece in missing for arrow in extra), key=unlikeness)
        missing.remove(piece)
        extra.remove(arrow)
        tries.append(Correction(piece, arrow))
    return [*tries, *(Correction(piece, None) for piece in missing), *(Correction(None, arrow) for arrow in extra)]


def _with_moves(found: list[Correction], compass: Compass) -> list[Correction]:
    """A force that is missing at one point and extra at another is one slip, not two."""
    extras = [each.arrow for each in found if each.piece is None and each.arrow]
    merged = []
    for piece, arrow, _ in found:
        if piece is None:
            continue
        strays = [each for each in extras if isinstance(each, Force) and fits(piece, compass.read(each))]
        if arrow is None and piece.angle is not None and strays:
            extras.remove(strays[0])
            merged.append(Correction(piece, strays[0], misplaced=True))
        else:
            merged.append(Correction(piece, arrow))
    return [*merged, *(Correction(None, arrow) for arrow in extras)]
