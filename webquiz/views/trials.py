"""The demo's front page, and the problems that a visitor tries with no account. A real server has neither."""

from flask import Blueprint, abort, current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from flask_login import current_user

from problems.variant import Variant
from webquiz import demo
from webquiz.services.practising import practice_work, trials
from webquiz.services.practising.practice_work import Progress
from webquiz.services.sitting.submissions import NotReady
from webquiz.views import practice_forms

blueprint = Blueprint("trials", __name__)


@blueprint.before_app_request
def _welcome() -> str | None:
    if not current_app.config["DEMO"] or request.endpoint != "courses.home" or current_user.is_authenticated:
        return None
    return render_template("practice/welcome.html", pictures=trials.pictures(), demo=demo)


@blueprint.before_request
def _only_in_the_demo() -> None:
    if not current_app.config["DEMO"]:
        abort(404)


@blueprint.get("/try")
def start() -> ResponseReturnValue:
    kind = request.args.get("kind", "problem")
    ticket = trials.new_ticket(current_app.config["SECRET_KEY"], kind, practice_forms.units())
    return redirect(url_for(".problem", ticket=ticket), 303)


@blueprint.get("/try/<ticket>")
def problem(ticket: str) -> str:
    trial = trials.Trial(current_app.config["SECRET_KEY"], ticket)
    return _page(trial, trial.variant(), Progress())


@blueprint.post("/try/<ticket>")
def play(ticket: str) -> ResponseReturnValue:
    trial = trials.Trial(current_app.config["SECRET_KEY"], ticket)
    variant, before = trial.variant(), trial.unpacked(request.form.get("progress", ""))
    progress, held = practice_work.after(variant, before, practice_forms.move())
    return _page(trial, variant, progress, held), 422 if held else 200


def _page(trial: trials.Trial, variant: Variant, progress: Progress, held: NotReady | None = None) -> str:
    return render_template(
        "practice/trial.html",
        sheet=practice_work.sheet(variant, progress),
        held=held,
        packed=trial.packed(progress),
        kind=next((kind for kind, names in trials.KINDS.items() if variant.template in names), None),
        units=variant.units,
    )
