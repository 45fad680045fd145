"""A user's courses, and a course's quizzes."""

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import access, courses, scores
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("courses", __name__)
blueprint.before_request(require_sign_in)


@blueprint.get("/")
def home() -> ResponseReturnValue:
    enrolments = courses.enrolments(db(), user())
    if len(enrolments) != 1:
        return render_template("home.html", enrolments=enrolments)
    return redirect(url_for(".course", course_id=enrolments[0].course_id))


@blueprint.get("/courses/<id:course_id>")
def course(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id)
    if enrolment.teaches:
        return redirect(url_for("quizzes.listing", course_id=course_id))
    return render_template("course.html", enrolment=enrolment, standings=scores.standings(db(), enrolment))
