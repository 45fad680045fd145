"""Practice problems, mistakes, mastery and pauses."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.create_table(
        "practice_pauses",
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), primary_key=True),
        sa.Column("until", sa.DateTime),
        sa.Column("quiz_id", sa.Integer, sa.ForeignKey("quizzes.id", ondelete="CASCADE")),
    )
    op.create_table(
        "practice_problems",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), nullable=False),
        sa.Column("user_id", sa.Integer, sa.ForeignKey("users.id"), nullable=False),
        sa.Column("position", sa.Integer, nullable=False),
        sa.Column("template", sa.String, nullable=False),
        sa.Column("topic", sa.String, nullable=False),
        sa.Column("title", sa.String, nullable=False),
        sa.Column("units", sa.String, nullable=False),
        sa.Column("wanted", sa.String, nullable=False),
        sa.Column("reason", sa.String, nullable=False),
        sa.Column("dealt_at", sa.DateTime, nullable=False),
        sa.Column("score", sa.Integer),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("progress", sa.JSON, nullable=False),
        sa.Column("snapshot", sa.JSON, nullable=False),
        sa.UniqueConstraint("course_id", "user_id", "position"),
    )
    op.create_table(
        "practice_mistakes",
        sa.Column("problem_id", sa.Integer, sa.ForeignKey("practice_problems.id"), primary_key=True),
        sa.Column("kind", sa.String, primary_key=True),
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), nullable=False),
        sa.Column("user_id", sa.Integer, sa.ForeignKey("users.id"), nullable=False),
        sa.Column("template", sa.String, nullable=False),
        sa.Column("message", sa.String, nullable=False),
    )
    op.create_index(
        "ix_practice_mistakes_course_id_kind_user_id", "practice_mistakes", ["course_id", "kind", "user_id"]
    )
    op.create_table(
        "masteries",
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), primary_key=True),
        sa.Column("user_id", sa.Integer, sa.ForeignKey("users.id"), primary_key=True),
        sa.Column("topic", sa.String, primary_key=True),
        sa.Column("percent", sa.Integer, nullable=False),
        sa.Column("recent", sa.JSON, nullable=False),
    )
