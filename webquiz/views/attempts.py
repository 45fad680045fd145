"""Taking a quiz, and looking back at it. Every page here is the student's own."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, ValidationError

from webquiz.services import access
from webquiz.services.sitting import attempts, drafts, release, scores, sittings, submissions
from webquiz.storage.base import now
from webquiz.storage.models import Attempt, Question
from webquiz.views import answers
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("attempts", __name__)
blueprint.before_request(require_sign_in)

_QUESTION = "/attempts/<id:attempt_id>/questions/<id:position>"


class _Unsent(BaseModel):
    edits: list[drafts.Edit] = []
    position: int | None = None  # of the question on the page, whose drafts are sent back


@blueprint.get("/quizzes/<id:quiz_id>/start")
def briefing(quiz_id: int) -> str:
    quiz, enrolment = access.quiz(db(), user(), quiz_id)
    return render_template("briefing.html", standing=scores.standing(db(), enrolment, quiz), now=now())


@blueprint.post("/quizzes/<id:quiz_id>/attempts")
def start(quiz_id: int) -> ResponseReturnValue:
    attempt = attempts.start(db(), user(), quiz_id)
    return _go_to(attempt.id, attempts.next_open(attempt))


@blueprint.get("/attempts/<id:attempt_id>")
def summary(attempt_id: int) -> str:
    attempt = attempts.own(db(), user(), attempt_id)
    standing = scores.standing(db(), access.membership(db(), user(), attempt.quiz.course_id), attempt.quiz)
    return render_template(
        "attempt.html",
        attempt=attempt,
        standing=standing,
        steps=sittings.checklist(db(), attempt),
        following=attempts.next_open(attempt),
        state=_state(attempt),
    )


@blueprint.get(_QUESTION)
def question(attempt_id: int, position: int) -> str:
    question = attempts.own_question(db(), user(), attempt_id, position)
    submissions.save(db(), question.attempt, ())  # hands it in, if its time is up
    if release.shown(db(), question.attempt, position).answers:
        submissions.note_keys_seen(db(), question.attempt)
    return _page(question)


@blueprint.post(_QUESTION)
def submit(attempt_id: int, position: int) -> ResponseReturnValue:
    question = attempts.own_question(db(), user(), attempt_id, position)
    attempt, action = question.attempt, request.form.get("action")
    if action == "edit" or not attempt.quiz.rules.marks_as_you_go:
        submissions.save(db(), attempt, drafts.typed_now(attempt, position, answers.changed()))
        onward = position + 1 if position < len(attempt.results) else None
        return _go_to(attempt_id, position if action == "edit" or attempt.finished_at else onward)
    try:
        known = request.form.get("seen", type=int)
        seen = None if known is None else submissions.Seen(known, answers.changed())
        submissions.submit(db(), question, answers.posted(), allow_blank=action == "submit-blank", seen=seen)
    except submissions.NotReady as held:
        return _page(question, held), 422
    return _go_to(attempt_id, position, "result")


@blueprint.post("/attempts/<id:attempt_id>/drafts")
def save(attempt_id: int) -> ResponseReturnValue:
    """With no edits, it only tells the page the time, the deadline and what another tab has saved."""
    attempt, unsent = attempts.own(db(), user(), attempt_id), _unsent(request.get_data())
    submissions.save(db(), attempt, unsent.edits)
    return _state(attempt, unsent.position)


@blueprint.post("/attempts/<id:attempt_id>/hand-in")
def hand_in(attempt_id: int) -> ResponseReturnValue:
    attempt = attempts.own(db(), user(), attempt_id)
    submissions.hand_in(db(), attempt, _unsent(request.form.get("unsent") or "{}").edits)
    return _go_to(attempt_id, None)


def _unsent(text: str | bytes) -> _Unsent:
    try:
        return _Unsent.model_validate_json(text)
    except ValidationError:
        abort(400)


def _state(attempt: Attempt, position: int | None = None) -> dict[str, object]:
    """What static/autosave.js calls `State`."""
    saved = drafts.of(attempt, position) if position else {}
    return {
        "now": drafts.milliseconds(now()),
        "deadline": attempt.deadline and drafts.milliseconds(attempt.deadline),
        "finished": bool(attempt.finished_at),
        "drafts": {part: {"text": draft.text, "edited": draft.edited} for part, draft in saved.items()},
    }


def _go_to(attempt_id: int, position: int | None, anchor: str | None = None) -> ResponseReturnValue:
    if not position:
        return redirect(url_for(".summary", attempt_id=attempt_id), 303)
    return redirect(url_for(".question", attempt_id=attempt_id, position=position, _anchor=anchor), 303)


def _page(question: Question, held: submissions.NotReady | None = None) -> str:
    attempt = question.attempt
    return render_template(
        "question.html",
        attempt=attempt,
        position=question.position,
        sitting=sittings.sitting(db(), question),
        steps=sittings.steps(db(), attempt),
        following=attempts.next_open(attempt, after=question.position),
        held=held,
        state=_state(attempt, question.position),
    )
