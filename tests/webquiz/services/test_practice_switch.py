from datetime import datetime

import pytest
from sqlalchemy import select

from webquiz.services import NotFound, Refused, access
from webquiz.services.practising import practice_switch
from webquiz.storage.models import AuditEntry, Extension


@pytest.fixture
def prof(db, school):
    return access.membership(db, school.prof, school.course.id)


def test_an_instructor_switches_practice_off_and_on_and_it_is_logged(db, school, prof):
    assert practice_switch.is_open(db, school.course)
    practice_switch.switch(db, prof, on=False)
    assert not practice_switch.is_open(db, school.course) and practice_switch.is_open(db, school.other)
    practice_switch.switch(db, prof, on=True)
    assert practice_switch.is_open(db, school.course)
    logged = db.scalars(select(AuditEntry.summary).order_by(AuditEntry.id)).all()
    assert logged == ["Switched practice off.", "Switched practice on."]
    with pytest.raises(NotFound):
        practice_switch.switch(db, access.membership(db, school.tam, school.course.id), on=False)


def test_it_comes_back_at_a_time_on_the_courses_clocks(db, school, prof, clock):
    with pytest.raises(Refused, match="in the future"):
        practice_switch.pause_until(db, prof, datetime.fromisoformat("2027-03-01 08:59"))
    practice_switch.pause_until(db, prof, datetime.fromisoformat("2027-03-01 10:00"))
    clock.advance(minutes=59)
    assert not practice_switch.is_open(db, school.course)
    clock.advance(minutes=1)
    assert practice_switch.is_open(db, school.course)


def test_it_is_off_from_an_exams_opening_until_its_last_extension_ends(db, school, prof, clock, add_quiz):
    exam = add_quiz(opens="2027-03-01 10:00", closes="2027-03-01 11:00")
    db.add(Extension(quiz_id=exam.id, user_id=school.bob.id, minutes=90))
    with pytest.raises(Refused, match="closing time"):
        practice_switch.pause_during(db, prof, school.quiz.id)
    practice_switch.pause_during(db, prof, exam.id)
    hourly = []
    for _ in range(5):
        hourly.append(practice_switch.is_open(db, school.course))
        clock.advance(hours=1)
    assert hourly == [True, False, False, False, True]


def test_switching_on_ends_a_pause(db, school, prof, clock, add_quiz):
    practice_switch.pause_during(db, prof, add_quiz(closes="2027-03-01 11:00").id)
    assert not practice_switch.is_open(db, school.course)
    practice_switch.switch(db, prof, on=True)
    assert practice_switch.is_open(db, school.course)
