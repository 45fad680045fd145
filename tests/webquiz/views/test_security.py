from datetime import UTC, datetime

import pytest

from webquiz.services import courses
from webquiz.storage.models import Role
from webquiz.views.security import MAX_REQUEST_BYTES

EVERYONE = {None, "ada", "bob", "prof", "rival"}
COURSE = {"ada", "bob", "prof"}
ALLOWED = {
    "static": EVERYONE,
    "health.healthz": EVERYONE,
    "courses.home": EVERYONE - {None},
    "courses.course": COURSE,
    "courses.gradebook": {"prof"},
    "attempts.start": COURSE,
    "attempts.summary": {"ada", "prof"},
    "attempts.question": {"ada", "prof"},
    "attempts.reading": {"ada", "prof"},
    "attempts.submit": {"ada"},
}


@pytest.mark.parametrize("username", sorted(EVERYONE, key=str))
def test_every_route_as_every_role(app, visit, school, question, right, username):
    person, part = visit(username), next(iter(right(question)))
    ids = {"course_id": school.course.id, "quiz_id": school.quiz.id, "attempt_id": question.attempt_id}
    ids |= {"position": 1, "filename": "icon.svg"}
    for rule in app.url_map.iter_rules():
        if rule.endpoint.startswith("auth."):
            continue
        path = app.url_map.bind("").build(rule.endpoint, {name: ids[name] for name in rule.arguments})
        get = "GET" in rule.methods
        with person.get(path, part=part, typed="1") if get else person.post(path, action="submit-blank") as page:
            if username in ALLOWED[rule.endpoint]:
                assert page.status_code == 200 and page.request.path != "/sign-in", rule
            else:
                assert page.status_code == 404 if username else page.request.path == "/sign-in", rule


@pytest.mark.parametrize("path", ["/nothing", "/attempts/" + "9" * 30, "/attempts/1/questions/3", "/courses/0"])
def test_a_missing_page(visit, question, path):
    page = visit("ada").get(path)
    assert page.status_code == 404
    assert "Page not found" in page.text


def test_headers_and_cookie(make_app):
    page = make_app(secure_cookies=True).test_client().get("/sign-in")
    assert page.headers["Content-Security-Policy"].startswith("default-src 'none'")
    assert "unsafe" not in page.headers["Content-Security-Policy"]
    assert page.headers["Cache-Control"] == "no-store"
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(page.headers["Set-Cookie"].split("; "))


def test_a_request_that_is_too_large(visit, url):
    ada = visit("ada")
    page = ada.send(ada.get(url), {"x": "1" * MAX_REQUEST_BYTES})
    assert page.status_code == 413
    assert "too much to send" in page.text


def test_names_and_titles_stay_text(db, visit, school, question, url):
    school.ada.name = school.course.title = school.course.code = school.quiz.title = "<b>{{ 6*7 }}"
    courses.enrol(db, school.other, school.prof, Role.STUDENT)
    prof = visit("prof")
    for path in ("/", "/courses/1", "/courses/1/scores", f"/attempts/{question.attempt_id}", url):
        page = prof.get(path)
        assert "&lt;b&gt;{{ 6*7 }}" in page.text and "<b>" not in page.text


def test_times_are_in_the_courses_zone(db, visit, question):
    question.attempt.started_at = datetime(2026, 7, 1, 3, 30, tzinfo=UTC)
    db.commit()
    assert "30 Jun 2026, 22:30 CDT" in visit("ada").get(f"/attempts/{question.attempt_id}").text
