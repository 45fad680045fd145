import pytest
from sqlalchemy import select

from webquiz.services import Refused
from webquiz.services.grading import paper_scores
from webquiz.services.grading.paper_scores import Part, Result
from webquiz.storage.grading import PaperExam, PaperScore
from webquiz.storage.models import AuditEntry, Enrolment


@pytest.fixture
def store(db, school):
    ada = db.get(Enrolment, (school.course.id, school.ada.id))
    ada.student_id, ada.email = "0012345", "Ada@example.edu"
    db.commit()
    return lambda *results, title="Midterm": paper_scores.store(db, school.course, title, results)


def stored(db):
    return {row.user_id: row.score for row in db.scalars(select(PaperScore))}


@pytest.mark.parametrize("name", ["0012345", "12345", " ADA ", "ada@example.edu"])
def test_a_student_is_found_by_id_username_or_email(db, school, store, name):
    assert store(Result(name, 7, 10, [Part("1a", "12,5 kN", "correct")])) == (1, 0, 0, 0)
    row = db.scalars(select(PaperScore)).one()
    assert (row.user_id, row.score, row.maximum) == (school.ada.id, 7, 10)
    assert row.parts == [{"label": "1a", "typed": "12,5 kN", "verdict": "correct", "message": ""}]


def test_every_fault_is_listed_and_nothing_is_stored(db, school, store):
    db.get(Enrolment, (school.course.id, school.bob.id)).student_id = "ada"
    db.commit()
    names = ["0012345", "nobody", "prof", "", "ada", "ada@example.edu"]
    with pytest.raises(Refused) as refusal:
        store(*(Result(name, 1, 2) for name in names), Result("bob", float("nan"), 2))
    lines = str(refusal.value).splitlines()
    assert [line.split()[0] for line in lines[:-1]] == [repr(name) for name in (*names[1:], "bob")]
    assert "could be Ada Smith (ada) or Bob Smith (bob)" in lines[3]
    assert not db.scalars(select(PaperExam)).all()


def test_storing_a_title_again_updates_it_and_is_audited(db, school, store):
    store(Result("ada", 7, 10), Result("bob", 5, 10))
    assert store(Result("ada", 8, 10), title=" midterm") == (0, 1, 0, 1)
    assert store(Result("ada", 8, 10)) == (0, 0, 1, 1)
    assert stored(db) == {school.ada.id: 8, school.bob.id: 5}
    change = db.scalars(select(AuditEntry).filter_by(student_id=school.ada.id)).one()
    assert "from 7 out of 10 to 8 out of 10" in change.summary


def test_a_score_under_the_wrong_student_is_noticed_and_can_be_removed(db, school, store, visit):
    store(paper_scores.Result("bob", 7, 10))
    assert store(paper_scores.Result("ada", 7, 10)).others == 1
    prof = visit("prof")
    prof.send(prof.get(f"/courses/{school.course.id}/papers/1/students/{school.bob.id}"))
    assert stored(db) == {school.ada.id: 7}
