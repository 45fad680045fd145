"""The gradebook for a person to read or work on."""

from problems.tables import Cell, write_csv, write_xlsx
from webquiz.grade_files.shared import GradeFile, distinct
from webquiz.services.grading.gradebook import Book

_PERSON = ("Name", "Student ID", "Username", "Email", "Section", "Status")


def as_csv(book: Book) -> GradeFile:
    return GradeFile(write_csv(_table(book)), ".csv")


def as_xlsx(book: Book) -> GradeFile:
    return GradeFile(write_xlsx({"Gradebook": _table(book)}), ".xlsx")


def _table(book: Book) -> list[list[Cell]]:
    titles = distinct(f"{column.title} (out of {column.points:g})" for column in book.columns)
    table: list[list[Cell]] = [[*_PERSON, *titles, "Total", "Out of", "Percent", "In progress"]]
    for student, scores, points, total in book.rows():
        person = student.name, student.student_id, student.username, student.email, student.section
        sums = (total.points, total.out_of, 100 * total.points / total.out_of) if total.columns else (None,) * 3
        numbers = [None if number is None else round(number, 2) for number in (*points, *sums)]
        running = [c.title for c, score in zip(book.columns, scores, strict=True) if score and not score.finished]
        table.append([*person, "dropped" if student.dropped else "enrolled", *numbers, "; ".join(running)])
    return table
