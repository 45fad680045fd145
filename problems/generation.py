"""Runs a template until it gives a fair problem."""

from collections import Counter
from collections.abc import Mapping

from pydantic import ValidationError

from engine.model import suggestion
from problems.chance import Chance
from problems.draft import Draft
from problems.errors import ProblemError, Redraw, TemplateError
from problems.registry import find
from problems.template import Template
from problems.variant import UnitSystem, Variant

MAX_DRAWS = 500
# Pins may rule out a flawless draw; after this many flawed ones the least flawed is taken.
MAX_FLAWED_DRAWS = 40
MAX_SEED = 2**63 - 1


def generate(
    template: str | Template, seed: int, units: UnitSystem = "si", pins: Mapping[str, str] | None = None
) -> Variant:
    """The variant of a template for `seed`. `pins` fixes givens by name: `{"P": "180 kN"}`."""
    template = find(template) if isinstance(template, str) else template
    return draw(template, seed, units, pins or {}).finish(template, seed)


def draw(template: Template, seed: int, units: UnitSystem, pins: Mapping[str, str]) -> Draft:
    if not 0 <= seed <= MAX_SEED:
        raise ProblemError(f"a seed is a whole number from 0 to {MAX_SEED}")
    if units not in ("si", "us"):
        raise ProblemError(f"units are si or us, not {units!r}")
    chance = Chance(template.id, template.version, seed)
    refusals: Counter[str] = Counter()
    flawed: list[Draft] = []
    pinnable: set[str] = set()
    finished = False
    for _ in range(MAX_DRAWS):
        draft = Draft(chance, units, pins)
        try:
            _write(template, seed, draft, bool(pins))
        except Redraw as redraw:
            refusals[str(redraw)] += 1
            continue
        finally:
            pinnable |= draft.pinnable
        finished = True
        if not draft.pinnable >= set(pins):
            refusals[f"{', '.join(sorted(set(pins) - draft.pinnable))} must belong to the problem drawn"] += 1
        elif not draft.flaws:
            return draft
        else:
            refusals[draft.flaws[0]] += 1
            if pins:
                flawed.append(draft)
            if len(flawed) == MAX_FLAWED_DRAWS:
                break
    if flawed:
        return min(flawed, key=lambda draft: len(draft.flaws))
    reason = refusals.most_common(1)[0][0]
    unknown = sorted(set(pins) - pinnable)
    if unknown and finished:
        raise ProblemError(f"{template.id} has no given {unknown[0]!r}; {suggestion(unknown[0], sorted(pinnable))}")
    if pins:
        raise ProblemError(f"{template.id} cannot be drawn with these givens: {reason}")
    raise TemplateError(f"{template.id} gave no problem for seed {seed} in {MAX_DRAWS} draws: {reason}")


def _write(template: Template, seed: int, draft: Draft, pinned: bool) -> None:
    try:
        template.write(draft)
        draft.derive_parts()
    except TemplateError as error:
        raise TemplateError(f"{template.id}, seed {seed}: {error}") from error
    except ProblemError:
        raise
    except (ArithmeticError, ValueError) as error:
        cause = error.errors()[0]["msg"] if isinstance(error, ValidationError) else str(error)
        if pinned:
            raise Redraw(cause) from error
        raise TemplateError(f"{template.id}, seed {seed}: {cause}") from error
