import json
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from sqlalchemy import event, func, select
from sqlalchemy.exc import OperationalError

from webquiz.services.sitting import scoring
from webquiz.storage.models import Attempt, Submission
from webquiz.storage.tokens import LooseSubmission, LooseVariant, Replay

LADDER = {"template": "friction.ladder-force"}


def rows(db, table):
    return db.scalar(select(func.count()).select_from(table))


@pytest.fixture(params=["loose", "quiz"])
def target(request, prof, add_quiz):
    """Where to submit, two different bodies, and the table that takes them."""
    if request.param == "loose":
        asked = prof.post("/variants", LADDER).json
        path, table = f"/variants/{asked['id']}", LooseSubmission
    else:
        path = f"/attempts/{prof.post(f'/quizzes/{add_quiz(tries=5).id}/attempts').json['id']}/questions/1"
        asked, table = prof.get(path).json, Submission
    bodies = [{"answers": {part["id"]: wrong for part in asked["parts"]}} for wrong in (1e9, 2e9)]
    return f"{path}/submissions", bodies, table


def test_a_replay_gives_the_first_response_even_after_later_work(db, prof, target):
    path, (one, two), table = target
    first = prof.post(path, one, key="a")
    assert prof.post(path, two, key="b").status_code == 201
    respelt = json.dumps({"answers": dict(reversed(one["answers"].items()))}, indent=4)
    again = prof.post(path, data=respelt, content_type="application/json", key="a")
    assert (again.status_code, again.data, again.headers["Idempotent-Replayed"]) == (201, first.data, "true")
    assert "Idempotent-Replayed" not in first.headers
    assert prof.post(path, two, key="a").json["code"] == "key-reused"
    assert prof.post("/variants", LADDER, key="a").json["code"] == "key-reused"
    assert rows(db, table) == 2


@pytest.mark.parametrize("same", [True, False])
def test_two_at_once_through_two_servers_count_once(db, prof, make_app, target, monkeypatch, same):
    path, (one, two), table = target
    both_marking, mark = Barrier(2), scoring.mark
    # Neither has stored anything until both have looked for the key.
    monkeypatch.setattr(scoring, "mark", lambda *given: (both_marking.wait(30), mark(*given))[1])
    clients = [prof, type(prof)(make_app(), prof.secret)]
    with ThreadPoolExecutor() as pool:
        replies = list(
            pool.map(lambda client, body: client.post(path, body, key="k"), clients, [one, one if same else two])
        )
    assert sorted(reply.status_code for reply in replies) == [201, 201 if same else 422]
    assert (replies[0].data == replies[1].data) is same
    assert rows(db, table) == 1


def test_a_submission_and_its_key_are_stored_together_or_not_at_all(db, prof, target):
    path, (one, _), table = target

    def fail(_connection, _cursor, statement, *_):
        if statement.startswith("DELETE FROM replays"):  # the last before the commit
            raise OperationalError(statement, None, OSError("disk full"))

    event.listen(db.get_bind(), "before_cursor_execute", fail)
    assert prof.post(path, one, key="k").status_code == 503
    event.remove(db.get_bind(), "before_cursor_execute", fail)
    assert (rows(db, table), rows(db, Replay)) == (0, 0)
    assert prof.post(path, one, key="k").status_code == 201


def test_a_key_is_its_tokens_own_and_is_forgotten_after_a_week(db, prof, ada, clock):
    first = prof.post("/variants", LADDER, key="k").json
    assert ada.post("/variants", LADDER, key="k").json["id"] != first["id"]
    clock.advance(days=7)
    prof.post("/variants", LADDER, key="other")
    assert prof.post("/variants", LADDER, key="k").json == first
    clock.advance(seconds=1)
    prof.post("/variants", LADDER, key="another")
    assert (rows(db, LooseVariant), rows(db, Replay)) == (4, 2)


def test_a_resent_start_does_not_spend_a_second_attempt(db, school, ada):
    first = ada.post(f"/quizzes/{school.quiz.id}/attempts", key="k").json
    ada.post(f"/attempts/{first['id']}/hand-in")
    assert ada.post(f"/quizzes/{school.quiz.id}/attempts", key="k").json == first
    assert rows(db, Attempt) == 1


def test_a_resent_refusal_does_not_overwrite_newer_drafts(ada, url, question, right):
    part = next(iter(right(question)))
    refused = ada.post(f"{url}/submissions", {"answers": {part: "what"}}, key="k")
    ada.send("PATCH", f"{url}/drafts", {"answers": {part: "12"}})
    assert ada.post(f"{url}/submissions", {"answers": {part: "what"}}, key="k").data == refused.data
    assert ada.get(url).json["drafts"][part]["text"] == "12"
