"""Users and their passwords."""

import re
import secrets
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import select
from sqlalchemy.orm import Session

from webquiz.services import Refused, one_line
from webquiz.storage.models import Password, User

_HASHER = PasswordHasher()
_USERNAME = re.compile(r"[\w.@+'-]{1,100}")
_LEGIBLE = "abcdefghjkmnpqrstuvwxyz23456789"


def find_user(db: Session, username: str) -> User | None:
    username = _folded(username)
    if not _USERNAME.fullmatch(username):
        return None
    return db.scalar(select(User).where(User.username == username))


def add_user(db: Session, username: str, name: str, *, demo: bool = False) -> User:
    if not _USERNAME.fullmatch(_folded(username)):
        raise Refused("A username has 1 to 100 letters, digits and . @ + ' _ - and no spaces.")
    if find_user(db, username):
        raise Refused(f"The username {username!r} is taken.")
    user = User(username=_folded(username), name=one_line(name, "A name"), demo=demo, session_token=_new_token())
    db.add(user)
    db.commit()
    return user


def find_or_register(db: Session, username: str, name: str | None) -> tuple[User, str | None]:
    """The user, and their password if they are new."""
    user = find_user(db, username)
    if not user:
        user = add_user(db, username, name or username)
        return user, issue_password(db, user)
    if user.demo or (name and one_line(name, "A name") != user.name):
        owner = "the demo" if user.demo else user.name
        raise Refused(f"The username {username!r} belongs to {owner}. Choose another.")
    return user, None


def issue_password(db: Session, user: User) -> str:
    """A new password of about 59 random bits, with no characters that look alike on paper."""
    password = "-".join("".join(secrets.choice(_LEGIBLE) for _ in range(4)) for _ in range(3))
    set_password(db, user, password)
    return password


def set_password(db: Session, user: User, password: str) -> None:
    """Also signs the user out everywhere."""
    db.merge(Password(user_id=user.id, hash=_HASHER.hash(_normal(password))))
    user.session_token = _new_token()
    db.commit()


def authenticate(db: Session, username: str, password: str, *, demo: bool) -> User | None:
    """The user whose password this is. `demo` says whether this server lets demo accounts in."""
    user = _admitted(find_user(db, username), demo)
    stored = db.get(Password, user.id) if user else None
    try:
        # An unknown name costs a hash too, so that the time taken does not show who has an account.
        _HASHER.verify(stored.hash if stored else _decoy(), _normal(password))
    except VerificationError:
        return None
    return user if stored else None


def session_user(db: Session, token: str, *, demo: bool) -> User | None:
    return _admitted(db.scalar(select(User).where(User.session_token == token)), demo)


def _admitted(user: User | None, demo: bool) -> User | None:
    return user if user and (demo or not user.demo) else None


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _folded(username: str) -> str:
    return _normal(username).strip().lower()


def _new_token() -> str:
    return secrets.token_urlsafe(24)


@cache
def _decoy() -> str:
    return _HASHER.hash(_new_token())
