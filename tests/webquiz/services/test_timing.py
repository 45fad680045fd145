"""The course is in Chicago, where the clocks go forward on 14 March 2027 and back on 7 November."""

from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy.exc import OperationalError

from webquiz.services import Refused, access, committed
from webquiz.services.grading import overrides, results
from webquiz.services.sitting import attempts, deadlines, extensions, submissions, timing
from webquiz.storage.models import Extension

EXAM = {"time_limit": 60, "opens": "2027-03-01 09:00", "closes": "2027-03-01 10:30", "release": {"marks": "handed-in"}}


def utc(hour, minute=0):
    return datetime(2027, 3, 1, hour, minute, tzinfo=UTC)


@pytest.fixture
def extend(db, school):
    def extended(quiz, **more):
        db.merge(Extension(quiz_id=quiz.id, user_id=school.ada.id, **more))
        committed(db, lambda: deadlines.refresh(db, quiz, school.ada.id))

    return extended


@pytest.mark.parametrize(("start", "words"), [(utc(14, 59), "not open yet"), (utc(16, 30), "has closed")])
def test_a_quiz_starts_only_within_its_dates_but_for_staff(db, school, add_quiz, clock, start, words):
    quiz, clock.time = add_quiz(**EXAM), start
    with pytest.raises(Refused, match=words):
        attempts.start(db, school.ada, quiz.id)
    preview = attempts.start(db, school.prof, quiz.id)
    assert preview.preview and preview.deadline == start + timedelta(hours=1)


@pytest.mark.parametrize(
    ("start", "factor", "deadline"),
    [(utc(15), 1, utc(16)), (utc(16), 1, utc(16, 30)), (utc(15), 2, utc(17)), (utc(16), 1.5, utc(17))],
)
def test_the_deadline_is_the_limit_or_the_close_with_extra_time(db, school, add_quiz, clock, start, factor, deadline):
    access.membership(db, school.ada, school.course.id).time_factor, clock.time = factor, start
    assert attempts.start(db, school.ada, add_quiz(**EXAM).id).deadline == deadline


def test_times_are_right_across_daylight_saving(db, school, add_quiz, clock):
    quiz = add_quiz(opens="2027-03-13 09:00", closes="2027-03-14 09:00", time_limit=120)
    window = timing.window(quiz)
    assert window.closes - window.opens == timedelta(hours=23)
    clock.time = datetime(2027, 3, 14, 7, 30, tzinfo=UTC)  # 01:30, half an hour before the change
    assert attempts.start(db, school.ada, quiz.id).deadline == datetime(2027, 3, 14, 9, 30, tzinfo=UTC)


@pytest.mark.parametrize(("time", "words"), [("2027-03-14 02:30", "does not exist"), ("2027-11-07 01:30", "twice")])
def test_a_time_that_the_clocks_skip_or_repeat_needs_an_offset(add_quiz, time, words):
    with pytest.raises(Refused, match=words):
        add_quiz(closes=time)
    assert timing.window(add_quiz(closes=f"{time}-06:00")).closes.minute == 30


@pytest.mark.parametrize(("late_by", "earned"), [(30, 3), (31, 0)])
def test_answers_count_within_the_grace_and_are_kept_after_it(
    db, school, add_quiz, clock, save, right, late_by, earned
):
    attempt = attempts.start(db, school.ada, add_quiz(**EXAM).id)
    clock.advance(hours=1, seconds=late_by)
    save(attempt.questions[0], typed := right(attempt.questions[0]))
    clock.advance(seconds=5)
    submissions.collect_overdue(db)
    assert (attempt.earned, attempt.timed_out, attempt.finished_at) == (earned, True, utc(16))
    assert {part: draft[0] for part, draft in attempt.drafts["1"].items()} == typed


def test_a_submission_after_the_deadline_is_refused(db, school, add_quiz, clock, right):
    question = attempts.start(db, school.ada, add_quiz(time_limit=10).id).questions[0]
    clock.advance(minutes=11)
    with pytest.raises(Refused, match="Time was up"):
        submissions.submit(db, question, right(question))
    assert question.submissions == []


def test_an_attempt_that_cannot_be_marked_does_not_hold_up_the_rest(db, school, add_quiz, clock, save):
    quiz = add_quiz(**EXAM)
    broken, sound = (attempts.start(db, user, quiz.id) for user in (school.ada, school.bob))
    save(broken.questions[0], dict.fromkeys(broken.drafts["1"], "1"))
    broken.questions[0].snapshot = {}
    db.commit()
    clock.advance(hours=2)
    submissions.collect_overdue(db)
    assert (broken.finished_at, sound.finished_at) == (None, utc(16))


def test_an_extension_in_mid_exam_moves_one_students_deadline(db, school, add_quiz, clock, extend):
    quiz = add_quiz(**EXAM)
    ada, bob = (attempts.start(db, user, quiz.id) for user in (school.ada, school.bob))
    clock.advance(minutes=50)
    extend(quiz, minutes=45)
    assert (ada.deadline, bob.deadline) == (utc(16, 45), utc(16))


def test_an_extension_after_time_ran_out_opens_the_attempt_again(db, school, add_quiz, clock, extend, save, right):
    attempt = attempts.start(db, school.ada, add_quiz(**EXAM).id)
    first, second = attempt.questions
    save(first, right(first))
    clock.advance(minutes=62)
    submissions.collect_overdue(db)
    extend(attempt.quiz, minutes=1)
    assert (attempt.earned, attempt.finished_at) == (3, utc(16))

    extend(attempt.quiz, minutes=15)
    assert (attempt.earned, attempt.finished_at) == (0, None)
    save(first, dict.fromkeys(right(first), ""))
    save(second, right(second))
    submissions.hand_in(db, attempt)
    assert (attempt.earned, attempt.timed_out, len(first.submissions)) == (1, False, 2)


@pytest.fixture
def timed_out(db, school, add_quiz, clock, save, right):
    attempt = attempts.start(db, school.ada, add_quiz(**EXAM).id)
    save(attempt.questions[0], right(attempt.questions[0]))
    clock.advance(minutes=62)
    submissions.collect_overdue(db)
    return attempt


def test_more_time_does_not_reopen_an_attempt_whose_keys_were_seen(db, timed_out, extend, visit):
    assert "Right answer" in visit("ada").get(f"/attempts/{timed_out.id}/questions/2").text
    extend(timed_out.quiz, minutes=15)
    assert (timed_out.earned, timed_out.finished_at) == (3, utc(16))
    assert (
        "seen the answers" in visit("tam").get(f"/quizzes/{timed_out.quiz_id}/extensions").text.partition("<table")[2]
    )


def test_an_extra_attempt_is_a_fresh_one(db, school, timed_out):
    prof, ada = (access.membership(db, each, school.course.id) for each in (school.prof, school.ada))
    extensions.grant(db, prof, timed_out.quiz, ada, minutes=30, attempts=1)
    assert attempts.start(db, school.ada, timed_out.quiz_id).number == 2


def test_removing_the_deadline_leaves_what_was_handed_in(db, timed_out):
    timed_out.quiz.definition = timed_out.quiz.definition | {"closes": None, "time_limit": None}
    committed(db, lambda: deadlines.refresh(db, timed_out.quiz))
    assert (timed_out.earned, timed_out.finished_at) == (3, utc(16))


@pytest.mark.postgresql
@pytest.mark.parametrize("table", ["quizzes", "attempts"])
def test_a_change_of_deadlines_holds_back_new_attempts_and_saves(db, question, table):
    deadlines.hold(db, question.attempt.quiz)
    with db.get_bind().connect() as other, pytest.raises(OperationalError, match="lock"):
        other.exec_driver_sql(f"SELECT id FROM {table} FOR UPDATE NOWAIT")


def test_a_later_date_and_another_attempt(db, school, add_quiz, clock, extend):
    quiz = add_quiz(**EXAM)
    submissions.hand_in(db, attempts.start(db, school.ada, quiz.id))
    clock.time = utc(20)
    extend(quiz, until=utc(20, 40), attempts=1)
    assert attempts.start(db, school.ada, quiz.id).deadline == utc(20, 40)


def test_closing_early_still_leaves_the_grace(db, school, add_quiz, clock):
    attempt = attempts.start(db, school.ada, add_quiz(**EXAM).id)
    clock.advance(minutes=20)
    attempt.quiz.definition = attempt.quiz.definition | {"closes": "2027-03-01 09:05"}
    committed(db, lambda: deadlines.refresh(db, attempt.quiz))
    assert attempt.deadline == utc(15, 20)


def test_work_after_an_override_is_flagged_and_the_export_warns_meanwhile(
    db, school, timed_out, extend, save, right, visit
):
    second = timed_out.questions[1]
    overrides.override(db, school.prof, second, 0.5, "Method")
    extend(timed_out.quiz, minutes=15)
    assert "Ada Smith" in visit("prof").get(f"/courses/{school.course.id}/scores/export").text
    save(second, right(second))
    submissions.hand_in(db, timed_out)
    assert [flag.position for flag in results.of_class(db, timed_out.quiz)[0].flags] == [2]
    overrides.override(db, school.prof, second, 0.5, "Method")
    assert results.flags(second) == []
