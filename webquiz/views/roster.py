"""Importing a class list: a file or pasted text, then a preview, then the import."""

from dataclasses import asdict

from flask import Blueprint, current_app, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from itsdangerous import BadData, URLSafeSerializer

from webquiz.rosters import Person, Roster, RosterError, read_roster
from webquiz.services import access
from webquiz.services.enrolment import people, roster_import, roster_plan
from webquiz.storage.models import Enrolment, Role
from webquiz.views import filters
from webquiz.views.context import db, require_sign_in, user
from webquiz.views.security import takes_upload

blueprint = Blueprint("roster", __name__, url_prefix="/courses/<id:course_id>/people/import")
blueprint.before_request(require_sign_in)

ENCODINGS = {
    "utf-8": "Unicode (UTF-8)",
    "utf-16": "Unicode (UTF-16)",
    "cp1252": "Western European (Windows)",
    "mac_roman": "Western European (Mac)",
    "cp850": "Western European (DOS)",
    "cp1250": "Central European",
    "cp1257": "Baltic",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp874": "Thai",
    "cp1258": "Vietnamese",
    "gb18030": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp932": "Japanese",
    "cp949": "Korean",
}


@blueprint.route("", methods=["GET", "POST"])
@takes_upload
def preview(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    if request.method != "POST":
        return _form(enrolment)
    try:
        roster = _read()
        plan = roster_plan.plan(db(), enrolment, roster.people)
    except RosterError as error:
        return _form(enrolment, *error.lines), 422
    # The page carries the list, so that nothing is stored until it is confirmed.
    carried = _signer(course_id).dumps([list(map(asdict, roster.people)), [each.user_id for each in plan.missing]])
    return render_template(
        "people/preview.html", enrolment=enrolment, roster=roster, plan=plan, carried=carried, labels=people.DETAILS
    )


@blueprint.post("/confirm")
@takes_upload
def confirm(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    try:
        rows, missing = _signer(course_id).loads(request.form.get("carried", ""))
        done = roster_import.apply(
            db(),
            enrolment,
            [Person(**row) for row in rows],
            drop=set(missing) if "drop" in request.form else (),
            put_back="put_back" in request.form,
            share_accounts="share_accounts" in request.form,
        )
    except BadData:
        return _form(enrolment, "That preview is damaged. Choose the file again."), 422
    except RosterError as error:
        db().rollback()
        return _form(enrolment, *error.lines), 422
    flash(done)
    return redirect(url_for("people.listing", course_id=course_id), 303)


def _read() -> Roster:
    file, pasted = request.files.get("file"), request.form.get("pasted", "")
    if file and pasted.strip():
        raise RosterError("There is both a file and pasted text. Give one or the other.")
    if file:
        encoding = request.form.get("encoding")
        return read_roster(file.read(), file.filename or "", encoding=encoding if encoding in ENCODINGS else None)
    if not pasted.strip():
        raise RosterError("Choose a file, or paste a list.")
    return read_roster(pasted, "The pasted text")


def _signer(course_id: int) -> URLSafeSerializer:
    return URLSafeSerializer(current_app.config["SECRET_KEY"], salt=f"roster {course_id}")


def _form(enrolment: Enrolment, *faults: str) -> str:
    return render_template(
        "people/import.html", enrolment=enrolment, faults=list(map(filters.without_flags, faults)), encodings=ENCODINGS
    )
