import pytest

from webquiz.services import limits
from webquiz.services.enrolment import accounts, joining, people
from webquiz.services.limits import Caller, TooFast
from webquiz.storage.models import Role

CY = {"name": "Cy Young", "username": "cy", "password": "three red beams", "again": "three red beams"}


@pytest.fixture
def code(db, visit, school):
    page = visit("prof").post("/courses/1/people/code")
    db.refresh(school.course)
    shown = f"{school.course.join_code[:4]}-{school.course.join_code[4:]}"
    assert shown in page.text
    return shown


def join(visitor, code, **details):
    return visitor.send(visitor.post("/join", code=code), **details)


def test_a_newcomer_joins_as_a_student(db, visit, code):
    assert "Week 1" in join(visit(), f" {code.lower()} ", **CY, role="instructor").text
    assert people.member(db, 1, accounts.find_user(db, "cy").id).role is Role.STUDENT


def test_an_account_joins_and_a_member_keeps_their_role(db, visit, school, code):
    assert "Week 1" in join(visit("rival"), code).text
    join(visit("tam"), code)
    assert [people.member(db, 1, user.id).role for user in (school.rival, school.tam)] == ["student", "assistant"]


@pytest.mark.parametrize("action", ["off", "new"])
def test_an_old_code_is_dead_even_on_an_open_page(visit, code, action):
    cy = visit()
    form = cy.post("/join", code=code)
    visit("prof").post("/courses/1/people/code", action=action)
    assert "No course has that code" in cy.send(form, **CY).text
    assert "No course has that code" in cy.post("/join", code="").text


def test_someone_dropped_cannot_come_back_by_the_code(visit, school, code):
    visit("prof").post(f"/courses/1/people/{school.ada.id}/drop")
    assert "You were dropped" in join(visit("ada"), code).text
    assert "list already" in join(visit(), code, **CY | {"name": "smith, ADA"}).text


def test_a_listed_place_with_no_password_cannot_be_claimed(db, visit, school, code):
    people.add(db, people.member(db, 1, school.prof.id), "cy", "Cy Young", Role.STUDENT)
    page = join(visit(), code, **CY)
    assert page.status_code == 422 and "username is taken" in page.text and 'value="Cy Young"' in page.text
    assert "list already" in join(visit(), code, **CY | {"username": "cy2"}).text
    assert visit().sign_in("cy", CY["password"]).status_code == 401


def test_a_browser_that_guesses_must_wait_even_with_the_right_code(clock, visit, code):
    guesser = visit()
    assert [guesser.post("/join", code=f"WRONG{n}").status_code for n in range(11)] == [422] * 10 + [429]
    assert guesser.post("/join", code=code).headers["Retry-After"] == "30"
    assert "Week 1" in join(visit(), code, **CY).text


def test_an_address_that_guesses_must_wait_unless_it_knew_the_code(clock, db, school, code):
    room, outside = Caller("192.0.2.1", "a", "secret"), Caller("192.0.2.2", "b", "secret")
    joining.course_for(db, room, code)
    for caller in (room, outside):
        limits.count(db, [limits.Limit(caller.key("code here", caller.network), 600, 6, weight=600)])
    assert joining.course_for(db, room, code) is school.course
    with pytest.raises(TooFast):
        joining.course_for(db, outside, code)
