"""Everything that a template needs, besides the engine's models and the shared methods."""

from engine import solve
from engine.marking import Tolerance
from problems.figures import Figure
from problems.problem import PERSON, Problem
from problems.template import template
from problems.working.expression import (
    PI,
    Expr,
    Quantity,
    acos,
    asin,
    atan,
    cos,
    deg,
    degrees,
    exp,
    greatest,
    least,
    lift,
    ln,
    radians,
    root,
    same,
    sin,
    sqrt,
    tan,
    total,
)
from problems.working.text import listed

__all__ = [
    "PERSON",
    "PI",
    "Expr",
    "Figure",
    "Problem",
    "Quantity",
    "Tolerance",
    "acos",
    "asin",
    "atan",
    "cos",
    "deg",
    "degrees",
    "exp",
    "greatest",
    "least",
    "lift",
    "listed",
    "ln",
    "radians",
    "root",
    "same",
    "sin",
    "solve",
    "sqrt",
    "tan",
    "template",
    "total",
]
