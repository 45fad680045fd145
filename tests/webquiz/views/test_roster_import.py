import io
import json
from itertools import pairwise
from pathlib import Path

import pytest
from sqlalchemy import func, select

from webquiz.rosters import Person, RosterError, read_roster
from webquiz.services.enrolment import accounts, courses, joining, people, roster_import
from webquiz.storage.models import AuditEntry, Role

SAMPLES = Path(__file__).parents[2] / "data" / "rosters"
FILES = ["blackboard-gradecenter.xls", "brightspace-grades.csv", "canvas-gradebook.csv", "moodle-participants.csv"]
IMPORT = "/courses/1/people/import"
NO_CHANGE = "The course already matches that list, so nothing was changed."


@pytest.fixture
def load(db, school):
    def apply(*rows, by=school.prof, course=school.course, **options):
        numbered = [Person(number, **row) for number, row in enumerate(rows, start=2)]
        return roster_import.apply(db, people.member(db, course.id, by.id), numbered, **options)

    return apply


@pytest.fixture
def listed(db, school):
    def by_username(course=school.course):
        db.expire_all()
        return {each.user.username: each for each in people.everyone(db, course.id)}

    return by_username


@pytest.mark.parametrize("order", list(pairwise([*FILES, FILES[0]])))
def test_the_same_students_from_two_systems_and_then_again(db, school, listed, order):
    prof = people.member(db, 1, school.prof.id)
    rosters = [read_roster((SAMPLES / name).read_bytes(), name).people for name in order]
    for rows in rosters:
        roster_import.apply(db, prof, rows)
    assert [roster_import.apply(db, prof, rows) for rows in rosters] == [NO_CHANGE] * 2
    members = listed()
    assert len(members) == 4 + 6
    for student in json.loads((SAMPLES / "expected.json").read_text(encoding="utf-8"))["students"]:
        member = members[student["username"]]
        assert (member.student_id, member.last_name) == (student["student_id"], student["last_name"])
        assert member.lms_ids.get("canvas_id") == (student["canvas_id"] if FILES[2] in order else None)


def test_a_preview_changes_nothing_and_drops_only_those_it_showed(db, visit, school, listed, load):
    prof = visit("prof")
    preview = prof.post(
        IMPORT, pasted="Username\tFirst name\tLast name\nada\tAda\tLovelace\ncy\tCy\tYoung\ntam\tTam\tSmith"
    )
    for group in ("To add (1)", "To change (1)", "Not in this list (1)", "Staff, left as they are (1)"):
        assert group in preview.text
    assert "cy" not in listed()
    assert "1 added, 1 changed." in prof.send(preview, drop=[]).text
    load({"username": "latecomer"})
    assert "Imported a roster: 1 dropped." in prof.send(preview, drop="on").text
    assert [name for name, each in listed().items() if each.dropped] == ["bob"]
    assert (listed()["tam"].role, listed()["ada"].user.name) == (Role.ASSISTANT, "Ada Lovelace")
    assert load({"username": "bob"}) == NO_CHANGE
    assert load({"username": "bob"}, put_back=True) == "Imported a roster: 1 put back."


def test_a_file_in_a_named_encoding(visit, school):
    content = "Username,First name,Last name\nip,Иван,Петров\n".encode("cp1251")
    assert "Иван Петров" in visit("prof").post(IMPORT, file=(io.BytesIO(content), "a.csv"), encoding="cp1251").text


def test_a_bad_row_is_named_and_the_text_is_kept(visit, school):
    page = visit("prof").post(IMPORT, pasted="Username,First name,Last name\ncy,Cy,Young\n,No,One")
    assert page.status_code == 422 and "Row 3" in page.text and "cy,Cy,Young" in page.text


def test_a_preview_cannot_be_altered(visit, school):
    assert "damaged" in visit("prof").post(f"{IMPORT}/confirm", carried="[[], [1]]", drop="on").text


def test_blank_cells_and_lost_zeros_erase_nothing(db, load):
    load({"student_id": "007", "username": "cy", "first_name": "Cy", "last_name": "Young", "section": "A"})
    entries = db.scalar(select(func.count(AuditEntry.id)))
    assert load({"username": "CY"}) == load({"student_id": "7", "last_name": "Young"}) == NO_CHANGE
    assert db.scalar(select(func.count(AuditEntry.id))) == entries


def test_letters_lost_to_a_code_page_erase_nothing(load):
    load({"username": "mai", "first_name": "Thị Mai", "last_name": "Nguyễn"})
    assert load({"username": "mai", "first_name": "Th? Mai", "last_name": "Nguy?n"}) == NO_CHANGE


def test_usernames_are_derived_and_give_way_to_those_in_the_file(load, listed):
    rows = (
        {"student_id": "1", "first_name": "José", "last_name": "O'Álvarez"},
        {"student_id": "2", "username": "joalvarez"},
        {"student_id": "3", "first_name": "伟", "last_name": "王"},
        {"student_id": "4", "email": "Ada@example.edu", "first_name": "Ada", "last_name": "Jones"},
        {"username": "Mary Ann"},
    )
    load(*rows)
    made = {name: each.student_id for name, each in listed().items() if not each.teaches}
    assert made == {"joalvarez2": "1", "joalvarez": "2", "3": "3", "ada2": "4", "maryann": "", "ada": "", "bob": ""}
    assert load(*rows) == NO_CHANGE


def test_a_student_with_a_teachers_username_is_still_added(load, listed):
    load({"username": "tam", "first_name": "Tamsin", "last_name": "Ng"})
    assert [listed()[name].role for name in ("tam", "tam2")] == [Role.ASSISTANT, Role.STUDENT]


def test_a_login_and_an_email_address_are_matched_when_the_name_agrees(load):
    load({"username": "cyo", "first_name": "Cy", "last_name": "Young"})
    assert load({"email": "cyo@example.edu", "first_name": "Cy T.", "last_name": "Young"}).endswith(": 1 changed.")


def test_a_made_up_username_does_not_hand_one_students_work_to_another(load, listed):
    load({"student_id": "1", "first_name": "Jane", "last_name": "Doe"})
    load({"student_id": "2", "username": "jdoe", "first_name": "John", "last_name": "Doe"})
    assert (listed()["jdoe"].first_name, listed()["jdoe2"].first_name) == ("Jane", "John")


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([{"student_id": "1"}, {"username": "cy"}], "Row 4: this row and row 3 both match Cy Young"),
        ([{"student_id": "1", "first_name": "Di", "last_name": "Ng"}], "Row 3: Di Ng has the student ID 1"),
        ([{"username": "di", "section": "x" * 201}], "Row 3: the section is longer"),
    ],
)
def test_a_doubt_stops_the_whole_import(db, load, listed, rows, words):
    load({"student_id": "1", "username": "cy", "first_name": "Cy", "last_name": "Young"})
    with pytest.raises(RosterError, match=words):
        load({"username": "new"}, *rows)
    db.rollback()
    assert "new" not in listed()


@pytest.mark.parametrize(("name", "holder"), [("Cy Young", "cy"), ("Cyrus Old", "cy2")])
def test_someone_who_joined_by_code_gets_a_row_only_under_its_name(db, school, load, listed, name, holder):
    joining.register(db, school.course, username="cy", name=name, password="red beams", again="red beams", demo=False)
    row = {"student_id": "1", "username": "cy", "first_name": "Cy", "last_name": "Young"}
    load(row)
    assert listed()[holder].student_id == "1"
    assert load(row) == load({"username": "cy"}) == NO_CHANGE


@pytest.mark.parametrize(("share", "username"), [(False, "ada2"), (True, "ada")])
def test_an_account_in_another_instructors_course_is_used_only_if_asked(school, load, listed, share, username):
    row = {"username": "ada", "first_name": "Ada B.", "last_name": "Smith"}
    load(row, by=school.rival, course=school.other, share_accounts=share)
    assert set(listed(school.other)) == {"rival", username}
    assert load(row, by=school.rival, course=school.other) == NO_CHANGE
    load(row | {"last_name": "Renamed"}, by=school.rival, course=school.other)
    assert listed()["ada"].user.name == "Ada Smith"


def test_an_instructors_own_student_keeps_one_account(db, school, load, listed):
    second = courses.create(db, school.prof, courses.Details("ST2", "Strength"))
    load({"username": "ada", "last_name": "Smith"}, {"username": "bob", "last_name": "Jones"}, course=second)
    assert set(listed(second)) == {"prof", "ada", "bob2"}
    assert listed(second)["ada"].user is accounts.find_user(db, "ada")
