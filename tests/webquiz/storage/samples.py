"""Run as a module, it adds a sample database for the current schema, with a row in every table."""

import tempfile
from datetime import timedelta
from pathlib import Path

from sqlalchemy import text

from tests.webquiz import databases, sample_course
from webquiz.app import create_app
from webquiz.services import access, limits
from webquiz.services.enrolment import joining, setup, tokens
from webquiz.services.practising import practice, practice_switch
from webquiz.services.practising.practice_work import Move
from webquiz.services.sitting import attempts, drafts, extensions, submissions
from webquiz.settings import Settings
from webquiz.storage.backup import back_up
from webquiz.storage.base import now
from webquiz.storage.database import new_session

FOLDER = Path(__file__).parents[2] / "data/databases"


def fill(app, db):
    setup.first_run_path(db)
    school = sample_course.school(db)
    busy = sample_course.fill(db, school)
    ada, bob, prof = (access.membership(db, each, school.course.id) for each in (school.ada, school.bob, school.prof))

    for question in busy.running.questions:
        submissions.save(
            db, busy.running, drafts.typed_now(busy.running, question.position, sample_course.right(question))
        )
    extensions.grant(db, prof, busy.exam, bob, minutes=15)
    homework = attempts.start(db, school.ada, school.quiz.id).questions[0]
    submissions.submit(db, homework, sample_course.right(homework))
    problem = practice.deal(db, ada, "shafts", "us")
    slips = {part.id: str(-part.answer) for part in practice.variant_of(problem).parts if part.type == "number"}
    practice.play(db, problem, Move("check-blank", slips))
    practice_switch.pause_until(db, prof, now() + timedelta(days=1))
    joining.join(db, school.other, school.bob)
    limits.count(db, [limits.Limit("sample", 1, 60)])

    _, secret = tokens.create(db, school.prof, prof, "Sample", tokens.allowed(prof), None)
    client, headers = app.test_client(), {"Authorization": f"Bearer {secret}"}
    drawn = client.post("/api/v1/variants", json={"template": "bars.extension"}, headers=headers).json
    headers["Idempotency-Key"] = "sample"
    client.post(f"/api/v1/variants/{drawn['id']}/submissions", json={"answers": {}}, headers=headers)
    assert [name for name, rows in databases.contents(db.get_bind()).items() if not rows] == []


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(data_dir=folder, database_url=None)
        app = create_app(settings)
        with new_session(app.extensions["engine"]) as db:
            fill(app, db)
            back_up(settings, FOLDER / f"{db.scalar(text('SELECT version_num FROM alembic_version'))}.sqlite3")
