"""A user's own account."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused
from webquiz.services.enrolment import courses, sign_in
from webquiz.views import auth, forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("account", __name__)
blueprint.before_request(require_sign_in)


@blueprint.route("/account", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    if request.method != "POST":
        return _page()
    try:
        sign_in.change_password(db(), auth.caller(), user(), **forms.typed("current", "password", "again"))
    except Refused as refusal:
        return forms.refused(_page(str(refusal)), refusal)
    auth.admit(user())
    flash("Your password is changed, and you are signed out everywhere else.")
    return redirect(url_for(".page"), 303)


def _page(problem: str = "") -> str:
    enrolments = courses.enrolments(db(), user())
    return render_template("people/account.html", user=user(), enrolments=enrolments, problem=problem)
