"""A quiz whose marks are held back, taken with no JavaScript."""

import pytest

import problems.html
from webquiz.services import access
from webquiz.services.sitting import attempts, drafts, scoring, submissions
from webquiz.storage.models import Extension, Ruling


@pytest.fixture
def sit(db, school, add_quiz, visit, clock, right):
    """Ada's exam with the first question answered, but not handed in."""

    def begun(**release):
        quiz = add_quiz(time_limit=60, closes="2027-03-01 10:00", release=release)
        attempt, ada = attempts.start(db, school.ada, quiz.id), visit("ada")
        ada.send(ada.get(f"/attempts/{attempt.id}/questions/1"), right(attempt.questions[0]))
        db.expire_all()
        return ada, attempt

    return begun


def on_show(ada, attempt):
    page = ada.get(f"/attempts/{attempt.id}/questions/1").text
    key = problems.html.prose(problems.html.answer(scoring.dealt(attempt.questions[0]).parts[0]))
    totals = ada.get(f"/attempts/{attempt.id}").text + ada.get("/").text
    assert ("out of" in totals) == ("out of" in page) == (">Correct<" in page)
    return ">Correct<" in page, f"<dd>{key}</dd>" in page, "Worked solution" in page


def test_marks_answers_and_solutions_are_released_separately(sit, clock):
    ada, attempt = sit(marks="handed-in", answers="closed", solutions="never")
    assert on_show(ada, attempt) == (False, False, False)
    assert "3<span" in ada.send(ada.get(f"/attempts/{attempt.id}")).text
    assert on_show(ada, attempt) == (True, False, False)
    clock.advance(hours=1, seconds=30)
    assert on_show(ada, attempt) == (True, False, False)
    clock.advance(seconds=1)
    assert on_show(ada, attempt) == (True, True, False)


@pytest.mark.parametrize("allowance", ["extension", "extra time"])
def test_release_waits_for_the_last_student(db, school, sit, clock, allowance):
    ada, attempt = sit(marks="closed")
    if allowance == "extension":
        db.add(Extension(quiz_id=attempt.quiz_id, user_id=school.bob.id, minutes=30))
    else:
        access.membership(db, school.bob, school.course.id).time_factor = 1.5
    db.commit()
    clock.advance(minutes=89)
    assert on_show(ada, attempt) == (False, False, False)
    clock.advance(minutes=2)
    assert on_show(ada, attempt) == (True, True, True)


def test_held_back_pages_are_the_same_for_right_and_wrong_answers(db, sit):
    ada, attempt = sit(marks="never")
    submissions.hand_in(db, attempt)

    def everything():
        pages = [ada.get(path) for path in ("/", f"/attempts/{attempt.id}", f"/attempts/{attempt.id}/questions/1")]
        return [[line for line in page.text.splitlines() if "token" not in line] for page in pages]

    before, question = everything(), attempt.questions[0]
    wrong = [mark | {"verdict": "incorrect", "credit": 0, "message": "No."} for mark in question.submissions[0].marks]
    question.ruling = Ruling(marks={"1": wrong})
    scoring.rescore(attempt)
    db.commit()
    assert attempt.earned == 0
    assert everything() == before


def test_an_old_tab_saves_only_what_was_changed_in_it(db, sit):
    ada, attempt = sit(marks="never")
    url, (first, second, *_) = f"/attempts/{attempt.id}/questions/2", attempt.drafts["2"]
    old, new = ada.get(url), ada.get(url)
    ada.send(new, {first: "1"})
    assert "Check and hand in" in ada.send(old, {second: "no idea"}).text
    db.expire_all()
    assert list(drafts.answers(attempt, 2).values())[:2] == ["1", "no idea"]
    assert "1 answer cannot be read" in ada.get(f"/attempts/{attempt.id}").text


def test_answers_that_come_too_late_are_shown_as_such(sit, clock):
    ada, attempt = sit(marks="handed-in")
    form = ada.get(f"/attempts/{attempt.id}/questions/2")
    clock.advance(hours=2)
    page = ada.send(form, dict.fromkeys(attempt.drafts["2"], "77.7"))
    assert "too late to be marked" in page.text and "77.7" in page.text


@pytest.mark.parametrize("body", [b"", b"[]", b'{"edits": [{}]}', b'{"position": "x"}', b"[" * 5000])
def test_a_malformed_save_is_refused(visit, question, url, body):
    ada = visit("ada")
    headers = {"X-CSRFToken": ada.token()}
    assert ada.client.post(f"/attempts/{question.attempt_id}/drafts", data=body, headers=headers).status_code == 400
