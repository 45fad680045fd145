from itertools import count

import pytest

from webquiz.services import access
from webquiz.services.enrolment import tokens

# By hand: σ₀ = 180 000 / (200 × 150) = 6 MPa, and Z = 150 × 200² / 6 = 10⁶ mm³, so bending adds ±3.6 MPa.
COLUMN = {"template": "columns.rectangular", "seed": 7, "pins": {"b": 200, "d": "15 cm", "P": "180 kN", "e": 20}}


class Program:
    """A client of the API. It checks that every error is a problem document, and that nothing sets a cookie."""

    def __init__(self, app, secret, token=None):
        self.app, self.secret, self.token = app, secret, token

    def send(self, method, path, body=None, key=None, headers=(), **options):
        sent = {"Authorization": f"Bearer {self.secret}"} if self.secret else {}
        sent |= ({} if key is None else {"Idempotency-Key": key}) | dict(headers)
        options |= {} if body is None else {"json": body}
        response = self.app.test_client().open(f"/api/v1{path}", method=method, headers=sent, **options)
        assert "Set-Cookie" not in response.headers
        assert response.headers["Cache-Control"] == "no-store"
        if response.status_code >= 400:
            assert response.content_type == "application/problem+json"
            assert response.json["status"] == response.status_code and response.json["detail"]
        return response

    def get(self, path, **query):
        return self.send("GET", path, query_string=query)

    def post(self, path, body=None, **options):
        return self.send("POST", path, body, **options)

    def pages(self, path, **query):
        yield (page := self.get(path, **query).json)["items"]
        while page["next_cursor"]:
            yield (page := self.get(path, **query, cursor=page["next_cursor"]).json)["items"]


@pytest.fixture
def program(app, db, school):
    """With a new token of that user's: in Prof's course and with every scope that they may have, unless told."""
    numbers = count()

    def make(username=None, *scopes, course=school.course, days=None, at=app):
        if not username:
            return Program(at, None)
        owner = access.membership(db, user := getattr(school, username), course.id)
        token, secret = tokens.create(db, user, owner, f"Token {next(numbers)}", scopes or tokens.allowed(owner), days)
        return Program(at, secret, token)

    return make


@pytest.fixture
def prof(program):
    return program("prof")


@pytest.fixture
def ada(program):
    return program("ada")


@pytest.fixture
def column(prof):
    """Prof's variant of `COLUMN`."""
    return prof.post("/variants", COLUMN).json


@pytest.fixture
def submit_column(column):
    return f"/variants/{column['id']}/submissions"
