"""A course's scores, the files that carry them away, and its audit log."""

from typing import TypeVar

from flask import Blueprint, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from webquiz.grade_files import blackboard, spreadsheets, systems
from webquiz.grade_files.shared import GradeFile
from webquiz.services import Refused, access, audit_log
from webquiz.services.grading import gradebook, paper_scores
from webquiz.storage.models import Role
from webquiz.views import filters, forms
from webquiz.views.attachments import attachment, file_stem
from webquiz.views.context import db, require_sign_in, user
from webquiz.views.security import takes_upload

blueprint = Blueprint("gradebook", __name__, url_prefix="/courses/<id:course_id>")
blueprint.before_request(require_sign_in)

_T = TypeVar("_T")


@blueprint.get("/scores")
def scores(course_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    search, dropped = request.args.get("search", ""), bool(request.args.get("dropped"))
    book = gradebook.book(db(), course_id, dropped=dropped, search=search)
    return render_template("gradebook/scores.html", enrolment=enrolment, book=book, page=forms.page_of(book.students))


@blueprint.route("/scores/export", methods=["GET", "POST"])
@takes_upload
def export(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    shape = request.form.get("shape", "")
    book = gradebook.book(db(), course_id, dropped=shape in ("csv", "xlsx") and "dropped" in request.form)

    def form(**faults: object) -> str:
        shown = {"problem": "", "left_out": (), "identities": systems.MOODLE_IDENTITIES} | faults
        return render_template("gradebook/export.html", enrolment=enrolment, book=book, **shown)

    if request.method != "POST":
        return form()
    try:
        made = _grade_file(book.only(request.form.getlist("column")), shape)
    except Refused as refusal:
        return form(problem=filters.without_flags(str(refusal))), 422
    if made.left_out and "leave_out" not in request.form:
        return form(left_out=made.left_out), 422
    name = f"{enrolment.course.code} grades {'' if shape in ('csv', 'xlsx') else shape}"
    return attachment(made.content, file_stem(name) + made.suffix)


@blueprint.get("/papers/<id:exam_id>/students/<id:user_id>")
def paper_score(course_id: int, exam_id: int, user_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    exam = paper_scores.exam(db(), course_id, exam_id)
    student, found = paper_scores.score(db(), exam, user_id)
    return render_template("gradebook/paper_score.html", enrolment=enrolment, exam=exam, student=student, found=found)


@blueprint.get("/papers/<id:exam_id>")
def paper(course_id: int, exam_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    return render_template(
        "gradebook/paper.html", enrolment=enrolment, exam=paper_scores.exam(db(), course_id, exam_id)
    )


@blueprint.post("/papers/<id:exam_id>/remove")
def remove_paper(course_id: int, exam_id: int) -> ResponseReturnValue:
    access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    exam = paper_scores.exam(db(), course_id, exam_id)
    paper_scores.remove(db(), user(), exam)
    flash(f"“{exam.title}” is out of the gradebook.")
    return redirect(url_for(".scores", course_id=course_id), 303)


@blueprint.post("/papers/<id:exam_id>/students/<id:user_id>/remove")
def remove_paper_score(course_id: int, exam_id: int, user_id: int) -> ResponseReturnValue:
    access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    paper_scores.remove_score(db(), user(), paper_scores.exam(db(), course_id, exam_id), user_id)
    flash("That score is out of the gradebook.")
    return redirect(url_for(".scores", course_id=course_id), 303)


@blueprint.get("/audit")
def audit(course_id: int) -> str:
    enrolment = access.membership(db(), user(), course_id, Role.ASSISTANT)
    choices = audit_log.choices(db(), course_id)
    action, quiz_id = _chosen("action", choices.actions), _chosen("quiz", choices.quizzes)
    filters = audit_log.Filters(action, quiz_id, _chosen("actor", choices.actors), request.args.get("student", ""))
    page = forms.page_of(audit_log.matching(db(), course_id, filters))
    lines = audit_log.lines(db(), page.rows)
    return render_template("gradebook/audit.html", enrolment=enrolment, choices=choices, page=page, lines=lines)


def _chosen(name: str, options: list[tuple[_T, str]]) -> _T | None:
    return next((value for value, _ in options if str(value) == request.args.get(name)), None)


def _grade_file(book: gradebook.Book, shape: str) -> GradeFile:
    if not book.columns:
        raise Refused("Tick at least one column.")
    numbers = {column.key: request.form.get(f"number-{column.key}", "") for column in book.columns}
    download, match_by = request.files.get("download"), request.form.get("match_by", "")
    match shape:
        case "xlsx":
            return spreadsheets.as_xlsx(book)
        case "csv":
            return spreadsheets.as_csv(book)
        case "canvas":
            return systems.canvas(book)
        case "moodle" if match_by in systems.MOODLE_IDENTITIES:
            return systems.moodle(book, match_by)
        case "brightspace":
            return systems.brightspace(book)
        case "blackboard" if download:
            return blackboard.filled_in(book, numbers, download.read(), download.filename or "The file")
        case "blackboard":
            return blackboard.numbered(book, numbers)
    raise Refused("Choose a kind of file.")
