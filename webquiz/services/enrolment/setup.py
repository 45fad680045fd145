"""The first run: a one-time link that makes the first account and its course."""

import secrets

from sqlalchemy import delete, exists, or_, select
from sqlalchemy.orm import Session

from webquiz.services import NotFound, committed, limits
from webquiz.services.enrolment import accounts, courses
from webquiz.storage.admission import SetupLink
from webquiz.storage.models import Enrolment, Password, Role, User


def is_needed(db: Session) -> bool:
    """Until there is someone to run a course, whether they came by the link or from the command line."""
    leads = exists().where(Enrolment.user_id == User.id, Enrolment.role == Role.INSTRUCTOR)
    return db.scalar(select(User.id).where(~User.demo, or_(User.admin, leads)).limit(1)) is None


def first_run_path(db: Session) -> str | None:
    """The same path for every process and every restart, and None once the server is set up."""

    def token() -> str:
        link = db.get(SetupLink, 1) or SetupLink(id=1, token=secrets.token_hex(16))
        db.add(link)
        return link.token

    return f"/setup/{committed(db, token)}" if is_needed(db) else None


def check_link(db: Session, caller: limits.Caller, token: str) -> None:
    """The right link is never made to wait, so no one can keep the server's owner out."""
    link = db.get(SetupLink, 1) if is_needed(db) else None
    if link and secrets.compare_digest(link.token.encode(), token.encode()):
        return
    limits.check(db, guard := limits.Limit(caller.key("set-up", caller.network), burst=10, every=60))
    limits.count(db, [guard])
    raise NotFound


def finish(db: Session, details: courses.Details, *, username: str, name: str, password: str, again: str) -> User:
    """Uses up the link, which `check_link` has passed. All is stored or nothing."""
    user = accounts.new_user(db, username, name)
    hashed = accounts.chosen_hash(db, username, password, again)
    # Of two requests at once, only one deletes the row.
    if not db.scalar(delete(SetupLink).returning(SetupLink.id)):
        raise NotFound
    user.admin = True
    db.add(user)
    db.flush()
    db.add(Password(user_id=user.id, hash=hashed))
    courses.found(db, user, details)
    db.commit()
    return user
