"""Exporting a quiz. The first request shows the steps, the seed and what is left out; the second downloads."""

from dataclasses import replace

from flask import Blueprint, abort, render_template, request
from flask.typing import ResponseReturnValue

from problems.exports.formats import DEFAULT_VARIANTS, FORMATS, PAPER_SIZES
from webquiz.services import Refused, access, audit
from webquiz.services.building import quiz_exports
from webquiz.services.building.quiz_activity import class_size
from webquiz.storage.models import Enrolment, Quiz, Role
from webquiz.views.attachments import attachment, file_stem
from webquiz.views.context import db, require_sign_in, user

blueprint = Blueprint("quiz_exports", __name__)
blueprint.before_request(require_sign_in)


@blueprint.get("/quizzes/<id:quiz_id>/export")
def formats(quiz_id: int) -> str:
    return _formats(*access.quiz(db(), user(), quiz_id, Role.ASSISTANT))


@blueprint.post("/quizzes/<id:quiz_id>/export")
def export(quiz_id: int) -> ResponseReturnValue:
    quiz, enrolment = access.quiz(db(), user(), quiz_id, Role.ASSISTANT)
    format, paper_size = request.form["format"], request.form.get("paper_size", "a4")
    if format not in FORMATS:
        abort(400)
    try:
        variants, seed = _whole("variants", "The number of variants"), _whole("seed", "The seed")
        roster = format == "pdf" and "roster" in request.form
        order = quiz_exports.order(db(), quiz, format, variants, paper_size, roster=roster)
        left = quiz_exports.regrades_left_out(db(), quiz)
        db().commit()  # gives the connection back for the long work
        made = quiz_exports.make(order, seed)
        made = replace(made, warnings=(*left, *made.warnings))
    except Refused as error:
        return _formats(quiz, enrolment, str(error)), 422

    stem = file_stem(quiz.title) + ("" if format == "pdf" else f"-{format}")
    # If the quiz or the roster has changed since the report, so may what is left out.
    if request.form.get("reported") != order.digest:
        files = quiz_exports.files(made, stem)
        shown = {"order": order, "made": made, "files": files, "title": FORMATS[format].title}
        return render_template("quizzes/exported.html", quiz=quiz, enrolment=enrolment, **shown)
    content, name = quiz_exports.download(made, stem)
    summary = f"Exported “{quiz.title}” as {FORMATS[format].title}, with the seed {made.seed}. Variants: {order.forms}."
    audit.record(db(), user(), quiz.course_id, "export", summary, quiz_id=quiz.id)
    db().commit()
    return attachment(content, name)


def _whole(name: str, what: str) -> int | None:
    text = request.form.get(name, "").strip()
    if text and not (text.isdecimal() and len(text) < 20):
        raise Refused(f"{what} must be a whole number, of up to 19 digits.")
    return int(text) if text else None


def _formats(quiz: Quiz, enrolment: Enrolment, refusal: str = "") -> str:
    return render_template(
        "quizzes/export.html",
        quiz=quiz,
        enrolment=enrolment,
        formats=FORMATS,
        paper_sizes=PAPER_SIZES,
        usual=DEFAULT_VARIANTS,
        most=quiz_exports.most_forms(quiz),
        students=class_size(db(), quiz.course_id),
        refusal=refusal,
    )
