"""Writing a quiz. Every button posts the whole form, so that nothing typed is lost."""

from collections.abc import Callable

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import ValidationError

import problems
import problems.quiz
from webquiz.services import Refused, access
from webquiz.services.building import catalogue, publishing, quiz_advice, quizzes
from webquiz.services.building.quiz_activity import activity
from webquiz.storage.models import Enrolment, Quiz, QuizState, Role
from webquiz.views.context import db, require_sign_in, user
from webquiz.views.quiz_form import QuizForm, Row

blueprint = Blueprint("builder", __name__)
blueprint.before_request(require_sign_in)


@blueprint.route("/courses/<id:course_id>/quizzes/new", methods=["GET", "POST"])
def new(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    preset = "exam" if request.args.get("preset") == "exam" else "homework"
    title = quizzes.free_title(db(), enrolment.course, preset.capitalize())
    form = QuizForm.new(enrolment.course.time_zone, title, preset)
    if request.method != "POST":
        form.rows = [Row(source) for source in request.args.getlist("add")[:1]]
        return _page(enrolment, None, form)
    form.fill(request.form)
    form.locked = False
    return _answer(enrolment, None, form, lambda wanted: quizzes.add_draft(db(), user(), course_id, wanted))


@blueprint.route("/quizzes/<id:quiz_id>/edit", methods=["GET", "POST"])
def edit(quiz_id: int) -> ResponseReturnValue:
    quiz, enrolment = access.quiz(db(), user(), quiz_id, Role.INSTRUCTOR)
    if request.method != "POST":
        form = QuizForm.of(quiz.rules, quiz.course.time_zone)
        form.locked = activity(db(), quiz).locked
        return _page(enrolment, quiz, form)
    try:
        base = problems.quiz.Quiz.model_validate_json(request.form["base"])
    except ValidationError:
        abort(400)
    form = QuizForm.of(base, quiz.course.time_zone)
    form.fill(request.form)
    risk = "risk" in request.form
    return _answer(enrolment, quiz, form, lambda wanted: quizzes.edit(db(), user(), quiz_id, base, wanted, risk=risk))


def _answer(
    enrolment: Enrolment, quiz: Quiz | None, form: QuizForm, save: Callable[[problems.quiz.Quiz], Quiz]
) -> ResponseReturnValue:
    action = request.form.get("action", "")
    if action not in ("save", "publish"):
        form.act(action)
        return _page(enrolment, quiz, form)
    if not (wanted := form.read()):
        return _page(enrolment, quiz, form, "\n".join(form.faults.values())), 422
    try:
        if action == "publish" and not form.locked:
            quizzes.check_bank(wanted)  # so that it is not saved and then refused
        saved = save(wanted)
    except Refused as error:
        refusal = str(error)
        if quiz and isinstance(error, quizzes.Clash | quizzes.Locked):
            form.rebase(quiz.rules)
        if quiz and isinstance(error, quizzes.Locked):
            form.lock(quiz.rules)
            refusal += " Your other changes are below: save again to keep them."
        return _page(enrolment, quiz, form, refusal), 409
    if action == "publish":
        publishing.publish(db(), user(), saved.id)
        flash("Saved and published.")
    else:
        flash("Saved as a draft. Students cannot see it yet." if saved.state is QuizState.DRAFT else "Saved.")
    return redirect(url_for("quizzes.overview", quiz_id=saved.id), 303)


def _page(enrolment: Enrolment, quiz: Quiz | None, form: QuizForm, refusal: str = "") -> str:
    wanted, (verb, _, argument) = form.read(), request.form.get("action", "").partition(":")
    query, topic = request.form.get("q", ""), argument if verb == "browse" else request.form.get("topic", "")
    return render_template(
        "quizzes/builder.html",
        enrolment=enrolment,
        quiz=quiz,
        form=form,
        wanted=wanted,
        refusal=refusal,
        traps=quiz_advice.traps(wanted, form.zone) if wanted else [],
        risks=quiz_advice.risks(db(), quiz, wanted) if quiz and wanted else [],
        bank=problems.templates(),
        topics=catalogue.topics(),
        query=query,
        topic=topic,
        found=catalogue.search(query, topic) if query.strip() or topic else None,
    )
