"""A user's courses, a course's quizzes, and its settings."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import NotFound, Refused, access
from webquiz.services.enrolment import courses
from webquiz.services.sitting import scores
from webquiz.storage.models import Course, Enrolment, Role
from webquiz.views import forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("courses", __name__)
blueprint.before_request(require_sign_in)


@blueprint.get("/")
def home() -> ResponseReturnValue:
    enrolments = courses.enrolments(db(), user())
    if len(enrolments) != 1:
        return listing()
    return redirect(url_for(".course", course_id=enrolments[0].course_id))


@blueprint.get("/courses")
def listing() -> str:
    enrolments = courses.enrolments(db(), user())
    return render_template("home.html", enrolments=enrolments, may_create=courses.may_create(user(), enrolments))


@blueprint.get("/courses/<id:course_id>")
def course(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id)
    if enrolment.teaches:
        return redirect(url_for("quizzes.listing", course_id=course_id))
    return render_template("course.html", enrolment=enrolment, standings=scores.standings(db(), enrolment))


@blueprint.route("/courses/new", methods=["GET", "POST"])
def create() -> ResponseReturnValue:
    if not courses.may_create(user(), courses.enrolments(db(), user())):
        raise NotFound
    if request.method != "POST":
        return _form("people/new_course.html", courses.Details("", ""))
    try:
        made = courses.create(db(), user(), forms.course_details())
    except Refused as refusal:
        return forms.refused(_form("people/new_course.html", forms.course_details(), str(refusal)), refusal)
    flash(f"{made.code} is ready. Add a quiz here, and your students under People.")
    return redirect(url_for("quizzes.listing", course_id=made.id), 303)


@blueprint.route("/courses/<id:course_id>/settings", methods=["GET", "POST"])
def settings(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    if request.method != "POST":
        return _form("people/settings.html", enrolment.course, enrolment=enrolment)
    try:
        courses.change(db(), enrolment, forms.course_details())
    except Refused as refusal:
        db().rollback()
        return forms.refused(_form("people/settings.html", forms.course_details(), str(refusal), enrolment), refusal)
    flash("The settings are saved.")
    return redirect(url_for(".settings", course_id=course_id), 303)


def _form(
    template: str, details: Course | courses.Details, problem: str = "", enrolment: Enrolment | None = None
) -> str:
    zones = courses.zones(details.time_zone)
    return render_template(template, details=details, zones=zones, problem=problem, enrolment=enrolment)
