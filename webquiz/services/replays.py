"""Idempotency keys: a request that is sent again gets its first response, and is not done again."""

from collections.abc import Callable
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import delete, select, tuple_
from sqlalchemy.orm import Session

from webquiz.services import Refused, committed
from webquiz.storage.base import now
from webquiz.storage.tokens import Replay

KEPT_FOR = timedelta(days=7)
FORGOTTEN_AT_A_TIME = 20  # more than are added, and few enough to keep the transaction short


class KeyReused(Refused):
    pass


class Reply(NamedTuple):
    status: int
    body: str
    replayed: bool = False


def once(db: Session, token_id: int, key: str | None, request: str, work: Callable[[], Reply]) -> Reply:
    """Commits `work` and its reply together. If `work` raises, the key stays unused.

    Of two requests at once, the second collides on the key, is rolled back, and then finds the first's reply.
    """

    def first_or_fresh() -> Reply:
        if key is None:
            return work()
        if first := db.get(Replay, (token_id, key)):
            if first.request != request:
                raise KeyReused("This Idempotency-Key was used for a different request. Give each request its own.")
            return Reply(first.status, first.body, replayed=True)
        reply = work()
        db.add(Replay(token_id=token_id, key=key, request=request, status=reply.status, body=reply.body))
        db.flush()
        _forget_old(db)
        return reply

    return committed(db, first_or_fresh)


def _forget_old(db: Session) -> None:
    old = select(Replay.token_id, Replay.key).where(Replay.made_at < now() - KEPT_FOR)
    some = old.limit(FORGOTTEN_AT_A_TIME).with_for_update(skip_locked=True)
    forget = delete(Replay).where(tuple_(Replay.token_id, Replay.key).in_(some))
    db.execute(forget, execution_options={"synchronize_session": False})
