import pytest

from webquiz.services.enrolment import accounts


def test_signing_in_leads_to_the_page_that_was_wanted(visit, url):
    ada = visit()
    assert ada.sign_in("ada", page=ada.get(url)).request.path == url


@pytest.mark.parametrize(
    "target",
    ["https://example.invalid/", "//example.invalid", "/\\example.invalid", "/\t/x", "/a\n", "data:,"],
)
def test_signing_in_never_leaves_the_site(visit, school, target):
    assert visit().sign_in("ada", next=target, follow=False).location == "/"


def test_a_wrong_password_and_an_unknown_user_look_alike(visit, school):
    person = visit()
    for page in (person.sign_in("ada", "wrong"), person.sign_in("nobody")):
        assert page.status_code == 401
        assert "do not match" in page.text
    assert person.get("/").request.path == "/sign-in"


def test_signing_in_needs_the_csrf_token(visit, school):
    person = visit()
    page = person.sign_in("ada", csrf_token="stale")
    assert page.status_code == 400
    assert person.get("/").request.path == "/sign-in"
    assert "Sign out" in person.sign_in("ada", page=page).text


def test_signing_out(visit, school):
    ada = visit("ada")
    assert ada.get("/sign-out").status_code == 405
    ada.post("/sign-out")
    assert ada.get("/").request.path == "/sign-in"


def test_a_new_password_ends_every_session(db, visit, school):
    ada = visit("ada")
    accounts.issue_password(db, school.ada)
    assert ada.get("/").request.path == "/sign-in"


def test_a_session_survives_a_restart(visit, school, make_app):
    cookie = visit("ada").client.get_cookie("freebody")
    later = visit(at=make_app())
    later.client.set_cookie("freebody", cookie.value)
    assert "Week 1" in later.get("/").text
