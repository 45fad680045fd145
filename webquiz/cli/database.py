"""The server's database, for a command."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from webquiz.cli.console import refuse

if TYPE_CHECKING:
    from sqlalchemy.orm import Session


@contextmanager
def opened(*, create: bool = False) -> Iterator["Session"]:
    from webquiz.settings import Settings
    from webquiz.storage.database import new_session, open_database

    with clear_refusals():
        settings = Settings.from_environment()
        if not (create or settings.database_url or settings.data_dir.expanduser().is_dir()):
            refuse(f"there is no data folder {settings.data_dir.absolute()}. Run this where you run the server.")
        engine = open_database(settings)
        try:
            with new_session(engine) as db:
                yield db
        finally:
            engine.dispose()


@contextmanager
def clear_refusals() -> Iterator[None]:
    """Turns what the person at the terminal can mend into a message and exit code 2."""
    from sqlalchemy.exc import OperationalError

    from problems.quiz import QuizError
    from webquiz.services import Refused
    from webquiz.settings import SetupError

    try:
        yield
    except (SetupError, Refused, QuizError) as error:
        refuse(str(error))
    except OperationalError as error:
        refuse(f"the database failed: {error.orig}")
