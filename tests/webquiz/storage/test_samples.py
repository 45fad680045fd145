"""Each released schema's sample opens whole, on either database."""

from contextlib import ExitStack

import pytest
from alembic.script import ScriptDirectory
from sqlalchemy import MetaData, NullPool, create_engine, select

from tests.webquiz import databases
from tests.webquiz.storage.samples import FOLDER
from webquiz.services.sitting import attempts, scoring, submissions
from webquiz.settings import Settings
from webquiz.storage.backup import restore
from webquiz.storage.database import MIGRATIONS, new_session
from webquiz.storage.models import Attempt, Quiz

SAMPLES = sorted(path.stem for path in FOLDER.glob("*.sqlite3"))
MOVED = {("quizzes", "attempt_limit")}  # each has a test of its own below


@pytest.fixture
def opened(make_app, revision):
    with ExitStack() as stack:
        url = stack.enter_context(databases.postgresql()) if databases.SERVER else "sqlite:///restored.db"
        restore(Settings(database_url=url), FOLDER / f"{revision}.sqlite3")
        app = make_app(database_url=url)
        yield app, stack.enter_context(new_session(app.extensions["engine"]))


def test_the_newest_schema_has_a_sample():
    assert ScriptDirectory(str(MIGRATIONS)).get_current_head() in SAMPLES, (
        "run: python -m tests.webquiz.storage.samples"
    )


@pytest.mark.parametrize("revision", SAMPLES)
def test_every_value_is_kept(opened, revision):
    sample, old, new = (
        create_engine(f"sqlite:///{FOLDER / revision}.sqlite3", poolclass=NullPool),
        MetaData(),
        MetaData(),
    )
    old.reflect(sample, only=lambda name, _: name != "alembic_version")
    new.reflect(opened[1].connection())
    with sample.connect() as before:
        for name, table in old.tables.items():
            columns, order = (
                [each.name for each in table.c if (name, each.name) not in MOVED],
                table.primary_key.c.keys(),
            )
            was, now = (
                connection.execute(select(*(each.c[column] for column in columns)).order_by(*order)).all()
                for connection, each in ((before, table), (opened[1], new.tables[name]))
            )
            for row, migrated in zip(was, now, strict=True):
                for value, kept in zip(row, migrated, strict=True):
                    assert value.items() <= kept.items() if isinstance(value, dict) else value == kept, name


@pytest.mark.parametrize("revision", SAMPLES)
def test_the_work_is_marked_and_shown_as_before(opened, visit):
    app, db = opened
    prof = visit("prof", at=app)
    for attempt in db.scalars(select(Attempt)).all():
        assert scoring.results(attempt) == [scoring.result(question, attempt) for question in attempt.questions]
        for question in attempt.questions:
            assert "Worked solution" in prof.get(f"/attempts/{attempt.id}/review/{question.position}").text
            for submission in question.submissions:
                marks = scoring.mark(scoring.dealt(question), submission.answers)
                assert [mark["credit"] for mark in marks] == [mark["credit"] for mark in submission.marks]
    assert {prof.get(f"/courses/1/{page}").status_code for page in ("scores", "people", "audit", "practice")} == {200}


@pytest.mark.parametrize("revision", ["0001"])
def test_attempts_from_before_drafts_go_on(opened, right):
    """Ada had a question of 3 points right and one of 1 point blank. Bob had answered only the first, rightly."""
    _, db = opened
    ada, bob, prof = db.scalars(select(Attempt).order_by(Attempt.id))
    assert [(each.earned, each.possible, bool(each.finished_at)) for each in (ada, bob)] == [
        (3, 4, True),
        (3, 4, False),
    ]
    assert (ada.preview, prof.preview, db.get(Quiz, 1).rules.attempts) == (False, True, 2)
    question = attempts.own_question(db, bob.user, bob.id, 2)
    submissions.submit(db, question, right(question))
    assert (bob.earned, bool(bob.finished_at)) == (4, True)


@pytest.mark.parametrize("revision", ["0006"])
def test_stored_drafts_and_drawings_are_marked_at_the_deadline(opened, clock):
    """Bob had saved a right answer to each of four questions."""
    _, db = opened
    submissions.collect_overdue(db)
    assert db.scalars(select(Attempt.earned).filter_by(timed_out=True)).all() == [4]
