import pytest
from sqlalchemy import func, select

from webquiz.services import NotFound
from webquiz.services.enrolment import accounts, courses, setup
from webquiz.storage.database import new_session
from webquiz.storage.models import Course, User

FORM = {"name": "Robin Lee", "username": "RLee", "password": "three red beams", "again": "three red beams"}
FORM |= {"code": "ME 211", "title": "Statics", "time_zone": "Asia/Kolkata"}


def test_the_link_makes_the_first_account_and_course_and_then_dies(db, visit):
    path, robin, late = setup.first_run_path(db), visit(), visit()
    assert "one-time link" in robin.get("/").text and path not in robin.get("/").text
    held = late.get(path)
    assert "Your course is ready" in robin.send(robin.get(path), **FORM).text
    user = accounts.find_user(db, "rlee")
    assert user.admin
    assert [(each.leads, each.course.time_zone) for each in courses.enrolments(db, user)] == [(True, "Asia/Kolkata")]
    assert late.send(held, **FORM | {"username": "late", "code": "X"}).status_code == 404
    assert setup.first_run_path(db) is None
    assert "one-time link" not in late.get("/").text
    assert "Statics" in late.sign_in("rlee", FORM["password"]).text


def test_every_process_prints_the_same_link_and_another_server_a_different_one(db, make_app, tmp_path):
    with new_session(make_app().extensions["engine"]) as second:
        assert setup.first_run_path(second) == setup.first_run_path(db)
    with new_session(make_app(database_url=f"sqlite:///{tmp_path / 'other.db'}").extensions["engine"]) as other:
        assert setup.first_run_path(other) != setup.first_run_path(db)


def test_of_two_requests_that_both_passed_the_check_only_one_sets_up(db):
    setup.first_run_path(db)
    password = {"password": FORM["password"], "again": FORM["password"]}
    setup.finish(db, courses.Details("A", "A"), username="a", name="A", **password)
    with pytest.raises(NotFound):
        setup.finish(db, courses.Details("B", "B"), username="b", name="B", **password)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"again": "other"}, "differ"), ({"time_zone": "Mars"}, "no time zone"), ({"username": "r lee"}, "no spaces")],
)
def test_a_refused_form_stores_nothing_and_keeps_the_link(db, visit, change, words):
    robin = visit()
    page = robin.send(robin.get(setup.first_run_path(db)), **FORM | change)
    assert page.status_code == 422 and words in page.text and 'value="Robin Lee"' in page.text
    assert db.scalar(select(func.count(User.id))) == db.scalar(select(func.count(Course.id))) == 0
    assert robin.send(page, **FORM).status_code == 200


def test_an_instructor_from_the_command_line_ends_the_link(db, visit, request):
    path = setup.first_run_path(db)
    request.getfixturevalue("school")
    assert visit().get(path).status_code == 404


def test_wrong_links_are_limited_but_the_right_one_still_works(db, visit, clock):
    path, person = setup.first_run_path(db), visit()
    assert [person.get(f"/setup/é{n}").status_code for n in range(11)] == [404] * 10 + [429]
    assert person.get("/setup/x").headers["Retry-After"] == "60"
    assert person.get(path).status_code == 200


def test_the_browsers_time_zone_is_preselected(db, browser, launch):
    path = setup.first_run_path(db)
    with launch("serve") as server, browser.new_context(timezone_id="Pacific/Auckland") as context:
        page = context.new_page()
        page.goto(server.url + path)
        assert page.get_by_label("Time zone").input_value() == "Pacific/Auckland"
