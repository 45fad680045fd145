"""Rosters, deadlines, drafts, rulings and the audit log."""

from datetime import datetime
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

APPEND_ONLY = ("submissions", "audit_entries")


def upgrade() -> None:
    _add_columns()
    _add_tables()
    _move_attempt_limits()
    _fill_in_attempts()
    _refuse_changes()


def _column(name: str, kind: Any, default: Any) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False, server_default=default)


def _add_columns() -> None:
    columns = {
        "users": [_column("admin", sa.Boolean, sa.false())],
        "passwords": [_column("one_time", sa.Boolean, sa.false())],
        "courses": [
            sa.Column("join_code", sa.String),
            _column("tension_side", sa.Boolean, sa.false()),
            _column("practice", sa.Boolean, sa.true()),
        ],
        "enrolments": [
            _column("dropped", sa.Boolean, sa.false()),
            _column("time_factor", sa.Double, "1"),
            *(_column(name, sa.String, "") for name in ("student_id", "first_name", "last_name", "email", "section")),
            _column("lms_ids", sa.JSON, "{}"),
        ],
        "quizzes": [_column("state", sa.String(20), "published")],
        "attempts": [
            _column("preview", sa.Boolean, sa.false()),
            *(sa.Column(name, sa.DateTime) for name in ("due", "deadline", "finished_at")),
            _column("timed_out", sa.Boolean, sa.false()),
            _column("keys_seen", sa.Boolean, sa.false()),
            _column("earned", sa.Double, "0"),
            _column("possible", sa.Double, "0"),
            _column("revision", sa.Integer, "1"),
            _column("results", sa.JSON, "[]"),
            _column("drafts", sa.JSON, "{}"),
        ],
        "submissions": [_column("handed_in", sa.Boolean, sa.false())],
    }
    for table, added in columns.items():
        for column in added:
            op.add_column(table, column)
    with op.batch_alter_table("courses") as courses:
        courses.create_unique_constraint("uq_courses_join_code", ["join_code"])
    op.create_index("ix_attempts_finished_at_deadline", "attempts", ["finished_at", "deadline"])


def _add_tables() -> None:
    op.create_table(
        "extensions",
        sa.Column("quiz_id", sa.Integer, sa.ForeignKey("quizzes.id"), primary_key=True),
        sa.Column("user_id", sa.Integer, sa.ForeignKey("users.id"), primary_key=True),
        sa.Column("minutes", sa.Integer, nullable=False),
        sa.Column("until", sa.DateTime),
        sa.Column("attempts", sa.Integer, nullable=False),
    )
    op.create_table(
        "rulings",
        sa.Column("question_id", sa.Integer, sa.ForeignKey("questions.id"), primary_key=True),
        sa.Column("snapshot", sa.JSON),
        sa.Column("marks", sa.JSON, nullable=False),
        sa.Column("dropped", sa.Boolean, nullable=False),
        sa.Column("spare", sa.Boolean, nullable=False),
        sa.Column("override", sa.Double),
        sa.Column("overridden_after", sa.Integer, nullable=False),
        sa.Column("reason", sa.String, nullable=False),
    )
    op.create_table(
        "audit_entries",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), nullable=False, index=True),
        sa.Column("actor_id", sa.Integer, sa.ForeignKey("users.id")),
        sa.Column("student_id", sa.Integer, sa.ForeignKey("users.id")),
        sa.Column("quiz_id", sa.Integer, sa.ForeignKey("quizzes.id")),
        *(sa.Column(name, sa.String, nullable=False) for name in ("action", "summary", "reason")),
        sa.Column("detail", sa.JSON, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
    )


def _table(name: str) -> sa.Table:
    return sa.Table(name, sa.MetaData(), autoload_with=op.get_bind())


def _move_attempt_limits() -> None:
    database, quizzes = op.get_bind(), _table("quizzes")
    for quiz in database.execute(quizzes.select()).all():
        definition = quiz.definition | {"attempts": quiz.attempt_limit or 0}
        database.execute(quizzes.update().filter_by(id=quiz.id).values(definition=definition))
    with op.batch_alter_table("quizzes") as batch:
        batch.drop_column("attempt_limit")


def _fill_in_attempts() -> None:
    """Under 0001 a question had one try, and an attempt ended with its last submission."""
    database = op.get_bind()
    attempts, questions, submissions, quizzes, enrolments = map(
        _table, ("attempts", "questions", "submissions", "quizzes", "enrolments")
    )
    dealt = sa.select(questions, submissions.c.credit, submissions.c.submitted_at)
    dealt = dealt.outerjoin(submissions, submissions.c.question_id == questions.c.id)
    for attempt_id in database.scalars(sa.select(attempts.c.id)).all():
        rows = database.execute(dealt.where(questions.c.attempt_id == attempt_id).order_by(questions.c.position)).all()
        times: list[datetime] = [row.submitted_at for row in rows if row.submitted_at]
        results = [_result(row.points, row.credit) for row in rows]
        filled = attempts.update().values(
            finished_at=max(times) if len(times) == len(rows) else None,
            earned=sum(result["earned"] or 0 for result in results),
            possible=sum(row.points for row in rows),
            results=results,
            drafts={str(row.position): {part["id"]: None for part in row.snapshot["parts"]} for row in rows},
        )
        database.execute(filled.filter_by(id=attempt_id))
    by_staff = sa.exists().where(
        quizzes.c.id == attempts.c.quiz_id,
        enrolments.c.course_id == quizzes.c.course_id,
        enrolments.c.user_id == attempts.c.user_id,
        enrolments.c.role != "student",
    )
    database.execute(attempts.update().where(by_staff).values(preview=True))


def _result(points: float, credit: float | None) -> dict[str, Any]:
    if credit is None:
        return {"earned": None, "possible": points, "tries": 0, "settled": False}
    return {"earned": points * credit, "possible": points, "tries": 1, "settled": True}


def _refuse_changes() -> None:
    if op.get_bind().dialect.name == "sqlite":
        for table in APPEND_ONLY:
            for change in ("update", "delete"):
                refusal = "BEGIN SELECT RAISE(ABORT, 'this table is append-only'); END"
                op.execute(f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} {refusal}")
        return
    op.execute(
        "CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS "
        "$$ BEGIN RAISE integrity_constraint_violation USING MESSAGE = 'this table is append-only'; END $$"
    )
    for table in APPEND_ONLY:
        op.execute(
            f"CREATE TRIGGER {table}_no_change BEFORE UPDATE OR DELETE ON {table} "
            "FOR EACH ROW EXECUTE FUNCTION refuse_change()"
        )
