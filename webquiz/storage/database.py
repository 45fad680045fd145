"""Opening the database, and bringing its schema up to date."""

import sqlite3
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session

from webquiz.settings import Settings, SetupError

MIGRATIONS = Path(__file__).with_name("migrations")
MIGRATION_LOCK = 0xF4EEB0D1


def open_database(settings: Settings) -> Engine:
    """An engine for the configured database, migrated to the current schema."""
    engine = _engine(settings)
    where = engine.url.database if engine.name == "sqlite" else engine.url.render_as_string()
    try:
        migrate(engine)
    except DBAPIError as error:
        engine.dispose()
        raise SetupError(f"cannot open the database {where}: {error.orig}") from error
    except CommandError as error:
        engine.dispose()
        raise SetupError(f"the database {where} is from a newer Freebody, or another program.") from error
    return engine


def migrate(engine: Engine, revision: str = "head") -> None:
    """All or nothing, and one process at a time."""
    with engine.begin() as connection:
        if engine.name == "sqlite":
            # A table that others refer to can be rebuilt only with the checks off.
            connection.exec_driver_sql("PRAGMA foreign_keys=OFF")
            # The driver opens no transaction for DDL, so a crash would leave half a schema.
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        else:
            connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({MIGRATION_LOCK})")
        command.upgrade(alembic_config(connection), revision)
    engine.dispose()


def new_session(bind: Engine | Connection) -> Session:
    return Session(bind, expire_on_commit=False)


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def _engine(settings: Settings) -> Engine:
    try:
        if settings.database_url:
            url = make_url(settings.database_url.get_secret_value())
        else:
            url = URL.create("sqlite", database=str(settings.folder() / "freebody.sqlite3"))
        # `hide_parameters` keeps seeds, keys and password hashes out of the log.
        if url.get_backend_name() != "sqlite":
            return create_engine(url, hide_parameters=True, pool_pre_ping=True)
        if url.database in (None, "", ":memory:"):
            raise SetupError("FREEBODY_DATABASE_URL names no file, so nothing would be kept.")
        engine = create_engine(url, hide_parameters=True, connect_args={"timeout": settings.lock_timeout})
    except (ArgumentError, ValueError) as error:
        raise SetupError(
            "FREEBODY_DATABASE_URL must look like sqlite:///FILE or postgresql+psycopg://USER@HOST/NAME."
        ) from error
    except ImportError as error:
        raise SetupError(f"FREEBODY_DATABASE_URL needs a driver that is not installed: {error}.") from error
    event.listen(engine, "connect", _make_durable)
    return engine


def _make_durable(connection: sqlite3.Connection, _record: object) -> None:
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}").close()
