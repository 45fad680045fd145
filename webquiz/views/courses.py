"""A user's courses, their quizzes, and the instructor's scores."""

from flask import Blueprint, redirect, render_template, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import courses, scores
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("courses", __name__)
blueprint.before_request(require_sign_in)


@blueprint.get("/")
def home() -> ResponseReturnValue:
    enrolments = courses.enrolments(db(), user())
    if len(enrolments) != 1:
        return render_template("home.html", enrolments=enrolments)
    page = ".gradebook" if enrolments[0].teaches else ".course"
    return redirect(url_for(page, course_id=enrolments[0].course_id))


@blueprint.get("/courses/<id:course_id>")
def course(course_id: int) -> str:
    enrolment = courses.membership(db(), user(), course_id)
    standings = scores.standings(db(), user(), enrolment.course)
    return render_template(
        "course.html",
        course=enrolment.course,
        teaches=enrolment.teaches,
        quizzes=[(standing, courses.definition_of(standing.quiz)) for standing in standings],
    )


@blueprint.get("/courses/<id:course_id>/scores")
def gradebook(course_id: int) -> str:
    return render_template("scores.html", book=scores.gradebook(db(), user(), course_id))
