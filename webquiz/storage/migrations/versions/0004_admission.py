"""The set-up link, joining by code, and rate limits."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.create_table(
        "setup_links",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("token", sa.String, nullable=False),
    )
    op.create_table(
        "self_enrolments",
        sa.Column("course_id", sa.Integer, sa.ForeignKey("courses.id"), primary_key=True),
        sa.Column("user_id", sa.Integer, sa.ForeignKey("users.id"), primary_key=True),
    )
    op.create_table(
        "tallies",
        sa.Column("key", sa.String, primary_key=True),
        sa.Column("clear_at", sa.BigInteger, nullable=False, index=True),
    )
