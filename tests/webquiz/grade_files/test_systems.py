import csv
import io

import pytest

from webquiz.grade_files import blackboard, systems
from webquiz.services import Refused
from webquiz.services.enrolment.class_list import Student
from webquiz.services.grading.gradebook import Book, Column, Score

IDS = {"canvas_id": "31001", "canvas_login": "jalvarez", "blackboard_username": "jalvarez"}
STUDENTS = [
    Student(1, "jose", "", "José", "Álvarez", "0012345", "j@example.edu", "A", IDS, False),
    Student(2, "zoe", "Zoë Müller", "", "", "", "", "", {}, False),
    Student(3, "mai", "", "Mai", "Nguyễn", "2051907", "m@example.edu", "", {}, False),
]
DOWNLOAD = [
    ["Last Name", "First Name", "Username", "Student ID", "Total [Total Pts: up to 30 Score] |10", "Essay |11"],
    ["Álvarez", "José", "JAlvarez", "0012345", "9", "B"],
    ["Nguyễn", "Mai", "tnguyen", "2051907", "4", "A", "4.00"],
    ["Other", "Ola", "ola", "", "", ""],
]
DOWNLOAD[0].append("week 1 [Total Pts: 20 Score] |12")


def book(*titles):
    """José has 2 of 3 after a question was dropped, Zoë a true zero, and Mai is still working."""
    scores = {1: Score(2, 3, True), 2: Score(0, 4, True), 3: Score(0, 4, False)}
    return Book([Column("quiz", at, title, 4) for at, title in enumerate(titles)], STUDENTS, [scores] * len(titles))


def rows(made, encoding="utf-8-sig", separator=","):
    return list(csv.reader(io.StringIO(made.content.decode(encoding)), delimiter=separator))


def saved(table, separator="\t", encoding="utf-16"):
    return "\r\n".join(separator.join(f'"{cell}"' for cell in row) for row in table).encode(encoding)


def test_canvas_gets_only_its_own_number_as_an_id():
    assert rows(systems.canvas(book("Week 1"))) == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 1"],
        ["    Points Possible", "", "", "", "", "4.00"],
        ["Álvarez, José", "31001", "0012345", "jalvarez", "A", "2.67"],
        ["Zoë Müller", "", "", "zoe", "", "0.00"],
        ["Nguyễn, Mai", "", "2051907", "mai", "", ""],
    ]


def test_titles_that_canvas_would_misread_are_changed():
    heading = rows(systems.canvas(book("Mock Final Score", "Beams (2)", "Section", "Exam", "Exam", "=1")))[0]
    assert heading[5:] == ["Mock Final-Score", "Beams [2]", "Section 2", "Exam", "Exam 2", "'=1"]


def test_moodle_gets_no_row_that_would_cancel_the_import():
    made = systems.moodle(book("Week 1"), "ID number")
    assert rows(made) == [["ID number", "Name", "Week 1"], ["0012345", "Álvarez, José", "2.67"]]
    assert made.left_out == (STUDENTS[1],)


def test_brightspace_gets_one_identity_and_an_end_to_each_line():
    assert rows(systems.brightspace(book("Week <1>")), "utf-8") == [
        ["Username", "Week (1) Points Grade", "End-of-Line Indicator"],
        ["#jose", "2.67", "#"],
        ["#zoe", "0.00", "#"],
        ["#mai", "", "#"],
    ]
    whole = book("Week 1")
    assert rows(systems.brightspace(Book(whole.columns, STUDENTS[:1], whole.scores)))[1][0] == "#0012345"


def test_blackboard_needs_its_number_for_each_column():
    made = rows(blackboard.numbered(book("Week 1"), {"quiz-0": " |880412"}), "utf-16", "\t")
    assert [(row[2], row[6]) for row in made] == [
        ("Username", "Week 1 [Total Pts: 4 Score] |880412"),
        ("jalvarez", "2.67"),
        ("zoe", "0.00"),
        ("mai", ""),
    ]
    with pytest.raises(Refused, match="column number for: Week 1"):
        blackboard.numbered(book("Week 1"), {})


@pytest.mark.parametrize(
    "content",
    [
        saved(DOWNLOAD),
        saved([["Grades"], [], *DOWNLOAD, ["Total"]], ",", "utf-8"),
        saved([[*row, ""][6::-1] for row in DOWNLOAD]),
    ],
    ids=["as downloaded", "with a title and a total", "with its columns reversed"],
)
def test_a_blackboard_download_is_filled_in_on_its_own_scale(content):
    made = blackboard.filled_in(book("Week 1"), {}, content, "gc.xls")
    assert rows(made, "utf-16", "\t") == [
        [*DOWNLOAD[0][:4], DOWNLOAD[0][6]],
        [*DOWNLOAD[1][:4], "13.33"],
        [*DOWNLOAD[2][:4], "4.00"],
        [*DOWNLOAD[3][:4], ""],
    ]
    assert made.left_out == (STUDENTS[1],)


@pytest.mark.parametrize(
    ("numbers", "content", "words"),
    [
        ({}, saved(DOWNLOAD), r"no single column .* week 1 \(12\)"),
        ({"quiz-0": "10"}, saved(DOWNLOAD), "does not take points"),
        ({"quiz-0": "twelve"}, saved(DOWNLOAD), "not a column number"),
        ({}, b"Student,ID\nAda,1\n", "no Username column"),
        ({}, b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "gc.xls"),
    ],
)
def test_a_download_that_does_not_fit_is_explained(numbers, content, words):
    with pytest.raises(Refused, match=words):
        blackboard.filled_in(book("Beams"), numbers, content, "gc.xls")
