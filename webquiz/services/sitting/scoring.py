"""From a question's submissions to its points. An attempt keeps the results, so that a gradebook is one query."""

import math
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy.orm.attributes import flag_modified

import problems
from problems.variant import Variant
from webquiz.services.sitting.timing import GRACE
from webquiz.storage.models import Attempt, Question, Submission

NOISE = 1e-9

Marks = list[dict[str, Any]]


class Result(NamedTuple):
    earned: float | None  # None until something is submitted or ruled
    possible: float
    tries: int
    settled: bool  # all right, or out of tries
    spare: bool = False  # counts only if it raises the attempt's percentage


def dealt(question: Question) -> Variant:
    return Variant.model_validate(question.snapshot)


def variant_of(question: Question) -> Variant:
    """With the key that is now in force."""
    corrected = question.ruling and question.ruling.snapshot
    return Variant.model_validate(corrected) if corrected else dealt(question)


def mark(variant: Variant, answers: dict[str, str]) -> Marks:
    return [vars(each) | {"credit": each.credit} for each in problems.mark_answers(variant, answers)]


def marks_of(question: Question, submission: Submission) -> Marks:
    """After any regrade."""
    regraded: Marks | None = question.ruling.marks.get(str(submission.number)) if question.ruling else None
    return regraded or submission.marks


def tries_of(question: Question, attempt: Attempt) -> list[Submission]:
    """The submissions that count. What was handed in stops counting if the attempt is opened again."""
    tries = [each for each in question.submissions if not each.handed_in]
    if attempt.finished_at and question.submissions and question.submissions[-1].handed_in:
        tries.append(question.submissions[-1])
    return tries


def days_late(attempt: Attempt, received: datetime) -> int:
    return max(0, math.ceil((received - attempt.due - GRACE) / timedelta(days=1))) if attempt.due else 0


def worth(attempt: Attempt, earlier_tries: int, received: datetime) -> float:
    """The share of its marks that a try keeps."""
    rules = attempt.quiz.rules
    for_tries, for_lateness = rules.try_penalty * earlier_tries, rules.late_penalty * days_late(attempt, received)
    return max(0, 1 - for_tries / 100) * max(0, 1 - for_lateness / 100)


def result(question: Question, attempt: Attempt) -> Result:
    """Parts weigh the same, and each keeps its best try, so that trying again never costs anything earned."""
    tries, ruling = tries_of(question, attempt), question.ruling
    credits = [[each["credit"] for each in marks_of(question, submission)] for submission in tries]
    settled = bool(tries) and (len(tries) >= attempt.quiz.rules.tries or min(credits[-1]) == 1)
    if ruling and ruling.dropped:
        return Result(0.0 if tries else None, 0.0, len(tries), settled)
    spare = bool(ruling and ruling.spare)
    if ruling and ruling.override is not None:
        return Result(ruling.override, question.points, len(tries), settled, spare)
    if not tries:
        return Result(None, question.points, 0, False, spare)
    worths = [worth(attempt, earlier, submission.submitted_at) for earlier, submission in enumerate(tries)]
    best = [max(map(math.prod, zip(part, worths, strict=True))) for part in zip(*credits, strict=True)]
    return Result(question.points * (sum(best) / len(best)), question.points, len(tries), settled, spare)


def is_open(result: Result) -> bool:
    """Whether the question can take another try, in an attempt that has not ended."""
    return bool(result.possible) and not result.settled


def results(attempt: Attempt) -> list[Result]:
    return [Result(**each) for each in attempt.results]


def rescore(attempt: Attempt, changed: Iterable[Question] | None = None) -> None:
    """Brings the attempt's results up to date, for all its questions or those `changed`. It does not commit."""
    kept = dict(enumerate(attempt.results or (), start=1))
    for question in attempt.questions if changed is None else changed:
        kept[question.position] = result(question, attempt)._asdict()
    attempt.results = list(kept.values())
    attempt.earned, attempt.possible = _totals(results(attempt))
    # Raises the revision in any case, so that a submission marked meanwhile against an old key is marked again.
    flag_modified(attempt, "results")


def _totals(scored: list[Result]) -> tuple[float, float]:
    earned = math.fsum(each.earned or 0 for each in scored if not each.spare)
    possible = math.fsum(each.possible for each in scored if not each.spare)
    spares = [
        (each.earned / each.possible, each.earned, each.possible) for each in scored if each.spare and each.earned
    ]
    for share, gain, points in sorted(spares, reverse=True):
        if not possible or share > earned / possible + NOISE:
            earned, possible = earned + gain, possible + points
    return earned, possible
