"""Hands in attempts whose time is up, for students who have closed their browser."""

import logging
import threading
import time

from sqlalchemy import Engine
from sqlalchemy.exc import SQLAlchemyError

from webquiz.services.sitting import submissions
from webquiz.storage.database import new_session

ROUND_SECONDS = 5


def start(engine: Engine) -> None:
    """Several servers may each run one. Pages also hand in what is overdue, so nothing depends on its timing."""
    threading.Thread(target=_walk, args=[engine], daemon=True, name="invigilator").start()


def _walk(engine: Engine) -> None:
    while True:
        try:
            with new_session(engine) as db:
                submissions.collect_overdue(db)
        except SQLAlchemyError as error:
            logging.getLogger(__name__).error("Cannot hand in overdue attempts yet: %s", getattr(error, "orig", error))
        time.sleep(ROUND_SECONDS)
