from datetime import datetime

import pytest
from sqlalchemy import func, select

from webquiz.storage.models import Attempt, Submission


@pytest.fixture
def sit(db, ada, add_quiz, right):
    """Starts a new quiz as Ada. Gives the paths of the attempt and of its first question, and the right answers."""

    def start(**rules):
        attempt = ada.post(f"/quizzes/{add_quiz(**rules).id}/attempts").json
        path = f"/attempts/{attempt['id']}"
        return path, f"{path}/questions/1", right(db.get(Attempt, attempt["id"]).questions[0])

    return start


def test_a_quiz_from_start_to_score(db, school, ada, prof, visit, right):
    (quiz,) = ada.get("/quizzes").json["items"]
    assert (quiz["title"], quiz["questions"], quiz["points"], quiz["attempts"]) == ("Week 1", 2, 4, 2)
    attempt = ada.post(f"/quizzes/{quiz['id']}/attempts").json
    assert ada.post(f"/quizzes/{quiz['id']}/attempts").json["id"] == attempt["id"]
    assert ada.get("/quizzes").json["items"][0]["unfinished_attempt_id"] == attempt["id"]

    path, dealt = f"/attempts/{attempt['id']}", db.get(Attempt, attempt["id"]).questions[0]
    assert [part["id"] for part in ada.get(f"{path}/questions/1").json["parts"]] == list(right(dealt))
    marked = ada.post(f"{path}/questions/1/submissions", {"answers": right(dealt)}).json
    assert (marked["earned"], marked["possible"], marked["open"], marked["submission"]["credit"]) == (3, 3, False, 1)
    assert "Correct" in visit("ada").get(f"{path}/questions/1").text
    afterwards = ada.get(f"{path}/questions/1")
    assert afterwards.json["key"] is None and str(dealt.seed) not in afterwards.text

    ended = ada.post(f"{path}/hand-in").json
    assert ended["finished_at"] and [each["earned"] for each in ended["questions"]] == [3, 0]
    assert ada.post(f"{path}/hand-in").json["finished_at"] == ended["finished_at"]
    (score,) = ada.get("/scores").json["items"]
    assert (score["earned"], score["possible"]) == (3, 4)
    rows = {row["username"]: row for (row,) in prof.pages("/gradebook", limit=1)}
    assert (rows["ada"]["total"], rows["ada"]["scores"][0]["earned"], rows["bob"]["scores"]) == (3, 3, [None])
    assert prof.get("/gradebook").json["columns"] == [
        {"kind": "quiz", "id": quiz["id"], "title": "Week 1", "points": 4}
    ]


def test_unreadable_and_blank_answers_cost_no_try_and_are_saved(ada, sit):
    _, question, answers = sit()
    first, *rest = answers
    assert ada.post(f"{question}/submissions", {"answers": answers | {first: "12 +\0"}}).json["code"] == "unreadable"
    assert ada.post(f"{question}/submissions", {"answers": {first: None}}).json["code"] == "blank"
    state = ada.get(question).json
    assert state["tries_left"] == 1 and state["drafts"][rest[0]]["text"] == answers[rest[0]]
    assert ada.post(f"{question}/submissions", {"answers": {first: answers[first]}}).json["earned"] == 3


def test_tries_and_their_penalty(ada, sit):
    _, question, answers = sit(tries=2, try_penalty=50)
    for _ in range(2):  # the same answers again are no new try
        first = ada.post(f"{question}/submissions", {"answers": {}, "allow_blank": True}).json
        assert (first["earned"], first["tries_left"], first["next_worth"]) == (0, 1, 0.5)
    assert ada.post(f"{question}/submissions", {"answers": answers}).json["earned"] == 1.5
    assert ada.post(f"{question}/submissions", {"answers": dict.fromkeys(answers, 1)}).status_code == 409
    assert ada.send("PATCH", f"{question}/drafts", {"answers": answers}).status_code == 409


def test_an_exam_holds_its_marks_back_on_every_route(ada, prof, sit, clock):
    attempt, question, answers = sit(closes=datetime(2027, 3, 1, 12), release={"marks": "closed"})  # noqa: DTZ001
    saved = ada.send("PATCH", f"{question}/drafts", {"answers": answers}).json["drafts"]
    assert all(draft["readable"] and draft["reading"].startswith("read as") for draft in saved.values())
    assert "marked when you hand it in" in ada.post(f"{question}/submissions", {"answers": answers}).json["detail"]

    def shown():
        summary, state = ada.post(f"{attempt}/hand-in").json, ada.get(question).json
        again = ada.post(f"{question}/submissions", {"answers": answers}).json
        score = ada.get("/scores").json["items"][-1]
        points = [
            each["earned"] for each in (summary, summary["questions"][0], state, again, score, *score["attempts"])
        ]
        return set(points), {
            (each["submission"]["credit"], bool(each["submission"]["marks"])) for each in (state, again)
        }

    assert shown() == ({None}, {(None, False)})
    assert prof.get("/gradebook").json["items"][0]["scores"][-1]["earned"] == 3
    clock.advance(hours=4)
    assert shown() == ({3}, {(1, True)})


def test_the_clock_hands_in_drafts_and_later_answers_are_kept_unmarked(db, ada, sit, clock):
    attempt, question, answers = sit(time_limit=10)
    ada.send("PATCH", f"{question}/drafts", {"answers": answers})
    clock.advance(minutes=11)
    late = dict.fromkeys(answers, "1")
    assert "Time was up" in ada.post(f"{question}/submissions", {"answers": late}).json["detail"]
    summary = ada.get(attempt).json
    assert (summary["timed_out"], summary["earned"], summary["finished_at"]) == (True, 3, "2027-03-01T15:10:00Z")
    assert ada.get(question).json["too_late"] == late
    assert db.scalar(select(func.count(Submission.id))) == 1
    assert "used all your attempts" in ada.post(f"/quizzes/{summary['quiz_id']}/attempts").json["detail"]


def test_staff_preview_a_quiz_that_students_cannot_start(ada, prof, add_quiz, clock):
    path = f"/quizzes/{add_quiz(opens='2027-04-01 09:00').id}/attempts"
    assert (ada.post(path).status_code, ada.post(path).json["detail"]) == (409, "This quiz is not open yet.")
    preview = prof.post(path).json
    question = f"/attempts/{preview['id']}/questions/1"
    key = {part["id"]: part["answer"] for part in prof.get(question).json["key"]["parts"]}
    assert preview["preview"] and prof.post(f"{question}/submissions", {"answers": key}).json["earned"] == 3
    assert [len(page) for page in ada.pages("/quizzes", limit=1)] == [1, 1]


def test_a_draft_that_is_no_option_is_not_called_readable(ada, sit):
    _, question, answers = sit(question=[{"template": "concepts.friction"}])
    for typed, readable in ((answers, True), (dict.fromkeys(answers, "Option 2"), False)):
        saved = ada.send("PATCH", f"{question}/drafts", {"answers": typed}).json["drafts"]
        assert {draft["readable"] for draft in saved.values()} == {readable}
