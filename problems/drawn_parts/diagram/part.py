"""The part type `diagram`."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict

from engine.reading import Unreadable, read_answer
from engine.units import unit
from problems.drawn_parts.base import DrawingMark, DrawnPart
from problems.drawn_parts.diagram.axes import Axes
from problems.drawn_parts.diagram.curve import Curve, Piece
from problems.drawn_parts.diagram.drawing import (
    MAX_POINTS,
    Point,
    alike,
    in_words,
    read_points,
    write_points,
)
from problems.drawn_parts.diagram.marking import Earlier, Score, score
from problems.drawn_parts.diagram.picture import picture
from problems.drawn_parts.diagram.rules import Rules
from problems.drawn_parts.diagram.tracing import VISIBLE, key_points, trace

_CARRIED = 10  # as for numbers, an earlier answer is followed only if it is within this factor of its key
# The units that the editor can plot as they are typed. The server reads many more.
_LENGTHS, _FORCES = ("mm", "cm", "m", "in", "ft"), ("N", "kN", "MN", "lbf", "kip")


class Reaction(BaseModel):
    """A number part whose answer makes the diagram jump at `at`, upward if `sense` is 1."""

    model_config = ConfigDict(frozen=True)

    part: str
    at: float
    answer: float
    sense: int = 1


class _Marked(NamedTuple):
    score: Score
    points: list[Point]
    upside_down: bool = False


class DiagramPart(DrawnPart):
    type: Literal["diagram"] = "diagram"
    axes: Axes
    pieces: tuple[Piece, ...]  # the right diagram
    causes: dict[str, str]  # what makes it jump, by station: "the load"
    reactions: tuple[Reaction, ...] = ()
    shear_part: str = ""  # the id of the diagram whose area this one is

    def editor(self) -> dict[str, Any]:
        axes = self.axes
        moments = [f"{force}*{length}" for force in _FORCES for length in _LENGTHS]
        return {
            "quantity": axes.quantity,
            "title": axes.title,
            "unit": unit(axes.unit).printed,
            "lengthUnit": unit(axes.length_unit).printed,
            "valueUnits": _sizes(_FORCES if axes.quantity == "shear" else moments, axes.unit),
            "lengthUnits": _sizes(_LENGTHS, axes.length_unit),
            "stations": [station.model_dump() for station in axes.stations],
            "span": axes.span,
            "maxPoints": MAX_POINTS,
            "beam": axes.beam,
        }

    def read(self, drawing: str) -> str:
        return in_words(self.axes, read_points(self.axes, drawing))

    def mark(self, answers: Mapping[str, str], parts: Sequence[DrawnPart]) -> DrawingMark:
        earned = self._marked(answers, parts).score
        alone = self._marked({self.id: answers[self.id]}, ()).score
        # Carrying a rounded but right answer is no slip, so it is not called following.
        followed = earned.credit > alone.credit and self._slipped_earlier(answers, parts)
        return DrawingMark(earned.credit, earned.faults, followed)

    def right_drawing(self) -> str:
        return write_points(key_points(Curve(self.pieces)))

    def svg(self, drawing: str = "", *, key: bool = False, tension_side: bool = False) -> str:
        points = read_points(self.axes, drawing) if drawing.strip() else []
        words = [
            f"The loaded beam, above {'its' if key or points else 'blank axes for its'} {self.axes.quantity} diagram."
        ]
        words += [f"The correct diagram: {self.answer}."] if key else []
        words += [f"As drawn: {in_words(self.axes, points)}."] if points else []
        return picture(self.axes, Curve(self.pieces) if key else None, points, tension_side, " ".join(words))

    def _marked(self, answers: Mapping[str, str], parts: Sequence[DrawnPart]) -> _Marked:
        """As drawn, or with every sign reversed if that earns more: the wrong convention is one slip."""
        rules = Rules(self.axes, Curve(self.pieces), self.causes)
        points = read_points(self.axes, answers[self.id])
        jumps = {
            each.at: rules.key.jump(each.at) + each.sense * (value - each.answer)
            for each, value in self._own_reactions(answers)
        }
        earlier = turned_earlier = Earlier(jumps)
        charged = [rules.upside_down()]
        if (shear := self._shear(parts)) and (own := shear._worth_following(answers, parts)):
            earlier = turned_earlier = Earlier(jumps, trace(own.points, Curve(shear.pieces)).area())
            if own.upside_down:  # the shear diagram has paid for it
                turned_earlier, charged = Earlier(jumps, trace(_turned(own.points), Curve(shear.pieces)).area()), []
        as_drawn = _Marked(score(points, rules, earlier), points)
        turned = _Marked(score(_turned(points), rules, turned_earlier, charged), points, upside_down=True)
        return max(as_drawn, turned, key=lambda marked: marked.score.credit)

    def _worth_following(self, answers: Mapping[str, str], parts: Sequence[DrawnPart]) -> _Marked | None:
        """The student's drawing, unless it makes the next diagram easier than it should be."""
        try:
            own = self._marked({self.id: "", **answers}, parts)
        except Unreadable:
            return None
        key, drawn = Curve(self.pieces), trace(own.points)
        as_hard = own.score.values > 1 / 2 or _changes_wherever(drawn, key)
        return own if as_hard and key.size / _CARRIED <= drawn.size <= key.size * _CARRIED else None

    def _own_reactions(self, answers: Mapping[str, str]) -> list[tuple[Reaction, float]]:
        found = []
        for reaction in self.reactions:
            with suppress(Unreadable):
                value = float(read_answer(answers.get(reaction.part, ""), self.axes.unit).value)
                if abs(reaction.answer) / _CARRIED <= abs(value) <= abs(reaction.answer) * _CARRIED:
                    found.append((reaction, value))
        return found

    def _slipped_earlier(self, answers: Mapping[str, str], parts: Sequence[DrawnPart]) -> bool:
        if any(not alike(value, reaction.answer) for reaction, value in self._own_reactions(answers)):
            return True
        shear = self._shear(parts)
        if not (shear and shear._worth_following(answers, parts)):
            return False
        return shear._marked({shear.id: answers[shear.id]}, ()).score.credit < 1

    def _shear(self, parts: Sequence[DrawnPart]) -> "DiagramPart | None":
        return next((each for each in parts if isinstance(each, DiagramPart) and each.id == self.shear_part), None)


def _turned(points: Sequence[Point]) -> list[Point]:
    return [point.upside_down for point in points]


def _changes_wherever(drawn: Curve, key: Curve) -> bool:
    """Whether `drawn` visibly jumps and slopes at each place where `key` does."""
    xs = [point.x for point in key_points(key)]
    changes = [(key.jump(x), drawn.jump(x)) for x in xs[:-1]]
    changes += [(key.rise(*ends), drawn.rise(*ends)) for ends in pairwise(xs)]
    return all(abs(own) > VISIBLE * drawn.size for right, own in changes if right)


def _sizes(names: Sequence[str], shown: str) -> dict[str, float]:
    return {unit(name).printed: unit(name).size / unit(shown).size for name in names}
