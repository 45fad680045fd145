"""The half of a `Problem` that draws its givens and chooses its structure."""

from collections.abc import Mapping, Sequence
from typing import TypeVar, overload

from engine.reading import Unreadable, read_answer
from problems.chance import Chance, round_step
from problems.errors import ProblemError, Redraw, TemplateError
from problems.variant import Term, UnitSystem
from problems.working import text
from problems.working.expression import Expr, Quantity, describe
from problems.working.measures import base, in_system

_T = TypeVar("_T")
_CONVERTED_FIGURES = 2


class Givens:
    """A `unit` is SI, and becomes its US equivalent when `units` is "us"; `"MPa|psi"` names another.

    A bare number is in `unit`. A given or a step used as a bound is converted.
    """

    def __init__(self, chance: Chance, units: UnitSystem, pins: Mapping[str, str]) -> None:
        self.units = units
        self._chance = chance
        self._pins = pins
        self._givens: dict[str, Term] = {}
        self._choices: dict[str, str] = {}
        self._names: set[str] = set()
        self._flaws: list[str] = []

    def draw(
        self,
        name: str,
        unit: str,
        low: float,
        high: float,
        step: float = 1,
        *,
        us: float | tuple[float, float, float] | None = None,
    ) -> Quantity:
        """A given from `low` to `high` inclusive. `us` sets the US step, or the US (low, high, step)."""
        shown = in_system(unit, self.units)
        ratio = self._ratio(unit)
        if isinstance(us, tuple) and self.units == "us":
            (low, high, step), ratio = us, 1
        if step <= 0:
            raise TemplateError(f"{name} needs a positive step")
        origin = low if ratio == 1 and not isinstance(low, Expr) else 0
        low, high = (self._in(shown, name, bound, ratio) for bound in (low, high))
        if ratio != 1:
            step = us if isinstance(us, int | float) else round_step(step * ratio, shown)
        if name in self._pins and high < low + step:  # other pins may have left no round value
            return self._given(name, shown, low, positive=low > 0)
        return self._given(name, shown, self._chance.on_grid(name, low, high, step, origin), positive=low > 0)

    def pick(self, name: str, unit: str, values: Sequence[float], *, us: Sequence[float] = ()) -> Quantity:
        """A given that is one of `values`. Without `us`, a US value is the SI one to two figures."""
        ratio = self._ratio(unit)
        if us and self.units == "us":
            values, ratio = us, 1
        value = values[self._chance.index(len(values))]
        value = value if ratio == 1 else text.rounded(value * ratio, _CONVERTED_FIGURES)
        return self._given(name, in_system(unit, self.units), value, positive=min(values) > 0)

    def given(
        self, name: str, unit: str, value: float, *, us: float | None = None, figures: int = text.ALL_FIGURES
    ) -> Quantity:
        """A constant, or a value made from other givens (a reading, say) and rounded to `figures`."""
        if not isinstance(value, Expr):
            return self.pick(name, unit, [value], us=() if us is None else [us])
        shown = in_system(unit, self.units)
        return self._given(name, shown, text.rounded(self._in(shown, name, value, 1), figures), value > 0)

    @overload
    def choose(self, name: str, options: Mapping[str, _T]) -> _T: ...
    @overload
    def choose(self, name: str, options: Sequence[_T]) -> _T: ...
    def choose(self, name: str, options: Mapping[str, _T] | Sequence[_T]) -> _T:
        """One of `options` (words or counts), or the value of one key of a mapping."""
        self._claim(name)
        labels = [str(option) for option in options]
        label = labels[self._chance.index(len(labels))]
        if name in self._pins:
            wanted = self._pins[name].strip().lower()
            matches = [option for option in labels if option.lower() == wanted]
            if not matches:
                raise Redraw(f"{name} must be one of: {', '.join(dict.fromkeys(labels))}")
            label = matches[0]
        self._choices[name] = label
        return options[label] if isinstance(options, Mapping) else options[labels.index(label)]

    def sample(self, name: str, options: Sequence[_T], count: int) -> list[_T]:
        """`count` of `options`, in their order. They are pinned as `name1`, `name2` and so on."""
        left = list(options)
        for number in range(1, count + 1):
            left.remove(self.choose(f"{name}{number}", left))
        return [option for option in options if option not in left]

    def shuffled(self, options: Sequence[_T]) -> list[_T]:
        left = list(options)
        return [left.pop(self._chance.index(len(left))) for _ in options]

    def require(self, condition: bool, reason: str) -> None:
        """Draws again unless `condition` holds. `reason` says what must hold, for whoever pins givens."""
        if not condition:
            raise Redraw(reason)

    def prefer(self, condition: bool, reason: str) -> None:
        """Like `require`, for matters of taste, such as a plausible stress: pinned givens may overrule it."""
        if not condition:
            self.require(bool(self._pins), reason)
            self._flaws.append(reason)

    def _ratio(self, unit: str) -> float:
        return base(in_system(unit, "si"))[0] / base(in_system(unit, self.units))[0]

    def _in(self, unit: str, name: str, value: float, ratio: float) -> float:
        if not isinstance(value, Expr):
            return value * ratio
        size, dimension = base(unit)
        if value.dimension != dimension and value.tree != 0:
            raise TemplateError(
                f"wrong dimension: {name} is declared in {unit or 'no unit'} ({describe(dimension)})"
                f" but comes out as {describe(value.dimension)}"
            )
        return float(value) / size

    def _claim(self, name: str) -> None:
        if not text.NAME.fullmatch(name):
            raise TemplateError(f"{name!r} is not a name: use letters, digits and underscores")
        if name in self._names:
            raise TemplateError(f"the name {name} is used twice")
        self._names.add(name)

    def _given(self, name: str, unit: str, value: float, positive: bool) -> Quantity:
        self._claim(name)
        if name in self._pins:
            try:
                pinned = read_answer(self._pins[name], unit)
            except Unreadable as error:
                raise ProblemError(f"cannot set {name} to {self._pins[name]!r}: {error}") from None
            value = text.rounded(float(pinned.value), text.ALL_FIGURES)
            self.require(value > 0 or not positive, f"{name} must be greater than zero")
        self._givens[name] = Term(value=value, unit=unit)
        return Quantity(name, float(value), unit, text.ALL_FIGURES)
