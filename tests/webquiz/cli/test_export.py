import csv
import json
from pathlib import Path

import openpyxl
import pytest
from typer.testing import CliRunner

from problems.exports import FORMATS
from problems.exports.key_file import lettered_options, read_key_file
from webquiz.cli import app

QUIZ = """title = "Week 5"
[[question]]
template = "beams.overhang"
points = 4
[[question]]
topic = "concepts"
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("quiz.toml").write_text(QUIZ)


def run(arguments):
    return CliRunner().invoke(app, arguments.split())


def export(arguments):
    outcome = run(f"export quiz.toml {arguments}")
    assert outcome.exit_code == 0, outcome.stderr
    return outcome


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_writes_its_file_and_says_what_to_do_next(name):
    out = f"out{FORMATS[name].suffix}"
    outcome = export(f"--format {name} --variants 2 -o {out}")
    assert outcome.stdout.splitlines()[0] == out and Path(out).stat().st_size
    assert "Next:\n  1. " in outcome.stderr and "Warning" not in outcome.stderr


def test_a_seed_gives_the_same_variants_in_every_format():
    for name in ("json", "csv", "pdf"):
        assert "can be guessed" in export(f"--format {name} --variants 2 --seed 7 -o out.{name}").stderr
    variants = json.loads(Path("out.json").read_bytes())
    key = read_key_file(Path("out-key.json").read_bytes())
    assert [each["seed"] for each in variants] == [each.variant.seed for form in key.forms for each in form.questions]
    with Path("out.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [(row["seed"], row["part"], row["answer"]) for row in csv.DictReader(file)]
    assert rows == [(str(each["seed"]), part["id"], str(part["answer"])) for each in variants for part in each["parts"]]
    (alone,) = json.loads(run(f"generate beams.overhang --seed {variants[2]['seed']} --json").stdout)
    assert variants[2] == alone | {"form": 2, "question": 1, "points": 4}


def test_without_a_seed_each_export_differs_and_keeps_the_earlier_key():
    first, second = (export("--format pdf --variants 1 -o exam.pdf") for _ in range(2))
    keys = [read_key_file(Path(name).read_bytes()) for name in ("exam-earlier-1/exam-key.json", "exam-key.json")]
    assert keys[0].seed != keys[1].seed
    assert f"Seed: {keys[0].seed}" in first.stderr and "exam-earlier-1" in second.stderr


def test_a_roster_goes_from_paper_to_marks():
    Path("class.csv").write_text("Student ID,First name,Last name\n007,Ada,Byron\n008,Li,Wei\n")
    export("--format pdf --roster class.csv --seed 3 -o exam.pdf")
    book, key = openpyxl.load_workbook("exam-answers.xlsx"), read_key_file(Path("exam-key.json").read_bytes())
    for heading, cell in zip(book.active[1], book.active[2], strict=True):
        match key.forms[0].columns.get(heading.value):
            case _, part if part.type == "choice":
                cell.value = next(letter for letter, text in lettered_options(part).items() if text == part.answer)
            case _, part:
                cell.value = f"{part.answer:.4g}"
    book.save("exam-answers.xlsx")
    marked = json.loads(run("grade exam-answers.xlsx --key exam-key.json --json").stdout)[0]
    assert [form.student.name for form in key.forms] == ["Ada Byron", "Li Wei"]
    assert (marked["student"], marked["score"], marked["max_score"]) == ("007", 5, 5)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("quiz.toml --format moodel -o old", "did you mean 'moodle'?"),
        ("quiz.toml --format pdf --paper a3 -o old", "a4 or letter"),
        ("quiz.toml --format pdf --variants 0 -o old", "at least 1"),
        ("quiz.toml --format pdf --variants 999999999 -o old", "at most 2,000"),
        ("quiz.toml --format pdf --seed -1 -o old", "a seed is a whole number"),
        ("quiz.toml --format pdf --roster absent.csv -o old", "absent.csv"),
        ("quiz.toml --format pdf -o absent/old", "there is no folder absent"),
        ("quiz.toml --format pdf -o .", "it is a folder"),
        ("quiz.toml --format json -o quiz.toml", "is being read"),
        ("wrong.toml --format json -o old", "question 1: unknown template 'beams.overhung'; did you mean"),
    ],
)
def test_bad_input_is_explained_and_spoils_nothing(arguments, message):
    Path("wrong.toml").write_text(QUIZ.replace("overhang", "overhung"))
    Path("old").write_text("older")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    outcome = run(f"export {arguments}")
    assert (outcome.exit_code, outcome.stdout) == (2, "") and message in outcome.stderr
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
