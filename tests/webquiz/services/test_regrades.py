from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest
from sqlalchemy import event, select

from problems import registry
from problems.authoring import template
from problems.quiz import Question as Asked
from webquiz.services import Refused
from webquiz.services.enrolment import accounts, courses
from webquiz.services.grading import overrides, regrade_targets, regrades
from webquiz.services.grading.regrade_kinds import Drop, NewFormula, NewTolerance, Redraw
from webquiz.services.grading.regrade_targets import Target
from webquiz.services.sitting import attempts, scoring, submissions
from webquiz.storage.database import new_session
from webquiz.storage.models import Attempt, AuditEntry, Question, Role, Submission, User

FIRST = Target(template="own.square")
HALVE = NewFormula(step="A", formula="key/2")


def square(factor):
    @template("own.square", title="Square", level=1)
    def write(p):
        side = p.draw("a", "m", 11, 90)
        p.say(f"Find the area of a square of side {side}.")
        area = p.step("A", "Multiply.", factor * side * side, "m^2")
        p.ask(area, "Area")
        p.mistake(area, 1.04 * factor * side * side, "A little too much.")

    return write


class Class:
    """Sits a quiz whose first question, worth 3 of its 4 points, is keyed at twice the right answer."""

    def __init__(self, db, school, quiz, right):
        self.db, self.school, self.quiz, self.right = db, school, quiz, right

    def sit(self, student, times, second_right=None):
        first, second = attempts.start(self.db, getattr(self.school, student), self.quiz.id).questions
        if times:
            self.answer(first, times)
        if second_right is not None:
            submissions.submit(self.db, second, self.right(second) if second_right else {}, allow_blank=True)
        return first

    def answer(self, question, times):
        submissions.submit(self.db, question, {"A": str(times * question.snapshot["working"]["a"]["value"] ** 2)})

    def propose(self, change, never_lower=True):
        sample = regrade_targets.sample(self.db, self.quiz, FIRST)
        return regrades.propose(FIRST, sample, change, never_lower=never_lower, reason="The key was wrong.")

    def apply(self, regrade):
        regrades.apply(self.db, self.school.prof, self.quiz, regrade, seen=regrades.edition(self.db, self.quiz))
        return regrade

    def regrade(self, change, never_lower=True):
        return self.apply(self.propose(change, never_lower))

    def scores(self):
        return [tuple(row) for row in self.db.execute(select(Attempt.earned, Attempt.possible).order_by(Attempt.id))]

    def deal(self):
        """The first question of a new attempt."""
        attempt = attempts.start(self.db, self.school.bob, self.quiz.id)
        submissions.hand_in(self.db, attempt)
        return attempt.questions[0]


def keyed_at(question):
    variant = scoring.variant_of(question)
    return variant.parts[0].answer / variant.working["a"].value ** 2


@pytest.fixture
def bank(monkeypatch):
    templates = registry._found().templates
    monkeypatch.setitem(templates, "own.square", square(2))
    return templates


@pytest.fixture
def course(db, school, add_quiz, right, bank):
    asked = (Asked(template="own.square", points=3), Asked(template="friction.ladder-force"))
    return Class(db, school, add_quiz(question=asked, tolerance=2.0, attempts=0), right)


def test_a_preview_names_who_changes_and_stores_nothing(db, school, course):
    course.sit("ada", 1), course.sit("bob", 2), course.sit("prof", 1)
    effect = regrades.preview(db, course.quiz, course.propose(HALVE, never_lower=False))
    assert [(each.user_id, each.before, each.after) for each in effect.moved] == [
        (school.ada.id, (0, 4), (3, 4)),
        (school.bob.id, (3, 4), (0, 4)),
    ]
    db.commit()
    assert course.scores() == [(0, 4), (3, 4), (0, 4)]
    assert not regrades.history(db, course.quiz)


def test_a_regrade_lowers_no_mark_unless_asked_and_changes_no_past_work(db, course):
    def past():
        return db.execute(select(Question.snapshot, Submission.answers, Submission.marks).join(Submission)).all()

    course.sit("ada", 1), course.sit("bob", 2)
    before = past()
    regrade = course.regrade(HALVE)
    assert course.scores() == [(3, 4), (3, 4)]
    course.apply(regrade)
    assert course.scores() == [(0, 4), (3, 4)]
    course.regrade(HALVE, never_lower=False)
    assert course.scores() == [(3, 4), (0, 4)]
    assert past() == before
    assert db.scalars(select(AuditEntry.summary).filter_by(action="regrade")).all()[1:] == [
        "Undid a regrade. “Square”: key corrected to A = key/2. Scores raised: 0. Lowered: 1.",
        "“Square”: key corrected to A = key/2. Scores raised: 1. Lowered: 1.",
    ]


def test_a_tolerance_is_a_share_of_the_key_whatever_came_before(course):
    ada, _ = course.sit("ada", 2 * 1.04), course.sit("bob", 2 * 1.06)
    course.regrade(NewTolerance(percent=5))
    assert course.scores() == [(3, 4), (0, 4)]
    course.regrade(NewTolerance(percent=3), never_lower=False)
    assert course.scores() == [(0, 4), (0, 4)]
    assert scoring.marks_of(ada, ada.submissions[0])[0]["message"] == "A little too much."


def test_regrades_combine_and_any_one_can_be_undone(course):
    course.sit("ada", 1.04), course.sit("bob", 2.08)
    halved = course.regrade(HALVE, never_lower=False)
    course.regrade(NewTolerance(percent=5), never_lower=False)
    assert course.scores() == [(3, 4), (0, 4)]
    course.apply(halved)
    assert course.scores() == [(0, 4), (3, 4)]


def test_it_covers_work_since_the_preview_and_attempts_still_running(db, course):
    ada, bob = course.sit("ada", None), course.sit("bob", None)
    regrade = course.propose(HALVE)
    assert not regrades.preview(db, course.quiz, regrade).moved
    course.answer(ada, 1)
    course.apply(regrade)
    course.answer(bob, 1)
    assert course.scores() == [(3, 4), (3, 4)]
    course.apply(regrade)
    assert course.scores() == [(0, 4), (0, 4)]


def test_a_double_click_does_not_halve_the_key_twice(db, school, course):
    ada = course.sit("ada", 1)
    course.regrade(HALVE)
    with pytest.raises(Refused, match="since that preview"):
        regrades.apply(db, school.prof, course.quiz, course.propose(HALVE), seen=0)
    assert keyed_at(ada) == 1


def test_an_override_survives(db, school, course):
    ada = course.sit("ada", 1)
    overrides.override(db, school.tam, ada, 1.5, "Method shown")
    course.apply(course.regrade(Drop(), never_lower=False))
    course.regrade(HALVE)
    assert course.scores() == [(1.5, 4)]
    overrides.undo_override(db, school.tam, ada)
    assert course.scores() == [(3, 4)]


def test_a_dropped_question_still_counts_for_whoever_would_lose_by_it(course):
    course.sit("ada", 1, second_right=True), course.sit("bob", 2, second_right=False)
    kindly = course.regrade(Drop())
    assert course.scores() == [(1, 1), (3, 4)]
    course.apply(kindly)
    course.regrade(Drop(), never_lower=False)
    assert course.scores() == [(1, 1), (0, 1)]


def test_a_later_attempt_gets_the_regrades_that_stand(course):
    course.sit("ada", 1)
    halved, _ = course.regrade(HALVE), course.regrade(Drop())
    late = course.deal()
    assert (keyed_at(late), late.attempt.possible) == (1, 1)
    course.apply(halved)
    assert (keyed_at(late), keyed_at(course.deal())) == (2, 2)


def test_a_key_from_a_template_mended_meanwhile_is_not_corrected_again(course, bank):
    ada = course.sit("ada", 1)
    bank["own.square"] = replace(square(1), version=2)
    bob = course.sit("bob", 1, True)
    course.regrade(HALVE)
    assert [keyed_at(each) for each in (ada, bob, course.deal())] == [1, 1, 1]


def test_the_key_of_a_mended_template_is_kept_with_the_tolerance_dealt(course, bank, monkeypatch):
    course.sit("ada", 1.015), course.sit("bob", 1.04)
    bank["own.square"] = replace(square(1), version=2)
    course.regrade(Redraw())
    assert course.scores() == [(3, 4), (0, 4)]
    monkeypatch.delitem(bank, "own.square")
    course.regrade(NewTolerance(percent=5), never_lower=False)
    assert course.scores() == [(3, 4), (3, 4)]
    with pytest.raises(Refused, match="fits no student"):
        course.regrade(Redraw())


def test_nothing_is_read_student_by_student_under_the_lock(db, course):
    def queries_under_lock():
        statements.clear()
        course.regrade(NewTolerance(percent=3))
        locked = next(at for at, text in enumerate(statements) if text.startswith("UPDATE quizzes"))
        return sum(text.startswith("SELECT") for text in statements[locked:])

    statements = []
    event.listen(db.get_bind(), "before_cursor_execute", lambda *call: statements.append(call[2]))
    course.sit("ada", 1, True)
    few = queries_under_lock()
    for _ in range(4):
        course.sit("bob", 1, True)
    assert queries_under_lock() == few


def test_no_student_who_starts_or_submits_during_a_regrade_is_missed(db, school, course):
    def sit(user_id):
        with new_session(db.get_bind()) as own:
            student = own.get_one(User, user_id)
            question = attempts.own_question(own, student, attempts.start(own, student, quiz_id).id, 1)
            Class(own, school, None, None).answer(question, 1)

    students, quiz_id = [accounts.add_user(db, f"s{number}", "Student") for number in range(12)], course.quiz.id
    for student in students:
        courses.enrol(db, school.course, student, Role.STUDENT)
    course.sit("ada", 1)
    with ThreadPoolExecutor(4) as pool:
        sittings = pool.map(sit, [student.id for student in students])
        next(sittings)
        course.regrade(HALVE)
        list(sittings)
    assert course.scores() == [(3, 4)] * 13


def test_a_mended_template_keeps_a_band_of_its_own(db, school, add_quiz):
    quiz = add_quiz(question=(Asked(template="trusses.bows-notation"),), tolerance=2.0)
    question = attempts.start(db, school.ada, quiz.id).questions[0]
    regrade = regrades.propose(Target(1, question.template), question, Redraw(), reason="Mended")
    assert regrades.apply(db, school.prof, quiz, regrade, seen=0).reached == 1
    part = scoring.variant_of(question).parts[-1]
    assert part.tolerance == pytest.approx(0.06 * abs(part.answer))
