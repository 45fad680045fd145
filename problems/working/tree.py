"""Formulas as plain data, and their evaluation.

A tree is a name, a number, or a sequence of an operator and its operands: `("/", "P", ("*", "b", "d"))`.
Trees are stored with attempts, so an operator keeps its name and meaning for ever.
Values are in N, m, s, K and degrees.
"""

import math
from collections.abc import Callable, Iterator, Mapping

from problems.variant import Tree

Operators = Mapping[str, Callable[..., float]]

# Below this share of its terms, a sum is the binary noise of an exact zero.
NOISE = 1e-10


def _add(*terms: float) -> float:
    total = math.fsum(terms)
    return 0.0 if abs(total) <= NOISE * max(map(abs, terms)) else total


def _of_degrees(function: Callable[[float], float]) -> Callable[[float], float]:
    def exact_at_right_angles(angle: float) -> float:
        value = function(math.radians(angle))
        return 0.0 if abs(value) < NOISE else value

    return exact_at_right_angles


OPERATORS: Operators = {
    "+": _add,
    "-": lambda x: 0.0 - x,
    "*": lambda *factors: math.prod(factors),
    "/": lambda x, y: x / y,
    "^": math.pow,
    "root": lambda x, n: math.pow(x, 1 / n),
    "pi": lambda: math.pi,
    "deg": float,
    "abs": abs,
    "min": min,
    "max": max,
    "exp": math.exp,
    "ln": math.log,
    "sin": _of_degrees(math.sin),
    "cos": _of_degrees(math.cos),
    "tan": _of_degrees(math.tan),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
    "radians": math.radians,
    "degrees": math.degrees,
}

# What a student computes whose calculator is set to radians.
RADIAN_MODE: Operators = {
    **OPERATORS,
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
}
# ... and one who never converts between degrees and radians.
UNCONVERTED: Operators = {**OPERATORS, "radians": float, "degrees": float}


def evaluate(tree: Tree, values: Mapping[str, float], operators: Operators = OPERATORS) -> float:
    if isinstance(tree, str):
        return values[tree]
    if isinstance(tree, (tuple, list)):
        operands = [values[each] if type(each) is str else evaluate(each, values, operators) for each in tree[1:]]
        return operators[tree[0]](*operands)
    return float(tree)


def operator(tree: Tree) -> str | None:
    return tree[0] if isinstance(tree, (tuple, list)) else None


def leaves(tree: Tree) -> Iterator[str | float]:
    if operator(tree):
        for operand in tree[1:]:
            yield from leaves(operand)
    else:
        yield tree


def names(tree: Tree) -> list[str]:
    return [leaf for leaf in leaves(tree) if isinstance(leaf, str)]
