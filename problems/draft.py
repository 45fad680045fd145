"""A `Problem` as the generator sees it: judged for fairness, then printed as a `Variant`."""

from collections.abc import Sequence
from functools import cache
from threading import Lock
from typing import TYPE_CHECKING, Any

from engine.model import Units
from engine.units import FORCE, LENGTH, unit
from problems import fairness
from problems.chance import stream_seed
from problems.errors import TemplateError
from problems.figures import Figure
from problems.problem import PERSON, Asked, Cell, Problem, Told
from problems.template import Template
from problems.variant import Part, SolutionItem, Term, Variant
from problems.working import printing
from problems.working.expression import Quantity
from problems.working.measures import smallest

if TYPE_CHECKING:
    from faker import Faker

_FAKER_LOCK = Lock()


class Draft(Problem):
    parts: list[Part]
    flaws: list[str]

    @property
    def pinnable(self) -> set[str]:
        return {*self._givens, *self._choices}

    @property
    def working(self) -> dict[str, Term]:
        return self._givens | self._steps

    @property
    def figures(self) -> list[Figure]:
        """The question's figure, then the solution's."""
        return [figure for figure in (self._figure, *(told.figure for told in self._solution)) if figure]

    @property
    def labels(self) -> list[str]:
        """The text in the question's figure."""
        return self._figure.texts if self._figure else []

    @property
    def unconfirmed(self) -> list[str]:
        """The number parts that have no second opinion."""
        return [part.step.name for part in self._parts if isinstance(part, Asked) and part.key is None]

    def derive_parts(self) -> None:
        if not self._parts:
            raise TemplateError("nothing is asked")
        working = self.working
        numbers = [fairness.number_part(working, part) for part in self._parts if isinstance(part, Asked)]
        numbers, unnoticed = fairness.with_mistakes(working, numbers, self._mistakes)
        self.flaws = [*self._flaws, *unnoticed, *fairness.rounding_losses(working, numbers)]
        self.parts = [numbers.pop(0) if isinstance(part, Asked) else part for part in self._parts]

    def finish(self, template: Template, seed: int) -> Variant:
        working = self.working
        statement = "\n\n".join(self._paragraphs)
        if PERSON in statement:
            statement = statement.replace(PERSON, _person(stream_seed("person", template.id, seed)))
        return Variant(
            template=template.id,
            version=template.version,
            seed=seed,
            units=self.units,
            pins=dict(self._pins),
            title=template.title,
            statement=statement,
            givens={name: f"{term.value:.12g} {term.unit}".strip() for name, term in self._givens.items()},
            choices=self._choices,
            model=self._model_json(),
            figure=self._figure.svg() if self._figure else "",
            figure_description=self._figure.description if self._figure else "",
            parts=tuple(self.parts),
            solution=tuple(_printed(working, told) for told in self._solution),
            working=working,
        )

    def _model_json(self) -> dict[str, Any] | None:
        if self._model is None:
            return None
        return self._model.to_json(_model_units(frozenset(term.unit for term in self.working.values())))


@cache
def _model_units(used: frozenset[str]) -> Units:
    return Units(force=smallest(FORCE, used) or "N", length=smallest(LENGTH, used) or "m")


@cache
def _faker() -> "Faker":
    from faker import Faker

    return Faker("en_GB", providers=["faker.providers.person"], use_weighting=False)


def _person(seed: int) -> str:
    with _FAKER_LOCK:
        _faker().seed_instance(seed)
        return _faker().first_name()


def _printed(working: dict[str, Term], told: Told) -> SolutionItem:
    table = _table(told.table) if told.table else None
    if told.step:
        body = printing.one_line(working, told.step)
    elif told.figure:
        body = f"[Figure: {told.figure.description}]"
    else:
        body = "\n".join(" | ".join(row) for row in table or ())
    return SolutionItem(
        text="\n".join(filter(None, (told.words, body))),
        words=told.words,
        step=told.step,
        figure=told.figure.svg() if told.figure else None,
        table=table,
    )


def _table(rows: Sequence[Sequence[Cell]]) -> tuple[tuple[str, ...], ...]:
    columns = []
    for heading, *cells in zip(*rows, strict=True):
        units = {cell.unit for cell in cells if isinstance(cell, Quantity)}
        shared = unit(units.pop()).printed if len(units) == 1 else ""
        printed = [f"{cell:n}" if shared and isinstance(cell, Quantity) else str(cell) for cell in cells]
        columns.append([f"{heading} ({shared})" if shared else str(heading), *printed])
    return tuple(zip(*columns, strict=True))
