"""Extensions in one quiz."""

from zoneinfo import ZoneInfo

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, access
from webquiz.services.enrolment import people
from webquiz.services.sitting import extensions
from webquiz.storage.models import Enrolment, Quiz, Role
from webquiz.views import forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("extensions", __name__, url_prefix="/quizzes/<id:quiz_id>/extensions")
blueprint.before_request(require_sign_in)


@blueprint.route("", methods=["GET", "POST"])
def listing(quiz_id: int) -> ResponseReturnValue:
    quiz, enrolment = access.quiz(db(), user(), quiz_id, Role.ASSISTANT)
    if request.method != "POST":
        return _listing(quiz, enrolment)
    try:
        minutes, seen = forms.whole("minutes", "The minutes"), request.form.get("seen", 0, type=int)
        extensions.add_for_all(db(), enrolment, quiz, minutes, seen=seen, reason=forms.reason())
    except Refused as refusal:
        db().rollback()
        return forms.refused(_listing(quiz, enrolment, str(refusal)), refusal)
    flash("Everyone's time is changed. Their deadlines are below.")
    return redirect(url_for(".listing", quiz_id=quiz_id), 303)


@blueprint.route("/<id:user_id>", methods=["GET", "POST"])
def one(quiz_id: int, user_id: int) -> ResponseReturnValue:
    quiz, enrolment = access.quiz(db(), user(), quiz_id, Role.ASSISTANT)
    student = people.student(db(), quiz.course_id, user_id)
    if request.method != "POST":
        return _one(quiz, student)
    try:
        extensions.grant(
            db(),
            enrolment,
            quiz,
            student,
            minutes=forms.whole("minutes", "Extra minutes"),
            until=forms.clock_time("until"),
            attempts=forms.whole("attempts", "Extra attempts"),
            reason=forms.reason(),
        )
    except Refused as refusal:
        db().rollback()
        return forms.refused(_one(quiz, student, str(refusal)), refusal)
    flash("The extension is saved.")
    return redirect(url_for(".one", quiz_id=quiz_id, user_id=user_id), 303)


def _listing(quiz: Quiz, enrolment: Enrolment, problem: str = "") -> str:
    search = request.args.get("q", "").strip()
    page = forms.page_of(people.matching(extensions.students(db(), quiz), search))
    return render_template(
        "people/extensions.html",
        quiz=quiz,
        enrolment=enrolment,
        problem=problem,
        search=search,
        page=page,
        allowances=extensions.allowances(db(), quiz, page.rows),
        has_clock=extensions.has_clock(quiz),
        given=extensions.given_to_all(db(), quiz),
    )


def _one(quiz: Quiz, student: Enrolment, problem: str = "") -> str:
    [allowance] = extensions.allowances(db(), quiz, [student])
    until = allowance.extension and allowance.extension.until
    return render_template(
        "people/extension.html",
        quiz=quiz,
        allowance=allowance,
        problem=problem,
        has_clock=extensions.has_clock(quiz),
        until=f"{until.astimezone(ZoneInfo(quiz.course.time_zone)):%Y-%m-%dT%H:%M}" if until else "",
    )
