"""The part type `free-body`."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from problems.drawn_parts.base import DrawingMark, DrawnPart
from problems.drawn_parts.free_body import drawing as drawings
from problems.drawn_parts.free_body.actions import Action
from problems.drawn_parts.free_body.feedback import faults
from problems.drawn_parts.free_body.matching import corrections
from problems.drawn_parts.free_body.outline import Outline
from problems.drawn_parts.free_body.pictures import Drawn, key_arrows, own_arrows, picture
from problems.figures import Figure


class FreeBodyPart(DrawnPart):
    """The student sees `outline`. The key is `actions`."""

    type: Literal["free-body"] = "free-body"
    outline: Outline
    actions: tuple[Action, ...]

    def editor(self) -> dict[str, Any]:
        return self.outline.model_dump(mode="json", exclude={"px"}) | {"most": drawings.MAX_ARROWS}

    def read(self, drawing: str) -> str:
        words = "; ".join(map(str, self._arrows(drawing)))
        return f"A{words[1:]}."

    def mark(self, answers: Mapping[str, str], parts: Sequence[DrawnPart]) -> DrawingMark:
        needed = corrections(self.outline, self.actions, self._arrows(answers[self.id]))
        marks = sum(len(action.pieces) for action in self.actions if not action.idle) or 1
        return DrawingMark(max(0, marks - len(needed)) / marks, faults(self.outline, self.actions, needed))

    def right_drawing(self) -> str:
        return drawings.write([arrow for arrow, _, _ in key_arrows(self.outline, self.actions)])

    def svg(self, drawing: str = "", *, key: bool = False, tension_side: bool = False) -> str:
        return self.figure(drawing, key=key).svg()

    def figure(self, drawing: str = "", *, key: bool = False) -> Figure:
        panels: list[tuple[str, Sequence[Drawn]]] = []
        words = [self.outline.description]
        if drawing.strip():
            arrows = self._arrows(drawing)
            needed = corrections(self.outline, self.actions, arrows) if key else []
            panels.append(("Your diagram" * key, own_arrows(arrows, [each.arrow for each in needed if each.arrow])))
            words.append(f"Your diagram: {self.read(drawing)}")
        if key:
            panels.append(("A right diagram" * len(panels), key_arrows(self.outline, self.actions)))
            words.append(f"A right diagram: {self.answer}")
        return picture(self.outline, panels or [("", [])], " ".join(words))

    def _arrows(self, drawing: str) -> list[drawings.Arrow]:
        return drawings.read(drawing, [place.name for place in self.outline.places])
