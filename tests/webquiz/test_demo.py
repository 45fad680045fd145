import pytest
from sqlalchemy import func, select

from webquiz import demo
from webquiz.storage.models import Submission, User


@pytest.fixture(autouse=True)
def small_class(monkeypatch):
    monkeypatch.setattr(demo, "CLASSMATES", 1)
    monkeypatch.setattr(demo, "PRACTICE", demo.PRACTICE[:2])


def test_the_class_is_made_once(db):
    def counts():
        demo.populate(db.get_bind())
        return [db.scalar(select(func.count(table.id))) for table in (User, Submission)]

    users, submissions = counts()
    assert users == 3 and submissions > 0
    assert counts() == [users, submissions]


def test_an_interrupted_set_up_leaves_nothing(db, monkeypatch):
    monkeypatch.setattr(demo, "_sit", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        demo.populate(db.get_bind())
    assert db.scalars(select(User)).all() == []


def test_neither_demo_passwords_nor_demo_sessions_work_under_serve(db, make_app, visit, monkeypatch):
    demo.populate(db.get_bind())
    monkeypatch.setenv("FREEBODY_DEMO", "1")
    for username in demo.ACCOUNTS:
        in_demo, in_earnest = visit(at=make_app(demo=True)), visit(at=make_app())
        assert "Sign out" in in_demo.sign_in(username, demo.PASSWORD).text
        assert in_earnest.sign_in(username, demo.PASSWORD).status_code == 401
        in_earnest.client.set_cookie("freebody", in_demo.client.get_cookie("freebody-demo").value)
        page = in_earnest.get("/")
        assert page.request.path == "/sign-in"
        assert "The password is" not in page.text


def test_a_year_on_the_student_can_still_do_the_homework_sit_the_exam_and_practise(db, make_app, visit, clock):
    demo.populate(db.get_bind())
    clock.advance(days=365)
    student = visit(at=make_app(demo=True))
    assert demo.FINISHED.title in student.send(student.get("/")).text
    assert "You have 3 of 3 tries left" in student.post("/quizzes/1/attempts").text
    assert "Ends <time>" in student.post("/quizzes/2/attempts").text
    assert "This quiz has closed" in student.post("/quizzes/3/attempts").text
    assert "Your latest problems" in student.get("/courses/1/practice").text
