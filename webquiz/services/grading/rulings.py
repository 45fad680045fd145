"""Works out one question's `Ruling` from the regrades that reach it, starting each time from what was dealt."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from problems import corrections
from problems.errors import ProblemError
from problems.variant import Variant
from webquiz.services.grading.regrade_kinds import CHANGE, Change, Drop, NewFormula, NewOption, NewTolerance, Redraw
from webquiz.services.sitting import scoring
from webquiz.services.sitting.scoring import Marks
from webquiz.storage.grading import Reach
from webquiz.storage.models import Question, Quiz, Ruling, Submission

KEPT = "This was marked before the question was regraded, and keeps its mark."


class Step(NamedTuple):
    """One regrade, as it reaches one question."""

    change: Change
    never_lower: bool
    submissions: int  # how many there were by then
    redrawn: dict[str, Any] | None
    stands: bool = True

    @classmethod
    def of(cls, reach: Reach) -> "Step":
        regrade = reach.regrade
        change = CHANGE.validate_python(regrade.change)
        return cls(change, regrade.never_lower, reach.submissions, reach.redrawn, not regrade.undone_at)


class Outcome(NamedTuple):
    snapshot: dict[str, Any] | None
    marks: dict[str, Marks]  # only where they differ from a submission's own
    dropped: bool
    spare: bool


def outcome(quiz: Quiz, question: Question, steps: Sequence[Step]) -> Outcome:
    """`steps` are oldest first, with those that were undone."""
    drops = [step.never_lower for step in steps if step.stands and isinstance(step.change, Drop)]
    dropped, spare = not all(drops), any(drops)
    rekeying = [step for step in steps if not isinstance(step.change, Drop)]
    if not rekeying:
        return Outcome(None, {}, dropped, spare)
    dealt = scoring.dealt(question)
    keys = list(_keys(dealt, percent_dealt(quiz, question, dealt), [step for step in rekeying if step.stands]))
    marks = {}
    for submission in question.submissions:
        as_dealt = submission.number <= rekeying[0].submissions
        found = _remarked(submission, submission.marks if as_dealt else scoring.mark(dealt, submission.answers), keys)
        if found != submission.marks:
            marks[str(submission.number)] = found
    return Outcome(keys[-1][1].model_dump(mode="json") if keys else None, marks, dropped, spare)


def put(question: Question, found: Outcome) -> None:
    """Leaves any override alone."""
    ruling = of(question)
    ruling.snapshot, ruling.marks, ruling.dropped, ruling.spare = found


def of(question: Question) -> Ruling:
    question.ruling = question.ruling or Ruling(marks={}, dropped=False, spare=False, overridden_after=0, reason="")
    return question.ruling


def corrected(variant: Variant, change: Change, percent: float) -> Variant:
    """Raises `ProblemError` if a new formula or option does not fit the variant."""
    if isinstance(change, NewFormula):
        return corrections.with_formula(variant, change.step, change.formula, carry=change.carry, percent=percent)
    if isinstance(change, NewOption):
        return corrections.with_option(variant, change.part, change.choices, change.option)
    return variant


def percent_dealt(quiz: Quiz, question: Question, dealt: Variant) -> float:
    """The quiz may have been edited since, so its own figure is only the fallback."""
    rules = quiz.rules
    slots = [each.tolerance for each in rules.question for _ in range(each.count)]
    own = slots[question.position - 1] if question.position <= len(slots) else None
    return corrections.dealt_tolerance(dealt, own or rules.tolerance)


def _keys(dealt: Variant, percent: float, steps: Sequence[Step]) -> Iterator[tuple[Step, Variant]]:
    """The key after each step. A tolerance always scales the band as dealt, so no mistake is lost on the way."""
    variant, wanted = dealt, percent
    for step in steps:
        if isinstance(step.change, NewTolerance):
            wanted = step.change.percent
        elif isinstance(step.change, Redraw):
            variant = Variant.model_validate(step.redrawn)
            variant = variant.with_tolerance(percent / corrections.dealt_tolerance(variant, otherwise=1))
        else:
            with suppress(ProblemError):  # it built on a correction that has been undone
                variant = corrected(variant, step.change, percent)
        yield step, variant.with_tolerance(wanted / percent)


def _remarked(submission: Submission, marks: Marks, keys: Sequence[tuple[Step, Variant]]) -> Marks:
    for step, variant in keys:
        fresh = scoring.mark(variant, submission.answers)
        if step.never_lower and submission.number <= step.submissions:
            pairs = zip(marks, fresh, strict=True)
            fresh = [old | {"message": KEPT} if old["credit"] > new["credit"] else new for old, new in pairs]
        marks = fresh
    return marks
