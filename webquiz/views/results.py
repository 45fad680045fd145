"""A quiz's results, its questions' statistics, and one student's work, all as staff see them."""

import math
from collections import Counter

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, access
from webquiz.services.grading import analysis, overrides, regrade_targets, regrades, results, reviews
from webquiz.services.sitting import attempts
from webquiz.storage.models import Attempt, Enrolment, Role
from webquiz.views import forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("results", __name__)
blueprint.before_request(require_sign_in)

_QUESTION = "/attempts/<id:attempt_id>/review/<id:position>"


@blueprint.get("/quizzes/<id:quiz_id>/results")
def of_class(quiz_id: int) -> str:
    quiz, enrolment = access.quiz(db(), user(), quiz_id, Role.ASSISTANT)
    search, show = request.args.get("search", ""), request.args.get("show", "")
    everyone = results.of_class(db(), quiz, search=search, dropped=bool(request.args.get("dropped")))
    counts = Counter[str](row.state for row in everyone)
    counts["flagged"] = sum(bool(row.flags) for row in everyone)
    page = forms.page_of([row for row in everyone if show in ("", row.state) or (show == "flagged" and row.flags)])
    return render_template("gradebook/results.html", quiz=quiz, enrolment=enrolment, counts=counts, page=page)


@blueprint.get("/quizzes/<id:quiz_id>/analysis")
def questions(quiz_id: int) -> str:
    quiz, enrolment = access.quiz(db(), user(), quiz_id, Role.ASSISTANT)
    found = {"items": analysis.items(db(), quiz), "history": regrades.history(db(), quiz)}
    return render_template("gradebook/analysis.html", quiz=quiz, enrolment=enrolment, analysis=analysis, **found)


@blueprint.get("/attempts/<id:attempt_id>/review")
def attempt(attempt_id: int) -> str:
    return _attempt_page(attempts.for_staff(db(), user(), attempt_id)[0])


@blueprint.post("/attempts/<id:attempt_id>/reopen")
def reopen(attempt_id: int) -> ResponseReturnValue:
    attempt, _ = attempts.for_staff(db(), user(), attempt_id)
    try:
        overrides.reopen(db(), user(), attempt, request.form.get("reason", ""))
    except Refused as refusal:
        return _attempt_page(attempt, str(refusal)), 422
    flash("The attempt is open again, with the student’s answers as they left them.")
    return redirect(url_for(".attempt", attempt_id=attempt_id), 303)


@blueprint.get(_QUESTION)
def question(attempt_id: int, position: int) -> str:
    return _question_page(*attempts.for_staff(db(), user(), attempt_id), position)


@blueprint.post(_QUESTION)
def override(attempt_id: int, position: int) -> ResponseReturnValue:
    attempt, enrolment = attempts.for_staff(db(), user(), attempt_id)
    question = reviews.question_at(reviews.questions(db(), attempt), position)
    try:
        if "undo" in request.form:
            overrides.undo_override(db(), user(), question)
        else:
            overrides.override(db(), user(), question, number("points"), request.form.get("reason", ""))
    except Refused as refusal:
        return _question_page(attempt, enrolment, position, str(refusal)), 422
    flash("The override is undone." if "undo" in request.form else "The mark is set.")
    return redirect(url_for(".question", attempt_id=attempt_id, position=position), 303)


def number(name: str) -> float:
    """A field of the form. What is no number is NaN, which no range holds."""
    try:
        return float(request.form.get(name, "").strip().removesuffix("%").replace(",", "."))
    except ValueError:
        return math.nan


def _attempt_page(attempt: Attempt, problem: str = "") -> str:
    return render_template(
        "gradebook/attempt.html",
        attempt=attempt,
        questions=[(each, results.flags(each)) for each in reviews.questions(db(), attempt)],
        others=reviews.others(db(), attempt),
        why_not_reopen=overrides.why_not_reopen(db(), attempt),
        problem=problem,
    )


def _question_page(attempt: Attempt, enrolment: Enrolment, position: int, problem: str = "") -> str:
    question = reviews.question_at(reviews.questions(db(), attempt), position)
    return render_template(
        "gradebook/question.html",
        attempt=attempt,
        enrolment=enrolment,
        review=reviews.review(question),
        target=regrade_targets.at(attempt.quiz.rules, position, question.template),
        problem=problem,
    )
