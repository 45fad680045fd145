"""A user's own account."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, sign_in
from webquiz.views import auth, forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("account", __name__)
blueprint.before_request(require_sign_in)


@blueprint.route("/account", methods=["GET", "POST"])
def page() -> ResponseReturnValue:
    if request.method != "POST":
        return render_template("people/account.html", user=user(), problem="")
    try:
        sign_in.change_password(db(), auth.caller(), user(), **forms.typed("current", "password", "again"))
    except Refused as refusal:
        return forms.refused(render_template("people/account.html", user=user(), problem=str(refusal)), refusal)
    auth.admit(user())
    flash("Your password is changed, and you are signed out everywhere else.")
    return redirect(url_for(".page"), 303)
