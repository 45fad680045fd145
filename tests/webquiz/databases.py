"""A fresh database for each test: SQLite, or PostgreSQL if FREEBODY_TEST_POSTGRESQL names a server."""

import os
import secrets
from contextlib import contextmanager

from sqlalchemy import NullPool, create_engine, make_url, select

from webquiz.storage.schema import metadata

SERVER = os.environ.get("FREEBODY_TEST_POSTGRESQL")


@contextmanager
def postgresql(like=None):
    """The URL of a new database: empty, or a copy of the one at the URL `like`."""
    name = f"freebody_test_{secrets.token_hex(8)}"
    with create_engine(SERVER, isolation_level="AUTOCOMMIT", poolclass=NullPool).connect() as server:
        server.exec_driver_sql(f"CREATE DATABASE {name} TEMPLATE {make_url(like).database if like else 'template0'}")
        try:
            yield make_url(SERVER).set(database=name).render_as_string(hide_password=False)
        finally:
            server.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")


def contents(engine):
    """Every row of every table."""
    with engine.connect() as connection:
        tables = metadata.sorted_tables
        return {table.name: connection.execute(select(table).order_by(*table.primary_key)).all() for table in tables}
