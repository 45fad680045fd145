"""Arithmetic that remembers its formula and checks its dimensions."""

import math
from collections.abc import Iterable
from functools import lru_cache

from engine.units import ANGLE, NUMBER, Dimension
from problems.errors import TemplateError
from problems.variant import Tree
from problems.working import text
from problems.working.measures import base
from problems.working.tree import NOISE, OPERATORS, operator


class Expr(float):
    """A value in N, m, s, K and degrees, which goes into engine models and figures as any float does.

    `<` and its kin treat values that differ only by binary noise as equal.
    """

    __slots__ = ("dimension", "tree")
    dimension: Dimension
    tree: Tree

    def __new__(cls, value: float, tree: Tree, dimension: Dimension) -> "Expr":
        self = float.__new__(cls, value)
        self.tree, self.dimension = tree, dimension
        return self

    def __add__(self, other: float) -> "Expr":
        return total((self, other))

    def __radd__(self, other: float) -> "Expr":
        return total((other, self))

    def __sub__(self, other: float) -> "Expr":
        return total((self, -other))

    def __rsub__(self, other: float) -> "Expr":
        return total((other, -self))

    def __neg__(self) -> "Expr":
        if self.tree == 0:
            return self
        tree = self.tree[1] if operator(self.tree) == "-" else ("-", self.tree)
        return Expr(0.0 - float(self), tree, self.dimension)

    def __pos__(self) -> "Expr":
        return self

    def __mul__(self, other: float) -> "Expr":
        return _product("*", self, lift(other))

    def __rmul__(self, other: float) -> "Expr":
        return _product("*", lift(other), self)

    def __truediv__(self, other: float) -> "Expr":
        return _product("/", self, lift(other))

    def __rtruediv__(self, other: float) -> "Expr":
        return _product("/", lift(other), self)

    def __pow__(self, power: int) -> "Expr":  # type: ignore[override]
        if not isinstance(power, int):
            raise TemplateError(f"a power must be a whole number, not {power}: use sqrt or root")
        return _apply("^", _times(NUMBER, self.dimension, power), self, power)

    def __abs__(self) -> "Expr":
        return _apply("abs", self.dimension, self)

    def __lt__(self, other: float) -> bool:
        return float(self) < float(other) and not same(self, other)

    def __gt__(self, other: float) -> bool:
        return float(self) > float(other) and not same(self, other)

    def __le__(self, other: float) -> bool:
        return not self > other

    def __ge__(self, other: float) -> bool:
        return not self < other

    def __format__(self, spec: str) -> str:
        raise TemplateError("only a given or a step can be printed: name this value with p.given or p.step")


class Quantity(Expr):
    """A given or a step. In an f-string, `{b}` is "150 mm", `{b:=}` "b = 150 mm", `{b:s}` "b", `{b:n}` "150"."""

    __slots__ = ("figures", "name", "shown", "unit")
    name: str
    shown: float  # the value in `unit`
    unit: str
    figures: int

    def __new__(cls, name: str, shown: float, unit: str, figures: int) -> "Quantity":
        size, dimension = base(unit)
        self = float.__new__(cls, shown * size)
        self.tree, self.dimension = name, dimension
        self.name, self.shown, self.unit, self.figures = name, shown, unit, figures
        return self

    def __format__(self, spec: str) -> str:
        match spec:
            case "":
                return text.quantity(self.shown, self.unit, self.figures)
            case "=":
                return f"{self:s} = {self}"
            case "s":
                return text.symbol(self.name)
            case "n":
                return text.number(self.shown, self.figures)
            case "size":
                return text.quantity(abs(self.shown), self.unit, self.figures)
        raise TemplateError(f"{self.name} has no format {spec!r}: use none, =, s, n or size")

    def __str__(self) -> str:
        return format(self)


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=10 * NOISE)


def lift(value: float) -> Expr:
    """A bare number is a pure number."""
    if isinstance(value, Expr):
        return value
    return Expr(value, ("-", -value) if value < 0 else value, NUMBER)


def describe(dimension: Dimension) -> str:
    powers = [(name, power) for name, power in zip(dimension._fields, dimension, strict=True) if power]
    return " × ".join(name if power == 1 else f"{name}^{power}" for name, power in powers) or "a pure number"


def total(terms: Iterable[float]) -> Expr:
    """The sum of `terms`. A bare 0 has any dimension, and is left out of the formula."""
    kept = [term for term in map(lift, terms) if term.tree != 0]
    if len(kept) < 2:
        return kept[0] if kept else lift(0)
    value = OPERATORS["+"](*map(float, kept))
    return Expr(value, ("+", *_flattened("+", kept)), _common_dimension("add", kept))


def _common_dimension(verb: str, values: list[Expr]) -> Dimension:
    for value in values[1:]:
        if value.dimension != values[0].dimension:
            raise TemplateError(
                f"wrong dimension: cannot {verb} {describe(values[0].dimension)} and {describe(value.dimension)}"
            )
    return values[0].dimension


def _flattened(name: str, operands: Iterable[Expr]) -> list[Tree]:
    return [part for each in operands for part in (each.tree[1:] if operator(each.tree) == name else [each.tree])]


_times = lru_cache(maxsize=1024)(Dimension.times)


def _product(name: str, left: Expr, right: Expr) -> Expr:
    # Signs move to the front and factors of 1 go, so shared methods can multiply by ±1 and still print well.
    if operator(left.tree) == "-":
        return -_product(name, -left, right)
    if operator(right.tree) == "-":
        return -_product(name, left, -right)
    if left.tree == 0 or right.tree == 1:
        return left
    if name == "*" and (right.tree == 0 or left.tree == 1):
        return right
    if name == "/":
        return _apply("/", _times(left.dimension, right.dimension, -1), left, right)
    tree = ("*", *_flattened("*", (left, right)))
    return Expr(float(left) * float(right), tree, _times(left.dimension, right.dimension, 1))


def _apply(name: str, dimension: Dimension, *operands: float) -> Expr:
    tree = (name, *[lift(operand).tree for operand in operands])
    return Expr(OPERATORS[name](*map(float, operands)), tree, dimension)


def _function(name: str, takes: Dimension, gives: Dimension, x: float) -> Expr:
    if lift(x).dimension != takes:
        raise TemplateError(f"wrong dimension: {name} takes {describe(takes)}, not {describe(lift(x).dimension)}")
    return _apply(name, gives, x)


PI = _apply("pi", NUMBER)


def deg(angle: float) -> Expr:
    """A constant angle, such as the 180° of `deg(180) - theta`."""
    return -deg(-angle) if angle < 0 else _apply("deg", ANGLE, angle)


def root(x: float, n: int) -> Expr:
    dimension = lift(x).dimension
    if any(power % n for power in dimension):
        raise TemplateError(f"wrong dimension: {describe(dimension)} has no root of order {n}")
    return _apply("root", Dimension(*[power // n for power in dimension]), x, n)


def sqrt(x: float) -> Expr:
    return root(x, 2)


def sin(angle: float) -> Expr:
    return _function("sin", ANGLE, NUMBER, angle)


def cos(angle: float) -> Expr:
    return _function("cos", ANGLE, NUMBER, angle)


def tan(angle: float) -> Expr:
    return _function("tan", ANGLE, NUMBER, angle)


def asin(x: float) -> Expr:
    return _function("asin", NUMBER, ANGLE, x)


def acos(x: float) -> Expr:
    return _function("acos", NUMBER, ANGLE, x)


def atan(x: float) -> Expr:
    return _function("atan", NUMBER, ANGLE, x)


def exp(x: float) -> Expr:
    return _function("exp", NUMBER, NUMBER, x)


def ln(x: float) -> Expr:
    return _function("ln", NUMBER, NUMBER, x)


def radians(angle: float) -> Expr:
    """An angle in degrees as radians, which are pure numbers."""
    return _function("radians", ANGLE, NUMBER, angle)


def degrees(x: float) -> Expr:
    return _function("degrees", NUMBER, ANGLE, x)


def least(*values: Expr) -> Expr:
    return _apply("min", _common_dimension("compare", list(values)), *values)


def greatest(*values: Expr) -> Expr:
    return _apply("max", _common_dimension("compare", list(values)), *values)
