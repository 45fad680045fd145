"""An exam under load, and marked submissions against a bare durable insert. All on loopback, with SQLite.

Run: python benchmarks/load.py [exam] [rate]. It takes about three minutes, and stops by itself.
"""

import asyncio
import json
import os
import re
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from contextlib import closing, contextmanager
from itertools import chain, count
from pathlib import Path
from random import Random
from statistics import median, quantiles

from load_client import Browser

from problems.quiz import Quiz
from webquiz.services.building import quizzes
from webquiz.services.enrolment import accounts, courses
from webquiz.services.sitting import attempts
from webquiz.settings import Settings
from webquiz.storage.database import new_session, open_database
from webquiz.storage.models import Enrolment, Password, Role, User

STUDENTS = 500
STARTING, WORKING, HANDING_IN, SAVE_EVERY = 60, 30, 10, 10  # seconds
CLIENTS, ROUNDS, ROUND_QUIZZES = 16, 11, 2  # for the rate
TOPICS = "forces equilibrium friction bars sections beams trusses columns bending shafts".split()  # noqa: SIM905
QUESTIONS = [{"topic": topic} for topic in TOPICS]
PASSWORD = "one for the whole class"
SERVE = [sys.executable, "-c", "from webquiz.cli import main; main()", "serve", "--port", "0"]
BARE = [sys.executable, str(Path(__file__).with_name("load_bare.py"))]


def prepare(folder, students, definitions, started=False):
    engine = open_database(Settings(data_dir=folder))
    with new_session(engine) as db:
        course = courses.add_course(db, "B1", "Benchmark")
        added = [quizzes.add_quiz(db, course, each) for each in definitions]
        teacher = accounts.add_user(db, "teacher", "A Teacher")
        accounts.set_password(db, teacher, PASSWORD)
        hashed = db.get(Password, teacher.id).hash
        users = [User(username=f"s{n}", name="A Student", session_token=f"token{n}") for n in range(students)]
        db.add_all(users)
        db.flush()
        for user in users:
            db.add(Password(user_id=user.id, hash=hashed))
            db.add(Enrolment(course_id=course.id, user_id=user.id, role=Role.STUDENT))
        db.commit()
        for user in users if started else ():
            for quiz in added:
                attempts.start(db, user, quiz.id)
    engine.dispose()


@contextmanager
def serving(command, folder):
    variables = os.environ | {"FREEBODY_DATA_DIR": folder}
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE) as process:
        try:
            port = int(re.search(rb"127\.0\.0\.1:(\d+)", process.stdout.readline())[1])
            time.sleep(6)  # for the other workers to start
            yield port
        finally:
            process.kill()


def answers_for(database, attempt, chance):
    """For each question: seven answers in ten right, two a known mistake, and one with no known cause."""
    found = "SELECT json_extract(snapshot, '$.parts') FROM questions WHERE attempt_id = ? ORDER BY position"
    papers = [json.loads(parts) for (parts,) in database.execute(found, [attempt]).fetchall()]
    return [{part["id"]: _answer(part, chance) for part in parts} for parts in papers]


def _answer(part, chance):
    if part["type"] != "number":
        return part["answer"] if part["type"] == "choice" else ""
    slip = chance.choice([mistake["value"] for mistake in part["mistakes"]] or [-part["answer"]])
    return f"{chance.choices([part['answer'], slip, 1.37 * part['answer']], [7, 2, 1])[0]:.4g}"


async def sign_in(browser, username):
    await browser.open("/sign-in")
    await browser.open("/sign-in", {"username": username, "password": PASSWORD}, "sign in")


async def sit(number, port, database, began, times):
    """One student's exam. Gives the attempt, and the answers that the server acknowledged."""
    chance, browser = Random(number), Browser(port, times)

    async def until(second):
        await asyncio.sleep(began + second - time.monotonic())

    arrives, hands_in = chance.uniform(0, STARTING), STARTING + WORKING + chance.uniform(0, HANDING_IN)
    await until(arrives)
    await sign_in(browser, f"s{number}")
    await browser.open("/quizzes/1/start")
    attempt = int(re.search(r"/attempts/(\d+)", await browser.open("/quizzes/1/attempts", {}, "start"))[1])
    typed = answers_for(database, attempt, chance)
    saves = range(SAVE_EVERY, int(hands_in - arrives), SAVE_EVERY)
    for turn, second in enumerate(saves):
        await until(arrives + second)
        edits = [
            {"position": index + 1, "part": part, "text": text, "edited": int(time.time() * 1000)}
            for index in range(turn, len(typed), len(saves))
            for part, text in typed[index].items()
        ]
        await browser.request(f"/attempts/{attempt}/drafts", json.dumps({"edits": edits}).encode(), "save")
    await until(hands_in)
    await browser.open(f"/attempts/{attempt}/hand-in", {}, "hand in")
    return attempt, typed


async def exam(folder):
    prepare(folder, STUDENTS, [Quiz(title="Exam", question=QUESTIONS, time_limit=60, release={"marks": "closed"})])
    times = defaultdict(list)
    with closing(sqlite3.connect(Path(folder, "freebody.sqlite3"))) as database:
        with serving(SERVE, folder) as port:
            students = (sit(number, port, database, time.monotonic(), times) for number in range(STUDENTS))
            outcomes = await asyncio.gather(*students, return_exceptions=True)
        errors = [outcome for outcome in outcomes if isinstance(outcome, Exception)]
        stored = "SELECT answers FROM submissions JOIN questions q ON q.id = question_id WHERE attempt_id = ?"
        lost = 0
        for attempt, typed in (outcome for outcome in outcomes if outcome not in errors):
            kept = [json.loads(answers) for (answers,) in database.execute(stored, [attempt])]
            lost += sum(any(answers.values()) and answers not in kept for answers in typed)
    print(f"{STUDENTS} students: {len(errors)} errors, {lost} questions lost", *map(repr, errors[:3]))
    for task, taken in times.items():
        print(f"  {task:<9} {len(taken):5} requests, median {median(taken):4.0f} ms, p95 {_p95(taken):4.0f} ms")


def _p95(times):
    return quantiles(times, n=20)[-1]


async def per_second(port, work):
    """Each student sends their next request as soon as the last is answered."""

    async def send(student, requests):
        browser = Browser(port, defaultdict(list))
        browser.cookies, browser.token = student.cookies, student.token
        for path, form in requests:
            assert await browser.request(path, form), "a submission is answered with a redirect"
        browser.close()

    began = time.perf_counter()
    await asyncio.gather(*(send(*each) for each in work))
    return sum(len(requests) for _, requests in work) / (time.perf_counter() - began)


def submissions_of(database, attempt, chance):
    for position, typed in enumerate(answers_for(database, attempt, chance), start=1):
        form = {f"answer-{part}": text for part, text in typed.items()} | {"action": "submit-blank"}
        yield f"/attempts/{attempt}/questions/{position}", form


async def rate(folder):
    ours, bare = str(Path(folder, "ours")), str(Path(folder, "bare"))
    homework = [Quiz(title=f"Homework {n}", question=QUESTIONS) for n in range(ROUNDS * ROUND_QUIZZES)]
    prepare(ours, CLIENTS, homework, started=True)
    rates, chance, numbers = [], Random(1), count(1)
    with (
        closing(sqlite3.connect(Path(ours, "freebody.sqlite3"))) as database,
        serving(SERVE, ours) as our_port,
        serving(BARE, bare) as bare_port,
    ):
        work = [[] for _ in range(ROUNDS)]
        for number in range(CLIENTS):
            await sign_in(student := Browser(our_port, defaultdict(list)), f"s{number}")
            student.close()
            for each in work:
                sat = [submissions_of(database, next(numbers), chance) for _ in range(ROUND_QUIZZES)]
                each.append((student, list(chain(*sat))))
        for each in work:
            rates.append([await per_second(port, each) for port in (our_port, bare_port)])
        (stored,) = database.execute("SELECT count(*) FROM submissions").fetchone()
        assert stored == CLIENTS * len(homework) * len(QUESTIONS)
    shares = sorted(marked / inserted for marked, inserted in rates)
    marked, inserted = map(median, zip(*rates, strict=True))
    print(f"Marked submissions {marked:.0f}/s, bare inserts {inserted:.0f}/s")
    print(f"  ratio {median(shares):.0%} ({shares[0]:.0%} to {shares[-1]:.0%} over {ROUNDS} rounds)")


if __name__ == "__main__":
    for name in Settings.model_fields:
        os.environ.pop(f"FREEBODY_{name.upper()}", None)  # never a real database
    for part in (exam, rate):
        if part.__name__ in (sys.argv[1:] or [part.__name__]):
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
                asyncio.run(asyncio.wait_for(part(scratch), 300))
