"""The page behind the one-time link of a new server."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import NotFound, Refused
from webquiz.services.enrolment import courses, setup
from webquiz.services.limits import TooFast
from webquiz.views import auth, forms
from webquiz.views.context import db

blueprint = Blueprint("setup", __name__)


@blueprint.route("/setup/<token>", methods=["GET", "POST"])
def first_run(token: str) -> ResponseReturnValue:
    try:
        setup.check_link(db(), auth.caller(), token)
        if request.method != "POST":
            return _page()
        user = setup.finish(db(), forms.course_details(), **forms.typed("username", "name", "password", "again"))
    except NotFound:
        return _dead_end("It has been used already, or part of it is missing."), 404
    except TooFast as refusal:
        return forms.refused(_dead_end(str(refusal)), refusal)
    except Refused as refusal:
        db().rollback()
        return forms.refused(_page(str(refusal)), refusal)
    auth.admit(user)
    flash("Your course is ready. Add a quiz here, and your students under People.")
    return redirect(url_for("courses.home"), 303)


def _page(problem: str = "") -> str:
    details = forms.course_details()
    return render_template(
        "people/setup.html", details=details, zones=courses.zones(details.time_zone), problem=problem
    )


def _dead_end(message: str) -> str:
    return render_template("error.html", title="This set-up link does not work", message=message, answers={}, back=None)
