"""Practice: each problem as it was dealt, what came of it, and when practice is paused."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from webquiz.storage.base import Base, now
from webquiz.storage.models import Quiz


class PracticePause(Base):
    """Practice is off until a time, or while a quiz is open. With no end, it is `Course.practice` that is off."""

    __tablename__ = "practice_pauses"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)
    until: Mapped[datetime | None]
    quiz_id: Mapped[int | None] = mapped_column(ForeignKey("quizzes.id", ondelete="CASCADE"))

    quiz: Mapped[Quiz | None] = relationship()


class PracticeProblem(Base):
    __tablename__ = "practice_problems"
    # Makes a double click count once.
    __table_args__ = (UniqueConstraint("course_id", "user_id", "position"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    position: Mapped[int]  # from 1, among this user's problems in this course
    template: Mapped[str]
    topic: Mapped[str]
    title: Mapped[str]
    units: Mapped[str]
    wanted: Mapped[str]  # the topic that was asked for, or empty for any
    reason: Mapped[str]  # why it was chosen
    dealt_at: Mapped[datetime] = mapped_column(default=now)
    score: Mapped[int | None]  # out of 100; none until it is tried or given up
    revision: Mapped[int] = mapped_column()
    progress: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)  # a `practice_work.Progress`
    snapshot: Mapped[dict[str, Any]] = mapped_column(JSON, deferred=True)  # a `problems.variant.Variant`

    __mapper_args__ = {"version_id_col": revision}  # noqa: RUF012


class PracticeMistake(Base):
    """A diagnosis that was given, once for each problem."""

    __tablename__ = "practice_mistakes"
    __table_args__ = (Index(None, "course_id", "kind", "user_id"),)

    problem_id: Mapped[int] = mapped_column(ForeignKey("practice_problems.id"), primary_key=True)
    kind: Mapped[str] = mapped_column(primary_key=True)  # the same for messages that differ only in letters or numbers
    # These three repeat the problem's, so that a class's mistakes are counted without reading its problems.
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    template: Mapped[str]
    message: Mapped[str]


class Mastery(Base):
    """Derived from the problems' scores, by `services.practising.mastery` alone, so that a class's map is one query."""

    __tablename__ = "masteries"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)
    topic: Mapped[str] = mapped_column(primary_key=True)
    percent: Mapped[int]
    recent: Mapped[list[int]] = mapped_column(JSON)  # the scores that count, oldest first
