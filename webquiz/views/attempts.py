"""Taking a quiz, and looking back at it."""

from dataclasses import asdict

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import attempts, papers, scores, submissions
from webquiz.storage.models import Question
from webquiz.views import answers
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("attempts", __name__)
blueprint.before_request(require_sign_in)

_QUESTION = "/attempts/<id:attempt_id>/questions/<id:position>"


@blueprint.post("/quizzes/<id:quiz_id>/attempts")
def start(quiz_id: int) -> ResponseReturnValue:
    attempt = attempts.start(db(), user(), quiz_id)
    first = attempts.next_unanswered(attempt) or attempt.questions[0]
    return redirect(url_for(".question", attempt_id=attempt.id, position=first.position), 303)


@blueprint.get("/attempts/<id:attempt_id>")
def summary(attempt_id: int) -> str:
    attempt = attempts.find(db(), user(), attempt_id)
    return render_template(
        "attempt.html",
        attempt=attempt,
        own=attempt.user_id == user().id,
        standing=scores.standing(db(), attempt.user, attempt.quiz),
        following=attempts.next_unanswered(attempt),
    )


@blueprint.get(_QUESTION)
def question(attempt_id: int, position: int) -> str:
    return _page(attempts.find_question(db(), user(), attempt_id, position), {})


@blueprint.post(_QUESTION)
def submit(attempt_id: int, position: int) -> ResponseReturnValue:
    question = attempts.find_question(db(), user(), attempt_id, position)
    typed, action = answers.posted(), request.form.get("action")
    if action == "edit" and not question.submission:
        return _page(question, typed)
    try:
        submissions.submit(db(), user(), question, typed, allow_blank=action == "submit-blank")
    except submissions.NotReady as held:
        return _page(question, typed, held), 422
    return redirect(url_for(".question", attempt_id=attempt_id, position=position, _anchor="result"), 303)


@blueprint.get(f"{_QUESTION}/reading")
def reading(attempt_id: int, position: int) -> ResponseReturnValue:
    question = attempts.find_question(db(), user(), attempt_id, position)
    return asdict(papers.prompt_for(question, request.args["part"]).read(request.args["typed"]))


def _page(question: Question, typed: dict[str, str], held: submissions.NotReady | None = None) -> str:
    attempt = attempts.find(db(), user(), question.attempt_id)
    return render_template(
        "question.html",
        attempt=attempt,
        question=question,
        own=attempt.user_id == user().id,
        paper=papers.paper_for(user(), question),
        following=attempts.next_unanswered(attempt, after=question.position),
        typed=typed,
        held=held,
    )
