from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

from sqlalchemy import select

from webquiz.rosters import Person
from webquiz.services.enrolment import courses, people, roster_import
from webquiz.services.sitting import attempts
from webquiz.storage.models import AuditEntry, Role

SETTINGS = {"code": "ST1", "title": "Statics", "time_zone": "America/Chicago"}


def test_an_instructor_creates_a_course_and_others_cannot(visit, school):
    details = {"code": "ST2", "title": "Strength", "time_zone": "UTC"}
    assert [visit(name).post("/courses/new", **details).status_code for name in ("ada", "tam")] == [404, 404]
    prof = visit("prof")
    assert "ST2 is ready" in prof.post("/courses/new", **details).text
    assert "already a course" in prof.post("/courses/new", **details).text
    assert prof.get("/courses/3/settings").status_code == 200


def test_settings_are_saved_and_logged(db, visit, school):
    prof = visit("prof")
    assert prof.post("/courses/1/settings", **SETTINGS | {"code": "dy1"}).status_code == 422
    prof.post("/courses/1/settings", **SETTINGS, side="tension")
    db.refresh(school.course)
    assert school.course.tension_side
    logged = db.scalars(select(AuditEntry.summary).filter_by(action="settings")).all()
    assert logged == ["Changed the side for bending moment from compression to tension."]


def test_a_new_zone_moves_deadlines(db, visit, school, add_quiz, clock):
    attempt = attempts.start(db, school.ada, add_quiz(closes="2027-03-01 17:00").id)
    visit("prof").post("/courses/1/settings", **SETTINGS | {"time_zone": "America/Denver"})
    db.refresh(attempt)
    assert attempt.deadline == datetime(2027, 3, 2, 0, tzinfo=UTC)


def test_a_zone_whose_clocks_skip_a_quizs_time_is_refused(db, visit, school, add_quiz):
    add_quiz(closes="2027-03-28 01:30")
    page = visit("prof").post("/courses/1/settings", **SETTINGS | {"time_zone": "Europe/London"})
    assert "“Quiz 2” first" in page.text
    db.refresh(school.course)
    assert school.course.time_zone == "America/Chicago"


def test_a_course_keeps_an_instructor(visit, school):
    prof, own = visit("prof"), f"/courses/1/people/{school.prof.id}"
    assert "only instructor" in prof.post(f"{own}/role", role="assistant").text
    assert "only instructor" in prof.post(f"{own}/drop").text
    assert "<kbd>lee</kbd>" in prof.post("/courses/1/people/add", username="Lee", name="R Lee", role="instructor").text
    assert "The role is saved" in prof.post(f"{own}/role", role="student").text
    assert prof.get("/courses/1/people").status_code == 404


def test_two_instructors_cannot_both_leave_at_once(db, visit, school):
    courses.enrol(db, school.course, school.tam, Role.INSTRUCTOR)
    leaving = [(visit(user.username), f"/courses/1/people/{user.id}/drop") for user in (school.prof, school.tam)]
    with ThreadPoolExecutor() as pool:
        assert sorted(pool.map(lambda pair: pair[0].post(pair[1]).status_code, leaving)) == [200, 422]


def test_dropping_keeps_the_work_and_can_be_undone(visit, school, url):
    prof, ada, drop = visit("prof"), visit("ada"), f"/courses/1/people/{school.ada.id}/drop"
    prof.post(drop)
    assert ada.get(url).status_code == 404
    assert "Ada Smith" in prof.get("/courses/1/people", show="dropped").text
    prof.post(drop, action="undo")
    assert ada.get(url).status_code == 200


def test_only_an_instructor_changes_people_and_settings(visit, school):
    tam = visit("tam")
    for path in [
        "settings",
        "people/add",
        "people/code",
        "people/import",
        "people/import/confirm",
        "people/1/role",
        "people/1/drop",
        "people/1/details",
    ]:
        assert tam.post(f"/courses/1/{path}").status_code == 404


def test_a_person_of_another_course_is_not_found(visit, school):
    prof = visit("prof")
    for path in ("role", "drop", "details", "password", "extra-time"):
        assert prof.post(f"/courses/1/people/{school.rival.id}/{path}").status_code == 404
    assert prof.post(f"/quizzes/1/extensions/{school.rival.id}").status_code == 404


def test_a_student_id_belongs_to_one_person(visit, school):
    prof = visit("prof")
    prof.post(f"/courses/1/people/{school.ada.id}/details", student_id="007")
    assert (
        "Ada Smith has the student ID" in prof.post(f"/courses/1/people/{school.bob.id}/details", student_id="007").text
    )


def test_a_large_class_is_searched_and_paged_in_as_many_queries(db, visit, school, queries):
    prof, pages = visit("prof"), ("/courses/1/people", "/courses/1/people/slips", "/quizzes/1/extensions")
    before = [queries(prof, page) for page in pages]
    rows = [Person(n, student_id=f"S{n}", first_name="<i>Zoë", last_name=f"Ng{n:03}") for n in range(150)]
    roster_import.apply(db, people.member(db, 1, school.prof.id), rows)
    assert [queries(prof, page) for page in pages] == before
    second = prof.get(pages[0], page=9).text
    assert "Page 2 of 2" in second and "Ng100" in second and "Ng099" not in second
    found = prof.get(pages[0], q="NG042, zoe").text
    assert found.count("&lt;i&gt;Zoë") == 1 and "<i>" not in found
