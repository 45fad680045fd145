"""Corrections in words. They name the force and the rule, and give only the directions that the student drew."""

from collections.abc import Sequence

from problems.drawn_parts.free_body.actions import RULES, Action
from problems.drawn_parts.free_body.angles import gap, in_words
from problems.drawn_parts.free_body.drawing import Arrow, Couple
from problems.drawn_parts.free_body.forms import TOLERANCE
from problems.drawn_parts.free_body.matching import Correction
from problems.drawn_parts.free_body.outline import Outline
from problems.working.text import listed

# The kinds of support at which students draw a force too many.
_OVERDRAWN = ("smooth", "roller", "cable", "member", "pin")


def faults(outline: Outline, actions: Sequence[Action], corrections: Sequence[Correction]) -> tuple[str, ...]:
    sentences = []
    for action in actions:
        if action.kind == "pin" and all(Correction(piece, None) in corrections for piece in action.pieces):
            corrections = [each for each in corrections if each.piece not in action.pieces]
            sentences.append(f"Missing: {action.name}.")
    sentences += [_sentence(each) for each in corrections if each.piece]
    extras: dict[str, list[str]] = {}
    for piece, arrow, _ in corrections:
        if arrow and not piece:
            extras.setdefault(_why_extra(outline, actions, arrow), []).append(_yours(arrow))
    return (*sentences, *(f"Extra: {listed(arrows)}. {why}" for why, arrows in extras.items()))


def _yours(arrow: Arrow) -> str:
    if isinstance(arrow, Couple):
        return f"your {'anti' * (arrow.sense > 0)}clockwise couple at {arrow.at}"
    return f"your force at {arrow.at} ({in_words(arrow.angle)})"


def _sentence(correction: Correction) -> str:
    piece, arrow, misplaced = correction
    assert piece
    if arrow is None:
        return f"Missing: {piece.name}." + f" {piece.rule}" * (piece.rule == RULES["pin"])
    if misplaced:
        why = "A weight acts at the centre of gravity." if piece.rule == RULES["weight"] else "Draw it where it acts."
        return f"Missing: {piece.name}, since {_yours(arrow)} is at the wrong point for it. {why}"
    backward = piece.angle is None or isinstance(arrow, Couple) or gap(piece.angle + 180, arrow.angle) <= TOLERANCE
    if backward and piece.sense:
        return f"Wrong sense: {piece.name}. {piece.rule}"
    return f"Missing: {piece.name}, since {_yours(arrow)} has the wrong direction for it. {piece.rule}"


def _why_extra(outline: Outline, actions: Sequence[Action], arrow: Arrow) -> str:
    if isinstance(arrow, Couple):
        return "A couple acts only where one is applied, or where a support stops the body turning."
    here = [action for action in actions if action.at == arrow.at and not action.is_couple]
    if outline.particle or any(action.kind not in _OVERDRAWN for action in here):
        return f"Draw only what acts on {outline.name}, and draw each force once."
    return RULES[here[0].kind] if here else f"No force acts on {outline.name} at {arrow.at}."
