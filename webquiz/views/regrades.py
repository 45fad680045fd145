"""Regrading a question for the class. Nothing is stored without a preview first."""

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from problems.variant import ChoicePart, Variant
from problems.working.text import quantity
from webquiz.services import Refused, access
from webquiz.services.enrolment import class_list
from webquiz.services.grading import regrade_targets, regrades, rulings
from webquiz.services.grading.regrade_kinds import Change, Drop, NewFormula, NewOption, NewTolerance, Redraw
from webquiz.services.grading.regrade_targets import Target
from webquiz.services.sitting import papers, release, scoring
from webquiz.storage.grading import Regrade
from webquiz.storage.models import Quiz, Role
from webquiz.views.context import db, require_sign_in, user
from webquiz.views.results import number

blueprint = Blueprint("regrades", __name__, url_prefix="/quizzes/<id:quiz_id>")
blueprint.before_request(require_sign_in)


@blueprint.route("/regrade", methods=["GET", "POST"])
def regrade(quiz_id: int) -> ResponseReturnValue:
    quiz, _ = access.quiz(db(), user(), quiz_id, Role.INSTRUCTOR)
    target = Target(_id("position"), request.args.get("template", "").replace("\0", "") or None)
    sample = regrade_targets.sample(db(), quiz, target, _id("attempt"))
    variant, problem = scoring.variant_of(sample), ""
    if request.method == "POST" and request.form.get("action") != "edit":
        try:
            never_lower, reason = "never_lower" in request.form, request.form.get("reason", "")
            proposed = regrades.propose(target, sample, _change(variant), never_lower=never_lower, reason=reason)
            return _preview_or_apply(quiz, proposed, variant)
        except Refused as refusal:
            problem = str(refusal)
    page = render_template(
        "gradebook/regrade.html",
        quiz=quiz,
        target=target,
        name=regrade_targets.name(target, sample),
        sample=sample,
        variant=variant,
        paper=_paper(quiz, variant),
        tolerance=rulings.percent_dealt(quiz, sample, variant),
        quantity=quantity,
        problem=problem,
    )
    return page, 422 if problem else 200


@blueprint.route("/regrades/<id:regrade_id>/undo", methods=["GET", "POST"])
def undo(quiz_id: int, regrade_id: int) -> ResponseReturnValue:
    quiz, _ = access.quiz(db(), user(), quiz_id, Role.INSTRUCTOR)
    return _preview_or_apply(quiz, regrades.find(db(), quiz, regrade_id))


def _preview_or_apply(quiz: Quiz, regrade: Regrade, before: Variant | None = None) -> ResponseReturnValue:
    if request.form.get("action") == "apply":
        effect = regrades.apply(db(), user(), quiz, regrade, seen=request.form.get("seen", -1, type=int))
        flash(f"{'Regraded.' if before else 'The regrade is undone.'} {regrades.outcome(effect)}")
        return redirect(url_for("results.questions", quiz_id=quiz.id), 303)
    seen = regrades.edition(db(), quiz)
    effect = regrades.preview(db(), quiz, regrade)
    after = before and regrades.sample_key(db(), quiz, regrade)
    return render_template(
        "gradebook/preview.html",
        quiz=quiz,
        regrade=regrade,
        undoing=not before,
        seen=seen,
        effect=effect,
        students={each.user_id: each for each in class_list.students(db(), quiz.course_id, dropped=True)},
        worked=before and after and (_paper(quiz, before), _paper(quiz, after)),
    )


def _paper(quiz: Quiz, variant: Variant) -> papers.Paper:
    return papers.paper(variant, release.EVERYTHING, tension_side=quiz.course.tension_side)


def _id(name: str) -> int | None:
    found = request.args.get(name, 0, type=int)
    return found if 0 < found < 10**9 else None


def _change(variant: Variant) -> Change:
    form = request.form
    match form.get("kind"):
        case "tolerance":
            return NewTolerance(percent=number("percent"))
        case "formula":
            return NewFormula(step=form.get("step", ""), formula=form.get("formula", "").strip(), carry="carry" in form)
        case "option":
            for part in variant.parts:
                options = part.options if isinstance(part, ChoicePart) else ()
                chosen = [each for at, each in enumerate(options) if form.get("option") == f"{part.id}-{at}"]
                if isinstance(part, ChoicePart) and chosen:
                    return NewOption(part=part, choices=variant.choices, option=chosen[0])
            raise Refused("Choose the option that is right.")
        case "redraw":
            return Redraw()
        case "drop":
            return Drop()
    raise Refused("Choose what to do to the question.")
