import json
from pathlib import Path

import openpyxl
import pytest
from sqlalchemy import select
from typer.testing import CliRunner

import problems
from problems.exports.key_file import read_key_file
from problems.tables import write_csv
from webquiz.cli import app
from webquiz.cli.database import opened
from webquiz.services.enrolment import accounts, courses
from webquiz.storage.grading import PaperScore
from webquiz.storage.models import Role

TEMPLATE = "friction.ladder-force"


def run(*arguments):
    return CliRunner().invoke(app, arguments)


@pytest.fixture
def answers():
    """Writes answers.csv, in which ada is right, and adds `more` rows. Gives the number of parts."""

    def write(*more):
        variant = problems.generate(TEMPLATE, 7)
        rows = [["ada", TEMPLATE, 7, part.id, part.answer] for part in variant.parts]
        rows += [[student, TEMPLATE, seed, variant.parts[0].id, answer] for student, seed, answer in more]
        Path("answers.csv").write_bytes(write_csv([["student", "template", "seed", "part", "answer"], *rows]))
        return len(variant.parts)

    return write


@pytest.mark.parametrize(("row", "code", "place"), [(("bob", 7, "?"), 1, "column E"), (("bob", "x", 1), 2, "column C")])
def test_the_rest_comes_out_beside_a_cell_to_settle(answers, row, code, place):
    count = answers(row)
    result = run("grade", "answers.csv", "--json")
    ada, bob = json.loads(result.stdout)
    assert (result.exit_code, ada["score"], ada["max_score"], bob["unsettled"]) == (code, count, count, 1)
    assert f"Row {count + 2}, {place}" in result.stderr


def test_totals_and_feedback(answers):
    count = answers(("=bob", 7, ""))
    assert run("grade", "answers.csv", "--totals", "totals.xlsx", "--feedback", "pages").exit_code == 0
    rows = list(openpyxl.load_workbook("totals.xlsx", data_only=True).active.values)
    assert [row[:3] for row in rows[1:]] == [("ada", count, count), ("=bob", 0, count)]
    pages = sorted(path.name for path in Path("pages").iterdir())
    assert pages == ["all-students.html", "feedback-ada.html", "feedback-bob.html"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--totals", "answers.csv"), "would replace"),
        (("--totals", "totals.txt"), ".csv or .xlsx"),
        (("--feedback", "answers.csv"), "cannot write"),
        (("--key", "answers.csv"), "not JSON"),
        (("--course", "ME101"), "--title"),
        (("--tolerance", "nan"), "0.1 to 25"),
    ],
)
def test_bad_options(answers, options, cause):
    answers()
    result = run("grade", "answers.csv", *options)
    assert result.exit_code == 2
    assert cause in result.stderr


def test_a_paper_exam_from_export_to_gradebook():
    with opened(create=True) as db:
        course = courses.add_course(db, "ME101", "Statics")
        courses.enrol(db, course, accounts.add_user(db, "ada", "Ada Smith"), Role.STUDENT)
    Path("quiz.toml").write_text(f'title = "Midterm"\n[[question]]\ntemplate = "{TEMPLATE}"\npoints = 4')
    assert run("export", "quiz.toml", "--format", "pdf", "--variants", "2", "-o", "exam.pdf").exit_code == 0
    form = read_key_file(Path("exam-key.json").read_bytes()).forms[0]
    book = openpyxl.load_workbook("exam-answers.xlsx")
    columns = {cell.value: cell.column for cell in book.active[1]}

    def grade(**cells):
        for heading, value in cells.items():
            book.active.cell(2, columns[heading], value)
        book.save("exam-answers.xlsx")
        code = run("grade", "exam-answers.xlsx", "--key", "exam-key.json", "--course", "ME101").exit_code
        with opened() as db:
            return code, [(row.score, row.maximum) for row in db.scalars(select(PaperScore))]

    assert grade(username="ada", Q1a="smudged") == (1, [])
    assert grade(**{name: part.answer for name, (_, part) in form.columns.items()}) == (0, [(4, 4)])
