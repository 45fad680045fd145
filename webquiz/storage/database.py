"""Opening the database, and bringing its schema up to date."""

import sqlite3
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from pydantic_core import from_json, to_json
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session

from webquiz.settings import Settings, SetupError

MIGRATIONS = Path(__file__).with_name("migrations")
MIGRATION_LOCK = 0xF4EEB0D1

_OPTIONS: dict[str, Any] = {
    "hide_parameters": True,  # keeps seeds, keys and password hashes out of the log
    "json_serializer": lambda value: to_json(value).decode(),
    "json_deserializer": from_json,
}


def open_database(settings: Settings) -> Engine:
    """An engine for the configured database, migrated to the current schema."""
    engine = connect(settings)
    migrate(engine)
    return engine


def migrate(engine: Engine, revision: str = "head") -> None:
    """All or nothing, and one process at a time."""
    where = engine.url.database if engine.name == "sqlite" else engine.url.render_as_string()
    try:
        with engine.begin() as connection:
            if engine.name == "sqlite":
                # A table that others refer to can be rebuilt only with the checks off.
                connection.exec_driver_sql("PRAGMA foreign_keys=OFF")
                # The driver opens no transaction for DDL, so a crash would leave half a schema.
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            else:
                connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({MIGRATION_LOCK})")
            command.upgrade(alembic_config(connection), revision)
    except DBAPIError as error:
        raise SetupError(f"cannot open the database {where}: {error.orig}") from error
    except CommandError as error:
        raise SetupError(f"the database {where} is from a newer Freebody, or another program.") from error
    finally:
        engine.dispose()  # the next connection has its checks on again


def new_session(bind: Engine | Connection) -> Session:
    return Session(bind, expire_on_commit=False)


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def connect(settings: Settings) -> Engine:
    """An engine for the configured database, as it is."""
    try:
        if settings.database_url:
            url = make_url(settings.database_url.get_secret_value())
        else:
            url = URL.create("sqlite", database=str(settings.folder() / "freebody.sqlite3"))
        if url.get_backend_name() in ("postgresql", "postgres"):
            return _postgresql(url, settings)
        if url.get_backend_name() != "sqlite":
            raise ValueError(url.drivername)
        if url.database in (None, "", ":memory:"):
            raise SetupError("FREEBODY_DATABASE_URL names no file, so nothing would be kept.")
        engine = create_engine(url, connect_args={"timeout": settings.lock_timeout}, **_OPTIONS)
    except (ArgumentError, ValueError) as error:
        raise SetupError(
            "FREEBODY_DATABASE_URL must look like sqlite:///FILE or postgresql://USER@HOST/NAME."
        ) from error
    except ImportError as error:
        raise SetupError(f'PostgreSQL needs a driver: pip install "psycopg[binary]" ({error}).') from error
    event.listen(engine, "connect", _make_durable)
    return engine


def _postgresql(url: URL, settings: Settings) -> Engine:
    options = f"-c lock_timeout={max(1, round(1000 * settings.lock_timeout))} {url.query.get('options', '')}"
    limits = {"options": options, "connect_timeout": url.query.get("connect_timeout", 10)}
    return create_engine(url.set(drivername="postgresql+psycopg"), pool_pre_ping=True, connect_args=limits, **_OPTIONS)


def _make_durable(connection: sqlite3.Connection, _record: object) -> None:
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}").close()
