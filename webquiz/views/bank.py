"""Browsing the bank. Previews show keys, so all of it is for staff."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

import problems
from problems.quiz import Question
from problems.variant import UnitSystem
from webquiz.services import NotFound, access
from webquiz.services.building import catalogue, quizzes
from webquiz.services.building.quiz_activity import activities
from webquiz.services.sitting import papers, release
from webquiz.storage.models import Enrolment, Quiz, QuizState, Role
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("bank", __name__)
blueprint.before_request(require_sign_in)
blueprint.record_once(lambda state: state.app.jinja_env.globals.update(LEVELS=catalogue.LEVELS))


@blueprint.get("/courses/<id:course_id>/bank")
def browse(course_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    query, topic, level = request.args.get("q", ""), request.args.get("topic", ""), request.args.get("level", type=int)
    return render_template(
        "bank/browse.html",
        enrolment=enrolment,
        topics=catalogue.topics(),
        query=query,
        topic=topic,
        level=level,
        found=catalogue.search(query, topic, level) if query.strip() or topic or level else None,
    )


@blueprint.get("/courses/<id:course_id>/bank/<template_id>")
def preview(course_id: int, template_id: str) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    units: UnitSystem = "us" if request.args.get("units") == "us" else "si"
    variant = catalogue.sample(template_id, units, request.args.get("seed", type=int))
    return render_template(
        "bank/preview.html",
        enrolment=enrolment,
        template=problems.templates()[template_id],
        topics=catalogue.topics(),
        paper=papers.paper(variant, release.EVERYTHING, tension_side=enrolment.course.tension_side),
        units=units,
        seed=variant.seed,
        targets=_unlocked(enrolment),
        chosen=request.args.get("quiz", type=int),
    )


@blueprint.post("/courses/<id:course_id>/bank/<template_id>")
def add(course_id: int, template_id: str) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    if template_id not in problems.templates():
        raise NotFound
    if not (chosen := request.form.get("quiz")):
        return redirect(url_for("builder.new", course_id=course_id, add=template_id), 303)
    if not (quiz := {str(each.id): each for each in enrolment.course.quizzes}.get(chosen)):
        raise NotFound
    quizzes.add_question(db(), user(), quiz.id, Question(template=template_id))
    flash(f"Added to “{quiz.title}” as question {quiz.rules.length}, for 1 point.")
    units, seed = request.form.get("units"), request.form.get("seed", type=int)
    here = url_for(".preview", course_id=course_id, template_id=template_id, quiz=quiz.id, units=units, seed=seed)
    return redirect(here, 303)


def _unlocked(enrolment: Enrolment) -> list[Quiz]:
    """Newest first."""
    so_far = activities(db(), enrolment.course_id)
    listed = reversed(enrolment.course.quizzes)
    return [quiz for quiz in listed if quiz.state is not QuizState.ARCHIVED and not so_far[quiz.id].locked]
