"""What the pages for practice and for a visitor's trial share."""

from flask import Blueprint, current_app, request
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import CSRFError
from sqlalchemy.exc import OperationalError, TimeoutError
from werkzeug.exceptions import InternalServerError

from problems.variant import UnitSystem
from webquiz.services.practice_work import Move
from webquiz.views import answers


def move() -> Move:
    """The page that sends kept answers again names no action."""
    return Move(request.form.get("action", "check"), answers.posted())


def units() -> UnitSystem:
    return "us" if request.values.get("units") == "us" else "si"


def keep_answers(answering: Blueprint) -> None:
    """For a blueprint whose one route is sent answers: if that fails, the next page is ready to send them again."""

    @answering.errorhandler(CSRFError)
    @answering.errorhandler(OperationalError)
    @answering.errorhandler(TimeoutError)
    @answering.errorhandler(InternalServerError)
    def offer_again(error: Exception) -> ResponseReturnValue:
        if isinstance(error, CSRFError):
            return answers.offer_again(request.path, "That page had expired", "Nothing was changed."), 400
        current_app.logger.error("Cannot take the answers to %r: %s", request.path, getattr(error, "orig", error))
        page = answers.offer_again(request.path, "The server could not do that", "Wait a moment, then try again.")
        return page, 500 if isinstance(error, InternalServerError) else 503
