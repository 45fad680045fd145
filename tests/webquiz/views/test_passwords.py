import re

import pytest

from webquiz.services import access
from webquiz.services.enrolment import accounts, courses, people, slips
from webquiz.storage.models import Role

NEW = {"password": "three red beams", "again": "three red beams"}


def printed(page):
    words = re.findall(r"<kbd>(.*?)</kbd>", page.text)
    return dict(zip(words[::2], words[1::2], strict=True))


def reset(visitor, course, user):
    return visitor.post(f"/courses/{course.id}/people/{user.id}/password")


@pytest.fixture
def newcomers(db, school):
    for username in ("cy", "di"):
        courses.enrol(db, school.course, accounts.add_user(db, username, username.title()), Role.STUDENT)


def test_a_slip_works_once_and_only_to_choose_a_password(visit, newcomers):
    page = visit("tam").post("/courses/1/people/slips")
    assert list(printed(page)) == ["cy", "di"] and "http://localhost" in page.text
    slip, cy, thief = printed(page)["cy"], visit(), visit()
    choice, stolen = cy.sign_in("cy", slip.upper().replace("-", " ")), thief.sign_in("cy", slip)
    assert cy.get("/courses/1").request.path == "/sign-in"
    assert "Choose one of your own" in cy.send(choice, password=slip, again=slip).text
    assert "Week 1" in cy.send(choice, **NEW).text
    assert thief.send(stolen, password="mine now, thanks", again="mine now, thanks").status_code == 401
    assert visit().sign_in("cy", slip).status_code == 401
    assert "Week 1" in visit().sign_in("cy", NEW["password"]).text


def test_slips_are_replaced_only_if_asked_and_chosen_passwords_never(visit, newcomers):
    prof, cy = visit("prof"), visit()
    first = printed(prof.post("/courses/1/people/slips"))
    assert prof.post("/courses/1/people/slips").status_code == 422
    cy.send(cy.sign_in("cy", first["cy"]), **NEW)
    assert list(printed(prof.post("/courses/1/people/slips", again="on"))) == ["di"]
    assert visit().sign_in("di", first["di"]).status_code == 401
    assert "Week 1" in cy.get("/").text


def test_a_password_chosen_while_slips_are_made_is_kept(db, school, newcomers, monkeypatch):
    hold = courses.hold

    def choose_first(*arguments):
        accounts.set_password(db, accounts.find_user(db, "cy"), "just in time")
        hold(*arguments)

    monkeypatch.setattr(courses, "hold", choose_first)
    assert [slip.username for slip in slips.issue(db, access.membership(db, school.prof, 1), again=True)] == ["di"]


def test_answers_are_carried_through_a_reset_in_mid_quiz(visit, school, url, question, right):
    ada, typed = visit("ada"), right(question)
    form = ada.get(url)
    slip = printed(reset(visit("tam"), school.course, school.ada))["ada"]
    choice = ada.sign_in("ada", slip, page=ada.send(form, typed))
    kept = ada.send(ada.send(choice, password="short", again="short"), **NEW)
    assert ada.answers_on(kept) == typed
    assert ada.send(kept).request.path == url


@pytest.mark.parametrize(
    ("actor", "target", "status"),
    [
        ("tam", "ada", 200),
        ("prof", "tam", 200),
        ("tam", "prof", 422),
        ("prof", "prof", 422),
        ("bob", "ada", 404),
        ("rival", "ada", 404),
    ],
)
def test_who_may_reset_whom(visit, school, actor, target, status):
    assert reset(visit(actor), school.course, getattr(school, target)).status_code == status
    assert visit().sign_in(target).status_code == (401 if status == 200 else 200)


@pytest.mark.parametrize(("target", "dropped"), [("ada", True), ("prof", False)])
def test_enrolling_someone_gives_no_power_over_their_account(db, visit, school, target, dropped):
    rival, user = visit("rival"), getattr(school, target)
    people.member(db, school.course.id, user.id).dropped = dropped
    db.commit()
    asked = rival.post("/courses/2/people/add", username=target, name="Anyone", role="student")
    assert not printed(asked) and not printed(rival.send(asked))
    assert reset(rival, school.other, user).status_code == 422
    assert rival.post(f"/courses/2/people/{user.id}/details", last_name="Renamed").status_code == 200
    assert f"{target.title()} Smith" in visit(target).get("/account").text


def test_no_slip_for_a_shared_account_that_has_no_password_yet(db, visit, school, newcomers):
    courses.enrol(db, school.other, accounts.find_user(db, "cy"), Role.STUDENT)
    assert not printed(visit("rival").post("/courses/2/people/slips", again="on"))


def test_a_shared_account_is_reset_by_someone_who_outranks_it_everywhere(db, visit, school):
    for user, role in ((school.ada, Role.ASSISTANT), (school.tam, Role.ASSISTANT), (school.prof, Role.INSTRUCTOR)):
        courses.enrol(db, school.other, user, role)
    assert reset(visit("tam"), school.course, school.ada).status_code == 422
    assert reset(visit("prof"), school.course, school.ada).status_code == 200


def test_no_one_resets_the_servers_admin(db, visit, school):
    school.ada.admin = True
    db.commit()
    assert reset(visit("prof"), school.course, school.ada).status_code == 422


def test_changing_ones_own_password(visit, school):
    ada, elsewhere = visit("ada"), visit("ada")
    assert "not your current" in ada.post("/account", current="wrong", **NEW).text
    assert "is changed" in ada.post("/account", current=school.password, **NEW).text
    assert elsewhere.get("/").request.path == "/sign-in"
    assert visit().sign_in("ada", NEW["password"]).status_code == 200


def test_guessing_the_current_password_is_limited(visit, school, clock):
    ada = visit("ada")
    assert [ada.post("/account", current="x", **NEW).status_code for _ in range(11)] == [422] * 10 + [429]


def test_weak_or_huge_passwords_are_refused(visit, school):
    ada = visit("ada")
    for password in ["seven77", "Password123!", "12345678", "abababab", "x" * 100 + "yz" * 51]:
        assert ada.post("/account", current=school.password, password=password, again=password).status_code == 422
