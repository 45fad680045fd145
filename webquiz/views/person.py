"""One person in a course, as its staff see them."""

from collections.abc import Callable

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, access
from webquiz.services.enrolment import people, slips
from webquiz.services.sitting import extensions
from webquiz.storage.models import Enrolment, Role
from webquiz.views import forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("person", __name__, url_prefix="/courses/<id:course_id>/people/<id:user_id>")
blueprint.before_request(require_sign_in)


@blueprint.get("")
def page(course_id: int, user_id: int) -> str:
    return _page(*_both(course_id, user_id, Role.ASSISTANT))


@blueprint.post("/details")
def details(course_id: int, user_id: int) -> ResponseReturnValue:
    actor, person = _both(course_id, user_id, Role.INSTRUCTOR)
    typed = forms.typed(*people.DETAILS)
    return _change(actor, person, lambda: people.edit(db(), actor, person, typed), "The details are saved.")


@blueprint.post("/extra-time")
def extra_time(course_id: int, user_id: int) -> ResponseReturnValue:
    actor = access.membership(db(), user(), course_id, Role.ASSISTANT)
    student = people.student(db(), course_id, user_id)
    done = "The extra time is saved. It applies at once, also to a quiz in progress."
    return _change(actor, student, lambda: extensions.set_factor(db(), actor, student, forms.factor()), done)


@blueprint.post("/role")
def role(course_id: int, user_id: int) -> ResponseReturnValue:
    actor, person = _both(course_id, user_id, Role.INSTRUCTOR)
    return _change(actor, person, lambda: people.set_role(db(), user(), person, forms.role()), "The role is saved.")


@blueprint.post("/drop")
def drop(course_id: int, user_id: int) -> ResponseReturnValue:
    actor, person = _both(course_id, user_id, Role.INSTRUCTOR)
    dropped = request.form.get("action") != "undo"
    done = "Dropped from the course. All their work is kept." if dropped else "Back in the course, with all their work."
    return _change(actor, person, lambda: people.set_dropped(db(), user(), person, dropped), done)


@blueprint.post("/password")
def password(course_id: int, user_id: int) -> ResponseReturnValue:
    actor, person = _both(course_id, user_id, Role.ASSISTANT)
    try:
        return render_template("people/slips.html", enrolment=actor, slips=[slips.reset(db(), actor, person)])
    except Refused as refusal:
        return forms.refused(_page(actor, person, str(refusal)), refusal)


def _both(course_id: int, user_id: int, least: Role) -> tuple[Enrolment, Enrolment]:
    return access.membership(db(), user(), course_id, least), people.member(db(), course_id, user_id)


def _change(actor: Enrolment, person: Enrolment, change: Callable[[], None], done: str) -> ResponseReturnValue:
    try:
        change()
    except Refused as refusal:
        db().rollback()
        return forms.refused(_page(actor, person, str(refusal)), refusal)
    flash(done)
    if actor.dropped or not actor.teaches:  # they changed their own place
        return redirect(url_for("courses.listing"), 303)
    return redirect(url_for(".page", course_id=person.course_id, user_id=person.user_id), 303)


def _page(actor: Enrolment, person: Enrolment, problem: str = "") -> str:
    return render_template(
        "people/person.html",
        enrolment=actor,
        person=person,
        problem=problem,
        labels=people.DETAILS,
        one_time=people.one_time_by_user(db(), person.course_id),
        self_enrolled=person.user_id in people.self_enrolled(db(), person.course_id),
        no_reset=slips.obstacle(db(), actor, person),
    )
