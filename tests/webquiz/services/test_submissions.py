import pytest
from sqlalchemy import select
from sqlalchemy.exc import IntegrityError

from webquiz.services import NotFound, Refused
from webquiz.services.sitting import attempts, submissions
from webquiz.storage.database import new_session
from webquiz.storage.models import Submission


def test_answers_are_stored_as_typed(db, school, question, right):
    typed = {part: f"  {text} " for part, text in right(question).items()}
    submissions.submit(db, question, typed | {"stray": "1"})
    db.expire_all()
    assert [(each.answers, each.credit) for each in question.submissions] == [(typed, 1)]
    assert question.submissions[0].submitted_at.utcoffset().total_seconds() == 0


def test_parts_weigh_the_same(db, school, question, right):
    first, *others = right(question).items()
    submission = submissions.submit(db, question, dict([first]), allow_blank=True)
    assert submission.credit == pytest.approx(1 / (1 + len(others)))


def test_an_unreadable_answer_stores_nothing_even_with_blanks_allowed(db, school, question, right):
    part = next(iter(right(question)))
    with pytest.raises(submissions.NotReady) as held:
        submissions.submit(db, question, {part: "no idea"}, allow_blank=True)
    assert list(held.value.unreadable) == [part]
    assert db.scalars(select(Submission)).all() == []


@pytest.mark.parametrize("same", [True, False])
def test_two_submissions_at_once_count_once(db, school, question, right, same):
    typed = right(question)
    assert question.submissions == []
    with new_session(db.get_bind()) as other:
        rival = attempts.own_question(other, school.ada, question.attempt_id, 1)
        submissions.submit(other, rival, typed)
    if same:
        assert submissions.submit(db, question, typed).credit == 1
    else:
        with pytest.raises(Refused, match="already submitted"):
            submissions.submit(db, question, {}, allow_blank=True)
    assert db.scalars(select(Submission.answers)).all() == [typed]


def test_an_instructor_cannot_answer_for_a_student(db, school, question, right):
    with pytest.raises(NotFound):
        attempts.own_question(db, school.prof, question.attempt_id, 1)


def test_submissions_are_append_only(db, school, question, right):
    submissions.submit(db, question, right(question))
    (submission,) = question.submissions
    for change in (lambda: setattr(submission, "credit", 0), lambda: db.delete(submission)):
        change()
        with pytest.raises(IntegrityError, match="append-only"):
            db.commit()
        db.rollback()
