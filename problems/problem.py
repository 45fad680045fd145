"""What a template writes on: the question, the working, the parts and the known mistakes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from engine.marking import Tolerance
from engine.model import Model
from problems.chance import Chance
from problems.drawn_parts.diagram.part import DiagramPart
from problems.drawn_parts.free_body.part import FreeBodyPart
from problems.errors import TemplateError
from problems.figures import Figure
from problems.givens import Givens
from problems.variant import ChoicePart, Term, Tree, UnitSystem
from problems.working import text
from problems.working.expression import Quantity, describe, lift
from problems.working.measures import base, in_system
from problems.working.tree import names

_M = TypeVar("_M", bound=Model)
Cell = str | Quantity

# Stands for a name from Faker in `say`. It is filled in last, so that it cannot touch the numbers.
PERSON = "\N{BUST IN SILHOUETTE}"


@dataclass(frozen=True)
class Asked:
    step: Quantity
    label: str
    key: float | None
    tolerance: Tolerance
    sign: str
    direction: bool


@dataclass(frozen=True)
class Told:
    """A piece of the solution, before it is printed."""

    words: str
    step: str | None = None
    figure: Figure | None = None
    table: Sequence[Sequence[Cell]] | None = None


class Problem(Givens):
    """One draw of a template. docs/authoring.md is the guide."""

    def __init__(self, chance: Chance, units: UnitSystem, pins: Mapping[str, str]) -> None:
        super().__init__(chance, units, pins)
        self._paragraphs: list[str] = []
        self._figure: Figure | None = None
        self._model: Model | None = None
        self._steps: dict[str, Term] = {}
        self._solution: list[Told] = []
        self._parts: list[Asked | ChoicePart | DiagramPart | FreeBodyPart] = []
        self._mistakes: dict[str, dict[str, Tree]] = {}

    def say(self, paragraph: str) -> None:
        """Adds a paragraph to the statement."""
        self._paragraphs.append(paragraph)

    def figure(self, figure: Figure) -> None:
        """The question's figure."""
        self._figure = figure

    def model(self, model: _M) -> _M:
        """Records the engine's model of the problem, built in N, m and degrees."""
        self._model = model
        return model

    def step(self, name: str, reason: str, formula: float, unit: str) -> Quantity:
        """A step of the working. With no `reason` it continues the step before."""
        self._solution.append(Told(reason, step=name))
        return self.read_off(name, formula, unit)

    def read_off(self, name: str, formula: float, unit: str) -> Quantity:
        """A step too plain to print, such as a distance added up from the figure."""
        self._claim(name)
        unit = in_system(unit, self.units)
        value = self._in(unit, name, lift(formula), 1) + 0.0
        if not math.isfinite(value):
            raise TemplateError(f"{name} is not a finite number")
        self._steps[name] = Term(value=value, unit=unit, formula=lift(formula).tree)
        return Quantity(name, value, unit, text.STEP_FIGURES)

    def note(self, words: str) -> None:
        """Adds words to the solution."""
        self._solution.append(Told(words))

    def show(self, words: str, figure: Figure) -> None:
        """Adds a figure to the solution."""
        self._solution.append(Told(words, figure=figure))

    def table(self, words: str, header: Sequence[str], rows: Sequence[Sequence[Cell]]) -> None:
        """Adds a table to the solution. A column of quantities has its unit in the header."""
        self._solution.append(Told(words, table=[header, *rows]))

    def ask(
        self,
        step: Quantity,
        label: str,
        *,
        key: float | None = None,
        sign: str = "",
        direction: bool = False,
        tolerance: Tolerance | None = None,
    ) -> None:
        """Makes `step` a part of the question.

        `key` is the engine's value for it, which must agree. `sign` tells the student which way is
        positive, and is needed wherever the answer can be negative. A `direction` wraps at a full turn.
        """
        if step.name not in self._steps:
            raise TemplateError(f"{step.name} is a given, and only a step can be asked")
        if any(isinstance(part, Asked) and part.step.name == step.name for part in self._parts):
            raise TemplateError(f"{step.name} is asked twice")
        if direction and step.unit not in ("deg", "rad"):
            raise TemplateError(f"{step.name} is a direction, so its unit must be deg or rad")
        self._parts.append(Asked(step, label, key, tolerance or Tolerance(), sign, direction))

    def ask_choice(self, name: str, label: str, options: Mapping[str, str], answer: str) -> None:
        """A part answered by choosing. `options` maps each one to what is said when it is chosen wrongly."""
        self._claim(name)
        if answer not in options or len(options) < 2:
            raise TemplateError(f"{name} needs two options or more, and its answer among them")
        reasons = {option: reason for option, reason in options.items() if option != answer}
        self._parts.append(ChoicePart(id=name, label=label, options=tuple(options), answer=answer, reasons=reasons))

    def ask_drawing(self, part: DiagramPart | FreeBodyPart) -> None:
        """A part answered by drawing."""
        self._claim(part.id)
        self._parts.append(part)

    def mistake(self, step: Quantity, formula: float, message: str) -> None:
        """What a student may wrongly write for `step`. Calls that share a `message` are one mistake."""
        wrong = lift(formula)
        if step.name not in self._steps:
            raise TemplateError(f"{step.name} is a given, and only a step can have a mistake")
        if wrong.dimension != base(step.unit)[1] and wrong.tree != 0:
            raise TemplateError(f"wrong dimension: a mistake in {step.name} comes out as {describe(wrong.dimension)}")
        order = list(self._steps)
        later = set(order[order.index(step.name) :]) & set(names(wrong.tree))
        if later:
            raise TemplateError(f"a mistake in {step.name} can use only earlier steps, not {min(later)}")
        self._mistakes.setdefault(message, {})[step.name] = wrong.tree
