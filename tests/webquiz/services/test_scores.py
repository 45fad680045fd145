import pytest

from webquiz.services import accounts, attempts, courses, scores, submissions
from webquiz.storage.models import Role


@pytest.fixture
def sit(db, school, right):
    def attempt(user, *correct):
        for question, known in zip(attempts.start(db, user, school.quiz.id).questions, correct, strict=False):
            submissions.submit(db, user, question, right(question) if known else {}, allow_blank=True)

    return attempt


def test_questions_count_by_their_points_and_the_best_attempt_counts(db, school, sit):
    sit(school.ada, True, False)
    sit(school.ada, False, True)
    standing = scores.standing(db, school.ada, school.quiz)
    assert [(score.earned, score.possible) for score in standing.attempts] == [(3, 4), (1, 4)]
    assert standing.best.number == 1
    assert not standing.may_start


def test_the_gradebook_lists_students_and_averages_those_who_finished(db, school, sit):
    assert scores.gradebook(db, school.prof, school.course.id).mean(0) is None
    sit(school.ada, False, True)
    sit(school.bob, True)
    sit(school.prof, True, True)
    book = scores.gradebook(db, school.prof, school.course.id)
    listed = [(student.username, row[0].best.earned, row[0].best.finished) for student, row in book.rows]
    assert listed == [("ada", 1, True), ("bob", 3, False)]
    assert book.mean(0) == 0.25


def test_the_scores_page_makes_as_many_queries_for_a_larger_class(db, school, sit, visit, queries):
    prof, url = visit("prof"), f"/courses/{school.course.id}/scores"
    small = queries(prof, url)
    for number in range(3):
        student = accounts.add_user(db, f"s{number}", "A Student")
        courses.enrol(db, school.course, student, Role.STUDENT)
        sit(student, True, True)
    assert queries(prof, url) == small
