"""Corrects the key of a variant that has been dealt. The question stays as the student saw it.

Each function raises `ProblemError` where its correction does not fit the variant.
"""

import math
from collections.abc import Mapping
from dataclasses import replace

from engine.marking import Tolerance
from problems.drawn_parts.base import DrawnPart
from problems.errors import ProblemError
from problems.generation import generate
from problems.registry import find
from problems.variant import ChoicePart, NumberPart, Part, SolutionItem, Term, Tree, Variant
from problems.working import printing, text
from problems.working.expression import Expr, describe, lift, same
from problems.working.measures import base
from problems.working.parsing import parse
from problems.working.replay import Working, replay, scale
from problems.working.tree import evaluate, names, operator

OLD_KEY = "key"  # in a formula, the step as it was
_NOTICE = "The key to this question was corrected. Any explanation that rested on the old key is left out."


def dealt_tolerance(variant: Variant, otherwise: float) -> float:
    """The narrowest band that is a round percentage of its key: as a rule, what `with_tolerance` was given."""
    numbers = (part for part in variant.parts if isinstance(part, NumberPart) and part.answer)
    ordinary = (part for part in numbers if part.unit != "deg" and (part.unit or not part.answer.is_integer()))
    percents = (100 * part.tolerance / abs(part.answer) for part in ordinary)
    return min((round(each, 2) for each in percents if each and same(each, round(each, 2))), default=otherwise)


def with_formula(variant: Variant, step: str, typed: str, *, carry: bool, percent: float = 1) -> Variant:
    """Gives `step` a new formula. Later steps follow it if `carry`, and otherwise keep their values.

    The working itself changes, so follow-through and the solution agree with the new key.
    """
    old = variant.working
    if step not in old or old[step].formula is None:
        raise ProblemError(f"this variant has no step {step}")
    tree = _parsed(old, step, typed)
    formulas = {step: _substituted(tree, OLD_KEY, old[step].formula)}
    if not carry:
        as_it_was = _undoing(tree, step) or old[step].formula
        users = (name for name, term in old.items() if term.formula is not None and step in names(term.formula))
        formulas |= {name: _substituted(old[name].formula, step, as_it_was) for name in users}
    values = replay(old, formulas=formulas)
    if lost := [name for name, value in values.items() if not math.isfinite(value)]:
        raise ProblemError(f"with that formula, the later step {lost[0]} cannot be worked out")
    working = {
        name: Term(value=values[name] + 0.0, unit=term.unit, formula=formulas.get(name, term.formula))
        for name, term in old.items()
    }
    changed = {name for name in old if not same(old[name].value, values[name])}
    parts = [
        _rekeyed(p, working, percent) if isinstance(p, NumberPart) and p.id in changed else p for p in variant.parts
    ]
    solution = _reworked(variant, working, step, changed)
    return variant.model_copy(update={"working": working, "parts": tuple(parts), "solution": solution})


def with_option(variant: Variant, like: ChoicePart, choices: Mapping[str, str], option: str) -> Variant:
    """Makes `option` the answer, where the template made the same `choices` and the part has the key of `like`."""
    wrong = next((part for part in variant.parts if part.id == like.id), None)
    if not isinstance(wrong, ChoicePart) or variant.choices != choices or wrong.answer != like.answer:
        raise ProblemError("this variant asks something else, or has another key")
    if option not in wrong.options:
        raise ProblemError(f"{option!r} is not one of the options")
    right = wrong.model_copy(update={"answer": option, "reasons": {}})
    solution = (_note(_NOTICE), *(item for item in variant.solution if item.step), _note(f"The answer is “{option}”."))
    parts = tuple(right if part is wrong else part for part in variant.parts)
    return variant.model_copy(update={"parts": parts, "solution": solution})


def redrawn(variant: Variant) -> Variant:
    """The same question from its template as that is now, at the bank's usual tolerance."""
    # A mend can change which draws are thrown away; pinning the givens gets round that.
    for pins in (variant.pins, variant.givens | variant.choices):
        fresh = _drawn_again(variant, pins)
        if _seen(fresh) == _seen(variant):
            return fresh.model_copy(update={"pins": variant.pins})
    raise ProblemError("the template no longer gives the wording, figure and numbers that the student saw")


def is_outdated(variant: Variant) -> bool:
    """Whether its template would no longer give these answers for its seed."""
    try:
        return _key(_drawn_again(variant, variant.pins)) != _key(variant)
    except ProblemError:
        return True


def _drawn_again(variant: Variant, pins: Mapping[str, str]) -> Variant:
    # The version is part of the random stream, and mending a template raises it.
    return generate(replace(find(variant.template), version=variant.version), variant.seed, variant.units, pins)


def _key(variant: Variant) -> list[object]:
    return [part.right_drawing() if isinstance(part, DrawnPart) else part.answer for part in variant.parts]


def _seen(variant: Variant) -> tuple[object, ...]:
    shown = {"id", "label", "type", "unit", "sign", "options"}
    prompts = [(p.model_dump(include=shown), isinstance(p, DrawnPart) and p.editor()) for p in variant.parts]
    return variant.statement, variant.figure, variant.figure_description, prompts


def _parsed(working: Working, step: str, typed: str) -> Tree:
    known = {}
    for name, term in working.items():
        size, dimension = base(term.unit)
        known[OLD_KEY if name == step else name] = Expr(term.value * size, OLD_KEY if name == step else name, dimension)
        if name == step:
            break
    formula = parse(typed, known | {step: known[OLD_KEY]})
    if formula.dimension != dimension and formula.tree != 0:
        raise ProblemError(
            f"{step} is {describe(dimension)}, but the formula gives {describe(formula.dimension)}. "
            "Every student has different numbers, so write it in the givens and steps"
        )
    return formula.tree


def _substituted(tree: Tree, name: str, replacement: Tree) -> Tree:
    if operator(tree):
        return (tree[0], *(_substituted(operand, name, replacement) for operand in tree[1:]))
    return replacement if tree == name else tree


def _undoing(tree: Tree, step: str) -> Tree:
    """The old value in terms of the new, if that is a multiple of it. Later steps can then still follow through."""
    if names(tree) != [OLD_KEY]:
        return None
    try:
        factor, other = evaluate(tree, {OLD_KEY: 1}), evaluate(tree, {OLD_KEY: -7})
    except (ArithmeticError, ValueError):
        return None
    return (Expr(1, step, lift(1).dimension) / factor).tree if factor and same(other, -7 * factor) else None


def _rekeyed(part: NumberPart, working: Working, percent: float) -> Part:
    answer = text.rounded(working[part.id].value, text.ALL_FIGURES)
    if part.direction:
        width = part.tolerance
    elif answer and part.answer:
        width = part.tolerance * abs(answer / part.answer)
    else:
        width = Tolerance().width(answer, scale(working, part.id)) * percent
    # A variant holds only the values of its mistakes, and those came from the old working.
    return part.model_copy(update={"answer": answer, "tolerance": width, "mistakes": ()})


def _reworked(variant: Variant, working: Working, step: str, changed: set[str]) -> tuple[SolutionItem, ...]:
    """Equations are printed afresh. Prose, tables and figures cannot be, so those that may be stale go."""
    items = [item for item in variant.solution if item.words != _NOTICE]
    order = list(working)
    steps = [item.step for item in items]
    if step in steps:
        sound = steps.index(step)
    else:
        earlier = order[: order.index(step)]
        sound = max((at + 1 for at, name in enumerate(steps) if name in earlier), default=0)
        steps.insert(sound, step)
    reasons = {item.step: item.words for item in items if item.step not in changed} | {step: "Corrected:"}
    later = []
    for name in filter(None, steps[sound:]):
        words = reasons.get(name, "With the correction:")
        whole = "\n".join(filter(None, (words, printing.one_line(working, name))))
        later.append(SolutionItem(text=whole, words=words, step=name))
    return (_note(_NOTICE), *items[:sound], *later)


def _note(words: str) -> SolutionItem:
    return SolutionItem(text=words, words=words)
