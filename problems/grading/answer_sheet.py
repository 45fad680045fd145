"""Marks a paper exam's answer sheet, a row for each student, against the variants in its key file."""

import re
from dataclasses import replace

from problems.exports.key_file import FORM_COLUMN, STUDENT_COLUMNS, Form, KeyFile, KeyFileError, Student
from problems.grading.cells import Answer, Marker
from problems.grading.columns import OVERFLOW, find_columns, spill_test
from problems.grading.decimals import Decimals, Mark
from problems.grading.long_form import Progress
from problems.grading.results import Cell, Graded, PartResult, QuestionResult, StudentResult
from problems.tables import Row, Table, TableError
from problems.tables.headers import Header, folded, is_footer, spellings
from problems.tables.table import damage

_HEADINGS = {
    "student_id": "student id, student number, id number, id",
    "username": "username, login, email",
    "name": "name, student name, full name, student",
    FORM_COLUMN: "form, form code, code",
}


def grade_sheet(
    table: Table,
    key: KeyFile,
    *,
    sheet: str | None = None,
    decimal: Mark | None = None,
    progress: Progress = lambda done, total: None,
) -> Graded:
    """Raises `TableError` if nothing can be marked."""
    wanted = key.answer_columns
    known = spellings(_HEADINGS | {name: f"{name}, {name[1:]}" for name in wanted})
    header = find_columns(table, known, sheet, lambda header: _lacks(header, wanted))
    paper = _Sheet(header, key, Decimals(decimal))
    rows = paper.answered_rows()
    if not rows:
        raise TableError("The answer sheet has no answers in it yet.")
    students: dict[str, tuple[Row, StudentResult]] = {}
    for done, row in enumerate(rows, start=1):
        result = paper.mark(row)
        first, earlier = students.setdefault(result.student, (row, result))
        if first is not row and paper.answers_in(first) == paper.answers_in(row):
            paper.notes.append(f"Row {row.number} repeats row {first.number}, and counts once.")
        elif first is not row:
            why = f"This student is also in row {first.number}. Delete one row, or tell the two apart by their IDs."
            again = paper.refusal(row, next(name for name in (*STUDENT_COLUMNS, FORM_COLUMN) if paper.has(name)), why)
            students[result.student] = first, replace(earlier, questions=(*earlier.questions, again._replace(points=0)))
        progress(done, len(rows))
    return Graded(tuple(result for _, result in students.values()), (*table.notes, *paper.notes))


def _lacks(header: Header | None, wanted: list[str]) -> str:
    if header is None or FORM_COLUMN not in header.candidates:
        return (
            f"There is no column headed {FORM_COLUMN}. With --key, give the answer sheet that came with the exam; "
            "a table of templates and seeds needs no key."
        )
    missing = ", ".join(name for name in wanted if name not in header.candidates)
    return f"Row {header.row.number} has no column headed {missing}. Is the key file of another exam?" * bool(missing)


class _Sheet:
    def __init__(self, header: Header, key: KeyFile, decimals: Decimals) -> None:
        self._header, self._key, self._decimals = header, key, decimals
        self._columns = {name: header.candidates[name][0] for name in key.answer_columns}
        taken = {column for columns in header.candidates.values() for column in columns}
        for column, heading in enumerate(header.row.cells):
            if column not in taken and re.fullmatch(r"q\d+[a-z]", folded(heading)):
                self._columns[heading] = column  # the key has no such part, so anything under it is refused
        self._spills = spill_test(header, self._columns.values())
        self.notes: list[str] = []

    def has(self, name: str) -> bool:
        return name in self._header.candidates

    def answers_in(self, row: Row) -> list[str]:
        return [row.cell(column) for column in (self._header.column(FORM_COLUMN), *self._columns.values())]

    def answered_rows(self) -> list[Row]:
        """An empty row is a spare form or an absent student. Neither has scored zero."""
        rows, absent = [], []
        for row in self._header.body():
            code, *answers = self.answers_in(row)
            if not code and is_footer(row):
                continue
            if any(answers) or self._spills(row):
                rows.append(row)
                for text in answers:
                    self._decimals.learn(str(row.number), text)
            elif who := _label(self._student(row)):
                absent.append(f"{who} (row {row.number})")
        if absent:
            self.notes.append(f"Left out, since they have no answers: {', '.join(absent)}.")
        return rows

    def mark(self, row: Row) -> StudentResult:
        student, code = self._student(row), row.cell(self._header.column(FORM_COLUMN))
        try:
            form = self._key.form(code)
        except KeyFileError as error:
            questions: tuple[QuestionResult, ...] = (self.refusal(row, FORM_COLUMN, str(error)),)
        else:
            student, code = self._owner(row, student, form), form.code
            if self._spills(row):
                questions = (self.refusal(row, FORM_COLUMN, OVERFLOW),)
            elif harm := damage(student.student_id):
                questions = (self.refusal(row, "student_id", f"The ID {harm}. Format the column as text."),)
            else:
                questions = self._questions(row, form)
        label = _label(student) or f"Row {row.number}"
        return StudentResult(label, questions, student.student_id, student.username, student.name, code)

    def refusal(self, row: Row, name: str, why: str) -> QuestionResult:
        """Stands for a whole paper that cannot be marked."""
        column = self._header.candidates[name][0]
        part = PartResult.refused(name, Cell(row.number, column, row.cell(column)), why)
        return QuestionResult("", None, "", (part,), sum(each.points for each in self._key.forms[0].questions))

    def _student(self, row: Row) -> Student:
        return Student(**{name: row.cell(self._header.column(name)).lstrip("'") for name in STUDENT_COLUMNS})

    def _owner(self, row: Row, written: Student, form: Form) -> Student:
        """The key file knows a named form's student, even if a spreadsheet has since spoilt their ID."""
        printed = form.student
        if printed is None or not _label(written):
            return printed or written
        if written.student_id and printed.student_id and not damage(written.student_id):
            same = written.student_id.lstrip("0") == printed.student_id.lstrip("0")
        else:
            same = bool({written.username, written.name} & set(printed.model_dump().values()) - {""})
        if not same:
            self.notes.append(f"Row {row.number}: form {form.code} was printed for {_label(printed)}. Check the code.")
        return printed if same else written

    def _questions(self, row: Row, form: Form) -> tuple[QuestionResult, ...]:
        answers: list[dict[str, Answer]] = [{} for _ in form.questions]
        strays, used = [], form.columns
        for name, column in self._columns.items():
            cell = Cell(row.number, column, row.cell(column))
            if name in used:
                question, part = used[name]
                answers[question][part.id] = Answer.of(cell, str(row.number), self._decimals)
            elif cell.text.strip("-–—"):
                why = f"Form {form.code} has no part {name}. Check that the row's answers are in the right columns."
                strays.append(PartResult.refused(name, cell, why))
        questions = []
        for each, given in zip(form.questions, answers, strict=True):
            variant, parts = each.variant, Marker(each.variant, on_paper=True).mark(given)
            questions.append(QuestionResult(variant.template, variant.seed, variant.title, tuple(parts), each.points))
        return (*questions, *[QuestionResult("", None, "", tuple(strays), 0)] * bool(strays))


def _label(student: Student) -> str:
    return student.student_id or student.username or student.name
