import pytest

import problems.html
from problems.variant import ChoicePart
from webquiz.services.sitting import attempts, scoring


def test_a_student_takes_a_quiz_with_no_javascript(visit, school, question, right):
    ada = visit("ada")
    page = ada.send(ada.get("/"))
    for each in question.attempt.questions:
        page = ada.get(f"/attempts/{each.attempt_id}/questions/{each.position}")
        page = ada.send(page, right(each))
        assert page.text.count(">Correct<") == len(right(each))
        variant = scoring.variant_of(each)
        for item in variant.solution:
            assert not item.step or problems.html.equation(variant, item.step) in page.text
        assert str(each.seed) not in page.text
    summary = ada.get(f"/attempts/{question.attempt_id}")
    assert "100%" in summary.text
    assert ada.send(summary).request.path == f"/attempts/{question.attempt_id + 1}/questions/1"


def test_a_wrong_answer_gets_its_diagnosis_and_the_key(visit, question, url, right):
    ada, part = visit("ada"), scoring.variant_of(question).parts[0]
    typed = right(question) | {part.id: str(part.answer * 1000)}
    mark = problems.mark_answers(scoring.variant_of(question), typed)[0]
    page = ada.send(ada.get(url), typed)
    assert ">Incorrect<" in page.text
    assert mark.message and problems.html.prose(mark.message) in page.text
    assert problems.html.prose(problems.html.answer(part)) in page.text


def test_nothing_sent_before_release_depends_on_the_seed_or_the_key(db, visit, clock, question, url, right):
    ada, typed = visit("ada"), right(question)
    second = list(typed)[1]

    def everything():
        form = ada.get(url)
        pages = [
            form,
            ada.get("/"),
            ada.get(f"/attempts/{question.attempt_id}"),
            ada.send(form, typed, action="edit"),
            ada.send(form, typed | {second: "no idea"}),
            ada.send(form, typed | {second: ""}),
            ada.send(form, typed, csrf_token="stale"),
        ]
        return [[line for line in page.text.splitlines() if "csrf_token" not in line] for page in pages]

    everything()  # leaves drafts, which the pages then show
    before, snapshot = everything(), question.snapshot
    question.seed = 5
    question.snapshot = snapshot | {
        "seed": 5,
        "model": None,
        "solution": [],
        "parts": [part | {"answer": 7.5, "tolerance": 0.001, "mistakes": []} for part in snapshot["parts"]],
        "working": {name: term | {"value": 7.5} for name, term in snapshot["working"].items()},
    }
    db.commit()
    assert everything() == before


def test_submitting_one_question_does_not_release_the_next(visit, question, url, right):
    ada = visit("ada")
    assert "Worked solution" in ada.send(ada.get(url), right(question)).text
    assert "Worked solution" not in ada.get(f"/attempts/{question.attempt_id}/questions/2").text


def test_the_echo(visit, question, url):
    ada, part = visit("ada"), scoring.variant_of(question).parts[0]
    good, bad, empty = (ada.get("/reading", unit=part.unit, typed=text).json for text in ("25/2", "x", " "))
    assert good["readable"] and good["text"].startswith("read as 12.5")
    assert not bad["readable"] and bad["text"]
    assert empty == {"readable": True, "text": ""}
    assert {ada.get("/reading", unit=unit, typed="1").status_code for unit in ("parsec", "km^9*" * 99)} == {400}


@pytest.mark.parametrize(("chosen", "shown"), [('It "tips" <b>', ">Correct<"), ("It slips", "Too rough.")])
def test_a_choice(db, visit, question, url, chosen, shown):
    options = ("It slips", 'It "tips" <b>')
    part = ChoicePart(
        id="which-way", label="Which?", options=options, answer=options[1], reasons={options[0]: "Too rough."}
    )
    question.snapshot = question.snapshot | {"parts": [part.model_dump(mode="json")]}
    question.attempt.drafts = question.attempt.drafts | {"1": {part.id: None}}
    db.commit()
    ada = visit("ada")
    form = ada.send(ada.get(url), {part.id: chosen}, action="edit")
    assert ada.answers_on(form) == {part.id: chosen}
    assert "Too rough." not in form.text
    page = ada.send(form)
    assert shown in page.text
    assert "<b>" not in form.text + page.text


def test_past_work_needs_no_template(db, visit, question, url, right):
    question.snapshot = question.snapshot | {"template": "bars.removed"}
    db.commit()
    ada = visit("ada")
    assert "Worked solution" in ada.send(ada.get(url), right(question)).text


def test_a_question_page_makes_as_many_queries_in_a_longer_quiz(db, visit, school, url, queries, add_quiz):
    other = attempts.start(db, school.ada, add_quiz(question=[{"template": "friction.incline-range", "count": 4}]).id)
    ada = visit("ada")
    assert queries(ada, f"/attempts/{other.id}/questions/1") == queries(ada, url)
