"""The list of a course's people, and the ways to let more in."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, access
from webquiz.services.enrolment import joining, names, people, slips
from webquiz.storage.models import Enrolment, Role, User
from webquiz.views import auth, forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("people", __name__, url_prefix="/courses/<id:course_id>/people")
blueprint.before_request(require_sign_in)
blueprint.add_app_template_filter(names.full, "listed_name")


@blueprint.get("")
def listing(course_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    everyone = people.everyone(db(), course_id)
    groups = {
        "students": [each for each in everyone if not each.teaches and not each.dropped],
        "staff": [each for each in everyone if each.teaches and not each.dropped],
        "dropped": [each for each in everyone if each.dropped],
    }
    search, shown = request.args.get("q", "").strip(), request.args.get("show", "")
    shown = shown if shown in groups else "students"
    return render_template(
        "people/listing.html",
        enrolment=enrolment,
        groups=groups,
        shown=shown,
        search=search,
        page=forms.page_of(people.matching(everyone, search) if search else groups[shown]),
        one_time=people.one_time_by_user(db(), course_id),
        self_enrolled=people.self_enrolled(db(), course_id),
    )


@blueprint.post("/code")
def code(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    joining.set_code(db(), enrolment, on=request.form.get("action") != "off")
    if enrolment.course.join_code:
        joining.note_known(db(), auth.caller(), enrolment.course.join_code)
    flash("Students can join with the new code." if enrolment.course.join_code else "Joining by code is off.")
    return redirect(url_for(".listing", course_id=course_id), 303)


@blueprint.route("/add", methods=["GET", "POST"])
def add(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    if request.method != "POST":
        return _add_page(enrolment)
    typed = forms.typed("username", "name")
    try:
        added = people.add(db(), enrolment, **typed, role=forms.role(), existing="existing" in request.form)
    except people.AccountExists as found:
        return _add_page(enrolment, holder=found.user)
    except Refused as refusal:
        return forms.refused(_add_page(enrolment, str(refusal)), refusal)
    flash(f"{added.user.name} is in the course, as {added.role}.")
    if "existing" in request.form:
        return redirect(url_for("person.page", course_id=course_id, user_id=added.user_id), 303)
    return render_template("people/slips.html", enrolment=enrolment, slips=[slips.reset(db(), enrolment, added)])


@blueprint.route("/slips", methods=["GET", "POST"])
def issue(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    if request.method != "POST":
        return _issue_page(enrolment)
    try:
        issued = slips.issue(db(), enrolment, again="again" in request.form, **forms.typed("section"))
    except Refused as refusal:
        return forms.refused(_issue_page(enrolment, str(refusal)), refusal)
    return render_template("people/slips.html", enrolment=enrolment, slips=issued)


def _add_page(enrolment: Enrolment, problem: str = "", holder: User | None = None) -> str:
    return render_template("people/add.html", enrolment=enrolment, problem=problem, holder=holder)


def _issue_page(enrolment: Enrolment, problem: str = "") -> str:
    census = slips.census(db(), enrolment)
    sections = sorted({each.section for each in census.without + census.unused} - {""})
    return render_template("people/issue.html", enrolment=enrolment, census=census, sections=sections, problem=problem)
