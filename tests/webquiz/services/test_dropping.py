"""Dropping the question of 3 points, beside one of 1, while students are still at work."""

import pytest

from webquiz.services.grading import regrades
from webquiz.services.grading.regrade_kinds import Drop
from webquiz.services.grading.regrade_targets import Target
from webquiz.services.sitting import attempts, release, submissions


@pytest.fixture
def regrade(db, school):
    """Stores a regrade, or undoes a stored one."""

    def applied(attempt, stored=None, *, never_lower=False):
        made = stored or regrades.propose(
            Target(1, None), attempt.questions[0], Drop(), never_lower=never_lower, reason="x"
        )
        regrades.apply(db, school.prof, attempt.quiz, made, seen=regrades.edition(db, attempt.quiz))
        return made

    return applied


def test_a_kind_drop_treats_alike_those_who_hand_in_before_and_after(db, school, add_quiz, save, right, regrade):
    quiz = add_quiz(release={"marks": "never"})
    ada, bob = (attempts.start(db, user, quiz.id) for user in (school.ada, school.bob))
    for attempt in (ada, bob):
        save(attempt.questions[0], right(attempt.questions[0]))
    submissions.hand_in(db, ada)
    regrade(ada, never_lower=True)
    submissions.hand_in(db, bob)
    assert [(each.earned, each.possible) for each in (ada, bob)] == [(3, 4), (3, 4)]


def test_a_kind_drop_does_not_tell_who_was_right(db, school, add_quiz, save, right, regrade, visit):
    quiz = add_quiz(release={"marks": "never"})
    ada, bob = (attempts.start(db, user, quiz.id) for user in (school.ada, school.bob))
    save(ada.questions[0], right(ada.questions[0]))
    for attempt in (ada, bob):
        submissions.hand_in(db, attempt)
    regrade(ada, never_lower=True)
    assert (ada.possible, bob.possible) == (4, 1)
    for name, attempt in (("ada", ada), ("bob", bob)):
        assert "Dropped, unless it raises" in visit(name).get(f"/attempts/{attempt.id}").text


def test_a_drop_shows_no_key_while_tries_remain(db, school, add_quiz, regrade):
    attempt = attempts.start(db, school.ada, add_quiz(tries=3).id)
    submissions.submit(db, attempt.questions[0], {}, allow_blank=True)
    regrade(attempt)
    assert not release.shown(db, attempt, 1).answers


@pytest.mark.parametrize("tried", [False, True])
def test_the_draft_of_a_dropped_question_counts_once_it_is_put_back(db, school, add_quiz, save, right, regrade, tried):
    attempt = attempts.start(db, school.ada, add_quiz(tries=3).id)
    first, second = attempt.questions
    if tried:
        submissions.submit(db, first, {}, allow_blank=True)
    save(first, right(first))
    dropped = regrade(attempt)
    submissions.submit(db, second, right(second))
    assert attempt.finished_at and attempt.earned == 1
    regrade(attempt, dropped)
    assert attempt.earned == 4


def test_an_export_says_that_it_lacks_a_regrade(question, regrade, visit):
    regrade(question.attempt)
    report = visit("prof").post(f"/quizzes/{question.attempt.quiz_id}/export", format="json", variants="1")
    assert "without the regrade of Question 1: dropped." in report.text
