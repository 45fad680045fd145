import pytest

import problems
from problems.template import Template
from webquiz.services.building import catalogue, quizzes
from webquiz.services.sitting import attempts

OVERHANG = "/courses/1/bank/beams.overhang"


@pytest.mark.parametrize(
    ("query", "template"),
    [
        ("LADDERS slip", "friction.ladder-force"),
        ("beams.overhang", "beams.overhang"),
        ("poisson’s", "bars.lateral-strain"),
        ("crate rests on a ramp", "friction.incline-range"),  # only in the statement
        ("larger elastic moment", "concepts.beams"),
    ],
)
def test_search(query, template):
    found = [entry.template.id for entry in catalogue.search(query)]
    assert template in found and len(found) < 15


def test_browsing_by_topic_and_level(prof):
    page = prof.get("/courses/1/bank", topic="beams", level="3").text
    listed = {name for name in problems.templates() if f'/bank/{name}"' in page}
    assert listed == {each.id for each in problems.templates().values() if (each.topic, each.level) == ("beams", 3)}
    assert listed and "Nothing matches" in prof.get("/courses/1/bank", q="<zzzz>\0").text


def test_a_broken_template_does_not_hide_the_rest(monkeypatch):
    bank = problems.templates() | {"own.broken": Template("own.broken", "A ladder", 1, 1, lambda p: {}["missing"])}
    monkeypatch.setattr(problems, "templates", lambda: bank)
    assert {"own.broken", "friction.ladder-force"} <= {entry.template.id for entry in catalogue.search("ladder")}


def test_a_preview_has_its_key_and_new_numbers(prof, words):
    said = words(prof.get(OVERHANG, seed=7, units="us"))
    assert "Right answer" in said and "Worked solution" in said and "kip" in said and "kN" not in said
    assert said == words(prof.get(OVERHANG, seed=7, units="us"))
    assert words(prof.get(OVERHANG)) != words(prof.get(OVERHANG))
    assert prof.get("/courses/1/bank/beams.nothing").status_code == 404
    assert "a seed is a whole number" in words(prof.get(OVERHANG, seed=-1))


def test_adding_to_a_quiz(db, school, prof, fields):
    assert "as question 3" in prof.post(OVERHANG, quiz="1").text
    assert fields(prof.post(OVERHANG, quiz="")).getlist("row-source") == ["beams.overhang"]
    foreign = quizzes.add_quiz(db, school.other, school.quiz.rules)
    assert prof.post(OVERHANG, quiz=str(foreign.id)).status_code == 404
    db.expire_all()
    attempts.start(db, school.ada, 1)
    assert "Week 1" not in prof.get(OVERHANG).text
    assert prof.post(OVERHANG, quiz="1").status_code == 409
    db.expire_all()
    assert [each.template for each in school.quiz.rules.question[2:]] == ["beams.overhang"]
