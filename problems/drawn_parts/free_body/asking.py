"""What a template needs to ask for a free-body diagram."""

from collections.abc import Sequence

from problems.drawn_parts.free_body.actions import Action
from problems.drawn_parts.free_body.from_models import on_beam, on_body, on_joint
from problems.drawn_parts.free_body.outline import Outline
from problems.drawn_parts.free_body.part import FreeBodyPart
from problems.problem import Problem

__all__ = ["Outline", "ask_free_body", "on_beam", "on_body", "on_joint"]


def ask_free_body(p: Problem, outline: Outline, actions: Sequence[Action], name: str = "fbd") -> None:
    """Adds the part, and to the solution the right diagram with the reason for each reaction."""
    part = free_body_part(outline, actions, name)
    p.ask_drawing(part)
    p.show(f"Isolate {outline.name}, and draw each thing that acts on it.", part.figure(key=True))
    reactions = [action for action in actions if action.kind not in ("weight", "load", "couple")]
    p.note(" ".join(dict.fromkeys(piece.rule for action in reactions for piece in action.pieces)))


def free_body_part(outline: Outline, actions: Sequence[Action], name: str = "fbd") -> FreeBodyPart:
    phrases: list[str] = []
    for action in actions:
        whole = [f"{action.name}, as two components in either sense"] if action.kind == "pin" else []
        phrases += whole or map(str, action.pieces)
    return FreeBodyPart(
        id=name,
        label=f"Free-body diagram of {outline.name}",
        answer=f"T{'; '.join(phrases)[1:]}.",
        outline=outline,
        actions=tuple(actions),
    )
