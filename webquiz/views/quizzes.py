"""A course's quizzes, as staff see them."""

from flask import Blueprint, render_template

from webquiz.services import access, scores
from webquiz.storage.models import Role
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("quizzes", __name__)
blueprint.before_request(require_sign_in)


@blueprint.get("/courses/<id:course_id>/quizzes")
def listing(course_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    return render_template("course.html", enrolment=enrolment, standings=scores.standings(db(), enrolment))
