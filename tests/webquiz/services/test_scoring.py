import pytest

from webquiz.services import Refused
from webquiz.services.sitting import attempts, scoring, submissions
from webquiz.storage.models import Ruling

ONE = [{"template": "friction.incline-range", "points": 6}]


@pytest.fixture
def begin(db, school, add_quiz):
    return lambda **rules: attempts.start(db, school.ada, add_quiz(question=ONE, **rules).id).questions[0]


@pytest.fixture
def answer(db, right):
    """Submits the first `known` parts rightly, and leaves the rest blank."""

    def submitted(question, known=None, **options):
        typed = dict(list(right(question).items())[:known])
        return submissions.submit(db, question, typed, allow_blank=True, **options)

    return submitted


def test_each_part_keeps_its_best_try_less_the_penalty(begin, answer, right):
    question = begin(tries=3, try_penalty=25)
    parts = len(right(question))
    for known in (1, 0, None):
        assert not question.attempt.finished_at
        answer(question, known)
    # One part at full worth, and the others on the third try at half.
    assert question.attempt.earned == pytest.approx(6 * (1 + 0.5 * (parts - 1)) / parts)
    assert question.attempt.finished_at


def test_a_right_question_takes_no_more_tries(begin, answer):
    question = begin(tries=3)
    answer(question)
    with pytest.raises(Refused, match="already submitted"):
        answer(question, 1)


def test_the_same_answers_again_use_no_try_even_after_others(begin, answer):
    question = begin(tries=5)
    for known, seen in ((1, 0), (1, 0), (1, 1), (0, 1), (1, 0)):
        answer(question, known, seen=submissions.Seen(seen))
    assert len(question.submissions) == 2


def test_an_old_tab_cannot_spend_a_try(begin, answer):
    question = begin(tries=5)
    answer(question, 0, seen=submissions.Seen(0))
    with pytest.raises(Refused, match="another tab"):
        answer(question, 1, seen=submissions.Seen(0))


@pytest.mark.parametrize(("late", "earned"), [(30, 6), (31, 4.2), (86_400, 4.2), (86_500, 2.4), (900_000, 0)])
def test_the_late_penalty_is_for_each_day_begun(begin, answer, clock, late, earned):
    question = begin(due="2027-03-01 09:00", late_penalty=30)
    clock.advance(seconds=late)
    answer(question)
    assert question.attempt.earned == pytest.approx(earned)


def test_a_draft_saved_in_time_is_not_late(db, begin, clock, save, right):
    question = begin(due="2027-03-01 10:00", closes="2027-03-04 10:00", late_penalty=30)
    save(question, right(question))
    clock.advance(days=5)
    submissions.collect_overdue(db)
    assert question.attempt.earned == 6


def test_handing_in_spends_no_try_on_answers_already_marked(db, begin, answer):
    question = begin(tries=2)
    answer(question, 1)
    submissions.hand_in(db, question.attempt)
    assert len(question.submissions) == 1


@pytest.mark.parametrize(("ruling", "totals"), [({"override": 2.5}, (2.5, 6)), ({"dropped": True}, (0, 0))])
def test_a_ruling_replaces_the_marks(begin, answer, ruling, totals):
    question = begin()
    answer(question)
    question.ruling = Ruling(marks={}, **ruling)
    scoring.rescore(question.attempt)
    assert (question.attempt.earned, question.attempt.possible) == totals


@pytest.mark.parametrize(("tolerance", "earned"), [(1, False), (5, True)])
def test_the_quizs_tolerance_is_used(db, begin, right, tolerance, earned):
    question = begin(tolerance=tolerance)
    part, key = next(iter(right(question).items()))
    submission = submissions.submit(db, question, {part: str(float(key) * 1.04)}, allow_blank=True)
    assert bool(submission.credit) == earned
