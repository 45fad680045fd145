import sqlite3
from contextlib import closing

import pytest
from typer.testing import CliRunner

from tests.webquiz import databases
from tests.webquiz.databases import contents
from webquiz.cli import app as command
from webquiz.services.sitting import attempts, submissions
from webquiz.settings import Settings
from webquiz.storage.database import new_session, open_database


def run(*arguments, **variables):
    return CliRunner().invoke(command, arguments, env={f"FREEBODY_{name}": text for name, text in variables.items()})


@pytest.fixture
def backup(db, question, right, tmp_path):
    submissions.submit(db, question, right(question))
    # Taken while another connection is half way through a change.
    with db.get_bind().connect() as other:
        other.exec_driver_sql("UPDATE users SET name = 'Uncommitted'")
        assert run("backup", "kept.sqlite3").exit_code == 0
    return tmp_path / "kept.sqlite3"


def test_a_backup_restores_whole_into_sqlite(db, backup):
    before = backup.read_bytes()
    assert run("restore", backup.name, DATABASE_URL="sqlite:///new.db").exit_code == 0
    restored = open_database(Settings(database_url="sqlite:///new.db"))
    assert contents(restored) == contents(db.get_bind())
    assert len(contents(restored)["submissions"]) == 1
    assert backup.read_bytes() == before
    restored.dispose()


@pytest.mark.postgresql
def test_a_backup_restores_whole_into_an_empty_postgresql_database(db, school, backup):
    assert "in use" in run("restore", backup.name).stderr
    with databases.postgresql() as url:
        assert run("restore", backup.name, DATABASE_URL=url).exit_code == 0
        restored = open_database(Settings(database_url=url))
        assert contents(restored) == contents(db.get_bind())
        with new_session(restored) as session:
            assert attempts.start(session, school.bob, school.quiz.id).id == 2
        restored.dispose()


@pytest.mark.sqlite
def test_a_restore_sets_a_stopped_database_aside_only_when_asked(db, school, backup, tmp_path):
    attempts.start(db, school.bob, school.quiz.id)
    assert "--replace" in run("restore", backup.name).stderr
    assert "Stop the server" in run("restore", backup.name, "--replace").stderr
    db.close()
    db.get_bind().dispose()
    assert run("restore", backup.name, "--replace").exit_code == 0
    assert len(contents(db.get_bind())["attempts"]) == 1
    with closing(sqlite3.connect(next(tmp_path.glob("freebody-data/replaced-*/freebody.sqlite3")))) as replaced:
        assert replaced.execute("SELECT count(*) FROM attempts").fetchone() == (2,)


@pytest.mark.sqlite
def test_a_damaged_database_can_be_replaced(backup, tmp_path):
    (tmp_path / "damaged.db").write_text("Not a database. " * 50)
    assert run("restore", backup.name, "--replace", DATABASE_URL="sqlite:///damaged.db").exit_code == 0
    assert run("backup", DATABASE_URL="sqlite:///damaged.db").exit_code == 0


@pytest.mark.sqlite
@pytest.mark.parametrize("kept", [0, 50, 20_000])
def test_a_backup_that_was_cut_short_is_refused(backup, tmp_path, kept):
    backup.write_bytes(backup.read_bytes()[:kept])
    result = run("restore", backup.name, DATABASE_URL="sqlite:///new.db")
    assert result.exit_code == 2 and "damaged" in result.stderr
    assert not (tmp_path / "new.db").exists()


def test_a_backup_never_replaces_a_file(backup):
    assert "already exists" in run("backup", backup.name).stderr
    assert "cannot write" in run("backup", "no/such/folder.sqlite3").stderr


def test_there_must_be_something_to_back_up(tmp_path):
    assert "no database" in run("backup").stderr
    assert list(tmp_path.rglob("*.sqlite3")) == []


def test_a_missing_folder_is_not_taken_for_a_file(db, tmp_path):
    assert "cannot write" in run("backup", "nightly/").stderr
    assert not (tmp_path / "nightly").exists()


def test_a_command_in_the_wrong_folder_makes_no_database(tmp_path):
    assert "where you run the server" in run("add", "password", "ada").stderr
    assert list(tmp_path.iterdir()) == []
