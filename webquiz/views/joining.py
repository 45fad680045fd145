"""Joining a course by its code, with an account or without one."""

from flask import Blueprint, current_app, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_login import current_user

from webquiz.services import Refused
from webquiz.services.enrolment import joining
from webquiz.storage.models import Course
from webquiz.views import auth, forms
from webquiz.views.context import db, user

blueprint = Blueprint("joining", __name__)


@blueprint.route("/join", methods=["GET", "POST"])
def join() -> ResponseReturnValue:
    """First the code, and then who is joining, so that they see which course it is before they join it."""
    if request.method != "POST":
        return _page()
    course = None
    try:
        course = joining.course_for(db(), auth.caller(), request.form.get("code", ""))
        if "confirmed" not in request.form:
            return _page(course)
        if current_user.is_authenticated:
            joining.join(db(), course, user())
        else:
            typed = forms.typed("username", "name", "password", "again")
            auth.admit(joining.register(db(), course, **typed, demo=current_app.config["DEMO"]))
    except Refused as refusal:
        return forms.refused(_page(course, str(refusal)), refusal)
    flash(f"You are in {course.code}, with the username {user().username}.")
    return redirect(url_for("courses.course", course_id=course.id), 303)


def _page(course: Course | None = None, problem: str = "") -> str:
    return render_template("people/join.html", course=course, problem=problem, signed_in=current_user.is_authenticated)
