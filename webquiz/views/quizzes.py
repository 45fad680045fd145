"""A course's quizzes, as staff see them."""

from collections.abc import Callable

from flask import Blueprint, abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from sqlalchemy.orm import Session

import problems
from problems.quiz import MAX_BYTES, QuizError, parse_quiz, write_quiz
from problems.quiz_rules import Release
from problems.textfile import UnreadableFile, decode
from webquiz.services import Refused, access
from webquiz.services.building import catalogue, publishing, quiz_advice, quizzes
from webquiz.services.building.quiz_activity import activities, activity, class_size
from webquiz.services.sitting import scores, timing
from webquiz.storage.models import Enrolment, Quiz, Role, User
from webquiz.views.attachments import attachment, file_stem
from webquiz.views.context import db, require_sign_in, user
from webquiz.views.security import takes_upload

blueprint = Blueprint("quizzes", __name__)
blueprint.before_request(require_sign_in)

_ACTIONS: dict[str, tuple[Callable[[Session, User, int], Quiz], str]] = {
    "publish": (publishing.publish, "Published. Students can see it now."),
    "unpublish": (publishing.unpublish, "Unpublished: hidden from students and the gradebook. All work is kept."),
    "close": (publishing.close_now, "Closed. Extra time and extensions still apply."),
    "archive": (publishing.archive, "Archived: hidden from students and the gradebook. All work is kept."),
    "restore": (publishing.restore, "Restored as a draft. Publish it to show it to students."),
}


@blueprint.get("/courses/<id:course_id>/quizzes")
def listing(course_id: int) -> str:
    return _listing(access.membership(db(), user(), course_id, Role.ASSISTANT))


@blueprint.post("/courses/<id:course_id>/quizzes")
@takes_upload
def load(course_id: int) -> ResponseReturnValue:
    enrolment = access.membership(db(), user(), course_id, Role.INSTRUCTOR)
    if not (upload := request.files.get("file")):
        return _listing(enrolment, "Choose a quiz file first."), 422
    name, content = (upload.filename or "")[:100], upload.read(MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        return _listing(enrolment, f"{name} is larger than a quiz file's limit of {MAX_BYTES:,} bytes."), 422
    try:
        quiz = quizzes.add_copy(db(), user(), course_id, parse_quiz(decode(content, name), name))
    except (UnreadableFile, QuizError, Refused) as error:
        return _listing(enrolment, str(error)), 422
    return _done(quiz, "Loaded as a draft. Students cannot see it yet.")


@blueprint.get("/quizzes/<id:quiz_id>")
def overview(quiz_id: int) -> str:
    return _overview(*access.quiz(db(), user(), quiz_id, Role.ASSISTANT))


@blueprint.post("/quizzes/<id:quiz_id>")
def act(quiz_id: int) -> ResponseReturnValue:
    quiz, enrolment = access.quiz(db(), user(), quiz_id, Role.INSTRUCTOR)
    action = request.form["action"]
    try:
        if action == "duplicate":
            copy = quizzes.add_copy(db(), user(), quiz.course_id, quiz.rules)
            return _done(copy, "This is the copy, as a draft. Check its title and times.", "builder.edit")
        if action in Release.model_fields:
            publishing.release_now(db(), user(), quiz_id, action)
            return _done(quiz, f"The {action} are released to each student who has handed in.")
        service, message = _ACTIONS.get(action) or abort(400)
        return _done(service(db(), user(), quiz_id), message)
    except Refused as error:
        return _overview(quiz, enrolment, str(error)), 409


@blueprint.post("/quizzes/<id:quiz_id>/preview")
def preview(quiz_id: int) -> ResponseReturnValue:
    publishing.end_preview(db(), user(), quiz_id)
    return redirect(url_for("attempts.briefing", quiz_id=quiz_id), 303)


@blueprint.get("/quizzes/<id:quiz_id>/file")
def file(quiz_id: int) -> ResponseReturnValue:
    quiz, _ = access.quiz(db(), user(), quiz_id, Role.ASSISTANT)
    return attachment(write_quiz(quiz.rules).encode(), f"{file_stem(quiz.title)}.toml")


def _done(quiz: Quiz, message: str, endpoint: str = ".overview") -> ResponseReturnValue:
    flash(message)
    return redirect(url_for(endpoint, quiz_id=quiz.id), 303)


def _listing(enrolment: Enrolment, refusal: str = "") -> str:
    course = enrolment.course
    return render_template(
        "quizzes/listing.html",
        enrolment=enrolment,
        windows={quiz.id: timing.window(quiz) for quiz in course.quizzes},
        activities=activities(db(), course.id),
        students=class_size(db(), course.id),
        refusal=refusal,
    )


def _overview(quiz: Quiz, enrolment: Enrolment, refusal: str = "") -> str:
    return render_template(
        "quizzes/overview.html",
        quiz=quiz,
        enrolment=enrolment,
        window=timing.window(quiz),
        activity=activity(db(), quiz),
        students=class_size(db(), quiz.course_id),
        held=publishing.held_back(db(), quiz),
        closed_for_all=timing.closed_for_all(db(), quiz),
        traps=quiz_advice.traps(quiz.rules, quiz.course.time_zone),
        preview=scores.standing(db(), enrolment, quiz).unfinished,
        bank=problems.templates(),
        topics=catalogue.topics(),
        refusal=refusal,
    )
