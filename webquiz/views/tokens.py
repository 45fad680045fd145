"""Making and revoking API tokens."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, access
from webquiz.services.enrolment import tokens
from webquiz.storage.models import Enrolment
from webquiz.views import forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("tokens", __name__, url_prefix="/courses/<id:course_id>/tokens")
blueprint.before_request(require_sign_in)


@blueprint.get("")
def listing(course_id: int) -> str:
    return _page(access.membership(db(), user(), course_id))


@blueprint.post("")
def create(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id)
    try:
        name, days = request.form.get("name", ""), forms.whole("days", "The number of days") or None
        token, secret = tokens.create(db(), user(), enrolment, name, request.form.getlist("scope"), days)
    except Refused as refusal:
        return forms.refused(_page(enrolment, str(refusal)), refusal)
    # No redirect, which would have to carry the secret in a cookie or an address.
    return render_template("tokens/made.html", enrolment=enrolment, token=token, secret=secret)


@blueprint.post("/<id:token_id>/revoke")
def revoke(course_id: int, token_id: int) -> ResponseReturnValue:
    token = tokens.revoke(db(), access.membership(db(), user(), course_id), course_id, token_id)
    flash(f"The token “{token.name}” no longer works.")
    return redirect(url_for(".listing", course_id=course_id), 303)


def _page(enrolment: Enrolment, problem: str = "") -> str:
    found = tokens.in_force(db(), enrolment.course_id, None if enrolment.leads else enrolment.user_id)
    return render_template(
        "tokens/listing.html",
        enrolment=enrolment,
        own=[token for token in found if token.user_id == enrolment.user_id],
        others=forms.page_of([token for token in found if token.user_id != enrolment.user_id]),
        scopes={scope: tokens.MEANINGS[scope] for scope in tokens.allowed(enrolment)},
        problem=problem,
    )
