"""Error pages. None of them touches the database, and none drops a student's answers."""

from flask import Blueprint, current_app, render_template, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import OperationalError, TimeoutError
from werkzeug.exceptions import HTTPException

from webquiz.services import NotFound, Refused
from webquiz.views import answers, auth

blueprint = Blueprint("errors", __name__)

_WORDS = {
    404: ("Page not found", "There is no such page, or it belongs to someone else."),
    405: ("Page not found", "This address works only from a button on another page."),
    413: ("That was too much to send", "Go back, and shorten what you typed or pasted."),
}


@blueprint.app_errorhandler(CSRFError)
def _expired(_error: CSRFError) -> ResponseReturnValue:
    return _try_again("That page had expired", "Nothing was changed. Please try again."), 400


@blueprint.app_errorhandler(OperationalError)
@blueprint.app_errorhandler(TimeoutError)
def _unavailable(error: Exception) -> ResponseReturnValue:
    current_app.logger.error("The database failed on %r: %s", request.path, getattr(error, "orig", error))
    message = "The database is busy, full or out of reach. Wait a moment, then try again."
    return _try_again("The server could not do that just now", message), 503, {"Retry-After": "5"}


@blueprint.app_errorhandler(500)
def _broken(_error: Exception) -> ResponseReturnValue:
    message = "The fault is the server's, and it is in the log. Tell your instructor if it happens again."
    return _try_again("Something went wrong", message), 500


@blueprint.app_errorhandler(NotFound)
def _not_found(_error: NotFound) -> ResponseReturnValue:
    return _page(*_WORDS[404]), 404


@blueprint.app_errorhandler(Refused)
def _refused(error: Refused) -> ResponseReturnValue:
    if request.endpoint == "attempts.submit":
        return _page("Not submitted", str(error), request.path), 409
    return _page("Nothing was changed", str(error)), 409


@blueprint.app_errorhandler(HTTPException)
def _other(error: HTTPException) -> ResponseReturnValue:
    status = error.code or 400
    title, message = _WORDS.get(status, (error.name, "The server could not make sense of that request."))
    return _page(title, message), status, error.get_headers()


def _try_again(title: str, message: str) -> str:
    if request.endpoint == "auth.sign_in":
        return auth.sign_in_page(request.values.get("next"), f"{title}. {message}")
    if answers.posted():
        return answers.offer_again(request.path, title, message)
    return _page(title, message)


def _page(title: str, message: str, back: str | None = None) -> str:
    return render_template("error.html", title=title, message=message, answers=answers.posted(), back=back)
