"""API tokens. A token acts as its user in one course, and never has more power than that user has now."""

import re
import secrets
from collections.abc import Collection
from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum
from hashlib import sha256

from sqlalchemy import or_, select
from sqlalchemy.orm import Session

from webquiz.services import NotFound, Refused, access, audit, one_line
from webquiz.services.enrolment import courses
from webquiz.storage.base import now
from webquiz.storage.models import Enrolment, User
from webquiz.storage.tokens import Token

MAX_TOKENS = 20  # in force, for one user in one course
MAX_DAYS = 3650
USE_NOTED_EVERY = timedelta(minutes=10)  # so that most reads write nothing

_PREFIX = "freebody_"  # lets a scanner find one that was committed by mistake
_SECRET = re.compile(_PREFIX + "[0-9a-f]{48}")


class Scope(StrEnum):
    VARIANTS = "variants"
    ATTEMPTS = "attempts"
    SCORES = "scores"
    KEYS = "keys"
    GRADEBOOK = "gradebook"


MEANINGS = {
    Scope.VARIANTS: "Draw problems from the bank, and have answers to them marked",
    Scope.ATTEMPTS: "Take the course's quizzes in your name",
    Scope.SCORES: "Read your own scores",
    Scope.KEYS: "See answers, solutions and seeds, and choose a problem's numbers",
    Scope.GRADEBOOK: "Read every student's scores",
}
STAFF_ONLY = (Scope.KEYS, Scope.GRADEBOOK)


class Forbidden(Refused):
    """The token is good, and may not do this."""


@dataclass(frozen=True)
class Bearer:
    """Whoever sent a good token."""

    token: Token
    enrolment: Enrolment
    scopes: tuple[Scope, ...]  # those of the token that the user's present role allows

    @property
    def user(self) -> User:
        return self.token.user

    def require(self, scope: Scope, purpose: str = "This") -> None:
        if scope not in self.scopes:
            whose = "a staff token" if scope in STAFF_ONLY else "a token"
            raise Forbidden(f"{purpose} needs {whose} with the scope '{scope}'.")


def allowed(enrolment: Enrolment) -> list[Scope]:
    return [scope for scope in Scope if enrolment.teaches or scope not in STAFF_ONLY]


def create(
    db: Session, by: User | None, owner: Enrolment, name: str, scopes: Collection[str], days: int | None
) -> tuple[Token, str]:
    """The token and its secret, which cannot be had again. `by` is none for the command line."""
    name, granted = one_line(name, "A token's name"), _granted(owner, scopes)
    if days is not None and not 1 <= days <= MAX_DAYS:
        raise Refused(f"A token lasts from 1 to {MAX_DAYS:,} days, or has no end.")
    courses.hold(db, owner.course_id)
    others = in_force(db, owner.course_id, owner.user_id)
    # This is also what stops a reloaded page from making a second one.
    if any(other.name == name for other in others):
        db.rollback()
        raise Refused(f"There is a token named “{name}” already. Revoke it, or choose another name.")
    if len(others) >= MAX_TOKENS:
        db.rollback()
        raise Refused(f"One person can have {MAX_TOKENS} tokens in a course. Revoke one first.")

    secret = _PREFIX + secrets.token_hex(24)
    token = Token(course_id=owner.course_id, user=owner.user, name=name, scopes=granted)
    token.digest, token.seal = _digest(secret), _digest(owner.user.session_token)
    token.expires_at = now() + timedelta(days=days) if days else None
    db.add(token)
    if owner.teaches or not by:
        _record(db, by, token, "Made", f", with the scopes: {', '.join(granted)}")
    db.commit()
    return token, secret


def in_force(db: Session, course_id: int, user_id: int | None = None) -> list[Token]:
    """Of one user or of all, newest first. A dropped user's are here, since they work again if the user is put back."""
    wanted = select(Token).filter_by(course_id=course_id, revoked_at=None).order_by(Token.id.desc())
    wanted = wanted.where(or_(Token.expires_at.is_(None), Token.expires_at > now()))
    found = db.scalars(wanted.filter_by(user_id=user_id) if user_id else wanted)
    return [token for token in found if not _ended(token)]


def revoke(db: Session, actor: Enrolment | None, course_id: int, token_id: int) -> Token:
    """Anyone may revoke their own, and an instructor or the command line anyone's."""
    token = db.get(Token, token_id)
    if not token or token.course_id != course_id or (actor and not actor.leads and actor.user_id != token.user_id):
        raise NotFound
    if not token.revoked_at:
        token.revoked_at = now()
        if not actor or actor.teaches:
            _record(db, actor.user if actor else None, token, "Revoked")
        db.commit()
    return token


def bearer(db: Session, secret: str, *, demo: bool) -> Bearer:
    """Raises `Refused`, with the reason. `demo` says whether this server lets demo accounts in."""
    token = db.scalar(select(Token).filter_by(digest=_digest(secret))) if _SECRET.fullmatch(secret) else None
    if not token or (token.user.demo and not demo):
        raise Refused("This server knows no such token. Check that it was copied whole.")
    if reason := _ended(token):
        raise Refused(reason)
    try:
        enrolment = access.membership(db, token.user, token.course_id)
    except NotFound:
        raise Refused("This token's user is no longer in its course.") from None
    if not token.used_at or now() - token.used_at > USE_NOTED_EVERY:
        token.used_at = now()
        db.commit()
    return Bearer(token, enrolment, tuple(scope for scope in allowed(enrolment) if scope in token.scopes))


def _granted(owner: Enrolment, scopes: Collection[str]) -> list[str]:
    for scope in scopes:
        if scope not in list(Scope):
            raise Refused(f"There is no scope {scope[:40]!r}. The scopes are: {', '.join(Scope)}.")
        if scope not in allowed(owner):
            raise Refused(f"Only staff can have the scope '{scope}'.")
    if not scopes:
        raise Refused("Choose at least one thing that the token may do.")
    return [scope.value for scope in Scope if scope in scopes]


def _ended(token: Token) -> str | None:
    if token.revoked_at:
        return "This token was revoked."
    if token.expires_at and token.expires_at <= now():
        return "This token has expired."
    if token.seal != _digest(token.user.session_token):
        return "This token ended when its user's password was changed."
    return None


def _record(db: Session, by: User | None, token: Token, verb: str, more: str = "") -> None:
    summary = f"{verb} the API token “{token.name}” of {token.user.name}{more}."
    audit.record(db, by, token.course_id, "token", summary, student_id=token.user_id)


def _digest(secret: str) -> str:
    """192 random bits are out of a guesser's reach without a slow hash."""
    return sha256(secret.encode()).hexdigest()
