"""Real server processes on loopback: killed under load, and sharing one database."""

import http.client
import socket
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import timedelta
from itertools import count
from json import dumps
from threading import Semaphore
from urllib.parse import urlencode, urlsplit

import pytest
from sqlalchemy import select

from webquiz.services.sitting import attempts, drafts, scoring
from webquiz.storage.base import now
from webquiz.storage.models import Submission

PATIENCE = 60  # seconds; only a broken server takes so long


@pytest.fixture
def poster(visit):
    """Posts to a real server as a user who signed in through the test client. Gives the status."""

    def signed_in(username):
        person = visit(username)
        headers = {"X-CSRFToken": person.token(), "Cookie": f"freebody={person.client.get_cookie('freebody').value}"}

        def post(server, path, form=None, json=None):
            connection = http.client.HTTPConnection(urlsplit(server.url).netloc, timeout=PATIENCE)
            kind = {"Content-Type": "application/json" if json else "application/x-www-form-urlencoded"}
            try:
                connection.request("POST", path, dumps(json) if json else urlencode(form or {}), headers | kind)
                return connection.getresponse().status
            finally:
                connection.close()

        return post

    return signed_in


def edit(position, part, text):
    return {"edits": [{"position": position, "part": part, "text": text, "edited": drafts.milliseconds(now())}]}


def until(condition):
    for _ in range(PATIENCE * 10):
        if condition():
            return
        time.sleep(0.1)
    raise TimeoutError(condition)


def test_every_acknowledged_answer_survives_sigkill(db, school, add_quiz, launch, poster):
    quiz = add_quiz(tries=100, question=[{"template": "friction.incline-range", "count": 4}])
    attempt, post, numbers = attempts.start(db, school.ada, quiz.id), poster("ada"), count(10**6)
    path, part = f"/attempts/{attempt.id}", next(iter(attempt.drafts["1"]))
    submitted, saved = set(), {}

    def work(server, position, acknowledged):
        """Questions 1 and 2 are submitted again and again, and 3 and 4 are saved."""
        with suppress(OSError, http.client.HTTPException):
            for number in (next(numbers) for _ in range(200)):
                if position <= 2:
                    form = {f"answer-{part}": number, "action": "submit-blank"}
                    assert post(server, f"{path}/questions/{position}", form) == 303
                    submitted.add(str(number))
                else:
                    assert post(server, f"{path}/drafts", json=edit(position, part, str(number))) == 200
                    saved[position] = number
                acknowledged.release()

    for enough in (7, 19, 31, 13):
        with launch("serve") as server, ThreadPoolExecutor(4) as pool:
            acknowledged = Semaphore(0)
            running = [pool.submit(work, server, position, acknowledged) for position in (1, 2, 3, 4)]
            assert all(acknowledged.acquire(timeout=PATIENCE) for _ in range(enough))
            server.process.kill()
        for each in running:
            each.result()
        db.expire_all()
        assert submitted <= {text for answers in db.scalars(select(Submission.answers)) for text in answers.values()}
        assert all(int(drafts.answers(attempt, position)[part]) >= last for position, last in saved.items())
        assert scoring.results(attempt) == [scoring.result(question, attempt) for question in attempt.questions]
        db.rollback()
    assert submitted and saved


def test_two_servers_share_one_database(db, school, add_quiz, launch, poster, right):
    quiz, post = add_quiz(release={"marks": "handed-in"}), poster("ada")
    with launch("serve") as one, launch("serve") as other, ThreadPoolExecutor(8) as pool:
        servers = [one, other] * 4
        assert set(pool.map(lambda server: post(server, f"/quizzes/{quiz.id}/attempts"), servers)) == {303}
        attempt = attempts.start(db, school.ada, quiz.id)
        edits = [edit(each.position, *answer) for each in attempt.questions for answer in right(each).items()]
        path = f"/attempts/{attempt.id}"
        assert set(pool.map(lambda server, json: post(server, f"{path}/drafts", json=json), servers, edits)) == {200}
        assert set(pool.map(lambda server: post(server, f"{path}/hand-in"), servers)) == {303}
    db.expire_all()
    assert (attempt.number, attempt.earned) == (1, 4)
    assert [len(question.submissions) for question in attempt.questions] == [1, 1]


def test_the_server_hands_in_with_no_browser_and_its_workers_die_with_it(db, school, add_quiz, launch, save, right):
    attempt = attempts.start(db, school.ada, add_quiz(time_limit=5).id)
    save(attempt.questions[0], right(attempt.questions[0]))
    attempt.deadline = now() - timedelta(minutes=1)
    db.commit()

    def port_is_free():
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", urlsplit(server.url).port)) != 0

    with launch("serve", "--workers", "2") as server:
        until(lambda: db.refresh(attempt) or attempt.finished_at)
        assert urllib.request.urlopen(f"{server.url}/healthz").status == 200
    assert (attempt.earned, attempt.timed_out) == (3, True)
    until(port_is_free)
