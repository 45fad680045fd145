import datetime
import io

import openpyxl
import pytest

import problems
from problems.drawn_parts.base import DrawnPart
from problems.exports.key_file import Form, KeyFile, KeyQuestion, Student
from problems.grading import grade_long, grade_sheet, long_form, long_rows, workers
from problems.grading.feedback import feedback_files
from problems.grading.totals import total_rows
from problems.quiz import Question, Quiz
from problems.tables import TableError, read_table, write_csv, write_xlsx
from tests.problems import samples

HEADER = ["student", "template", "seed", "part", "answer"]
SEED = 4611686018427387905
CODE, OTHER_CODE = "CCC-CCC", "DCC-CCD"


@pytest.fixture
def by_hand(monkeypatch):
    """`column` has the answers 10, 14 and 6 MPa; `rod` has 100 MPa, 0.0005 and 0.5 mm."""
    monkeypatch.setattr(long_rows, "_template", lambda name: samples.column if name == "column" else "No template.")
    monkeypatch.setattr(long_form, "find", lambda name: samples.column)


def graded(*rows, header=HEADER, **options):
    return grade_long(read_table(write_csv([header, *rows]), "answers"), **options)


def column(student, *answers, seed=SEED):
    parts = ("sigma_0", "sigma_max", "sigma_min")
    return [[student, "column", seed, part, answer] for part, answer in zip(parts, answers, strict=False)]


def parts(student):
    return [part for question in student.questions for part in question.parts]


def verdicts(result):
    return [[part.verdict for part in parts(student)] for student in result.students]


def places(result):
    return [part.cell.place for _, part in result.unsettled]


@pytest.mark.usefixtures("by_hand")
class TestLongForm:
    def test_follow_through_and_diagnosis_in_any_order_of_rows(self):
        rows = [*column("ann", "12", "16 MPa", "8000 kPa"), *column("bo", 10, 15, "")]
        result = graded(*reversed(rows))
        assert verdicts(result) == [["correct", "incorrect", "blank"], ["incorrect", *["follow-through"] * 2]]
        assert [(each.student, each.score, each.max_score) for each in result.students] == [("bo", 1, 3), ("ann", 2, 3)]
        assert parts(result.students[0])[1].message == "Wrong axis."

    def test_an_unreadable_cell_has_a_place_and_no_score(self):
        result = graded(*column("ann", "10", "fourteen-ish", "01/02/2026"), *column("bo", 10, 14, 6))
        assert places(result) == ["Row 3, column E", "Row 4, column E"]
        assert [part["score"] for part in result.students[0].to_json()["parts"]] == [1, None, None]
        assert list(total_rows(result.students))[1:] == [["ann", None, 3, None, 2, None], ["bo", 3, 3, 100, 0, 3]]

    @pytest.mark.parametrize(
        ("answer", "own", "others", "options", "verdict"),
        [
            ("10,000", "14", "6,0", {}, "correct"),
            ("10,000 kPa", "14", "6.0", {}, "correct"),
            ("10,000", "14,0", "6.0", {}, "correct"),
            ("10,000", "14", "6", {}, "invalid"),
            ("10,000", "14", "6", {"decimal": ","}, "correct"),
            ("10.000", "14", "6", {}, "correct"),
            ("10.000 kPa", "14", "6,0", {}, "invalid"),
            ("10.000 kPa", "14", "6.000,0 kPa", {}, "correct"),
            ("(10)", "14", "6", {}, "invalid"),
            ("10,000", "14..0", "6,0", {}, "correct"),
        ],
    )
    def test_a_number_that_reads_two_ways(self, answer, own, others, options, verdict):
        result = graded(*column("ann", answer, own), *column("bo", 10, 14, others), **options)
        assert verdicts(result)[0][0] == verdict

    def test_a_decimal_comma_without_quotes_is_not_marked_as_its_whole_part(self):
        text = "student,template,seed,part,answer,note\nann,column,1,sigma_0,10,9,\nbo,column,1,sigma_0,10,2\n"
        assert verdicts(grade_long(read_table(text, "answers"))) == [["refused"], ["correct"]]

    def test_a_workbooks_numbers_dates_and_percentages(self):
        book = openpyxl.Workbook()
        rows = column("ann", 10.001, datetime.date(2026, 1, 14), 0.06, seed=7) + column("bo", "10,0", seed=str(SEED))
        for row in (HEADER, *rows, *column("cy", 10)):
            book.active.append(row)
        book.active["E4"].number_format = "0%"
        book.save(content := io.BytesIO())
        result = grade_long(read_table(content.getvalue(), "answers"))
        assert [each[0] for each in verdicts(result)] == ["correct", "correct", "refused"]
        assert places(result) == ["Row 3, column E", "Row 4, column E", "Row 6, column C"]

    @pytest.mark.parametrize(
        ("place", "value", "cause"),
        [
            (0, "", "student is missing"),
            (0, "1.2E+11", "rounded"),
            (1, "colum", "No template"),
            (2, "4.61169E+18", "rounded"),
            (2, "4611686018427380000", "15 of its digits"),
            (2, "-1", "whole number"),
            (2, 2**63, "whole number"),
            (3, "sigma_mx", "did you mean 'sigma_max'"),
            (5, "2", "at version 1, not 2"),
            (6, "kN", "si or us"),
        ],
    )
    def test_a_bad_row_is_refused_and_the_rest_are_marked(self, place, value, cause):
        good, bad = ([student, "column", 7, "sigma_0", 10, "1", "SI"] for student in ("ann", "bo"))
        bad[place] = value
        result = graded(good, bad, header=[*HEADER, "version", "units"])
        ((_, part),) = result.unsettled
        assert (part.verdict, part.cell.row, part.cell.column) == ("refused", 3, place)
        assert cause in part.message
        assert (result.students[0].score, result.students[1].score) == (1, 0)

    def test_repeated_rows(self):
        result = graded(*column("ann", 10), *column("ann", 10), *column("bo", 10), *column("bo", 11))
        assert verdicts(result) == [["correct"], ["invalid"]]
        assert "Row 4 gives another answer" in result.unsettled[0][1].message

    def test_a_part_without_a_row_is_blank_only_if_it_was_set(self):
        result = graded(*column("ann", 10, 14), *column("bo", 10, seed=8))
        assert verdicts(result) == [["correct", "correct"], ["correct", "blank"]]
        assert "sigma_min" in result.notes[0] and "sigma_max of test.sample for bo" in result.notes[1]

    def test_a_column_of_units_and_a_wider_tolerance(self):
        row = ["ann", "column", 7, "Direct stress", 10_300, "kPa"]
        assert verdicts(graded(row, header=[*HEADER, "Unit"])) == [["incorrect"]]
        assert verdicts(graded(row, header=[*HEADER, "Unit"], tolerance=5)) == [["correct"]]

    def test_feedback_keeps_names_as_text_and_gives_nothing_away(self):
        result = graded(*(row for name in ("../<b>", "..\\<B>") for row in column(name, "<i>", 15)))
        pages = {name: "".join(text) for name, text in feedback_files(result.students, "A & B", keys=False)}
        assert list(pages) == ["feedback-b.html", "feedback-B~2.html", "all-students.html"]
        page = pages["feedback-b.html"]
        assert all(text in page for text in ("../&lt;b&gt;", "&lt;i&gt;", "A &amp; B", "Wrong axis.", "Not marked yet"))
        assert not any(text in page for text in (str(SEED), "14 MPa", "14\xa0MPa", "&lt;B&gt;"))
        assert "Answer: 14\xa0MPa" in "".join(next(feedback_files(result.students, "", keys=True))[1])


def test_the_banks_own_keys_earn_full_marks_in_several_processes(monkeypatch):
    monkeypatch.setattr(workers, "JOBS_A_WORKER", 1)
    monkeypatch.setattr(workers, "BATCH", 1)
    asked = [("beams.draw-simple", "si"), ("trusses.bows-notation", "us")]
    rows = [
        ["ann", name, SEED, part.id, part.right_drawing() if isinstance(part, DrawnPart) else part.answer, units]
        for name, units in asked
        for part in problems.generate(name, SEED, units).parts
    ]
    (ann,) = graded(*rows, header=[*HEADER, "units"]).students
    assert ann.score == ann.max_score == len(rows)
    assert [question.template for question in ann.questions] == [name for name, _ in asked]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("student,template,part,answer\na,b,c,d", "no column headed seed"),
        ("name,form,Q1a\nAnn,CCC-CCC,1", "--key"),
        (write_xlsx({name: [HEADER, HEADER[::-1]] for name in "AB"}), "Several sheets"),
    ],
    ids=["empty", "no seed", "answer sheet", "two sheets"],
)
def test_a_table_that_cannot_be_marked(content, cause):
    with pytest.raises(TableError, match=cause):
        grade_long(read_table(content, "answers"))


@pytest.fixture(scope="module")
def key():
    """Q1 is `column`, for 6 points, and Q2 a choice whose answer is B, No. The second form has a drawing instead."""
    force, beam = problems.generate(samples.force, 1), problems.generate("beams.draw-simple", 1)
    first = KeyQuestion(points=6, variant=problems.generate(samples.column, 1))
    choice, drawing = (
        KeyQuestion(points=2, variant=each.model_copy(update={"parts": each.parts[-1:]})) for each in (force, beam)
    )
    forms = (
        Form(code=CODE, questions=(first, choice)),
        Form(code=OTHER_CODE, student=Student(student_id="007", name="Bo Roy"), questions=(first, drawing)),
    )
    return KeyFile(title="Exam", seed=1, quiz=Quiz(title="Exam", question=(Question(topic="gone"),)), forms=forms)


def sheet(key, *rows):
    header = ["Student ID", "Form code", "Q1a", "q1 b", "Q1(c)", "2a", "Q2b"]
    return grade_sheet(read_table(write_xlsx({"Answers": [["Exam"], header, *rows]}), "sheet"), key)


def test_a_sheet_is_marked_from_the_key_file_alone(key):
    (ann,) = sheet(key, ["ann", "ccc ccc", 12, "16,0", None, "B"]).students
    assert [part.verdict for part in parts(ann)] == ["incorrect", "follow-through", "blank", "correct"]
    assert (ann.score, ann.max_score, ann.form) == (4, 8, CODE)


def test_a_choice_by_letter_or_by_text(key):
    typed = ["b", "(B)", "no.", "B: No", "A", "Yes", "C", "A) No"]
    result = sheet(key, *([f"s{row}", CODE, 10, 14, 6, each] for row, each in enumerate(typed)))
    assert [each[-1] for each in verdicts(result)] == ["correct"] * 4 + ["incorrect"] * 2 + ["invalid"] * 2


@pytest.mark.parametrize(("mark", "credit"), [(1, 1), ("0,5", 0.5), ("75%", 0.75), (0, 0), (2, None), (None, None)])
def test_a_drawing_takes_a_persons_mark(key, mark, credit):
    (bo,) = sheet(key, [7, OTHER_CODE, 10, 14, 6, mark]).students
    assert (bo.student, bo.name, parts(bo)[-1].credit) == ("007", "Bo Roy", credit)


def test_what_goes_wrong_in_copying_out_papers(key):
    result = sheet(
        key,
        ["ann", "CCC-CCD", 10, 14, 6, "B"],
        ["cy", CODE, None, 10, 14, 6, "B"],
        ["di", CODE],
        ["ed", OTHER_CODE, 10, 14, 6, 1],
        ["ed", OTHER_CODE, 10, 14, 6, 1],
        ["ed", CODE, 10, 14, 6, "B"],
        [None, CODE],
    )
    assert places(result) == ["Row 3, column B", "Row 4, column F", "Row 4, column G", "Row 8, column A"]
    assert "miscopied" in result.unsettled[0][1].message
    assert [(each.student, each.max_score) for each in result.students] == [("ann", 8), ("cy", 8), ("ed", 8)]
    assert all(text in " ".join(result.notes) for text in ("di (row 5)", "printed for 007", "Row 7 repeats row 6"))


def test_a_sheet_that_lacks_a_column_is_refused(key):
    with pytest.raises(TableError, match="no column headed Q1c, Q2a"):
        grade_sheet(read_table(f"name,form,Q1a,Q1b\nAnn,{CODE},10,14", "sheet"), key)
