from random import Random

import pytest

import problems
from problems.quiz import Pick, Quiz, QuizError, parse_quiz, read_quiz

SAMPLE = """\
title = "Week 5: µ and σ"
units = "US"
[[question]]
template = "friction.incline-range"
points = 4
[[question]]
topic = "columns"   # any of the topic
count = 2
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_any_editor_saves_it(tmp_path, encoding):
    path = tmp_path / "quiz.toml"
    path.write_text(SAMPLE, encoding=encoding, newline="\r\n")
    quiz = read_quiz(path)
    assert (quiz.title, quiz.units, quiz.length, quiz.points) == ("Week 5: µ and σ", "us", 3, 6)
    assert Quiz.model_validate(quiz.model_dump(mode="json")) == quiz


def test_picks_follow_the_file_and_the_stream():
    quiz = parse_quiz(SAMPLE)
    papers = {tuple(quiz.pick(Random(seed))) for seed in range(20)}
    assert len(papers) > 1
    assert quiz.pick(Random(1)) == quiz.pick(Random(1))
    for fixed, first, second in papers:
        assert fixed == Pick("friction.incline-range", 4)
        assert first != second
        assert {problems.templates()[pick.template].topic for pick in (first, second)} == {"columns"}


def test_a_topic_uses_every_other_template_before_one_that_the_quiz_names():
    others = {name for name, template in problems.templates().items() if template.topic == "friction"}
    others.remove("friction.incline-range")
    quiz = Quiz(
        title="T",
        question=[{"topic": "friction", "count": len(others)}, {"template": "friction.incline-range"}],
    )
    assert {pick.template for pick in quiz.pick(Random(0))[:-1]} == others


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "friction.incline-range",
            "friction.incline-rnage",
            "1: unknown template 'friction.incline-rnage'; did you mean 'friction.incline-range'?",
        ),
        ("friction.incline-range", "zzzz", "expected one of "),
        ("friction.incline-range", "friction", 'question 1: that is a topic, so write topic = "friction"'),
        ('"columns"', '"Colums"', "question 2: unknown topic 'Colums'; did you mean 'columns'?"),
        ("points", "pionts", "question 1: unknown key 'pionts'; did you mean 'points'?"),
        ("[[question]]", "[[questions]]", "unknown key 'questions'; did you mean 'question'?"),
        ("title", "#", "'title' is missing"),
        ('"US"', '"metric"', "unknown unit system 'metric'; expected one of si, us."),
        ("count = 2", 'units = "si"', "question 2: move 'units' above the first [[question]]"),
        ("count = 2", 'template = "friction.incline-range"', "question 2: give either a template or a topic"),
        ("count = 2", "count = 100", "1 to 100 questions, and this has 101"),
        ("count = 2", "count = true", "question 2: 'count' should be a valid integer"),
        ("= 4", "= 0", "question 1: 'points' should be greater than 0, not 0"),
        ("= 4", "= nan", "question 1: 'points' should be a finite number"),
        ("= 4", "= 4,5", "line 5"),
        ('"US"', "“us”", "straight quotes"),
        pytest.param("= 4", "= " + "[" * 5000, "nested too deeply", id="deep"),
        pytest.param("= 4", "= " + "9" * 5000, "not valid TOML", id="long"),
    ],
)
def test_a_fault_is_placed_and_explained(old, new, message):
    with pytest.raises(QuizError, match=r"^week5\.toml: ") as refusal:
        parse_quiz(SAMPLE.replace(old, new), "week5.toml")
    assert message in str(refusal.value)


@pytest.mark.parametrize("rest", ["", '[question]\ntopic = "friction"', 'question = ["friction.incline-range"]'])
def test_questions_must_be_an_array_of_tables(rest):
    with pytest.raises(QuizError, match=r"begin each question with a line \[\[question\]\]"):
        parse_quiz(f'title = "T"\n{rest}')
