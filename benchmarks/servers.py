"""Waitress against Granian, each serving the real application on loopback, in one process with SQLite.

Run: python benchmarks/servers.py
"""

import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from pathlib import Path
from statistics import median, quantiles
from urllib.parse import urlencode

from problems.quiz import Question, Quiz
from webquiz.app import create_app
from webquiz.server import THREADS
from webquiz.services import accounts, attempts, courses, papers
from webquiz.settings import Settings
from webquiz.storage.database import new_session, open_database
from webquiz.storage.models import Role

STUDENTS, QUESTIONS, ROUNDS = 16, 10, 5
TIMEOUT = 30
SERVERS = {
    "Waitress": "-c __import__('webquiz.cli').cli.main() serve",
    "Granian": f"-m granian --interface wsgi --blocking-threads {THREADS} --factory servers:application",
}


def application():
    return create_app(Settings())


class Student:
    """One kept-alive connection, sending each request as soon as the last is answered."""

    def __init__(self, port, username, work):
        self.connection, self.cookie, self.work = HTTPConnection("127.0.0.1", port, timeout=TIMEOUT), "", work
        self.request("/sign-in", 200)
        self.request("/sign-in", 303, {"username": username, "password": username})
        self.request("/courses/1", 200)

    def request(self, path, status, form=None):
        headers = {"Cookie": self.cookie, "Content-Type": "application/x-www-form-urlencoded"}
        body = form and urlencode(form | {"csrf_token": self.token}).encode()
        start = time.perf_counter()
        self.connection.request("POST" if form else "GET", path, body, headers)
        response = self.connection.getresponse()
        page = response.read()
        took = time.perf_counter() - start
        assert response.status == status, (path, response.status)
        self.cookie = response.getheader("Set-Cookie", self.cookie).partition(";")[0]
        if token := re.search(rb'name="csrf_token" value="(.+?)"', page):
            self.token = token[1]
        return took

    def read(self):
        return [self.request(path, 200) for path, _ in self.work]

    def submit(self):
        return [self.request(path, 303, answers) for path, answers in self.work]


def prepare(folder):
    """Deals every student a quiz, and gives each one's pages and right answers."""
    engine, work = open_database(Settings(data_dir=folder)), defaultdict(list)
    with new_session(engine) as db:
        course = courses.add_course(db, "B1", "Benchmark")
        questions = (Question(template="friction.incline-range", count=QUESTIONS),)
        quiz = courses.add_quiz(db, course, Quiz(title="Quiz", question=questions), 1)
        for number in range(STUDENTS):
            user = accounts.add_user(db, f"s{number}", "A Student")
            accounts.set_password(db, user, user.username)
            courses.enrol(db, course, user, Role.STUDENT)
            for question in attempts.start(db, user, quiz.id).questions:
                path = f"/attempts/{question.attempt_id}/questions/{question.position}"
                parts = papers.variant_of(question).parts
                work[user.username].append((path, {f"answer-{part.id}": part.answer for part in parts}))
    engine.dispose()
    return work


def wait_for(port):
    for _ in range(TIMEOUT * 10):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    raise TimeoutError("the server did not start")


def measure(server, folder, work):
    """Yields each task's name, requests a second, and 95th percentile in ms."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, *SERVERS[server].split(), "--host", "127.0.0.1", "--port", str(port)]
    variables = os.environ | {"FREEBODY_DATA_DIR": folder}
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(command, cwd=Path(__file__).parent, env=variables, **quiet) as process:
        students = []
        try:
            wait_for(port)
            students = [Student(port, username, tasks) for username, tasks in work.items()]
            for task in (Student.read, Student.submit):
                start = time.perf_counter()
                with ThreadPoolExecutor(STUDENTS) as pool:
                    times = [took for each in pool.map(task, students) for took in each]
                rate = len(times) / (time.perf_counter() - start)
                yield task.__name__, rate, 1000 * quantiles(times, n=20)[-1]
        finally:
            for student in students:
                student.connection.close()
            process.terminate()


def main():
    for name in Settings.model_fields:
        os.environ.pop(f"FREEBODY_{name.upper()}", None)  # never a real database
    results = defaultdict(list)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        work = prepare(Path(scratch, "fresh"))
        for number in range(ROUNDS):
            for server in SERVERS:
                folder = shutil.copytree(Path(scratch, "fresh"), Path(scratch, f"{server}{number}"))
                for task, *figures in measure(server, str(folder), work):
                    results[task, server].append(figures)
    for (task, server), rounds in sorted(results.items()):
        rates, tails = zip(*rounds, strict=True)
        spread = f"{min(rates):.0f} to {max(rates):.0f}"
        print(f"{task:<7} {server:<9} {median(rates):4.0f}/s ({spread}), p95 {median(tails):.0f} ms")


if __name__ == "__main__":
    main()
