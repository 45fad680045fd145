import pytest

from problems.quiz import Question as Asked
from webquiz.services.enrolment import accounts, courses
from webquiz.services.grading import analysis
from webquiz.services.grading.regrade_targets import Target
from webquiz.services.sitting import attempts, scoring, submissions
from webquiz.storage.models import Role

# Right in both, in the first only, in the second only, and in neither.
CLASS = [(1, 1)] * 4 + [(1, 0)] * 2 + [(0, 1)] + [(0, 0)] * 3


def test_statistics_agree_with_a_hand_calculation(db, school, right, visit):
    def sit(student, marks):
        for question, known in zip(attempts.start(db, student, school.quiz.id).questions, marks, strict=True):
            part = scoring.dealt(question).parts[0]
            slip = {part.id: str(part.mistakes[0].value)}
            submissions.submit(db, question, right(question) if known else slip, allow_blank=True)

    for number, marks in enumerate(CLASS):
        student = accounts.add_user(db, f"s{number}", "Student")
        courses.enrol(db, school.course, student, Role.STUDENT)
        if number == 9:
            assert "Too few students" in visit("tam").get("/quizzes/1/analysis").text
        sit(student, marks)
    sit(student, (1, 1)), sit(school.prof, (1, 0)), attempts.start(db, school.ada, school.quiz.id)  # none counts

    first, second = analysis.items(db, school.quiz).values()
    assert (first.difficulty, second.difficulty) == pytest.approx((0.6, 0.5))
    # φ = (4·3 − 2·1) / √(6·4·5·5).
    assert first.discrimination == second.discrimination == pytest.approx(0.408248, abs=1e-6)
    assert first.mistakes == [("On a slope the normal reaction balances only part of the weight.", 4)]
    assert '<rect width="40.0%"' in visit("tam").get("/quizzes/1/analysis").text


def test_discrimination_of_part_marks_and_of_scores_that_do_not_vary():
    # Sxy = 0.3, Sxx = 0.625, Syy = 0.2, each twice over.
    pairs = [(0, 0.2), (0.25, 0.4), (0.5, 0.5), (0.75, 0.8), (1, 0.6)] * 2
    assert analysis.discrimination(pairs) == pytest.approx(0.3 / (0.625 * 0.2) ** 0.5)
    assert analysis.discrimination([(1 / 3, rest) for _, rest in pairs]) is None


def test_a_topic_pick_is_regraded_by_position_or_by_template(db, school, add_quiz):
    ladder = Asked(template="friction.ladder-force", count=2)
    quiz = add_quiz(question=(Asked(topic="shafts"), ladder, Asked(template="beams.overhang")))
    picked = attempts.start(db, school.ada, quiz.id).questions[0].template
    items = analysis.items(db, quiz)
    assert [item.target for item in (*items.values(), *items[1].templates)] == [
        Target(1),
        Target(2, ladder.template),
        Target(3, ladder.template),
        Target(None, "beams.overhang"),
        Target(None, picked),
    ]
