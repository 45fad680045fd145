"""Backups. A backup is one SQLite file, whichever database it came from, and can be restored to either kind."""

import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from alembic.migration import MigrationContext
from sqlalchemy import JSON, URL, Connection, Engine, MetaData, NullPool, create_engine, event, func, select

from webquiz.settings import Settings, SetupError
from webquiz.storage.base import now
from webquiz.storage.database import connect, migrate, open_database
from webquiz.storage.models import User

ROWS_AT_A_TIME = 500


def back_up(settings: Settings, target: Path) -> None:
    """One consistent moment, taken while the server runs. It does not migrate, so it can precede an upgrade."""
    if target.exists():
        raise SetupError(f"{target} already exists, and a backup never replaces a file. Choose another name.")
    with _disposing(connect(settings)) as source, _aside(target) as fresh:
        if source.name == "sqlite":
            live = _file_of(source)
            if not live.exists():
                raise SetupError(f"there is no database at {live}. Run this where you run the server.")
            _copy_file(live, fresh)
        else:
            with source.connect().execution_options(isolation_level="REPEATABLE READ") as reading:
                revision = MigrationContext.configure(reading).get_current_revision()
                if not revision:
                    raise SetupError("that database holds nothing of Freebody's.")
                migrate(_plain(fresh), revision)
                with _plain(fresh).begin() as writing:
                    _copy_rows(reading, writing)
        _check(fresh, "the database")
        _keep(fresh, target)


def restore(settings: Settings, backup: Path, *, replace: bool = False) -> Path | None:
    """The backup itself is left as it is. Gives the folder that now holds the database it replaced, if any."""
    _check(backup, str(backup))
    with _disposing(connect(settings)) as engine:
        target = _file_of(engine) if engine.name == "sqlite" else settings.folder() / backup.name
    with _aside(target) as fresh:
        _copy_file(backup, fresh)
        migrate(_plain(fresh))
        if engine.name != "sqlite":
            _fill_postgresql(settings, fresh)
            return None
        kept = _move_aside(target, replace) if target.exists() else None
        # A log left from another database would be replayed into this one.
        for ending in ("-wal", "-shm"):
            target.with_name(target.name + ending).unlink(missing_ok=True)
        _keep(fresh, target)
        return kept


def _fill_postgresql(settings: Settings, source: Path) -> None:
    with _disposing(open_database(settings)) as engine, engine.begin() as writing, _plain(source).connect() as reading:
        tables = _tables(writing).sorted_tables
        if writing.scalar(select(func.count(User.id))):
            raise SetupError("that PostgreSQL database is in use. Create an empty one, and restore into that.")
        for table in reversed(tables):  # such as a set-up link that was never used
            writing.execute(table.delete())
        _copy_rows(reading, writing)
        for table in tables:
            if (serial := table.autoincrement_column) is not None:
                sequence = func.pg_get_serial_sequence(table.name, serial.name)
                writing.execute(select(func.setval(sequence, func.max(serial))))


def _move_aside(live: Path, replace: bool) -> Path:
    if not replace:
        raise SetupError(f"there is already a database at {live}. Add --replace to set it aside and restore.")
    with closing(sqlite3.connect(live, timeout=0)) as database:
        try:
            database.execute("PRAGMA locking_mode=EXCLUSIVE")
            database.execute("BEGIN EXCLUSIVE")
        except sqlite3.DatabaseError as error:  # a damaged one is just what a restore is for
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise SetupError("the database is in use. Stop the server first.") from error
    folder = Path(tempfile.mkdtemp(prefix=f"replaced-{now():%Y%m%d}-", dir=live.parent))
    for ending in ("", "-wal"):
        if (path := live.with_name(live.name + ending)).exists():
            shutil.move(path, folder)
    return folder


def _check(path: Path, name: str) -> None:
    if not path.is_file():
        raise SetupError(f"there is no file {name}.")
    try:
        with closing(_read_only(path)) as database:
            sound = database.execute("PRAGMA quick_check").fetchone() == ("ok",)
            database.execute("SELECT version_num FROM alembic_version JOIN submissions LIMIT 1")
    except sqlite3.DatabaseError as error:
        raise SetupError(f"{name} is damaged, or is not Freebody's: {error}.") from error
    if not sound:
        raise SetupError(f"{name} is damaged.")


def _copy_file(source: Path, target: Path) -> None:
    try:
        with closing(_read_only(source)) as reading, closing(sqlite3.connect(target)) as writing:
            reading.backup(writing)
            writing.execute("PRAGMA journal_mode=DELETE")  # so that it is one file, and opens from a read-only disk
    except sqlite3.DatabaseError as error:
        raise SetupError(f"cannot copy {source}: {error}.") from error


def _copy_rows(reading: Connection, writing: Connection) -> None:
    sources = _tables(reading).tables
    for table in _tables(writing).sorted_tables:
        rows = reading.execute(sources[table.name].select().execution_options(yield_per=ROWS_AT_A_TIME))
        for some in rows.mappings().partitions():
            writing.execute(table.insert(), list(map(dict, some)))


def _tables(connection: Connection) -> MetaData:
    """As they are in the database, which may be older than the models."""

    def keep_nulls(_inspector: object, _table: object, column: dict[str, Any]) -> None:
        if isinstance(column["type"], JSON):
            column["type"] = JSON(none_as_null=True)

    tables = MetaData()
    event.listen(tables, "column_reflect", keep_nulls)
    tables.reflect(connection, only=lambda name, _: name != "alembic_version")
    return tables


@contextmanager
def _aside(target: Path) -> Iterator[Path]:
    """A file to build beside `target`, readable by its owner alone, and gone unless it is kept."""
    try:
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".unfinished-") as folder:
            fresh = Path(folder, "freebody.sqlite3")
            fresh.touch(mode=0o600)
            yield fresh
    except OSError as error:
        raise SetupError(f"cannot write {target}: {error.strerror}.") from error


def _keep(fresh: Path, target: Path) -> None:
    with fresh.open("r+b") as file:
        os.fsync(file.fileno())
    fresh.replace(target)


@contextmanager
def _disposing(engine: Engine) -> Iterator[Engine]:
    try:
        yield engine
    finally:
        engine.dispose()


def _read_only(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro", uri=True)


def _plain(path: Path) -> Engine:
    return create_engine(URL.create("sqlite", database=str(path)), poolclass=NullPool)


def _file_of(engine: Engine) -> Path:
    return Path(engine.url.database or "")
