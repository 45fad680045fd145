"""Whatever goes wrong, what the student typed is on the next page, and can still be submitted once."""

import pytest
from sqlalchemy import event, select
from sqlalchemy.exc import OperationalError

from webquiz.services import access
from webquiz.services.sitting import attempts, drafts, extensions, submissions
from webquiz.storage.models import Submission


@pytest.fixture
def typed(question, right):
    return right(question)


@pytest.fixture
def stored(db):
    return lambda: db.scalars(select(Submission.answers)).all()


@pytest.mark.parametrize("text", ['"><script>no idea</script>', "9^9^9^9", "1" * 5000, "1\0 2 3"])
def test_an_unreadable_answer(visit, url, typed, stored, text):
    ada, faulty = visit("ada"), typed | {next(iter(typed)): text}
    page = ada.send(ada.get(url), faulty)
    assert page.status_code == 422
    assert "could not be read" in page.text and "<script>no" not in page.text
    assert ada.answers_on(page) == faulty
    assert stored() == []
    ada.send(page, typed)
    assert stored() == [typed]


def test_blanks_need_confirming(visit, url, typed, stored):
    ada, partial = visit("ada"), typed | {next(iter(typed)): ""}
    page = ada.send(ada.send(ada.get(url), partial))
    assert "1 part blank" in page.text
    assert stored() == []
    assert "Left blank" in ada.send(page, action="submit-blank").text
    assert stored() == [partial]


def test_a_double_click(visit, url, typed, stored):
    ada = visit("ada")
    form = ada.get(url)
    assert [ada.send(form, typed).status_code for _ in range(2)] == [200, 200]
    assert stored() == [typed]


def test_other_answers_from_a_second_tab(visit, url, typed, stored):
    ada, late = visit("ada"), dict.fromkeys(typed, "123")
    form = ada.get(url)
    ada.send(form, typed)
    page = ada.send(form, late)
    assert page.status_code == 409
    assert ada.answers_on(page) == late
    assert stored() == [typed]


def test_an_expired_token(visit, url, typed, stored):
    ada = visit("ada")
    page = ada.send(ada.get(url), typed, csrf_token="stale")
    assert (page.status_code, stored()) == (400, [])
    ada.send(page)
    assert stored() == [typed]


def test_an_expired_sign_in_then_a_wrong_password_then_an_expired_page(visit, url, typed, stored):
    ada = visit("ada")
    form = ada.get(url)
    ada.client.delete_cookie("freebody")
    page = ada.send(ada.send(form, typed))
    assert "You were signed out" in page.text
    page = ada.sign_in("ada", "wrong", page=page)
    page = ada.sign_in("ada", page=page, csrf_token="stale")
    page = ada.sign_in("ada", page=page)
    assert stored() == []
    assert "Worked solution" in ada.send(page).text
    assert stored() == [typed]


def test_a_locked_database(db, visit, make_app, url, typed, stored):
    ada = visit("ada", at=make_app(lock_timeout=0))
    with db.get_bind().begin() as other:
        other.exec_driver_sql("UPDATE attempts SET number = number")
        page = ada.send(ada.get(url), typed)
    assert (page.status_code, stored()) == (503, [])
    ada.send(page)
    assert stored() == [typed]


@pytest.mark.sqlite
def test_a_full_database(db, visit, url, typed, stored):
    def fill(connection, *_):
        connection.execute("PRAGMA max_page_count=1")  # SQLite takes this as its present size

    ada, long = visit("ada"), {part: text + " " * 9000 for part, text in typed.items()}
    form = ada.get(url)
    event.listen(db.get_bind(), "checkout", fill)
    page = ada.send(form, long)
    assert (page.status_code, stored()) == (503, [])
    assert "full" in page.text
    assert ada.answers_on(page) == long


def test_a_database_that_cannot_even_be_read(db, visit, url, typed):
    def fail(*_):
        raise OperationalError(None, None, OSError("disk I/O error"))

    ada = visit("ada")
    form = ada.get(url)
    event.listen(db.get_bind(), "before_cursor_execute", fail)
    page = ada.send(form, typed)
    assert page.status_code == ada.get("/healthz").status_code == 503
    assert ada.answers_on(page) == typed


def test_a_fault_in_the_marker(visit, url, typed, monkeypatch):
    ada = visit("ada")
    monkeypatch.setattr("problems.marking.mark_answers", lambda *_: 1 / 0)
    page = ada.send(ada.get(url), typed)
    assert page.status_code == 500
    assert ada.answers_on(page) == typed
    assert "ZeroDivisionError" not in page.text


def test_an_old_tab_that_is_refused_leaves_a_newer_draft_alone(db, school, add_quiz, right, save, visit):
    question, ada = attempts.start(db, school.ada, add_quiz(tries=3).id).questions[0], visit("ada")
    old = ada.get(f"/attempts/{question.attempt_id}/questions/1")
    submissions.submit(db, question, dict.fromkeys(right(question), "1"))
    save(question, right(question))
    assert ada.send(old).status_code == 409
    submissions.hand_in(db, question.attempt)
    assert question.attempt.earned == 3


def test_kept_answers_of_an_old_tab_leave_a_newer_draft_alone(db, school, add_quiz, right, save, visit):
    attempt, ada = attempts.start(db, school.ada, add_quiz(release={"marks": "handed-in"}).id), visit("ada")
    old, (first, second, *_) = ada.get(f"/attempts/{attempt.id}/questions/1"), attempt.drafts["1"]
    save(attempt.questions[0], {second: "2"})
    ada.send(ada.send(old, {first: "1"}, csrf_token="stale"))
    db.expire_all()
    assert list(drafts.answers(attempt, 1).values())[:2] == ["1", "2"]


def test_a_page_left_open_through_a_time_out_and_an_extension(db, school, add_quiz, clock, right, save, visit):
    question, ada = attempts.start(db, school.ada, add_quiz(time_limit=10).id).questions[0], visit("ada")
    page = ada.get(f"/attempts/{question.attempt_id}/questions/1")
    save(question, dict.fromkeys(right(question), "1"))
    clock.advance(minutes=11)
    submissions.collect_overdue(db)
    extensions.add_for_all(db, access.membership(db, school.prof, school.course.id), question.attempt.quiz, 10, seen=0)
    assert "Worked solution" in ada.send(page, right(question)).text
