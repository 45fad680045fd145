import json

import pytest
from typer.testing import CliRunner

from webquiz.cli import app

RIGHT = '{"typed": "−12,5", "expected": "-12.5 kN"}'
WRONG = '{"typed": 1.25e2, "expected": "12.5 kN", "student": 7}'


def run(*arguments, **options):
    result = CliRunner().invoke(app, ["mark", *arguments], **options)
    return result, [json.loads(line) for line in result.stdout.splitlines()]


@pytest.mark.parametrize(
    ("arguments", "verdict"),
    [
        (["-12.5", "--expected", "-12.5 kN"], "correct"),
        (["--expected", "-12.5 kN", "-1.25e4 N"], "correct"),
        (["-.5", "--expected", "0.5"], "incorrect"),
        (["", "--expected", "0.5"], "invalid"),
        (["102", "--expected", "100", "--percent", "2"], "correct"),
        (["100.6", "--expected", "100", "--absolute", "0.5"], "incorrect"),
        (["120", "--expected", "124", "--figures", "2"], "correct"),
        (["0.1", "--expected", "0 kN", "--scale", "40"], "correct"),
        (["-45°", "--expected", "315 deg", "--direction"], "correct"),
    ],
)
def test_one_answer(arguments, verdict):
    result, [line] = run(*arguments)
    assert (result.exit_code, line["verdict"]) == (0, verdict)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["5"], "--expected"),
        (["5", "--batch", "-"], "either"),
        (["5", "--expected", "5 blorps"], "blorps"),
        (["5", "--expected", "5", "--percent", "1", "--figures", "3"], "give one"),
        (["5", "--expected", "0", "--scale", "nan"], "finite"),
        (["--dirction", "--expected", "5"], "No such option"),
        (["--batch", "missing.jsonl"], "missing.jsonl"),
    ],
)
def test_bad_input(arguments, cause):
    result, lines = run(*arguments)
    assert (result.exit_code, lines) == (2, [])
    assert cause in result.stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_batch_from_a_windows_file(tmp_path, encoding):
    path = tmp_path / "answers.jsonl"
    path.write_bytes(f"{RIGHT}\r\n\r\n  \r\n{WRONG}".encode(encoding))
    result, lines = run("--batch", str(path))
    assert result.exit_code == 0
    assert lines == [
        {"verdict": "correct", "message": "Read as −12.5 kN."},
        {"verdict": "incorrect", "message": "Read as 125 kN."},
    ]


def test_an_empty_batch_says_so():
    result, lines = run("--batch", "-", input="\n")
    assert (result.exit_code, lines) == (0, [])
    assert "empty" in result.stderr


def test_a_line_separator_in_an_answer_does_not_split_its_line():
    result, [line] = run("--batch", "-", input='{"typed": "5\u2028", "expected": "5"}')
    assert (result.exit_code, line["verdict"]) == (0, "correct")


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ("12.5 kN", "not JSON"),
        ("[]", "one object"),
        ("[" * 100_000, "too deeply"),
        ('{"typed": "5"}', '"expected" is missing'),
        ('{"typed": null, "expected": "5"}', "must be text"),
        ('{"typed": "5", "typed": "6", "expected": "5"}', "more than once"),
        ('{"typed": "5", "expected": "five"}', "expected answer"),
    ],
    ids=range(7),
)
def test_a_bad_line_is_named_and_the_others_are_marked(bad, cause):
    result, lines = run("--batch", "-", input=f"{RIGHT}\n\n{bad}\n{WRONG}\n")
    assert result.exit_code == 2
    assert [line["verdict"] for line in lines] == ["correct", "invalid", "incorrect"]
    assert lines[1]["bad_line"] == 3
    assert cause in lines[1]["message"]
    assert "line 3" in result.stderr
