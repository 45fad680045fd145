import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import MetaData, create_engine, event, inspect, text
from sqlalchemy.exc import IntegrityError
from sqlalchemy.pool import NullPool
from sqlalchemy.schema import Table

from webquiz.settings import SetupError
from webquiz.storage.models import Password
from webquiz.storage.schema import metadata


def test_the_migrations_build_the_models(db):
    context = MigrationContext.configure(db.connection(), opts={"compare_type": True})
    assert compare_metadata(context, metadata) == []


def test_the_migrations_name_constraints_as_the_models_do(db):
    built = MetaData()
    built.reflect(db.connection())
    for name, table in metadata.tables.items():
        assert {c.name for c in built.tables[name].constraints} == {c.name for c in table.constraints}


@pytest.mark.sqlite
def test_sqlite_is_durable_and_checks_foreign_keys(db):
    assert db.scalar(text("PRAGMA journal_mode")) == "wal"
    assert db.scalar(text("PRAGMA synchronous")) == 2  # FULL
    db.add(Password(user_id=99, hash="x"))
    with pytest.raises(IntegrityError):
        db.commit()


@pytest.mark.sqlite
def test_an_interrupted_migration_leaves_nothing(make_app, tmp_path):
    def interrupt(table, *_, **__):
        if table.name == "questions":
            raise InterruptedError

    url = f"sqlite:///{tmp_path / 'half.db'}"
    event.listen(Table, "before_create", interrupt)
    try:
        with pytest.raises(InterruptedError):
            make_app(database_url=url)
    finally:
        event.remove(Table, "before_create", interrupt)
    assert inspect(create_engine(url, poolclass=NullPool)).get_table_names() == []


def test_a_newer_schema_is_refused(db, make_app):
    db.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    db.commit()
    with pytest.raises(SetupError, match="newer Freebody"):
        make_app()


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("quiz.db", "must look like"),
        ("nosuchdb://x", "must look like"),
        ("sqlite://", "nothing would be kept"),
        ("sqlite:///missing/folder/quiz.db", "cannot open the database"),
        ("sqlite:///notes.txt", "not a database"),
    ],
)
def test_an_unusable_database_gets_a_message(make_app, tmp_path, url, words):
    (tmp_path / "notes.txt").write_text("Not a database. " * 20)
    with pytest.raises(SetupError, match=words):
        make_app(database_url=url)
