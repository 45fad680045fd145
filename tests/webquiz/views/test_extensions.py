from datetime import UTC, datetime

import pytest
from sqlalchemy import select

from webquiz.services.sitting import attempts, submissions
from webquiz.storage.models import AuditEntry, Extension


@pytest.fixture
def exam(clock, add_quiz):
    """It is 09:00 in Chicago, which is 15:00 UTC."""
    return add_quiz(time_limit=60, closes="2027-03-01 10:30", release={"marks": "handed-in"})


@pytest.fixture
def sitting(db, school, exam):
    return attempts.start(db, school.ada, exam.id)


@pytest.fixture
def adas(school, exam):
    return f"/quizzes/{exam.id}/extensions/{school.ada.id}"


def deadline(db, attempt):
    db.refresh(attempt)
    return f"{attempt.deadline:%H:%M}"


def test_a_factor_and_minutes_add_up_in_mid_exam(db, visit, school, sitting, adas):
    tam = visit("tam")
    tam.post(f"/courses/1/people/{school.ada.id}/extra-time", factor="1,5")
    assert deadline(db, sitting) == "16:30"
    assert "1 Mar 2027, 10:40 CST" in tam.post(adas, minutes="10", reason="Fire alarm").text
    assert deadline(db, sitting) == "16:40"
    tam.post(adas)
    assert deadline(db, sitting) == "16:30"
    assert not db.scalars(select(Extension)).all()
    logged = db.execute(
        select(AuditEntry.action, AuditEntry.reason).filter_by(student_id=school.ada.id).order_by(AuditEntry.id)
    )
    assert logged.all() == [("extra time", ""), ("extension", "Fire alarm"), ("extension", "")]


def test_a_bad_factor(visit, school):
    tam = visit("tam")
    for factor in ["0.99", "5.1", "nan", "inf", "much"]:
        page = tam.post(f"/courses/1/people/{school.ada.id}/extra-time", factor=factor)
        assert page.status_code == 422 and f'value="{factor}"' in page.text


def test_an_attempt_that_ran_out_opens_again_once_the_deadline_is_ahead(db, visit, clock, sitting, adas):
    clock.advance(minutes=68)
    submissions.collect_overdue(db)
    tam = visit("tam")
    page = tam.post(adas, minutes="5")
    assert "passed 3 minutes ago" in page.text and "seen the answers" not in page.text
    assert "In progress" in tam.post(adas, minutes="15").text
    assert (deadline(db, sitting), sitting.finished_at) == ("16:15", None)


def test_a_later_date_and_another_attempt_let_a_student_start_after_the_close(db, visit, school, clock, sitting, adas):
    clock.advance(days=1)
    assert 'value="2027-03-15T12:00"' in visit("tam").post(adas, until="2027-03-15T12:00", attempts="1").text
    # The clocks go forward on 14 March.
    assert db.scalar(select(Extension.until)) == datetime(2027, 3, 15, 17, tzinfo=UTC)
    db.expire_all()
    assert attempts.start(db, school.ada, sitting.quiz_id).number == 2


def test_a_bad_extension(visit, adas):
    tam = visit("tam")
    for typed, words in [
        ({"until": "2027-03-14T02:30"}, "does not exist"),
        ({"until": "2027-03-01T10:00"}, "would change nothing"),
        ({"until": "9999-12-31T23:59"}, "a date and an hour"),
        ({"until": "2027-04-01"}, "a date and an hour"),
        ({"minutes": "-1"}, "from 0 to"),
        ({"minutes": "1.5"}, "whole number"),
        ({"attempts": "9" * 30}, "from 0 to"),
    ]:
        page = tam.post(adas, **typed)
        assert page.status_code == 422 and words in page.text


def test_minutes_for_everyone_add_to_each_ones_own_and_a_double_click_counts_once(db, visit, school, sitting, adas):
    tam, url = visit("tam"), adas.rpartition("/")[0]
    tam.post(adas, minutes="5")
    form = tam.get(url)
    tam.send(form, minutes="20")
    page = tam.send(form, minutes="20")
    assert deadline(db, sitting) == "16:25"
    assert "1 Mar 2027, 10:50 CST" in page.text  # Bob has not started
    assert "Someone else" in tam.send(form, minutes="7").text
    assert tam.send(page, minutes="-21").status_code == 422
    tam.send(page, minutes="-20")
    assert deadline(db, sitting) == "16:05"
    assert db.scalars(select(Extension.user_id)).all() == [school.ada.id]
