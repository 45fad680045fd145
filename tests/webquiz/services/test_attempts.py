import pytest
from sqlalchemy import func, select

import problems
from webquiz.services import NotFound, Refused
from webquiz.services.sitting import attempts, scoring, submissions
from webquiz.storage.database import new_session
from webquiz.storage.models import Attempt, Question, Quiz


def test_an_attempt_stores_each_whole_variant(db, question):
    db.expire_all()
    assert question.snapshot == problems.generate(question.template, question.seed).model_dump(mode="json")


def test_seeds_are_distinct_and_63_bits_wide(db, school):
    for user in (school.ada, school.bob, school.prof):
        attempts.start(db, user, school.quiz.id)
    seeds = set(db.scalars(select(Question.seed)))
    assert len(seeds) == 6
    assert 2**56 < max(seeds) < 2**63


def test_the_quizs_units_reach_its_variants(db, school):
    school.quiz.definition = school.quiz.definition | {"units": "us"}
    dealt = attempts.start(db, school.ada, school.quiz.id).questions
    assert {scoring.variant_of(question).units for question in dealt} == {"us"}


def test_starting_again_resumes_until_finished_and_stops_at_the_limit(db, school):
    for number in (1, 2):
        attempt = attempts.start(db, school.ada, school.quiz.id)
        assert attempt.number == number
        for question in attempt.questions:
            assert attempts.start(db, school.ada, school.quiz.id) is attempt
            submissions.submit(db, question, {}, allow_blank=True)
    with pytest.raises(Refused, match="all your attempts"):
        attempts.start(db, school.ada, school.quiz.id)


def test_two_starts_at_once_make_one_attempt(db, school, monkeypatch):
    deal = attempts._deal

    def overtaken(quiz):
        monkeypatch.setattr(attempts, "_deal", deal)
        with new_session(db.get_bind()) as other:
            attempts.start(other, school.ada, quiz.id)
        return deal(quiz)

    monkeypatch.setattr(attempts, "_deal", overtaken)
    assert attempts.start(db, school.ada, school.quiz.id).number == 1
    assert db.scalar(select(func.count(Question.id))) == 2


def test_an_edit_during_the_deal_reaches_the_attempt(db, school, monkeypatch):
    deal = attempts._deal

    def overtaken(quiz):
        monkeypatch.setattr(attempts, "_deal", deal)
        with new_session(db.get_bind()) as other:
            other.get(Quiz, quiz.id).definition = quiz.definition | {"time_limit": 5}
            other.commit()
        return deal(quiz)

    monkeypatch.setattr(attempts, "_deal", overtaken)
    attempt = attempts.start(db, school.ada, school.quiz.id)
    assert (attempt.deadline - attempt.started_at).seconds == 300


def test_only_the_course_can_start_its_quiz(db, school):
    with pytest.raises(NotFound):
        attempts.start(db, school.rival, school.quiz.id)


def test_a_removed_template_costs_no_attempt(db, school):
    school.quiz.definition = {"title": "Old", "question": [{"template": "bars.removed"}]}
    with pytest.raises(Refused, match="no attempt was used"):
        attempts.start(db, school.ada, school.quiz.id)
    assert db.scalar(select(func.count(Attempt.id))) == 0
