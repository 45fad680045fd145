"""The rules: who may do what, and what is stored. A service that writes also commits, unless it says not."""

from collections.abc import Callable
from typing import TypeVar

from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session
from sqlalchemy.orm.exc import StaleDataError

MAX_COLLISIONS = 20

_T = TypeVar("_T")


class NotFound(Exception):
    """There is no such thing, or it is not this user's to see. The two are never told apart."""


class Refused(Exception):
    """A rule forbids the request. The message is for the user."""


def one_line(text: str, what: str) -> str:
    """A name or a title, with its spaces tidied."""
    text = " ".join(text.split())
    if not 0 < len(text) <= 200 or "\0" in text:
        raise Refused(f"{what} must be text of 1 to 200 characters.")
    return text


def committed(db: Session, work: Callable[[], _T]) -> _T:
    """Does `work` and commits. If another request changed the same attempt first, does it again on fresh rows."""
    for _ in range(MAX_COLLISIONS):
        try:
            outcome = work()
            db.commit()
        except (StaleDataError, IntegrityError):
            db.rollback()
        else:
            return outcome
    outcome = work()
    db.commit()
    return outcome
