"""What every drawn part offers. A drawing travels and is stored as JSON text, in the place of a typed answer."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel, ConfigDict

MAX_DRAWING_LENGTH = 10_000  # characters


@dataclass(frozen=True)
class DrawingMark:
    credit: float  # 0 to 1
    faults: tuple[str, ...] = ()  # a sentence for each rule that was broken; none gives a value of the key
    followed: bool = False  # some credit is for following the student's own earlier drawing


class DrawnPart(BaseModel):
    """`tension_side` plots a bending moment on the tension side. It changes pictures, never marks."""

    model_config = ConfigDict(frozen=True)

    id: str
    label: str
    answer: str  # the right drawing, in words

    @abstractmethod
    def editor(self) -> dict[str, Any]:
        """All that the student's editor is told. The key must not follow from it."""

    @abstractmethod
    def read(self, drawing: str) -> str:
        """The drawing in words, read without the key. Raises `engine.reading.Unreadable` if it is malformed."""

    @abstractmethod
    def mark(self, answers: Mapping[str, str], parts: Sequence["DrawnPart"]) -> DrawingMark:
        """Marks `answers[self.id]`, which is readable. The other `parts` and their answers allow follow-through."""

    @abstractmethod
    def right_drawing(self) -> str:
        """A drawing that earns full marks."""

    @abstractmethod
    def svg(self, drawing: str = "", *, key: bool = False, tension_side: bool = False) -> str:
        """The blank axes or outline, with the right drawing if `key`, and a readable `drawing` over that."""
