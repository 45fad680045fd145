"""Prints a step as its formula, then the student's numbers, then the result."""

from copy import copy
from enum import IntEnum
from itertools import pairwise

from problems.variant import Tree
from problems.working import text
from problems.working.measures import agreeing, base
from problems.working.notation import PLAIN, Plain
from problems.working.replay import Working
from problems.working.tree import names, operator


class Binding(IntEnum):
    """How tightly a printed piece holds together. A looser one than its place needs gets brackets."""

    SUM = 1
    NEGATIVE = 2
    QUOTIENT = 3
    PRODUCT = 4
    FUNCTION = 5
    MEASURE = 6  # a number with its unit, a power, or a stacked fraction
    ATOM = 7


Piece = tuple[str, Binding]
_CONVERTED_FIGURES = 6
_HALF_TURN = ("deg", 180)


def equation(working: Working, name: str, notation: Plain = PLAIN) -> list[list[str]]:
    """The stages of a step, each opening with its equals sign and split where a line may break."""
    term = working[name]
    assert term.formula is not None
    used = names(term.formula)
    units = agreeing(frozenset(working[each].unit for each in used), term.unit)
    result = _Printer(notation).measure(term.value, term.unit, text.STEP_FIGURES)[0]
    stages = [_Printer(notation).terms(term.formula)]
    if used:
        stages.append(_Substituting(notation, working, units).terms(term.formula))
    if stages[-1] in ([result], ["0"], [notation.number("0")]):
        stages.pop()
    stages.append([result])
    for stage in stages:
        stage[0] = notation.signs["="] + stage[0]
    stages[0][0] = notation.symbol(name) + stages[0][0]
    return stages


def one_line(working: Working, name: str, notation: Plain = PLAIN) -> str:
    return "".join(piece for stage in equation(working, name, notation) for piece in stage)


class _Printer:
    def __init__(self, notation: Plain) -> None:
        self.notation = notation

    def name(self, name: str) -> Piece:
        return self.notation.symbol(name), Binding.ATOM

    def measure(self, value: float, unit: str, figures: int) -> Piece:
        notation = self.notation
        mantissa, power = text.digits(abs(value), figures)
        printed = notation.number(mantissa)
        if power:
            printed += notation.signs["×"] + notation.power(notation.number("10"), power)
        printed += notation.unit(unit)
        if value < 0:
            return notation.signs["negative"] + printed, Binding.NEGATIVE
        return printed, Binding.PRODUCT if power else Binding.MEASURE if unit else Binding.ATOM

    def at_least(self, binding: Binding, tree: Tree) -> str:
        printed, holds = self.piece(tree)
        return printed if holds >= binding else self.notation.brackets.format(printed)

    def terms(self, tree: Tree) -> list[str]:
        if operator(tree) != "+":
            return [self.piece(tree)[0]]
        pieces = [self.at_least(Binding.NEGATIVE, tree[1])]
        for term in tree[2:]:
            sign, size = ("-", term[1]) if operator(term) == "-" else ("+", term)
            pieces.append(self.notation.signs[sign] + self.at_least(Binding.QUOTIENT, size))
        return pieces

    def needs_times(self, left: Tree, right: Tree) -> bool:
        while operator(right) == "^":
            right = right[1]
        if any(isinstance(each, str) and len(text.parse_symbol(each).letters) > 1 for each in (left, right)):
            return True  # P × AB, since P AB would read as three factors
        opens_with_digit = isinstance(right, (int, float)) or operator(right) == "deg"
        return opens_with_digit or operator(right) == "/" or operator(left) in ("/", "sin", "cos", "tan", "ln")

    def piece(self, tree: Tree) -> Piece:
        notation, signs = self.notation, self.notation.signs
        if isinstance(tree, str):
            return self.name(tree)
        match tree:
            case ["+", *_]:
                return "".join(self.terms(tree)), Binding.SUM
            case ["-", operand]:
                return signs["negative"] + self.at_least(Binding.QUOTIENT, operand), Binding.NEGATIVE
            case ["*", *factors]:
                printed = self.at_least(Binding.PRODUCT, factors[0])
                for left, right in pairwise(factors):
                    printed += signs["×" if self.needs_times(left, right) else "beside"]
                    printed += self.at_least(Binding.PRODUCT, right)
                return printed, Binding.PRODUCT
            case ["/", top, bottom] if notation.stacks_fractions:
                return notation.fraction.format(self.piece(top)[0], self.piece(bottom)[0]), Binding.MEASURE
            case ["/", top, bottom]:
                halves = self.at_least(Binding.PRODUCT, top), self.at_least(Binding.FUNCTION, bottom)
                return notation.fraction.format(*halves), Binding.QUOTIENT
            case ["^", operand, power]:
                exponent = -power[1] if operator(power) == "-" else power
                return notation.power(self.at_least(Binding.ATOM, operand), exponent), Binding.MEASURE
            case ["root", operand, order]:
                inner = copy(self)
                inner.notation = notation.under_root()
                under = inner.at_least(Binding.ATOM if notation is PLAIN else Binding.SUM, operand)
                return (notation.square_root if order == 2 else notation.root).format(under, order), Binding.MEASURE
            case ["abs", operand]:
                return notation.bars.format(self.piece(operand)[0]), Binding.ATOM
            case ["pi"]:
                return signs["pi"], Binding.ATOM
            case ["deg", angle]:
                return self.measure(angle, "deg", text.ALL_FIGURES)
            case ["radians", angle]:
                return self.piece(("*", angle, ("/", ("pi",), _HALF_TURN)))
            case ["degrees", angle]:
                return self.piece(("*", angle, ("/", _HALF_TURN, ("pi",))))
            case [function, *operands]:
                return self.call(function, operands), Binding.FUNCTION
        return self.measure(tree, "", text.ALL_FIGURES)

    def call(self, function: str, operands: list[Tree]) -> str:
        notation = self.notation
        name = notation.function.format("arc" + function[1:] if function in ("asin", "acos", "atan") else function)
        if function in ("sin", "cos", "tan") and operator(operands[0]) in (None, "deg"):
            return name + self.at_least(Binding.MEASURE, operands[0])
        arguments = notation.signs[","].join(self.piece(operand)[0] for operand in operands)
        return name.rstrip() + notation.brackets.format(arguments)


class _Substituting(_Printer):
    def __init__(self, notation: Plain, working: Working, units: dict[str, str]) -> None:
        super().__init__(notation)
        self.working, self.units = working, units

    def name(self, name: str) -> Piece:
        term = self.working[name]
        figures = text.ALL_FIGURES if term.formula is None else text.STEP_FIGURES
        unit = self.units[term.unit]
        # Rounded before it is converted, so that it has the digits of the step that found it.
        value = text.rounded(term.value, figures) * base(term.unit)[0] / base(unit)[0]
        return self.measure(value, unit, figures if unit == term.unit else min(figures + 1, _CONVERTED_FIGURES))

    def needs_times(self, left: Tree, right: Tree) -> bool:
        return True
