import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

from problems.tables import write_xlsx
from webquiz.cli import app
from webquiz.rosters import RosterError, read_roster
from webquiz.rosters.names import split_name

SAMPLES = Path(__file__).parents[2] / "data/rosters"
EXPECTED = json.loads((SAMPLES / "expected.json").read_text(encoding="utf-8"))
JOSE = ("0012345", "José", "Álvarez", "jalvarez@example.edu")


def people(content, **options):
    found = read_roster(content, "class", **options).people
    return [(each.student_id, each.first_name, each.last_name, each.email) for each in found]


def faults(content):
    with pytest.raises(RosterError) as refusal:
        read_roster(content, "class")
    return refusal.value.lines


@pytest.mark.parametrize(("name", "about"), EXPECTED["files"].items())
def test_each_learning_systems_export(name, about):
    roster = read_roster((SAMPLES / name).read_bytes(), name)
    found = [[(vars(person) | person.lms_ids)[field] for field in about["fields"]] for person in roster.people]
    assert sorted(found) == sorted([student[field] for field in about["fields"]] for student in EXPECTED["students"])
    assert (len(roster.skipped), roster.notes) == (len(about["rows_to_skip"]), ())


def test_each_systems_own_identifiers_are_kept():
    def ids(name):
        return read_roster((SAMPLES / name).read_bytes(), name).people[0].lms_ids

    assert ids("blackboard-gradecenter.xls") == {"blackboard_username": "jalvarez"}
    assert ids("brightspace-grades.csv")["brightspace_org_defined_id"] == "0012345"
    assert ids("moodle-participants.csv") == {}


def test_canvas_own_number_is_no_student_id():
    text = 'Student,ID,SIS Login ID,Section\n"Lee, Ann",31001,alee,A\n"Étudiant, Test",9,' + "3f" * 20 + ",A"
    (ann,) = read_roster(text, "class").people
    assert (ann.student_id, ann.username, ann.lms_ids["canvas_id"]) == ("", "alee", "31001")


@pytest.mark.parametrize(
    "header",
    [
        "Student #;Given Name(s);SURNAME;E-mail",
        "student_id;first_name;last_name;Email Address (university) *",
        "Matrikelnummer;Vorname;Name;E-Mail-Adresse",
        "Numéro d’identification;Prénom;Nom;Adresse de courriel",
        "Número de ID;Nombre;Apellido(s);Dirección de correo",
        "Индивидуальный номер;Имя;Фамилия;Адрес электронной почты",
        "学号;名;姓;电子邮件地址",
        "ID;First;Last;Where to write",
    ],
)
def test_other_headings(header):
    assert people(f"{header}\n{';'.join(JOSE)}") == [JOSE]


def test_a_report_with_a_title_gaps_a_second_header_and_a_total():
    header = ",ID,,Name,Email\n"
    text = f'Statics\nSection,A\n\n{header},0012345,,"Álvarez, José",{JOSE[3]}\n,,,,\n{header},7,,Ann Mean,\nTotal: 2\n'
    roster = read_roster(text, "class")
    assert [person.row for person in roster.people] == [5, 8]
    assert people(text) == [JOSE, ("7", "Ann", "Mean", "")]
    assert [row for row, _ in roster.skipped] == [9]


@pytest.mark.parametrize(
    ("whole", "first", "last"),
    [
        ("Daan van der Berg", "Daan", "van der Berg"),
        ("Nguyễn, Thị Mai", "Thị Mai", "Nguyễn"),
        ("Mary Ann Lee", "Mary Ann", "Lee"),
        ("DUPONT Jean Luc", "Jean Luc", "DUPONT"),
        ("Sam Cole, Jr.", "Sam", "Cole, Jr."),
        ("Cole, Jr., Sam", "Sam", "Cole, Jr."),
        ("王伟", "", "王伟"),
    ],
)
def test_a_whole_name(whole, first, last):
    assert split_name(whole) == (first, last)


@pytest.mark.parametrize(
    "line",
    [
        "José\tÁlvarez\t0012345\tjalvarez@example.edu",
        "0012345, Álvarez, José, jalvarez@example.edu",
        "1. José Álvarez <jalvarez@example.edu> 0012345",
        "jalvarez@example.edu;Álvarez, José;0012345",
    ],
)
def test_a_pasted_list_with_no_header(line):
    assert people(line) == [JOSE]
    assert "No header" in read_roster(line, "class").notes[0]


def test_a_mail_programs_line_of_addresses():
    found = people('"Lee, Ann" <ann@example.edu>; Bo Roy <bo@example.edu>; cy@example.edu')
    assert found == [
        ("", "Ann", "Lee", "ann@example.edu"),
        ("", "Bo", "Roy", "bo@example.edu"),
        ("", "", "", "cy@example.edu"),
    ]


def test_every_bad_row_is_named():
    lines = faults(
        "ID,Name,Email\n1,Ann Lee,ann@example.edu\n1.23E+08,Bo Roy,\n,Cy Poe,\n4,Di Fox,di at example\n"
        "1,Ed Kim,\n6,Flo Ng,ANN@example.edu\n7,Orr, Gus,gus@example.edu"
    )
    causes = ["rounded", "“Cy Poe” has no", "not an email", "also in row 2", "also in row 2", "more cells"]
    assert len(lines) == len(causes)
    for row, (line, cause) in enumerate(zip(lines, causes, strict=True), start=3):
        assert line.startswith(f"Row {row}: ") and cause in line


def test_a_student_listed_for_each_section_counts_once():
    roster = read_roster("ID,Name,Section\n1,Ann Lee,Lecture\n1,Ann Lee,Lab 2\n1,Ann Lee,Lab 2", "class")
    assert [person.section for person in roster.people] == ["Lecture, Lab 2"]
    assert roster.skipped == ((3, "It repeats row 2."), (4, "It repeats row 2."))


def test_staff_and_those_who_left_are_skipped():
    text = "ID,Role,Status\n1,Student,Enrolled\n2,Non-editing teacher,\n3,TA,\n4,Student,Withdrawn"
    assert [each[0] for each in people(text)] == ["1"]


def test_earlier_harm_is_mended_or_pointed_out():
    roster = read_roster("ID,Name\n2048113.0,JosÃ© Roy\n'2051907,Mai Nguy?n\n742,Ann Lee", "class")
    assert [(each.student_id, each.first_name) for each in roster.people[:2]] == [
        ("2048113", "José"),
        ("2051907", "Mai"),
    ]
    assert "dropped zeros in row 4" in roster.notes[1]
    assert "lost in row 3" in roster.notes[2]


def test_the_sheet_with_the_roster_is_found_and_others_are_named():
    header = ["ID", "Last name"]
    book = write_xlsx({"Cover": [["Students"]], "A": [header, [12, "Lee"]], "B": [header, ["007", "Roy"]]})
    assert people(book) == [("12", "", "Lee", "")]
    assert "not “B”" in read_roster(book, "class").notes[-1]
    assert people(book, sheet="b") == [("007", "", "Roy", "")]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("ID,Name\n", "no students"),
        ("First name,Last name\nAnn,Lee", "No column holds a student ID"),
        ("Dear all,\nthe exam is on Monday.", "no header"),
        ("ID,Name\nSection B\n1,Ann Lee", "Row 2: “Section B” is no student ID"),
        ("ID,Name,ID\n1,Ann,2", "Columns A and C"),
    ],
)
def test_a_file_that_is_no_roster(content, cause):
    (line,) = faults(content)
    assert cause in line


def test_the_command(tmp_path):
    shown = CliRunner().invoke(app, ["roster", str(SAMPLES / "brightspace-grades.csv"), "--json"])
    keys = ("student_id", "username", "first_name", "last_name", "email")
    assert json.loads(shown.stdout) == [{key: student[key] for key in keys} for student in EXPECTED["students"]]
    listed = CliRunner().invoke(app, ["roster", str(SAMPLES / "canvas-gradebook.csv")])
    assert "0000742     soconnor     Siobhán" in listed.stdout
    assert "Skipped row 10" in listed.stderr
    refused = CliRunner().invoke(app, ["roster", "-"], input="ID,Name\n,Ann\n,Bo\n3,Cy")
    assert (refused.exit_code, refused.stdout, refused.stderr.count("Error: Row")) == (2, "", 2)
