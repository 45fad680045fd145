import os
import re
import secrets
import shutil
import subprocess
import sys
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from html.parser import HTMLParser
from pathlib import Path
from random import Random
from types import SimpleNamespace

import pytest
from argon2 import PasswordHasher
from argon2.profiles import CHEAPEST
from jinja2 import FileSystemBytecodeCache
from sqlalchemy import event

from problems.quiz import Quiz
from tests.webquiz import databases, sample_course
from tests.webquiz.sample_course import PASSWORD, QUIZ
from webquiz.app import create_app
from webquiz.services.building import quizzes
from webquiz.services.enrolment import accounts
from webquiz.services.sitting import attempts, drafts, submissions
from webquiz.settings import Settings
from webquiz.storage.database import new_session, open_database

ROOT = Path(__file__).parents[2]


class Form(HTMLParser):
    """What a browser would send from the first form in a page's main part."""

    def __init__(self, page):
        super().__init__()
        self.action, self.fields = None, {}
        self.feed(page.text[page.text.index("<main") :].partition("</form>")[0])

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag == "form":
            self.action = attrs["action"]
        elif tag == "input" and (attrs["type"] != "radio" or "checked" in attrs):
            self.fields[attrs["name"]] = attrs.get("value", "")


class Visitor:
    """A browser with no JavaScript."""

    def __init__(self, app):
        self.client = app.test_client()

    def get(self, url, **query):
        return self.client.get(url, query_string=query, follow_redirects=True)

    def send(self, page, answers=None, follow=True, **changes):
        form = Form(page)
        typed = {f"answer-{part}": text for part, text in (answers or {}).items()}
        return self.client.post(form.action, data=form.fields | typed | changes, follow_redirects=follow)

    def token(self):
        return Form(self.get("/sign-in")).fields["csrf_token"]

    def post(self, url, **fields):
        return self.client.post(url, data={"csrf_token": self.token()} | fields, follow_redirects=True)

    def sign_in(self, username, password=PASSWORD, page=None, **options):
        return self.send(page or self.get("/sign-in"), username=username, password=password, **options)

    @staticmethod
    def answers_on(page):
        fields = Form(page).fields.items()
        return {name.removeprefix("answer-"): text for name, text in fields if name.startswith("answer-")}


@pytest.fixture(autouse=True)
def isolated(monkeypatch, tmp_path, request):
    # The same questions on every run, so that a failure can be repeated.
    chance = Random(request.node.nodeid)
    monkeypatch.setattr(secrets, "randbits", chance.getrandbits)
    monkeypatch.setattr(secrets, "SystemRandom", lambda: chance)
    for name in Settings.model_fields:
        monkeypatch.delenv(f"FREEBODY_{name.upper()}", raising=False)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(accounts, "_HASHER", PasswordHasher.from_parameters(CHEAPEST))


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    """An empty database to copy, which is quicker than migrating one for each test."""
    if databases.SERVER:
        with databases.postgresql() as url:
            open_database(Settings(database_url=url)).dispose()
            yield url
    else:
        folder = tmp_path_factory.mktemp("migrated")
        open_database(Settings(data_dir=folder, database_url=None)).dispose()
        yield folder


@pytest.fixture(scope="session")
def compiled_templates(tmp_path_factory):
    """Each test has a fresh app, and compiling its templates would be most of its time."""
    return FileSystemBytecodeCache(str(tmp_path_factory.mktemp("templates")))


@pytest.fixture
def database(isolated, migrated, monkeypatch, tmp_path):
    """What this test's apps, commands and servers find by default."""
    if databases.SERVER:
        with databases.postgresql(like=migrated) as url:
            monkeypatch.setenv("FREEBODY_DATABASE_URL", url)
            yield
    else:
        shutil.copytree(migrated, tmp_path / "freebody-data")
        yield


@pytest.fixture
def make_app(database, tmp_path, compiled_templates):
    made = []

    def make(demo=False, **settings):
        made.append(create_app(Settings(**{"data_dir": tmp_path / "freebody-data"} | settings), demo=demo))
        made[-1].jinja_env.bytecode_cache = compiled_templates
        return made[-1]

    yield make
    for app in made:
        app.extensions["engine"].dispose()


@pytest.fixture
def app(make_app):
    return make_app()


@pytest.fixture
def db(app):
    with new_session(app.extensions["engine"]) as session:
        yield session


@pytest.fixture
def school(db):
    return sample_course.school(db)


@pytest.fixture
def add_quiz(db, school):
    """Another quiz in Prof's course, with the same questions unless the rules say otherwise."""

    def add(**rules):
        title = f"Quiz {len(school.course.quizzes) + 1}"
        return quizzes.add_quiz(db, school.course, Quiz(**{"title": title, "question": QUIZ.question} | rules))

    return add


@pytest.fixture
def clock(monkeypatch):
    """Stops the server's clock. Set `clock.time`, or call `clock.advance(minutes=5)`."""

    class Stopped:
        time = datetime(2027, 3, 1, 15, tzinfo=UTC)  # 09:00 in Chicago

        def now(self, _zone):
            return self.time

        def advance(self, **length):
            self.time += timedelta(**length)

    monkeypatch.setattr("webquiz.storage.base.datetime", stopped := Stopped())
    return stopped


@pytest.fixture
def question(db, school):
    """The first question of Ada's first attempt."""
    return attempts.start(db, school.ada, school.quiz.id).questions[0]


@pytest.fixture
def url(question):
    return f"/attempts/{question.attempt_id}/questions/{question.position}"


@pytest.fixture
def right():
    return sample_course.right


@pytest.fixture
def save(db):
    """Saves drafts of a question, as if typed just now."""

    def saved(question, typed):
        submissions.save(db, question.attempt, drafts.typed_now(question.attempt, question.position, typed))

    return saved


@pytest.fixture
def visit(app):
    def visitor(username=None, at=app):
        person = Visitor(at)
        if username:
            assert "Sign out" in person.sign_in(username).text
        return person

    return visitor


@pytest.fixture
def launch(tmp_path):
    """Runs a serving command in its own process, on a free loopback port, and gives its address."""

    @contextmanager
    def running(*arguments, code=ROOT, **variables):
        command = [sys.executable, "-c", "from webquiz.cli import main; main()", *arguments, "--port", "0"]
        if arguments == ("serve",):
            command += ["--workers", "1"]
        environment = os.environ | {"PYTHONPATH": str(code)} | variables
        with subprocess.Popen(command, cwd=tmp_path, env=environment, stdout=subprocess.PIPE) as process:
            try:
                address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline().decode())
                assert address, "the server did not start"
                yield SimpleNamespace(url=address[0], process=process)
            finally:
                process.kill()

    return running


@pytest.fixture
def queries(db):
    """How many queries a page makes."""
    statements = []
    event.listen(db.get_bind(), "before_cursor_execute", lambda *call: statements.append(call[2]))

    def count(visitor, url):
        statements.clear()
        assert visitor.get(url).status_code == 200
        return len(statements)

    return count
