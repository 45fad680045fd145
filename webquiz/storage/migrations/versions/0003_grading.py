"""Scores of work done on paper, and regrades."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "paper_exams",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), nullable=False),
        sa.Column("title", sa.String, nullable=False),
        sa.Column("stored_at", sa.DateTime, nullable=False),
        sa.UniqueConstraint("course_id", "title"),
    )
    op.create_table(
        "paper_scores",
        sa.Column("exam_id", sa.Integer, sa.ForeignKey("paper_exams.id"), primary_key=True),
        sa.Column("user_id", sa.Integer, sa.ForeignKey("users.id"), primary_key=True),
        sa.Column("score", sa.Double, nullable=False),
        sa.Column("maximum", sa.Double, nullable=False),
        sa.Column("parts", sa.JSON, nullable=False),
    )
    op.create_table(
        "regrades",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("quiz_id", sa.Integer, sa.ForeignKey("quizzes.id"), nullable=False, index=True),
        sa.Column("position", sa.Integer),
        sa.Column("template", sa.String),
        sa.Column("change", sa.JSON, nullable=False),
        sa.Column("sample_id", sa.Integer, sa.ForeignKey("questions.id"), nullable=False),
        sa.Column("never_lower", sa.Boolean, nullable=False),
        sa.Column("summary", sa.String, nullable=False),
        sa.Column("reason", sa.String, nullable=False),
        sa.Column("made_at", sa.DateTime, nullable=False),
        sa.Column("undone_at", sa.DateTime),
    )
    op.create_table(
        "regrade_reaches",
        sa.Column("question_id", sa.Integer, sa.ForeignKey("questions.id"), primary_key=True),
        sa.Column("regrade_id", sa.Integer, sa.ForeignKey("regrades.id"), primary_key=True, index=True),
        sa.Column("submissions", sa.Integer, nullable=False),
        sa.Column("redrawn", sa.JSON),
    )
