"""A student's map of mastery and their practice problems, and the class's map for staff."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, access
from webquiz.services.building import catalogue
from webquiz.services.enrolment import class_list
from webquiz.services.practising import mastery, practice, practice_mistakes, practice_switch, practice_work
from webquiz.services.sitting.submissions import NotReady
from webquiz.storage.models import Enrolment, Role
from webquiz.storage.practice import PracticeProblem
from webquiz.views import answers, forms, practice_forms
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("practice", __name__, url_prefix="/courses/<id:course_id>/practice")
blueprint.before_request(require_sign_in)
blueprint.add_app_template_filter(mastery.stage)

LISTED = 8  # recent problems


@blueprint.get("")
def home(course_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id)
    return _class_page(enrolment) if enrolment.teaches else own_map(course_id)


@blueprint.get("/mine")
def own_map(course_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id)
    if not practice.is_allowed(db(), enrolment):
        return _put_away(enrolment)
    return render_template(
        "practice/map.html",
        enrolment=enrolment,
        topics=catalogue.topics(),
        offered={each.topic for each in practice.offered(db(), enrolment)},
        masteries=mastery.of(db(), enrolment),
        recent=practice.latest(db(), enrolment, LISTED),
    )


@blueprint.post("")
def start(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id)
    topic, seen = request.form.get("topic", ""), request.form.get("seen", type=int)
    dealt = practice.deal(db(), enrolment, topic, practice_forms.units(), seen)
    return redirect(url_for(".problem", course_id=course_id, position=dealt.position), 303)


@blueprint.get("/<id:position>")
def problem(course_id: int, position: int) -> str:
    enrolment = access.membership(db(), user(), course_id)
    return _problem_page(enrolment, practice.own(db(), enrolment, position))


@blueprint.post("/<id:position>")
def play(course_id: int, position: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id)
    played = practice.own(db(), enrolment, position)
    if held := practice.play(db(), played, practice_forms.move()):
        return _problem_page(enrolment, played, held), 422
    return redirect(request.path, 303)


@blueprint.post("/switch")
def switch(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    try:
        match request.form.get("state"):
            case "on" | "off" as state:
                practice_switch.switch(db(), enrolment, on=state == "on")
            case "until":
                practice_switch.pause_until(db(), enrolment, forms.clock_time("until"))
            case "during":
                practice_switch.pause_during(db(), enrolment, request.form.get("quiz", type=int))
            case _:
                raise Refused("Choose when practice is on.")
    except Refused as refusal:
        return forms.refused(_class_page(enrolment, str(refusal)), refusal)
    flash("That is saved, and applies at once.")
    return redirect(url_for(".home", course_id=course_id), 303)


@blueprint.errorhandler(Refused)
def _refused(refusal: Refused) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), (request.view_args or {})["course_id"])
    if isinstance(refusal, practice.TooMany):
        return _put_away(enrolment, str(refusal)), 429, {"Retry-After": str(refusal.seconds)}
    return _put_away(enrolment, "" if isinstance(refusal, practice.Closed) else str(refusal)), 409


def _put_away(enrolment: Enrolment, message: str = "") -> str:
    """With no `message`, it says that practice is off."""
    pause = practice_switch.pause(db(), enrolment.course)
    return render_template(
        "practice/away.html", enrolment=enrolment, message=message, pause=pause, answers=answers.posted()
    )


def _problem_page(enrolment: Enrolment, shown: PracticeProblem, held: NotReady | None = None) -> str:
    variant, progress = practice.variant_of(shown), practice.progress_of(shown)
    return render_template(
        "practice/problem.html",
        enrolment=enrolment,
        problem=shown,
        sheet=practice_work.sheet(variant, progress, tension_side=enrolment.course.tension_side),
        held=held,
        topics=catalogue.topics(),
        mastery=mastery.of(db(), enrolment).get(shown.topic),
        seen=practice.latest(db(), enrolment)[0].position,
    )


def _class_page(enrolment: Enrolment, problem: str = "") -> str:
    course, search = enrolment.course, request.args.get("search", "")
    page = forms.page_of(class_list.students(db(), course.id, search=search))
    with_summary = page.number == 1 and not search
    return render_template(
        "practice/class.html",
        enrolment=enrolment,
        problem=problem,
        is_open=practice_switch.is_open(db(), course),
        pause=practice_switch.pause(db(), course),
        exams=practice_switch.exams(db(), course),
        topics=catalogue.topics(),
        search=search,
        page=page,
        percents=mastery.of_students(db(), course.id, [each.user_id for each in page.rows]),
        spreads=mastery.of_class(db(), course.id) if with_summary else {},
        mistakes=practice_mistakes.commonest(db(), course.id) if with_summary else [],
    )
