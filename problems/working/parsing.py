"""Reads a formula that an instructor types, such as `W*sin(theta) - 2*F`. Nothing in it is ever run."""

import ast
import math
import re
import unicodedata
from collections.abc import Callable, Mapping

from engine.model import suggestion
from engine.units import ANGLE, NUMBER
from problems.errors import ProblemError
from problems.working import expression as ops
from problems.working.expression import Expr
from problems.working.text import GREEK
from problems.working.tree import names

MAX_LENGTH = 300
MAX_POWER = 12

FUNCTIONS: dict[str, Callable[..., Expr]] = {
    **{name: getattr(ops, name) for name in ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln")},
    **{"abs": abs, "min": ops.least, "max": ops.greatest, "radians": ops.radians, "degrees": ops.degrees},
    "deg": ops.deg,
}
_SIGNS = {"^": "**", "−": "-", "–": "-", "×": "*", "·": "*", "÷": "/", "π": "pi", "²": "**2", "³": "**3", "⁴": "**4"}
_SPELLINGS = str.maketrans(_SIGNS | {letter: name for name, letter in GREEK.items()} | {"µ": "mu"})
_DEGREES = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?) ?(?:°|deg\b)")
_NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")
_UNREADABLE = "the formula cannot be read. Write * for every product, a point for decimals, and close each bracket"


def parse(typed: str, known: Mapping[str, Expr]) -> Expr:
    """The formula's value and tree, with its dimensions checked. Raises `ProblemError`."""
    if len(typed) > MAX_LENGTH:
        raise ProblemError(f"a formula has at most {MAX_LENGTH} characters")
    source = " ".join(unicodedata.normalize("NFKC", typed.translate(_SPELLINGS)).split())
    # The underscore keeps a name such as `lambda` from being one of Python's own words.
    source = _NAME.sub(r"_\g<0>", _DEGREES.sub(r"deg(\1)", source))
    if not re.fullmatch(r"[\w .,()*/+-]+", source, re.ASCII):
        raise ProblemError(_UNREADABLE)
    try:
        value = _value(ast.parse(source, mode="eval").body, known)
    except ProblemError:
        raise
    except (SyntaxError, RecursionError, MemoryError):
        raise ProblemError(_UNREADABLE) from None
    except (ArithmeticError, ValueError):
        value = ops.lift(math.nan)
    if not math.isfinite(value):
        raise ProblemError("the formula has no value for these numbers")
    return value


def _value(node: ast.expr, known: Mapping[str, Expr]) -> Expr:
    match node:
        case ast.Constant(value=int() | float() as number):
            return ops.lift(number)
        case ast.Name(id=name):
            return _named(name[1:], known)
        case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
            return -_value(operand, known) if isinstance(sign, ast.USub) else _value(operand, known)
        case ast.BinOp(left=left, op=operator, right=right):
            return _combined(operator, _value(left, known), _value(right, known))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            return _called(name[1:], [_value(each, known) for each in arguments])
    raise ProblemError(_UNREADABLE)


def _named(name: str, known: Mapping[str, Expr]) -> Expr:
    if name in known:
        return known[name]
    if name == "pi":
        return ops.PI
    raise ProblemError(f"there is no given or earlier step {name!r}; {suggestion(name, list(known))}")


def _combined(operator: ast.operator, left: Expr, right: Expr) -> Expr:
    match operator:
        case ast.Add() | ast.Sub():
            if ANGLE in (left.dimension, right.dimension):
                left, right = _as_angle(left), _as_angle(right)
            return left + right if isinstance(operator, ast.Add) else left - right
        case ast.Mult():
            return left * right
        case ast.Div() if right:
            return left / right
        case ast.Div():
            raise ZeroDivisionError
        case ast.Pow() if not names(right.tree) and right.is_integer() and abs(right) <= MAX_POWER:
            return left ** int(right)
        case ast.Pow():
            raise ProblemError(f"a power must be a whole number up to {MAX_POWER}; for a square root write sqrt(...)")
    raise ProblemError(_UNREADABLE)


def _called(name: str, arguments: list[Expr]) -> Expr:
    if name not in FUNCTIONS:
        raise ProblemError(f"{name!r} is not a function. For a product write {name}*(...)")
    if name in ("min", "max"):
        if len(arguments) < 2:
            raise ProblemError(f"{name} takes two values or more")
        return FUNCTIONS[name](*arguments)
    if len(arguments) != 1:
        raise ProblemError(f"{name} takes one value")
    if name == "deg":
        if names(arguments[0].tree):
            raise ProblemError("deg takes a plain number")
        return _as_angle(arguments[0])
    return FUNCTIONS[name](_as_angle(arguments[0]) if name in ("sin", "cos", "tan") else arguments[0])


def _as_angle(value: Expr) -> Expr:
    """A bare number where an angle belongs is in degrees, as in `180 - theta`."""
    if names(value.tree) or value.dimension != NUMBER:
        return value
    if "pi" in str(value.tree):
        raise ProblemError("angles are in degrees, so write 180 for pi")
    return ops.deg(float(value))
