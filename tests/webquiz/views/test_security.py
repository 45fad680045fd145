from datetime import UTC, datetime

import pytest
from flask import request

from webquiz.views.security import MAX_REQUEST_BYTES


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


def test_times_are_in_the_courses_zone(db, visit, question):
    question.attempt.started_at = datetime(2026, 7, 1, 3, 30, tzinfo=UTC)
    db.commit()
    assert "30 Jun 2026, 22:30 CDT" in visit("ada").get(f"/attempts/{question.attempt_id}").text


@pytest.mark.parametrize(("proxies", "address"), [(0, "127.0.0.1"), (1, "192.0.2.7"), (2, "192.0.2.66")])
def test_only_the_stated_proxies_are_believed(make_app, proxies, address):
    app, seen = make_app(proxies=proxies), []
    app.before_request(lambda: seen.append((request.remote_addr, request.host_url)))
    forwarded = {"For": "192.0.2.66, 192.0.2.7", "Proto": "https", "Host": "statics.test"}
    page = app.test_client().get("/sign-in", headers={f"X-Forwarded-{name}": text for name, text in forwarded.items()})
    assert seen == [(address, "https://statics.test/" if proxies else "http://localhost/")]
    assert ("Secure" in page.headers["Set-Cookie"]) == ("Strict-Transport-Security" in page.headers) == bool(proxies)
