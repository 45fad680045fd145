"""Users and their passwords."""

import re
import secrets
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from sqlalchemy import bindparam, select, update
from sqlalchemy.orm import Session

from webquiz.services import Refused, one_line
from webquiz.storage.models import Password, User

MIN_PASSWORD, MAX_PASSWORD = 8, 200
USERNAME = re.compile(r"[\w.@+'-]{1,100}")
LEGIBLE = "abcdefghjkmnpqrstuvwxyz23456789"  # none looks like another on paper

# OWASP's minimum. The library's default is too slow for a class that signs in together.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
# A random password is out of a guesser's reach without a slow hash, and thousands are issued at once.
_ONE_TIME_HASHER = PasswordHasher(time_cost=1, memory_cost=64, parallelism=1)
_OBVIOUS = re.compile(r"(.{1,3})\1+|(passw[o0]rd|freebody|qwerty(ui(op?)?)?|iloveyou|letmein|welcome|abcd?)?[0-9!]*")
# Built once, since it runs for every request.
_BY_SESSION = select(User).filter_by(session_token=bindparam("token"))


def find_user(db: Session, username: str) -> User | None:
    username = folded(username)
    if not USERNAME.fullmatch(username):
        return None
    return db.scalar(select(User).where(User.username == username))


def new_user(db: Session, username: str, name: str, *, demo: bool = False) -> User:
    """Checked, but not yet added to the session."""
    if not USERNAME.fullmatch(folded(username)):
        raise Refused("A username has 1 to 100 letters, digits and . @ + ' _ - and no spaces.")
    if find_user(db, username):
        raise Refused(f"The username {username!r} is taken.")
    return User(username=folded(username), name=one_line(name, "A name"), demo=demo, session_token=new_token())


def add_user(db: Session, username: str, name: str, *, demo: bool = False) -> User:
    db.add(user := new_user(db, username, name, demo=demo))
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
    """A random password that the user may keep."""
    set_password(db, user, password := _random_password())
    return password


def one_time_password() -> tuple[str, str]:
    """A random password, and its hash."""
    password = _random_password()
    return password, _ONE_TIME_HASHER.hash(_as_printed(password))


def set_password(db: Session, user: User, password: str) -> None:
    """Also signs the user out everywhere."""
    db.merge(Password(user_id=user.id, hash=_HASHER.hash(_normal(password)), one_time=False))
    user.session_token = new_token()
    db.commit()


def chosen_hash(db: Session, username: str, password: str, again: str) -> str:
    """The hash of a password that someone chose, if it will do. Call it before any write: it commits."""
    password = _normal(password)
    if password != _normal(again):
        raise Refused("The two new passwords differ. Type the same one twice.")
    if not MIN_PASSWORD <= len(password) <= MAX_PASSWORD:
        raise Refused(f"A password has {MIN_PASSWORD} to {MAX_PASSWORD} characters.")
    if folded(password) == folded(username) or _OBVIOUS.fullmatch(folded(password)):
        raise Refused("That password would be easy to guess. Try a few unrelated words.")
    db.commit()  # gives the connection back while the hash is made
    return _HASHER.hash(password)


def choose_password(db: Session, user: User, password: str, again: str) -> None:
    """Replaces the password of a user who has proved that they know it, and signs them out everywhere."""
    stored = db.get_one(Password, user.id)
    if stored.one_time and _matches(stored.hash, _as_printed(password)):
        raise Refused("Others may have seen that password. Choose one of your own.")
    token, fresh = user.session_token, chosen_hash(db, user.username, password, again)
    db.execute(update(Password).filter_by(user_id=user.id).values(hash=fresh, one_time=False))
    renewed = update(User).filter_by(id=user.id, session_token=token).values(session_token=new_token())
    if not db.scalar(renewed.returning(User.id)):
        db.rollback()
        raise Refused("The password was changed from somewhere else just now. Sign in again.")
    db.commit()


def credentials(db: Session, username: str, *, demo: bool) -> tuple[User | None, Password | None]:
    """`demo` says whether this server lets demo accounts in."""
    user = _admitted(find_user(db, username), demo)
    return user, db.get(Password, user.id, populate_existing=True) if user else None


def fits_one_time(stored: Password | None, typed: str) -> bool:
    return bool(stored and stored.one_time and _matches(stored.hash, _as_printed(typed)))


def fits(db: Session, stored: Password | None, typed: str) -> bool:
    """Whether `typed` is the password. It commits, to give the connection back while it hashes."""
    db.commit()
    if not stored or stored.one_time:
        # A miss costs a full hash here too, so that the time taken does not show who has an account.
        return fits_one_time(stored, typed) or _matches(_decoy(), typed)
    if not _matches(stored.hash, _normal(typed)):
        return False
    if _HASHER.check_needs_rehash(stored.hash):
        same = update(Password).filter_by(user_id=stored.user_id, hash=stored.hash)
        db.execute(same.values(hash=_HASHER.hash(_normal(typed))))
        db.commit()
    return True


def session_user(db: Session, token: str, *, demo: bool) -> User | None:
    return _admitted(db.scalar(_BY_SESSION, {"token": token}), demo)


def folded(username: str) -> str:
    return _normal(username).strip().lower()


def new_token() -> str:
    return secrets.token_urlsafe(24)


def _admitted(user: User | None, demo: bool) -> User | None:
    return user if user and (demo or not user.demo) else None


def _random_password() -> str:
    """About 59 bits."""
    return "-".join("".join(secrets.choice(LEGIBLE) for _ in range(4)) for _ in range(3))


def _as_printed(typed: str) -> str:
    """Capitals, spaces and dashes do not count in a password that is copied from paper."""
    return "".join(filter(str.isalnum, folded(typed)))


def _matches(hashed: str, password: str) -> bool:
    try:
        return _HASHER.verify(hashed, password)
    except VerificationError:
        return False


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


@cache
def _decoy() -> str:
    return _HASHER.hash(new_token())
