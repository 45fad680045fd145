"""Works a problem again, as a student might: with their values, a mistake, or their rounding."""

import math
from collections.abc import Mapping

from engine.units import STRESS
from problems.variant import Term, Tree
from problems.working.measures import base
from problems.working.text import rounded
from problems.working.tree import OPERATORS, Operators, evaluate, names

Working = Mapping[str, Term]

# Anything larger than this, in Pa, is an elastic modulus, and says nothing of the size of stresses.
_MODULUS = 2e9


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
    """How large `name` would be, in its unit, if none of the terms behind it cancelled.

    Where nothing cancels, as in a zero found by inspection, it is the smallest like quantity in the problem.
    """
    values: dict[str, float] = {}
    sizes: dict[str, float] = {}
    for each, term in working.items():
        values[each] = term.value * base(term.unit)[0]
        sizes[each] = abs(values[each]) if term.formula is None else _uncancelled(term.formula, values, sizes)
    size, dimension = base(working[name].unit)
    limit = _MODULUS if dimension == STRESS else math.inf
    alike = [abs(values[each]) for each, term in working.items() if base(term.unit)[1] == dimension]
    return (sizes[name] or min((value for value in alike if 0 < value < limit), default=0)) / size or None


def _uncancelled(tree: Tree, values: Mapping[str, float], sizes: Mapping[str, float]) -> float:
    if isinstance(tree, str):
        return sizes[tree]
    match tree:
        case ["+" | "-" | "abs", *terms]:
            return max(_uncancelled(term, values, sizes) for term in terms)
        case ["*", *factors]:
            return math.prod(_uncancelled(factor, values, sizes) for factor in factors)
        case ["/", top, bottom]:
            return _uncancelled(top, values, sizes) / abs(evaluate(bottom, values))
    return abs(evaluate(tree, values))
