"""Limits on wrong tries, kept in the database so that every server process shares them.

Each wrong try puts a tally's clearing time further off. While that time is too far ahead, the next try must wait.
"""

import hmac
from collections.abc import Iterable
from dataclasses import dataclass
from ipaddress import IPv6Address, ip_address, ip_network
from math import ceil
from typing import NamedTuple

from sqlalchemy import case, delete, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from webquiz.services import Refused
from webquiz.storage.admission import Tally
from webquiz.storage.base import now


class TooFast(Refused):
    def __init__(self, seconds: int, advice: str = "") -> None:
        wait = f"{ceil(seconds / 60)} minutes" if seconds > 90 else f"{seconds} second{'s' * (seconds != 1)}"
        super().__init__(f"There have been too many wrong tries. Wait {wait}, then try again. {advice}".strip())
        self.seconds = seconds


class Limit(NamedTuple):
    key: str
    burst: int  # wrong tries that may come at once
    every: int  # seconds for one of them to be forgotten
    weight: int = 1  # how many a wrong try counts as


@dataclass(frozen=True)
class Caller:
    """Where a request comes from."""

    address: str
    browser: str  # lasts as long as its session cookie, which a script can throw away
    secret: str  # the server's
    marks: tuple[str, ...] = ()  # of the accounts that this browser has signed in to

    @property
    def network(self) -> str:
        """One computer can have a whole IPv6 /64."""
        try:
            address = ip_address(self.address)
        except ValueError:
            return self.address
        if isinstance(address, IPv6Address):
            return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False))
        return str(address)

    def key(self, *words: str) -> str:
        """Hides what was typed, since a password is sometimes typed as the username."""
        return hmac.new(self.secret.encode(), ascii(words).encode(), "sha256").hexdigest()[:32]


def wait(db: Session, *limits: Limit) -> int:
    """The seconds until all of `limits` allow a try. It writes nothing, so a refused try makes no wait longer."""
    wanted = select(Tally.key, Tally.clear_at).where(Tally.key.in_([limit.key for limit in limits]))
    clear_at, moment = dict(db.execute(wanted).all()), _seconds()
    return max(0, *(clear_at.get(each.key, 0) - moment - (each.burst - 1) * each.every for each in limits))


def check(db: Session, *limits: Limit) -> None:
    if seconds := wait(db, *limits):
        raise TooFast(seconds)


def count(db: Session, limits: Iterable[Limit]) -> None:
    """Counts one wrong try against each limit, and forgets the tallies that have cleared."""
    insert = sqlite.insert if db.get_bind().dialect.name == "sqlite" else postgresql.insert
    moment = _seconds()
    for limit in sorted(limits):  # in one order, so that two requests cannot deadlock
        length = limit.every * limit.weight
        later = case((Tally.clear_at > moment, Tally.clear_at + length), else_=moment + length)
        first = insert(Tally).values(key=limit.key, clear_at=moment + length)
        db.execute(first.on_conflict_do_update(index_elements=[Tally.key], set_={"clear_at": later}))
    cleared = select(Tally.key).where(Tally.clear_at <= moment).with_for_update(skip_locked=True)
    db.execute(delete(Tally).where(Tally.key.in_(cleared)), execution_options={"synchronize_session": False})
    db.commit()


def _seconds() -> int:
    return int(now().timestamp())
