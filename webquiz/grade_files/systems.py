"""The shapes that Canvas, Moodle and Brightspace import."""

import re
from collections.abc import Callable

from problems.tables import write_csv
from webquiz.grade_files.shared import GradeFile, decimals, distinct, known
from webquiz.services.enrolment.class_list import Student
from webquiz.services.grading.gradebook import Book

MOODLE_IDENTITIES: dict[str, Callable[[Student], str]] = {
    "Email address": lambda student: student.email,
    "ID number": lambda student: student.student_id,
    "Username": lambda student: student.login,
}

_CANVAS_PERSON = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")
# Canvas takes such a title for one of its own totals, and drops the column.
_CANVAS_TOTAL = re.compile(r"(current|final|override) (?=score|points|grade|status)", re.IGNORECASE)
# ... and a number in brackets at the end for the id of an assignment.
_CANVAS_ID = re.compile(r"\((\d+)\)$")


def canvas(book: Book) -> GradeFile:
    titles = (_CANVAS_ID.sub(r"[\1]", _CANVAS_TOTAL.sub(r"\1-", column.title)) for column in book.columns)
    table = [
        [*_CANVAS_PERSON, *distinct(titles, taken=(*_CANVAS_PERSON, "Integration ID", "Root Account", "Notes"))],
        ["    Points Possible", "", "", "", "", *(decimals(column.points) for column in book.columns)],
    ]
    for row in book.rows():
        student, ids = row.student, row.student.lms_ids
        # ID is Canvas's own number, so any other there could match someone else. Nor is that number an SIS ID.
        own = ids.get("canvas_id", "")
        sis = ids.get("canvas_sis_user_id") or ("" if student.student_id == own else student.student_id)
        login = ids.get("canvas_login") or student.login
        table.append([student.name, own, sis, login, student.section, *map(decimals, row.points)])
    return GradeFile(write_csv(table), ".csv")


def moodle(book: Book, match_by: str) -> GradeFile:
    """One unknown student cancels Moodle's whole import, so a student with no `match_by` is left out."""
    identity = MOODLE_IDENTITIES[match_by]
    rows, left_out = known(book, identity)
    table = [[match_by, "Name", *distinct((column.title for column in book.columns), taken=(match_by, "Name"))]]
    table += [
        [identity(row.student), row.student.name, *map(decimals, row.points)] for row in rows if row.total.columns
    ]
    return GradeFile(write_csv(table), ".csv", left_out)


def brightspace(book: Book) -> GradeFile:
    """Students are named in one way only, since two that disagreed would be refused."""

    def org_id(student: Student) -> str:
        return student.lms_ids.get("brightspace_org_defined_id") or student.student_id

    def username(student: Student) -> str:
        return student.lms_ids.get("brightspace_username") or student.login

    ids = [student.lms_ids for student in book.students]
    from_its_roster = any("brightspace_org_defined_id" in each for each in ids)
    only_usernames = not from_its_roster and any("brightspace_username" in each for each in ids)
    by_id = from_its_roster or (not only_usernames and all(map(org_id, book.students)))
    heading, identity = ("OrgDefinedId", org_id) if by_id else ("Username", username)
    rows, left_out = known(book, identity)
    # Angle brackets would be read as the item's settings.
    titles = distinct(column.title.translate({ord("<"): "(", ord(">"): ")"}) for column in book.columns)
    table = [[heading, *(f"{title} Points Grade" for title in titles), "End-of-Line Indicator"]]
    table += [[f"#{identity(row.student)}", *map(decimals, row.points), "#"] for row in rows]
    return GradeFile(write_csv(table, encoding="utf-8"), ".csv", left_out)
