import re

import pytest
from sqlalchemy import func, select

import problems
from webquiz.services.practising import trials
from webquiz.storage.schema import metadata


@pytest.fixture
def demo_app(make_app):
    return make_app(demo=True)


@pytest.fixture
def visitor(visit, demo_app):
    return visit(at=demo_app)


def test_every_template_offered_is_in_the_bank():
    assert {name for names in trials.KINDS.values() for name in names} <= set(problems.templates())


def test_a_visitor_is_one_click_from_each_kind_of_problem(visitor):
    links = re.findall(r'href="/try\?kind=(.+?)"', visitor.get("/").text)
    for kind, editor in zip(links, ("data-unit=", "data-axes=", "data-body="), strict=True):
        assert editor in visitor.get("/try", kind=kind).text
    assert visitor.get("/try", kind="other").status_code == visitor.get("/try/made-up").status_code == 404


def test_a_trial_hints_marks_and_explains_and_stores_nothing(db, demo_app, visitor, monkeypatch):
    monkeypatch.setitem(trials.KINDS, "problem", ("columns.rectangular",))
    page = visitor.get("/try", units="us")
    variant = trials.Trial(demo_app.secret_key, page.request.path.removeprefix("/try/")).variant()
    right = {part.id: part.answer for part in variant.parts}
    assert variant.units == "us" and 'class="working"' not in page.text
    page = visitor.send(page, {"sigma_0": "soon"}, action="hint-1")
    assert page.text.count('class="working"') == 1 and visitor.answers_on(page)["sigma_0"] == "soon"
    page = visitor.send(page, right | {"sigma_0": -right["sigma_0"]})
    assert "not the sign" in page.text and "Right answers now score 50" in page.text
    assert "Right answers now score 100" in visitor.send(page, action="edit", progress="altered").text
    page = visitor.send(page, right)
    assert "Solved" in page.text and "Worked solution" in page.text
    assert not any(db.scalar(select(func.count()).select_from(table)) for table in metadata.tables.values())


def test_a_real_server_has_no_trials(visit, visitor):
    path, stranger = visitor.get("/try").request.path, visit()
    assert {each.status_code for each in (stranger.get("/try"), stranger.get(path), stranger.post(path))} == {404}
    assert stranger.get("/").request.path == "/sign-in"
