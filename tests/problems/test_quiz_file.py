import re
import tomllib
from datetime import datetime, timedelta, timezone
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from problems.quiz import Question, Quiz, QuizError, parse_quiz, write_quiz
from problems.quiz_rules import Moment, Release
from problems.textfile import decode

MANUAL = Path(__file__).parents[2] / "docs" / "quiz-file.md"
QUESTION = '[[question]]\ntopic = "beams"\n'

tolerances, percents = st.floats(0.1, 25), st.floats(0, 100)
numbers = {"count": st.integers(1, 9), "points": st.floats(1e-9, 1000), "tolerance": st.none() | tolerances}
questions = st.builds(Question, topic=st.just("beams"), **numbers) | st.builds(
    Question, template=st.just("beams.overhang"), **numbers
)
offsets = st.none() | st.sampled_from([timezone(timedelta(minutes=minutes)) for minutes in (0, -360, 345, 19.5)])


@st.composite
def quizzes(draw):
    moments = sorted(draw(st.lists(st.sampled_from(Moment), min_size=3, max_size=3)), key=list(Moment).index)
    start = draw(st.datetimes(datetime.fromisoformat("2000-01-01"), datetime.fromisoformat("2990-01-01")))
    times = {
        name: (start + timedelta(days=3 * place)).replace(tzinfo=draw(offsets))
        for place, name in enumerate(("opens", "due", "closes"))
        if draw(st.booleans())
    }
    awkward = st.sampled_from("\"'\\\n\r\t\0\x1a\x7f\ufeff\u2028#[]=😀")
    return Quiz(
        title=draw(st.text(st.characters(codec="utf-8") | awkward, max_size=30)) + "x",
        units=draw(st.sampled_from(["si", "us"])),
        tolerance=draw(tolerances),
        attempts=draw(st.integers(0, 1000)),
        tries=draw(st.integers(1, 100)) if moments[0] is Moment.SUBMITTED else 1,
        try_penalty=draw(percents),
        late_penalty=draw(percents) if "due" in times else 0,
        time_limit=draw(st.none() | st.integers(1, 10_080)),
        release=dict(zip(Release.model_fields, moments, strict=True)),
        question=draw(st.lists(questions, min_size=1, max_size=3)),
        **times,
    )


@given(quizzes())
def test_any_quiz_is_read_back_exactly(quiz):
    text = decode(write_quiz(quiz).encode(), "quiz.toml")
    assert tomllib.loads(text)["title"] == quiz.title
    assert parse_quiz(text) == quiz
    assert parse_quiz(text).model_dump_json() == quiz.model_dump_json()


def test_a_written_file_is_as_a_person_would_write_it():
    text = (
        'title = "Exam"\ncloses = 2027-03-01 10:00:00\ntime_limit = 50\n\n'
        '[release]\nmarks = "closed"\nanswers = "never"\nsolutions = "never"\n\n'
        '[[question]]\ntopic = "beams"\npoints = 4\n'
    )
    assert write_quiz(parse_quiz(text)) == text


def test_the_manual_has_every_key_and_a_sample_that_works():
    manual = MANUAL.read_text("utf-8")
    assert parse_quiz(re.search(r"```toml\n(.*?)```", manual, re.DOTALL)[1]).length == 3
    for key in {*Quiz.model_fields, *Question.model_fields, *Release.model_fields} - {"question", "release"}:
        assert f"| `{key}` |" in manual


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("time-limit = 50", "unknown key 'time-limit'; did you mean 'time_limit'?"),
        ("close = 2027-03-01 09:00:00", "unknown key 'close'; did you mean 'closes'?"),
        ("tries = 0", "'tries' should be greater than or equal to 1, not 0."),
        ('late_penalty = "10%"', "'late_penalty' should be a valid number, not '10%'."),
        ("late_penalty = 10", "a late penalty needs a due time."),
        ("tolerance = 0.01", "'tolerance' should be greater than or equal to 0.1, not 0.01."),
        ("due = 2027-03-01", "'due': a time has a date and an hour, such as 2027-03-01 09:00:00."),
        ('opens = "03/01/2027 09:00"', "'opens': a time has a date and an hour, such as 2027-03-01 09:00:00."),
        ("opens = 2027-03-02 09:00:00\ncloses = 2027-03-01 09:00:00", "'closes' must be later than 'opens'."),
        ('[release]\nmarks = "handed in"', "release.marks: unknown moment 'handed in'; did you mean 'handed-in'?"),
        ('[release]\nsolution = "never"', "unknown key 'solution'; did you mean 'solutions'?"),
        ("[release]\ntries = 2", "move 'tries' above [release]."),
        ('marks = "closed"', "move 'marks' beneath a line [release]."),
        ("points = 2", "move 'points' beneath a line [[question]]."),
        ('release = "closed"', "write a line [release], then marks, answers and solutions beneath it."),
        (QUESTION + "time_limit = 5", "question 1: move 'time_limit' above the first [[question]]."),
        (QUESTION + "tolerance = 30", "question 1: 'tolerance' should be less than or equal to 25, not 30."),
        (
            '[release]\nmarks = "never"\nanswers = "closed"',
            "answers give the marks away, so they cannot be released before them.",
        ),
    ],
)
def test_a_fault_in_the_rules_gets_one_message(lines, message):
    with pytest.raises(QuizError) as refusal:
        parse_quiz(f'title = "T"\n{lines}\n{QUESTION}', "exam.toml")
    assert str(refusal.value) == f"exam.toml: {message}"


def test_a_time_without_seconds_gets_a_hint():
    with pytest.raises(QuizError, match=r"line 2.*needs its seconds"):
        parse_quiz(f'title = "T"\nopens = 2027-03-01 09:00\n{QUESTION}')
