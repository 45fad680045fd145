"""Time to open a large course's gradebook, and the pages beside it: `python benchmarks/gradebook.py [STUDENTS]`.

A few students really sit a ten-question exam, and their rows are copied for the class: every attempt with its
results and drafts, and for one quiz the questions and submissions too. A third of the class has two attempts.
"""

import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from random import Random

from faker import Faker
from sqlalchemy import event, insert, select
from sqlalchemy.orm import Session

import problems.quiz
from problems.variant import NumberPart
from webquiz.app import create_app
from webquiz.services.building import quizzes
from webquiz.services.enrolment import accounts, courses
from webquiz.services.sitting import attempts, drafts, scoring, submissions
from webquiz.settings import Settings
from webquiz.storage.database import new_session
from webquiz.storage.models import Attempt, Course, Enrolment, Question, Quiz, Role, Submission, User

QUIZZES, REAL_STUDENTS, RUNS = 20, 10, 5
TOPICS = ("forces", "equilibrium", "friction", "trusses", "beams", "sections", "bars", "shafts", "columns", "stress")
PASSWORD = "only for this benchmark"
FIRST_COPY = 1000  # the id of the first copied row, in each table


def sit(db: Session, course: Course, quiz: Quiz, name: str, chance: Random) -> None:
    student = accounts.add_user(db, name, name)
    courses.enrol(db, course, student, Role.STUDENT)
    attempt, edits = attempts.start(db, student, quiz.id), []
    for question in attempt.questions:
        numbers = (part for part in scoring.dealt(question).parts if isinstance(part, NumberPart))
        typed = {part.id: f"{part.answer * chance.choice((1, 1, 1, 1.03, -1)):.4g}" for part in numbers}
        edits += drafts.typed_now(attempt, question.position, typed)
    submissions.hand_in(db, attempt, edits)


def populate(db: Session, students: int) -> None:
    chance, fake = Random(1), Faker()
    course, teacher = courses.add_course(db, "BIG", "A large course"), accounts.add_user(db, "teacher", "Teacher")
    accounts.set_password(db, teacher, PASSWORD)
    courses.enrol(db, course, teacher, Role.INSTRUCTOR)
    asked = [{"topic": topic} for topic in TOPICS]
    for week in range(1, QUIZZES + 1):
        quizzes.add_quiz(db, course, problems.quiz.Quiz(title=f"Week {week}", question=asked, attempts=2))
    for number in range(REAL_STUDENTS):
        sit(db, course, course.quizzes[0], f"real{number}", chance)

    ids = range(FIRST_COPY, FIRST_COPY + students - REAL_STUDENTS)
    db.execute(insert(User), [{"id": n, "username": f"s{n}", "name": "", "session_token": str(n)} for n in ids])
    roster = [{"user_id": n, "first_name": fake.first_name(), "last_name": fake.last_name()} for n in ids]
    db.execute(insert(Enrolment).values(course_id=course.id, role=Role.STUDENT), roster)
    copy_work(db, course, ids, chance)
    db.commit()


def copy_work(db: Session, course: Course, user_ids: range, chance: Random) -> None:
    real = {
        model: [dict(row) for row in db.execute(select(model.__table__)).mappings()]
        for model in (Attempt, Question, Submission)
    }
    submitted = {row["question_id"]: row for row in real[Submission]}
    new_ids = iter(range(FIRST_COPY, 10**9))
    for quiz in course.quizzes:
        copies: dict[type, list[dict]] = {model: [] for model in real}
        for user_id, number in ((n, number) for n in user_ids for number in ((1,) if n % 3 else (1, 2))):
            source, attempt_id = chance.choice(real[Attempt]), next(new_ids)
            copies[Attempt].append(
                source | {"id": attempt_id, "quiz_id": quiz.id, "user_id": user_id, "number": number}
            )
            for question in real[Question] if quiz is course.quizzes[0] else ():
                if question["attempt_id"] == source["id"]:
                    copies[Question].append(question | {"id": (new := next(new_ids)), "attempt_id": attempt_id})
                    if question["id"] in submitted:
                        copies[Submission].append(submitted[question["id"]] | {"id": new, "question_id": new})
        for model, rows in copies.items():
            if rows:
                db.execute(insert(model.__table__), rows)


def report(name: str, request: Callable[[], object], statements: list[str], runs: int = RUNS) -> None:
    wall, processor = [], []
    for _ in range(runs):
        statements.clear()
        started, used = time.perf_counter(), time.process_time()
        response = request()
        wall.append(time.perf_counter() - started)
        processor.append(time.process_time() - used)
        assert response.status_code in (200, 303), response.status
    seconds = f"{statistics.median(wall):7.2f} {max(wall):7.2f} {statistics.median(processor):7.2f}"
    print(f"{name:28} {seconds} {len(statements):8} {len(response.data) / 1000:7.0f}")


def main() -> None:
    students = int(sys.argv[1]) if sys.argv[1:] else 2000
    with tempfile.TemporaryDirectory() as folder:
        app = create_app(Settings.model_construct(data_dir=Path(folder)))
        app.config["WTF_CSRF_ENABLED"] = False
        engine, client, statements = app.extensions["engine"], app.test_client(), []
        with new_session(engine) as db:
            populate(db, students)
        client.post("/sign-in", data={"username": "teacher", "password": PASSWORD})
        event.listen(engine, "before_cursor_execute", lambda *call: statements.append(call[2]))

        print(f"{students:,} students, {QUIZZES} quizzes, SQLite; seconds over {RUNS} runs")
        print(f"{'':28}  median   worst     CPU  queries      kB")
        report("Gradebook", lambda: client.get("/courses/1/scores"), statements)
        report("Gradebook, searched", lambda: client.get("/courses/1/scores?search=smith"), statements)
        workbook = {"shape": "xlsx", "column": [f"quiz-{number}" for number in range(1, QUIZZES + 1)]}
        report("Export to Excel", lambda: client.post("/courses/1/scores/export", data=workbook), statements)
        report("A quiz's results", lambda: client.get("/quizzes/1/results"), statements)
        report("A quiz's statistics", lambda: client.get("/quizzes/1/analysis"), statements)
        regrade = {"kind": "tolerance", "percent": "5", "reason": "A benchmark", "seen": "0", "action": "apply"}
        report("Regrade, once", lambda: client.post("/quizzes/1/regrade?position=5", data=regrade), statements, runs=1)
        engine.dispose()


if __name__ == "__main__":
    main()
