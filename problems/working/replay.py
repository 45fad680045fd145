"""Works a problem again, as a student might: with their values, a mistake, or their rounding."""

import math
from collections.abc import Mapping

from problems.variant import Term, Tree
from problems.working.measures import base
from problems.working.text import rounded
from problems.working.tree import OPERATORS, Operators, evaluate, names

Working = Mapping[str, Term]


def replay(
    working: Working,
    *,
    values: Mapping[str, float] | None = None,
    formulas: Mapping[str, Tree] | None = None,
    figures: int | None = None,
    operators: Operators = OPERATORS,
) -> dict[str, float]:
    """Each term's result in its own unit, or NaN where it cannot be worked out.

    `values` (in each step's unit) stand in for steps wherever later steps use them, `formulas` replace
    the formulas of steps, and every step is rounded to `figures`.
    """
    carried: dict[str, float] = {}
    results: dict[str, float] = {}
    # Until the first step that is tampered with, the stored results stand.
    changed = bool(figures) or operators is not OPERATORS
    for name, term in working.items():
        size = base(term.unit)[0]
        result = term.value
        changed = changed or name in (formulas or ()) or name in (values or ())
        if changed and term.formula is not None:
            formula = formulas.get(name, term.formula) if formulas else term.formula
            try:
                result = evaluate(formula, carried, operators) / size
            except (ArithmeticError, ValueError):
                result = math.nan
            if figures:
                result = rounded(result, figures)
        results[name] = result
        carried[name] = (values.get(name, result) if values else result) * size
    return results


def sources(working: Working, name: str) -> set[str]:
    """Every given and step that `name` is worked out from."""
    found: set[str] = set()
    waiting = [name]
    while waiting:
        formula = working[waiting.pop()].formula
        fresh = set() if formula is None else set(names(formula)) - found
        found |= fresh
        waiting += fresh
    return found


def scale(working: Working, name: str) -> float | None:
    """The size of quantities like `name`, in its unit: among its sources, or else in the whole problem."""
    size, dimension = base(working[name].unit)
    for group in (sources(working, name), working):
        alike = [working[other] for other in group if base(working[other].unit)[1] == dimension]
        largest = max((abs(term.value) * base(term.unit)[0] / size for term in alike), default=0)
        if largest:
            return largest
    return None
