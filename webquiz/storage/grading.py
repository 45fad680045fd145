"""Scores of work done on paper, and regrades."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, Double, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from webquiz.storage.base import Base, now
from webquiz.storage.models import Question


class PaperExam(Base):
    """A column of the gradebook that was marked away from the server."""

    __tablename__ = "paper_exams"
    __table_args__ = (UniqueConstraint("course_id", "title"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    title: Mapped[str]
    stored_at: Mapped[datetime] = mapped_column(default=now)


class PaperScore(Base):
    __tablename__ = "paper_scores"

    exam_id: Mapped[int] = mapped_column(ForeignKey("paper_exams.id"), primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)
    score: Mapped[float] = mapped_column(Double)
    maximum: Mapped[float] = mapped_column(Double)
    parts: Mapped[list[dict[str, Any]]] = mapped_column(JSON)  # each a `services.grading.paper_scores.Part`


class Regrade(Base):
    """A change to one question for the whole class. Each `Ruling` is worked out from those that stand, in order."""

    __tablename__ = "regrades"

    id: Mapped[int] = mapped_column(primary_key=True)
    quiz_id: Mapped[int] = mapped_column(ForeignKey("quizzes.id"), index=True)
    position: Mapped[int | None]  # none for wherever the template was dealt
    template: Mapped[str | None]  # none for whatever was dealt at the position
    change: Mapped[dict[str, Any]] = mapped_column(JSON)  # a `services.grading.regrade_kinds.Change`
    sample_id: Mapped[int] = mapped_column(ForeignKey("questions.id"))  # the variant that staff had before them
    never_lower: Mapped[bool]
    summary: Mapped[str]
    reason: Mapped[str]
    made_at: Mapped[datetime] = mapped_column(default=now)
    undone_at: Mapped[datetime | None]


class Reach(Base):
    """One question that a regrade applies to."""

    __tablename__ = "regrade_reaches"

    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"), primary_key=True)
    regrade_id: Mapped[int] = mapped_column(ForeignKey("regrades.id"), primary_key=True, index=True)
    submissions: Mapped[int]  # how many it had by then
    redrawn: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))  # from a mended template

    # The backref stores a reach along with a question that is being dealt.
    question: Mapped[Question] = relationship(backref="reaches")
    regrade: Mapped[Regrade] = relationship()
