import re
from html import unescape

import pytest
from sqlalchemy import func, select
from sqlalchemy.exc import OperationalError

import problems
from problems.html import answer, equation
from problems.quiz import Question
from webquiz.services import Refused, access
from webquiz.services.enrolment import accounts, courses
from webquiz.services.practising import mastery, practice, practice_guard, practice_mistakes, practice_switch
from webquiz.services.practising.practice_work import Move
from webquiz.services.sitting import attempts, scoring, submissions
from webquiz.storage.models import Role
from webquiz.storage.practice import PracticeProblem

HOME = "/courses/1/practice"
# 140 kN at 30 mm on 150 by 100 mm: P/A is 9.333 MPa, and Pe/Z is 11.2 MPa.
COLUMN = {"b": "150 mm", "d": "100 mm", "P": "140 kN", "e": "30 mm"}
RIGHT = {"sigma_0": "9.333", "sigma_max": "20.53", "sigma_min": "-1.867"}
WRONG_SIGN = RIGHT | {"sigma_min": "1.867"}


@pytest.fixture
def place(db, school):
    return lambda name="ada": access.membership(db, getattr(school, name), school.course.id)


@pytest.fixture
def deal(db, place):
    """Gives someone the column above, or another variant."""
    column = problems.generate("columns.rectangular", 2**62 + 12345, pins=COLUMN)

    def dealt(name="ada", variant=column):
        position = 1 + len(practice.latest(db, place(name), 1000))
        db.add(problem := practice.new_problem(place(name), position, variant, "Because.", ""))
        db.commit()
        return problem

    return dealt


@pytest.fixture
def work(db, deal):
    """A new problem, after some moves: an action, or the answers to check."""

    def worked(*moves, name="ada"):
        problem = deal(name)
        for move in moves:
            practice.play(db, problem, Move(move, {}) if isinstance(move, str) else Move("check", move))
        return problem

    return worked


def only(monkeypatch, *names):
    monkeypatch.setattr(practice, "offered", lambda *_: [problems.templates()[name] for name in names])


def test_a_student_picks_a_topic_and_units_and_a_double_click_deals_once(db, school, visit):
    ada = visit("ada")
    chart = ada.get(HOME)
    pages = [ada.send(chart, topic="columns", units="us", seed="7") for _ in range(2)]
    [problem] = db.scalars(select(PracticeProblem))
    assert [page.request.path for page in pages] == [f"{HOME}/1"] * 2 and "You chose Columns." in pages[0].text
    assert (problem.topic, problem.snapshot["units"]) == ("columns", "us")
    assert problem.snapshot["seed"] > 2**32 and str(problem.snapshot["seed"]) not in pages[0].text
    done = ada.send(pages[0], action="give-up")
    assert ada.send(done, topic="columns").request.path == f"{HOME}/2"
    assert ada.send(chart, topic="nonsense").status_code == 409


@pytest.mark.parametrize(
    ("moves", "score"),
    [
        ((RIGHT,), 100),
        (("hint-1", "hint-1", RIGHT), 75),
        (("hint-5", RIGHT), 100),
        (("hint-1", "hint-2", "hint-3", "hint-4", RIGHT), 25),
        ((WRONG_SIGN, WRONG_SIGN, RIGHT), 75),
        ((WRONG_SIGN, "hint-1", RIGHT), 67),
        ((RIGHT | {"sigma_0": "nine"}, {"sigma_0": "9.333"}, {}, RIGHT), 100),
        (({"sigma_0": "10", "sigma_max": "21.2", "sigma_min": "-1.2"}, "give-up"), 67),
        (("give-up", RIGHT), 0),
        (("hint-1",), None),
    ],
)
def test_what_a_problem_scores(work, moves, score):
    assert work(*moves).score == score


def test_mastery_is_the_mean_of_the_last_five_scores(db, place, work):
    percents = []
    for moves in (["give-up"], [RIGHT], ["hint-1"], ["hint-1", RIGHT], [RIGHT], [RIGHT], [RIGHT]):
        work(*moves)
        percents.append(mastery.of(db, place())["columns"].percent)
    assert percents == [0, 20, 20, 35, 55, 75, 95]


def test_each_hint_adds_one_step_and_keeps_what_was_typed(deal, visit):
    variant, ada = practice.variant_of(deal()), visit("ada")
    steps = [equation(variant, item.step) for item in variant.solution if item.step]
    page, shown = ada.get(f"{HOME}/1"), []
    for number in (1, 2, 3):
        page = ada.send(page, {"sigma_max": "<b>'12"}, action=f"hint-{number}")
        shown.append(sum(step in page.text for step in steps))
    assert shown == [0, 1, 2]  # the first step is only words
    assert ada.answers_on(ada.get(f"{HOME}/1"))["sigma_max"] == "<b>'12" and "<b>" not in page.text
    page = ada.send(page, dict.fromkeys(RIGHT, "1"))
    assert "Not there yet" in page.text and not re.search(r"20\.53|1\.867", page.text)
    page = ada.send(page, action="give-up")
    assert "20.53" in page.text and all(step in page.text for step in steps)


@pytest.mark.parametrize("template", ["beams.draw-simple", "equilibrium.free-body-ladder", "concepts.friction"])
def test_drawings_and_choices_are_marked(deal, visit, template):
    variant, ada = problems.generate(template, 1), visit("ada")
    deal(variant=variant)
    page = ada.get(f"{HOME}/1")
    assert ("Show a hint" in page.text) == (template != "concepts.friction")
    drawn = [part for part in variant.parts if hasattr(part, "right_drawing")]
    assert not any(answer(part) in unescape(page.text) for part in drawn)
    right = {part.id: part.right_drawing() if part in drawn else part.answer for part in variant.parts}
    assert ada.send(page, right | {variant.parts[-1].id: "{"}).status_code == 422
    assert "Solved" in ada.send(page, right).text and "20%" in ada.get(HOME).text


def test_answers_outlive_an_expired_page_and_a_failed_database(deal, visit, monkeypatch):
    deal()
    page = (ada := visit("ada")).get(f"{HOME}/1")
    expired = ada.send(page, RIGHT, csrf_token="old")

    def locked(*_):
        raise OperationalError("", {}, Exception("locked"))

    with monkeypatch.context() as patch:
        patch.setattr(practice, "play", locked)
        failed = ada.send(expired)
    assert (expired.status_code, failed.status_code) == (400, 503)
    assert "Solved" in ada.send(failed).text


def test_only_its_owner_reaches_a_problem(deal, visit):
    deal()
    bob, rival = visit("bob"), visit("rival")
    assert bob.get(f"{HOME}/1").status_code == bob.post(f"{HOME}/1", action="give-up").status_code == 404
    assert rival.get(HOME).status_code == rival.post(HOME).status_code == 404
    assert {visit(name).post(f"{HOME}/switch", state="off").status_code for name in ("bob", "tam")} == {404}


def test_switching_off_shuts_open_problems_and_past_solutions(work, visit):
    work(RIGHT), work()
    ada, prof = visit("ada"), visit("prof")
    page = ada.get(f"{HOME}/2")
    assert prof.post(f"{HOME}/switch", state="until", until="soon").status_code == 422
    assert "Practice is off" in prof.post(f"{HOME}/switch", state="off").text
    refused = ada.send(page, {"sigma_0": "4321"}, action="give-up")
    for each in (refused, ada.get(HOME), ada.get(f"{HOME}/1"), ada.post(HOME)):
        assert "switched practice off" in each.text and "20.53" not in each.text
    assert "4321" in refused.text and "Check my answers" in prof.post(HOME).text
    prof.post(f"{HOME}/switch", state="on")
    assert "20.53" in ada.get(f"{HOME}/1").text and "20.53" not in ada.get(f"{HOME}/2").text


def test_a_pause_tells_students_when_it_ends(db, place, visit, clock, add_quiz):
    practice_switch.pause_during(db, place("prof"), add_quiz(title="<Final>", closes="2027-03-01 11:00").id)
    assert "while “<bdi>&lt;Final&gt;</bdi>” is open" in visit("ada").get(HOME).text


@pytest.mark.parametrize("source", [{"template": "concepts.friction"}, {"topic": "concepts"}])
def test_a_pool_is_left_out_until_its_quiz_has_closed(db, place, deal, add_quiz, clock, source):
    def is_offered():
        return "concepts.friction" in {each.id for each in practice.offered(db, place())}

    deal(variant=problems.generate("concepts.friction", 1))
    add_quiz(question=(Question(**source),), opens="2027-03-01 10:00", closes="2027-03-01 11:00")
    assert not is_offered()
    with pytest.raises(Refused, match="put away"):
        practice.own(db, place(), 1)
    clock.advance(hours=3)
    assert is_offered() and practice.own(db, place(), 1)


def test_a_graded_question_is_neither_dealt_nor_shown_until_its_release(db, school, place, deal, add_quiz, monkeypatch):
    quiz = add_quiz(question=(Question(template="columns.rectangular"),), release={"marks": "handed-in"})
    attempt = attempts.start(db, school.ada, quiz.id)
    twin = scoring.dealt(attempt.questions[0]).model_copy(update={"seed": 1, "statement": "In other words."})
    deal(variant=twin)
    only(monkeypatch, twin.template)
    monkeypatch.setattr(problems, "generate", lambda *_: twin)
    for refused in (lambda: practice.own(db, place(), 1), lambda: practice.deal(db, place(), "", "si")):
        with pytest.raises(Refused):
            refused()
    assert practice.deal(db, place("bob"), "", "si")
    submissions.hand_in(db, attempt)
    assert practice.own(db, place(), 1)


def test_shuffled_options_are_the_same_question_and_other_numbers_are_not():
    one, other = (
        problems.generate("concepts.friction", seed, pins={"question": "angle-of-friction"}) for seed in (1, 2)
    )
    assert one.parts[0].options != other.parts[0].options and practice_guard.is_same(one, other)
    assert not practice_guard.is_same(*(problems.generate("columns.rectangular", seed) for seed in (1, 2)))


def test_dealing_is_limited_by_the_room_it_takes(db, school, visit, clock, monkeypatch):
    only(monkeypatch, "columns.rectangular")  # about 10 kB each
    monkeypatch.setattr(practice, "BURST_KILOBYTES", 15)
    ada = visit("ada")
    assert [ada.post(HOME).status_code for _ in range(3)] == [200, 200, 429]
    assert db.scalar(select(func.count(PracticeProblem.id))) == 2
    clock.advance(minutes=1)
    assert ada.post(HOME).status_code == 200


def test_a_mistake_is_repeated_from_its_second_problem_until_a_full_score(db, place, work):
    work(WRONG_SIGN, WRONG_SIGN | {"sigma_0": "9.33"})
    assert practice_mistakes.repeated(db, place()) == {}
    work(WRONG_SIGN, RIGHT)
    assert practice_mistakes.repeated(db, place())["columns.rectangular"].times == 2
    work(RIGHT)
    assert practice_mistakes.repeated(db, place()) == {}


def test_the_class_map_counts_only_students_and_its_queries_do_not_grow(db, school, work, visit, queries):
    work(WRONG_SIGN), work(WRONG_SIGN), work(WRONG_SIGN, RIGHT, name="bob"), work(WRONG_SIGN, name="prof")
    # Ada has 67 twice, which is 26%, and Bob has 75 once, which is 15%.
    assert mastery.of_class(db, school.course.id) == {"columns": ({"Learning": 2}, 20)}
    [common] = practice_mistakes.commonest(db, school.course.id)
    assert (common.students, common.times) == (2, 3)
    tam = visit("tam")
    assert re.findall(r'"stage">(\d+)%', tam.get(HOME).text) == ["26", "15"]
    assert re.findall(r'"stage">(\d+)%', tam.get(HOME, search="bob").text) == ["15"]
    before = queries(tam, HOME)
    for name in "cdef":
        setattr(school, name, accounts.add_user(db, name * 3, name))
        courses.enrol(db, school.course, getattr(school, name), Role.STUDENT)
        work(WRONG_SIGN, name=name)
    assert queries(tam, HOME) == before
