"""What submitting to a quiz and to a loose variant share."""

from collections.abc import Collection
from statistics import fmean

from engine.model import suggestion
from webquiz.api.errors import Failure, pointer, problem
from webquiz.api.models.common import Fault, Problem
from webquiz.api.models.questions import Answers, Submission
from webquiz.services.sitting.scoring import Marks
from webquiz.services.sitting.submissions import NotReady
from webquiz.storage import models, tokens


def typed(body: Answers, parts: Collection[str]) -> dict[str, str]:
    """A misspelt part is refused, or its answer would count as a blank."""
    if unknown := [name for name in body.answers if name not in parts]:
        faults = [_fault(name, f"There is no such part; {suggestion(name, list(parts))}") for name in unknown]
        detail = f"There is no part {unknown[0]!r}. The parts are: {', '.join(parts)}."
        raise Failure(problem(422, "unknown-part", detail, faults))
    return body.answers


def not_ready(held: NotReady) -> Problem:
    if held.unreadable:
        detail = f"Nothing was marked, and no try was used. Cannot read: {', '.join(held.unreadable)}."
        return problem(422, "unreadable", detail, [_fault(*each) for each in held.unreadable.items()])
    detail = f"Nothing was marked, and no try was used. Answer {', '.join(held.blank)}, or set allow_blank."
    return problem(422, "blank", detail, [_fault(part, "This is blank.") for part in held.blank])


def submission(stored: models.Submission | tokens.LooseSubmission, marks: Marks | None) -> Submission:
    fields = {"number": stored.number, "submitted_at": stored.submitted_at, "answers": stored.answers, "marks": marks}
    return Submission.model_validate(fields | {"credit": fmean(mark["credit"] for mark in marks) if marks else None})


def _fault(part: str, detail: str) -> Fault:
    return Fault(pointer=pointer("answers", part), detail=detail)
