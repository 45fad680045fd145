"""Blackboard finds a column by its own number for it, which comes from the teacher or from their download."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from problems.tables import Row, TableError, read_table, write_csv
from webquiz.grade_files.shared import GradeFile, decimals
from webquiz.services import Refused
from webquiz.services.enrolment.class_list import Student
from webquiz.services.grading.gradebook import Book, Column

_PERSON = ("Last Name", "First Name", "Username", "Student ID", "Last Access", "Availability")
_HEADING = re.compile(r"(?P<title>.*?) ?(?:\[(?P<kind>[^\[\]]*)\])? ?\| ?(?P<number>[0-9]+)", re.DOTALL)
_POINTS = re.compile(r"(?P<whole>[0-9]+(?:,[0-9]{3})*)(?:[.,](?P<fraction>[0-9]+))?")
_TAKES_NO_POINTS = re.compile(r"up to|Percentage|Letter|Text|Complete")


class _Theirs(NamedTuple):
    at: int
    title: str
    kind: str  # such as "Total Pts: 10 Score"
    number: str


def numbered(book: Book, numbers: Mapping[str, str]) -> GradeFile:
    """`numbers` holds Blackboard's number for each column, by its key."""
    numbers = _checked(book, numbers)
    if missing := [column.title for column in book.columns if column.key not in numbers]:
        raise Refused(f"Choose your download from Blackboard, or give its column number for: {', '.join(missing)}.")
    titles = (f"{c.title.replace('|', '/')} [Total Pts: {c.points:g} Score] |{numbers[c.key]}" for c in book.columns)
    table = [[*_PERSON, *titles]]
    for student, _, points, _ in book.rows():
        person = student.last_name or student.name, student.first_name, _username(student), student.student_id
        table.append([*person, "", "Yes", *map(decimals, points)])
    return _file(table)


def filled_in(book: Book, numbers: Mapping[str, str], content: bytes, name: str) -> GradeFile:
    """The download with its other grade columns taken out, so that an old copy cannot undo later marking there.

    A column is found by its number or else its title, and is scaled to Blackboard's points.
    """
    header, rows = _read(content, name)
    matches = [(at, _HEADING.fullmatch(cell)) for at, cell in enumerate(header)]
    theirs = [_Theirs(at, m["title"], m["kind"] or "", m["number"]) for at, m in matches if m]
    pairs = [(column, _partner(column, _checked(book, numbers), theirs, name)) for column in book.columns]
    if len({partner for _, partner in pairs}) < len(pairs):
        raise Refused("Two of the chosen columns would go into the same column of Blackboard’s.")
    headings = [each.casefold() for each in header]
    person = [headings.index(each) for each in map(str.casefold, _PERSON) if each in headings]
    rows = [row for row in rows if row.cell(headings.index("username"))]
    table = [[header[at] for at in (*person, *(partner.at for _, partner in pairs))]]
    owners = _owners(book.students, headings, rows)
    for row in rows:
        table.append([row.cell(at) for at in person])
        points = book.row(owners[row]).points if row in owners else [None] * len(pairs)
        for ours, (column, partner) in zip(points, pairs, strict=True):
            scale = (_points(partner) or column.points) / column.points
            table[-1].append(row.cell(partner.at) if ours is None else decimals(ours * scale))
    placed = {student.user_id for student in owners.values()}
    return _file(
        table, *(row.student for row in book.rows() if row.total.columns and row.student.user_id not in placed)
    )


def _file(table: list[list[str]], *left_out: Student) -> GradeFile:
    """Text, as Blackboard's own `.xls` is."""
    return GradeFile(write_csv(table, separator="\t", encoding="utf-16", quote_all=True), ".xls", left_out)


def _username(student: Student) -> str:
    return student.lms_ids.get("blackboard_username") or student.login


def _checked(book: Book, numbers: Mapping[str, str]) -> dict[str, str]:
    given = {c.key: text for c in book.columns if (text := numbers.get(c.key, "").strip().lstrip("| "))}
    if bad := [text for text in given.values() if not re.fullmatch("[0-9]{1,15}", text)]:
        raise Refused(f"{bad[0][:40]!r} is not a column number. Give the digits that follow | in Blackboard’s heading.")
    if len(set(given.values())) < len(given):
        raise Refused("Two columns have the same Blackboard number.")
    return given


def _read(content: bytes, name: str) -> tuple[tuple[str, ...], list[Row]]:
    try:
        sheets = read_table(content, name).sheets
        for rows in (list(sheet.rows) for sheet in sheets):
            for at, row in enumerate(rows):
                if "username" in map(str.casefold, row.cells):
                    return row.cells, rows[at + 1 :]
    except TableError as error:
        raise Refused(str(error)) from None
    raise Refused(f"{name} has no Username column. Download the grades from Blackboard in English, and choose that.")


def _partner(column: Column, numbers: Mapping[str, str], theirs: list[_Theirs], name: str) -> _Theirs:
    number = numbers.get(column.key)
    found = [each for each in theirs if (each.number == number if number else _same(each.title, column.title))]
    if len(found) != 1:
        listed = "; ".join(f"{each.title} ({each.number})" for each in theirs[:60]) or "none with a number"
        sought = f"numbered {number}" if number else "with that title"
        raise Refused(
            f"{name} has no single column {sought} for “{column.title}”. "
            f"Give its number, or untick it. The file’s columns: {listed}."
        )
    if _TAKES_NO_POINTS.search(found[0].kind):
        raise Refused(f"Blackboard’s column “{found[0].title}” does not take points. Choose one that shows a Score.")
    return found[0]


def _same(one: str, other: str) -> bool:
    return one.casefold().split() == other.casefold().split()


def _points(column: _Theirs) -> float | None:
    found = _POINTS.search(column.kind)
    return float(f"{found['whole'].replace(',', '')}.{found['fraction'] or 0}") if found else None


def _owners(students: list[Student], headings: list[str], rows: list[Row]) -> dict[Row, Student]:
    """By username, or else by student ID, since a username here may not be Blackboard's."""
    username_at, id_at = headings.index("username"), headings.index("student id") if "student id" in headings else None
    by_username = {_username(student).casefold(): student for student in students}
    by_id = {student.student_id.lstrip("0"): student for student in students if student.student_id.lstrip("0")}
    owners = {}
    for row in rows:
        their_id = row.cell(id_at).lstrip("0")
        named = by_username.get(row.cell(username_at).casefold())
        # The same username with another ID is another person.
        if named and their_id and named.student_id and not named.lms_ids.get("blackboard_username"):
            named = None
        if student := named or by_id.get(their_id):
            owners[row] = student
    return owners
