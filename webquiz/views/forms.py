"""What the forms about people and courses share."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from math import ceil
from typing import Generic, TypeVar

from flask import request
from flask.typing import ResponseReturnValue

from webquiz.services import Refused, one_line
from webquiz.services.enrolment import courses
from webquiz.services.limits import TooFast
from webquiz.storage.models import Role

PAGE_SIZE = 100

_T = TypeVar("_T")


@dataclass(frozen=True)
class Page(Generic[_T]):
    rows: list[_T]
    number: int
    last: int
    total: int


def page_of(rows: Sequence[_T]) -> Page[_T]:
    """The page that the address asks for, or the nearest."""
    last = max(1, ceil(len(rows) / PAGE_SIZE))
    number = min(max(1, request.args.get("page", 1, type=int)), last)
    return Page(list(rows[(number - 1) * PAGE_SIZE : number * PAGE_SIZE]), number, last, len(rows))


def typed(*names: str) -> dict[str, str]:
    return {name: request.form.get(name, "") for name in names}


def whole(name: str, what: str) -> int:
    """0 for a blank."""
    try:
        return int(request.form.get(name, "").strip().replace("−", "-") or 0)
    except ValueError:
        raise Refused(f"{what} must be a whole number.") from None


def factor() -> float:
    try:
        return float(request.form.get("factor", "").strip().replace(",", ".") or 1)
    except ValueError:
        raise Refused("The extra-time factor must be a number, such as 1.25.") from None


def clock_time(name: str) -> datetime | None:
    if not (text := request.form.get(name, "").strip()):
        return None
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        time = None
    if not time or ":" not in text or not 2000 <= time.year < 3000:
        raise Refused("Give a date and an hour, such as 2027-03-01 17:00.")
    return time


def reason() -> str:
    text = request.form.get("reason", "")
    return one_line(text, "A reason") if text.strip() else ""


def role() -> Role:
    try:
        return Role(request.form.get("role", ""))
    except ValueError:
        raise Refused("Choose a role: student, assistant or instructor.") from None


def course_details() -> courses.Details:
    return courses.Details(**typed("code", "title", "time_zone"), tension_side=request.form.get("side") == "tension")


def refused(page: str, refusal: Refused) -> ResponseReturnValue:
    """`page`, which holds the form and the message, with the status that fits."""
    if isinstance(refusal, TooFast):
        return page, 429, {"Retry-After": str(refusal.seconds)}
    return page, 422
