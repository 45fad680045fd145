"""Making and revoking tokens, on the page and from the command line."""

import json
import re

import pytest
from sqlalchemy import select, text
from typer.testing import CliRunner

from webquiz.cli import app as cli
from webquiz.services.enrolment import tokens
from webquiz.storage.models import AuditEntry

SECRET = re.compile("freebody_[0-9a-f]{48}")


@pytest.fixture
def page(school):
    return f"/courses/{school.course.id}/tokens"


@pytest.fixture
def identity(program):
    def ask(secret):
        return program().send("GET", "/me", headers={"Authorization": f"Bearer {secret}"}).json

    return ask


def audited(db):
    return list(db.scalars(select(AuditEntry.summary).filter_by(action="token").order_by(AuditEntry.id)))


def token(*arguments):
    return CliRunner().invoke(cli, ["token", *arguments, "--course", "st1"])


def test_a_token_is_shown_once_and_stored_hashed(db, visit, page, identity, clock):
    prof = visit("prof")
    made = prof.post(page, name="<b>Marker", scope=["keys", "variants"], days="7")
    secret = SECRET.search(made.text)[0]
    assert (identity(secret)["scopes"], identity(secret)["expires_at"]) == (
        ["variants", "keys"],
        "2027-03-08T15:00:00Z",
    )
    listed = prof.get(page).text
    assert "&lt;b&gt;Marker" in listed and "<b>" not in listed + made.text and "Last used 1 Mar 2027, 09:00" in listed
    stored = [db.execute(text(f"SELECT * FROM {table}")).all() for table in ("tokens", "audit_entries")]
    assert secret.removeprefix("freebody_") not in f"{listed} {stored}"

    assert "no longer works" in prof.post(re.search(r'action="([^"]+/revoke)"', listed)[1]).text
    assert identity(secret)["status"] == 401 and "Revoke" not in prof.get(page).text
    assert audited(db) == [
        "Made the API token “<b>Marker” of Prof Smith, with the scopes: variants, keys.",
        "Revoked the API token “<b>Marker” of Prof Smith.",
    ]


def test_a_refused_form_says_why_and_keeps_what_was_typed(visit, page, monkeypatch):
    ada = visit("ada")
    assert 'value="keys"' not in ada.get(page).text
    assert ada.post(page, name="First", scope="scores").status_code == 200
    monkeypatch.setattr(tokens, "MAX_TOKENS", 1)
    for change, words in (
        ({"scope": "keys"}, "Only staff"),
        ({"scope": "gradebook"}, "Only staff"),
        ({"scope": "root"}, "no scope"),
        ({"scope": []}, "at least one"),
        ({"days": "9" * 30}, "from 1 to"),
        ({"days": "soon"}, "whole number"),
        ({"name": " "}, "1 to 200"),
        ({"name": "First"}, "already"),
        ({}, "Revoke one first"),
    ):
        refused = ada.post(page, **(fields := {"name": "Second", "scope": "scores"} | change))
        assert refused.status_code == 422 and words in refused.text and f'value="{fields["name"]}"' in refused.text
        assert not SECRET.search(refused.text)


@pytest.mark.parametrize(("username", "may"), [("ada", True), ("bob", False), ("tam", False), ("prof", True)])
def test_who_sees_and_revokes_a_students_token(db, visit, page, ada, username, may):
    person = visit(username)
    assert (ada.token.name in person.get(page).text) is may
    assert person.post(f"{page}/{ada.token.id}/revoke").status_code == (200 if may else 404)
    assert ada.get("/me").status_code == (401 if may else 200)
    assert len(audited(db)) == (username == "prof")


def test_another_courses_instructor_reaches_no_token(school, visit, page, ada):
    rival = visit("rival")
    assert rival.get(page).status_code == rival.post(page, name="x", scope="scores").status_code == 404
    assert rival.post(f"/courses/{school.other.id}/tokens/{ada.token.id}/revoke").status_code == 404


def test_the_command_line(db, school, identity):
    made = token("create", "Tam", "--name", "[/b] sync", "--scope", "gradebook,scores", "--scope", "keys")
    secret = made.stdout.strip()
    assert identity(secret)["scopes"] == ["scores", "keys", "gradebook"]
    (listed,) = json.loads(token("list", "--json").stdout)
    assert (listed["username"], listed["name"], listed["expires_at"]) == ("tam", "[/b] sync", None)
    assert "[/b] sync" in token("list").stdout
    assert token("revoke", str(listed["id"])).exit_code == 0
    assert identity(secret)["status"] == 401 and json.loads(token("list", "--json").stdout) == []
    assert len(audited(db)) == 2


def test_bad_input_on_the_command_line(school):
    for arguments, words in (
        (["create", "nobody", "--name", "x", "--scope", "scores"], "no user 'nobody'"),
        (["create", "rival", "--name", "x", "--scope", "scores"], "not in ST1"),
        (["create", "ada", "--name", "x", "--scope", "keys"], "Only staff"),
        (["create", "ada", "--name", "x", "--scope", "scores", "--days", "0"], "from 1 to"),
        (["revoke", "5"], "no token 5"),
    ):
        result = token(*arguments)
        assert (result.exit_code, result.stdout) == (2, "") and words in result.stderr
