import pytest

from webquiz.services import access
from webquiz.services.sitting import attempts, scores, submissions


@pytest.fixture
def sit(db, school, right):
    def attempt(user, *correct):
        for question, known in zip(attempts.start(db, user, school.quiz.id).questions, correct, strict=False):
            submissions.submit(db, question, right(question) if known else {}, allow_blank=True)

    return attempt


def test_questions_count_by_their_points_and_the_best_attempt_counts(db, school, sit):
    sit(school.ada, True, False)
    sit(school.ada, False, True)
    standing = scores.standing(db, access.membership(db, school.ada, school.course.id), school.quiz)
    assert [(score.earned, score.possible) for score in standing.attempts] == [(3, 4), (1, 4)]
    assert standing.best.number == 1
    assert "all your attempts" in standing.obstacle
