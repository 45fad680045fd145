"""What the forms about people and courses share."""

from flask import request
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, courses
from webquiz.services.limits import TooFast


def typed(*names: str) -> dict[str, str]:
    return {name: request.form.get(name, "") for name in names}


def course_details() -> courses.Details:
    return courses.Details(**typed("code", "title", "time_zone"), tension_side=request.form.get("side") == "tension")


def refused(page: str, refusal: Refused) -> ResponseReturnValue:
    """`page`, which holds the form and the message, with the status that fits."""
    if isinstance(refusal, TooFast):
        return page, 429, {"Retry-After": str(refusal.seconds)}
    return page, 422
