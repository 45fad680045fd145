import pytest
from sqlalchemy.exc import OperationalError

from webquiz.views.security import MAX_REQUEST_BYTES

BODIES = {
    "empty": (b"", 400, "malformed"),
    "cut short": (b'{"answers": {', 400, "malformed"),
    "NaN": (b'{"answers": {"sigma_0": NaN}}', 400, "malformed"),
    "Infinity": (b'{"answers": {"sigma_0": -Infinity}}', 400, "malformed"),
    "lone surrogate": (rb'{"answers": {"sigma_0": "\ud800"}}', 400, "malformed"),
    "lone surrogate in a name": (rb'{"\udc00": 1}', 400, "malformed"),
    "Latin-1": (b'{"answers": {"sigma_0": "6 N/mm\xb2"}}', 400, "malformed"),
    "endless digits": (b'{"answers": {"sigma_0": %s}}' % (b"9" * 100_000), 400, "malformed"),
    "endless nesting": (b"[" * 100_000, 400, "malformed"),
    "too large": (b" " * (MAX_REQUEST_BYTES + 1), 413, "too-large"),
    "not an object": (b"[]", 422, "invalid-request"),
    "overflow": (b'{"answers": {"sigma_0": 1e999}}', 422, "invalid-request"),
    "overflow in a drawing": (b'{"answers": {"sigma_0": {"x": [1e999]}}}', 422, "invalid-request"),
    "true": (b'{"answers": {"sigma_0": true}}', 422, "invalid-request"),
    "long answer": (b'{"answers": {"sigma_0": "%s"}}' % (b"1" * 30_000), 422, "invalid-request"),
    "huge integer": (b'{"answers": {"sigma_0": %s}}' % (b"9" * 400), 422, "unreadable"),
    "deep drawing": (b'{"answers": {"sigma_0": %s1%s}}' % (b'{"a":' * 150, b"}" * 150), 422, "unreadable"),
    "NUL": (rb'{"answers": {"sigma_0": "6\u0000x"}}', 422, "unreadable"),
    "NUL in a name": (rb'{"answers": {"\u0000": "6"}}', 422, "unknown-part"),
}


def test_bad_bodies(prof, submit_column):
    for number, (name, (data, *wanted)) in enumerate(BODIES.items()):
        refusal = prof.post(submit_column, data=data, content_type="application/json", key=str(number)).json
        assert [refusal["status"], refusal["code"]] == wanted, name
    assert prof.get(submit_column).json["items"] == []


def test_a_body_saved_with_a_byte_order_mark(prof, submit_column):
    data = '{"answers": {"sigma_0": "6 N/mm²"}}\r\n'.encode("utf-8-sig")
    marked = prof.post(submit_column, data=data, content_type="application/json; charset=utf-8")
    assert marked.json["marks"][0]["verdict"] == "correct"


def test_a_fault_names_its_place(prof):
    (fault,) = prof.post("/variants", {"template": "columns.kern", "sead": 7}).json["errors"]
    assert fault["pointer"] == "/sead" and "did you mean 'seed'?" in fault["detail"]
    for query in ("limit=0", "limit=201", "limit=1&limit=2", "cursor=%00", "cursor=" + "9" * 30, "page=2"):
        assert prof.send("GET", f"/variants?{query}").json["errors"][0]["parameter"] == query.partition("=")[0]
    for key in ("", "k" * 256, "é"):
        refusal = prof.post("/variants", {"template": "columns.kern"}, key=key).json
        assert refusal["errors"][0]["parameter"] == "Idempotency-Key"


def test_errors_of_http_are_problems_and_the_pages_keep_their_own(app, prof):
    for path in ("", "/", "/nothing", "//me", "/me/", "/variants/%00", "/attempts/" + "9" * 30):
        assert prof.get(path).status_code == 404, path
    wrong = prof.send("DELETE", "/variants")
    assert wrong.status_code == 405 and {"GET", "POST"} <= set(wrong.allow)
    assert prof.post("/variants", data={"template": "columns.kern"}).status_code == 415
    for header in ("Basic YTpi", "Bearer", "Bearer é\x7f", prof.secret):
        assert prof.send("GET", "/me", headers={"Authorization": header}).status_code == 401
    assert prof.send("GET", "/me", headers={"Authorization": f"bearer  {prof.secret} "}).status_code == 200
    assert "Page not found" in app.test_client().get("/api/v10").text


@pytest.mark.parametrize(
    ("error", "status"), [(ValueError("seed 12345"), 500), (OperationalError("SELECT", None, OSError("12345")), 503)]
)
def test_a_fault_of_the_server_goes_to_the_log_alone(prof, monkeypatch, caplog, error, status):
    def fail(*_):
        raise error

    monkeypatch.setattr("webquiz.services.sitting.scores.standings", fail)
    response = prof.get("/scores")
    assert response.status_code == status and ("Retry-After" in response.headers) == (status == 503)
    assert "12345" not in response.text and "12345" in caplog.text
