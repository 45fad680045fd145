import json
from datetime import timedelta

import pytest
from sqlalchemy import select, text
from sqlalchemy.exc import IntegrityError

import problems
from problems.errors import TemplateError
from problems.registry import find
from webquiz.services.practising import loose_variants, practice_switch
from webquiz.storage.base import now
from webquiz.storage.models import Enrolment
from webquiz.storage.tokens import LooseVariant

LADDER = {"template": "friction.ladder-force"}


def verdicts(response):
    return [mark["verdict"] for mark in response.json["marks"]]


def test_templates_come_in_pages_with_none_missed_or_repeated(ada):
    pages = list(ada.pages("/templates", limit=40))
    assert len(pages) > 1 and {len(page) for page in pages[:-1]} == {40}
    assert [each["id"] for page in pages for each in page] == sorted(problems.templates())
    easy = ada.get("/templates", topic="columns", level=1).json["items"]
    assert "columns.rectangular" in [each["id"] for each in easy]
    assert {(each["topic"], each["level"]) for each in easy} == {("columns", 1)}


def test_the_key_is_the_one_worked_by_hand(column):
    assert "P = 180 kN" in column["statement"] and column["figure"].startswith("<svg")
    assert [part["answer"] for part in column["key"]["parts"]] == pytest.approx([6, 9.6, 2.4])
    assert any("9.6 MPa" in step["text"] for step in column["key"]["solution"])


def test_marks_follow_through_and_diagnose(prof, submit_column):
    right = prof.post(submit_column, {"answers": {"sigma_0": 6, "sigma_max": "9600 kPa", "sigma_min": "2,4"}})
    assert (right.status_code, right.json["credit"], right.json["number"]) == (201, 1, 1)
    carried = prof.post(submit_column, {"answers": {"sigma_0": 7, "sigma_max": 10.6, "sigma_min": None}})
    assert verdicts(carried) == ["incorrect", "follow-through", "blank"]
    assert carried.json["credit"] == pytest.approx(1 / 3)
    wrong_axis = prof.post(submit_column, {"answers": {"sigma_max": 10.8}})
    assert "wrong axis" in wrong_axis.json["marks"][1]["message"]
    assert list(prof.pages(submit_column, limit=2)) == [[right.json, carried.json], [wrong_axis.json]]


def test_an_unreadable_or_misnamed_answer_is_never_a_zero(prof, submit_column):
    unreadable = prof.post(submit_column, {"answers": {"sigma_0": 6, "sigma_max": "9.6 kg"}}).json
    assert (unreadable["code"], unreadable["errors"][0]["pointer"]) == ("unreadable", "/answers/sigma_max")
    misnamed = prof.post(submit_column, {"answers": {"sigma_mx": 9.6}}).json
    assert misnamed["code"] == "unknown-part" and "'sigma_max'" in misnamed["errors"][0]["detail"]
    assert prof.get(submit_column).json["items"] == []


@pytest.mark.parametrize(
    ("template", "kind"),
    [("concepts.friction", "choice"), ("equilibrium.free-body-beam", "free-body"), ("beams.draw-simple", "diagram")],
)
def test_every_kind_of_part_takes_its_key_as_it_stands(prof, template, kind):
    variant = prof.post("/variants", {"template": template, "seed": 1, "units": "us"}).json
    part = next(part for part in variant["parts"] if part["type"] == kind)
    assert part["options"] if kind == "choice" else part["editor"] and part["figure"].startswith("<svg")
    key = {part["id"]: part["answer"] for part in variant["key"]["parts"]}
    as_text = {name: json.dumps(answer) if isinstance(answer, dict) else answer for name, answer in key.items()}
    for answers in (key, as_text):
        assert set(verdicts(prof.post(f"/variants/{variant['id']}/submissions", {"answers": answers}))) == {"correct"}


def test_a_variant_outlives_its_template(prof, column, submit_column, monkeypatch):
    monkeypatch.setattr("problems.registry._found", lambda: pytest.fail("the bank was asked"))
    assert prof.get(f"/variants/{column['id']}").json == column
    assert verdicts(prof.post(submit_column, {"answers": {"sigma_0": 6}}))[0] == "correct"


@pytest.mark.parametrize("change", ["UPDATE loose_submissions SET credit = 1", "DELETE FROM loose_submissions"])
def test_submissions_are_append_only(db, prof, submit_column, change):
    prof.post(submit_column, {"answers": {}})
    with pytest.raises(IntegrityError, match="append-only"):
        db.execute(text(change))


def test_a_seed_of_63_bits_travels_as_text(prof):
    drawn = prof.post("/variants", LADDER | {"seed": str(2**63 - 1)}).json
    assert drawn["key"]["seed"] == "9223372036854775807"
    assert drawn["statement"] == problems.generate(LADDER["template"], 2**63 - 1).statement
    assert "as a string" in prof.post("/variants", LADDER | {"seed": 2**53}).json["detail"]


def test_a_draw_that_cannot_be_made_says_why(prof):
    for change, words in (
        ({"template": "columns.rectangulr"}, "did you mean 'columns.rectangular'?"),
        ({"version": find("columns.rectangular").version + 1}, "versions differ"),
        ({"seed": str(2**63)}, "from 0 to"),
        ({"pins": {"Q": "1"}}, "no given 'Q'"),
        ({"pins": {"P": "1 m"}}, "cannot set P"),
        ({"pins": {"P": "1\0"}}, "cannot set P"),
        ({"pins": {"b": 200, "e": 150}}, "e < b/2"),
    ):
        refusal = prof.post("/variants", {"template": "columns.rectangular"} | change).json
        assert refusal["code"] == "cannot-draw" and words in refusal["detail"]


@pytest.mark.parametrize("username", ["ada", "prof"])
def test_without_the_scope_there_is_no_key_and_no_choice_of_numbers(db, program, username):
    client = program(username, "variants")
    drawn = [client.post("/variants", LADDER) for _ in range(2)]
    seeds = [snapshot["seed"] for snapshot in db.scalars(select(LooseVariant.snapshot).order_by(LooseVariant.id))]
    assert seeds[0] != seeds[1] and max(seeds) > 2**40
    for response in (drawn[0], client.get(f"/variants/{drawn[0].json['id']}")):
        assert response.json["key"] is None
        assert str(seeds[0]) not in response.text and '"answer"' not in response.text
    for chosen in ({"seed": 0}, {"pins": {"mu": 0.3}}):
        assert client.post("/variants", LADDER | chosen).status_code == 403
    assert [page[0]["id"] for page in client.pages("/variants", limit=1)] == [each.json["id"] for each in drawn]


def test_a_broken_template_tells_a_student_nothing(ada, prof, monkeypatch):
    def broken(*_):
        raise TemplateError("seed 12345: the key is 6 MPa")

    monkeypatch.setattr(problems, "generate", broken)
    assert "12345" not in ada.post("/variants", LADDER).text
    assert "12345" in prof.post("/variants", LADDER).text


def test_a_student_cannot_use_a_pool_that_an_open_quiz_draws_from(ada, prof, add_quiz):
    pool = {"template": "concepts.beams"}
    path = f"/variants/{ada.post('/variants', pool).json['id']}"
    add_quiz(question=[pool])
    sent = ada.post("/variants", pool), ada.get(path), ada.post(f"{path}/submissions", {"answers": {}})
    assert [response.status_code for response in sent] == [403, 403, 403]
    assert prof.post("/variants", pool).status_code == 201


def test_students_obey_the_practice_switch(db, school, ada, prof, clock):
    path = f"/variants/{ada.post('/variants', LADDER).json['id']}"

    def statuses():
        sent = ada.post("/variants", LADDER), ada.get(path), ada.post(f"{path}/submissions", {"answers": {}})
        return [response.status_code for response in sent]

    leader = db.get(Enrolment, (school.course.id, school.prof.id))
    practice_switch.pause_until(db, leader, now() + timedelta(hours=1))
    assert statuses() == [403, 403, 403]
    clock.advance(hours=2)
    assert statuses() == [201, 200, 201]
    practice_switch.switch(db, leader, on=False)
    assert statuses() == [403, 403, 403]
    assert prof.post("/variants", LADDER).status_code == 201


def test_a_students_draws_are_limited_across_their_tokens(program, ada, prof, clock, monkeypatch):
    monkeypatch.setattr(loose_variants, "DRAWS", (2, 20))
    assert [ada.post("/variants", LADDER, key=key).status_code for key in "abac"] == [201, 201, 201, 429]
    assert program("ada").post("/variants", LADDER).headers["Retry-After"] == "20"
    assert program("bob").post("/variants", LADDER).status_code == 201
    assert {prof.post("/variants", LADDER).status_code for _ in range(3)} == {201}
    clock.advance(seconds=20)
    assert ada.post("/variants", LADDER, key="c").status_code == 201


def test_a_students_submissions_are_limited(ada, clock, monkeypatch):
    monkeypatch.setattr(loose_variants, "SUBMISSIONS", (1, 5))
    path = f"/variants/{ada.post('/variants', LADDER).json['id']}/submissions"
    assert [ada.post(path, {"answers": {}}).status_code for _ in range(2)] == [201, 429]
