"""Checking a password, within limits that slow a guesser and spare a class that shares the guesser's address."""

from typing import NamedTuple

from sqlalchemy.orm import Session

from webquiz.services import Refused, limits
from webquiz.services.enrolment import accounts
from webquiz.services.limits import Caller, Limit, TooFast
from webquiz.storage.models import User

_ADVICE = "If you cannot wait, your instructor can give you a new password that works at once."


class Admitted(NamedTuple):
    user: User
    must_choose: bool  # the password was for one use


def sign_in(db: Session, caller: Caller, username: str, password: str, *, demo: bool) -> Admitted | None:
    """None for a wrong password and an unknown name alike. Raises `TooFast`."""
    user, stored = accounts.credentials(db, username, demo=demo)
    # No limit applies, since it is too long to guess. So a reset lets a victim in while an attack goes on.
    if user and accounts.fits_one_time(stored, password):
        return Admitted(user, must_choose=True)

    # A new password brings a new token, and so clean tallies.
    account = user.session_token if user else f"unknown {accounts.folded(username)}"
    trusted = user is not None and mark(caller, user) in caller.marks
    guards = [_own(caller, account)] if trusted else _strangers(caller, account, password)
    if seconds := limits.wait(db, *guards):
        raise TooFast(seconds, _ADVICE)
    if accounts.fits(db, stored, password) and user:
        return Admitted(user, must_choose=False)

    # A whole class may be behind this address, so its limit refuses no one: past it, each miss counts for more.
    network = Limit(caller.key("network", caller.network), burst=600, every=6)
    if trusted or not (seconds := limits.wait(db, network)):
        limits.count(db, guards if trusted else [*guards, network])
        return None
    limits.count(db, [guards[0]._replace(weight=4), *guards[1:]])
    raise TooFast(max(seconds, limits.wait(db, *guards)), "That username and password do not match.")


def change_password(db: Session, caller: Caller, user: User, current: str, password: str, again: str) -> None:
    """Asks for the current one, so that a computer left signed in does not give the account away."""
    limits.check(db, guard := _own(caller, user.session_token))
    _, stored = accounts.credentials(db, user.username, demo=user.demo)
    if not accounts.fits(db, stored, current):
        limits.count(db, [guard])
        raise Refused("That is not your current password.")
    accounts.choose_password(db, user, password, again)


def mark(caller: Caller, user: User) -> str:
    """Kept by a browser that has signed in as `user`. Strangers' wrong tries then do not count against it."""
    return caller.key("mark", user.session_token)


def _own(caller: Caller, account: str) -> Limit:
    return Limit(caller.key("own", account), burst=10, every=60)


def _strangers(caller: Caller, account: str, password: str) -> list[Limit]:
    # So few bits of the password that the tally is of no use to someone who steals the database.
    guess = caller.key("guess", caller.network, password)[:4]
    return [
        Limit(caller.key("account here", account, caller.network), burst=10, every=120),
        # Looser than the one above, so that one address cannot shut an account to all the others.
        Limit(caller.key("account", account), burst=30, every=60),
        Limit(caller.key("browser", caller.browser), burst=20, every=30),
        Limit(caller.key("password here", guess, caller.network), burst=20, every=120),
    ]
