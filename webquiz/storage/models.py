"""The tables. A change here needs a migration; see docs/serving.md."""

from datetime import datetime
from enum import StrEnum
from typing import Any

from sqlalchemy import JSON, BigInteger, Double, Enum, ForeignKey, UniqueConstraint, event
from sqlalchemy.orm import Mapped, mapped_column, relationship

from webquiz.storage.base import Base, now


class Role(StrEnum):
    STUDENT = "student"
    INSTRUCTOR = "instructor"


class User(Base):
    __tablename__ = "users"

    id: Mapped[int] = mapped_column(primary_key=True)
    username: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    demo: Mapped[bool] = mapped_column(default=False)  # can sign in only under `freebody demo`
    session_token: Mapped[str] = mapped_column(unique=True)  # a new one ends every session
    created_at: Mapped[datetime] = mapped_column(default=now)


class Password(Base):
    """One way to prove who a user is. A user need not have one."""

    __tablename__ = "passwords"

    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)
    hash: Mapped[str]


class Course(Base):
    __tablename__ = "courses"

    id: Mapped[int] = mapped_column(primary_key=True)
    code: Mapped[str] = mapped_column(unique=True)
    title: Mapped[str]
    time_zone: Mapped[str]

    quizzes: Mapped[list["Quiz"]] = relationship(back_populates="course", order_by="Quiz.id")


class Enrolment(Base):
    __tablename__ = "enrolments"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True, index=True)
    role: Mapped[Role] = mapped_column(
        Enum(Role, native_enum=False, length=20, values_callable=lambda roles: [role.value for role in roles])
    )

    course: Mapped[Course] = relationship(lazy="joined")

    @property
    def teaches(self) -> bool:
        return self.role is Role.INSTRUCTOR


class Quiz(Base):
    __tablename__ = "quizzes"

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    title: Mapped[str]
    definition: Mapped[dict[str, Any]] = mapped_column(JSON)  # a `problems.quiz.Quiz`
    attempt_limit: Mapped[int | None]
    created_at: Mapped[datetime] = mapped_column(default=now)

    course: Mapped[Course] = relationship(back_populates="quizzes")


class Attempt(Base):
    __tablename__ = "attempts"
    # Makes two requests to start the same attempt count once, even in two processes.
    __table_args__ = (UniqueConstraint("quiz_id", "user_id", "number"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    quiz_id: Mapped[int] = mapped_column(ForeignKey("quizzes.id"))
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    number: Mapped[int]
    started_at: Mapped[datetime] = mapped_column(default=now)

    quiz: Mapped[Quiz] = relationship()
    user: Mapped[User] = relationship()
    questions: Mapped[list["Question"]] = relationship(back_populates="attempt", order_by="Question.position")


class Question(Base):
    """One variant as it was dealt to a student, key and all."""

    __tablename__ = "questions"
    __table_args__ = (UniqueConstraint("attempt_id", "position"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    attempt_id: Mapped[int] = mapped_column(ForeignKey("attempts.id"))
    position: Mapped[int]  # from 1
    template: Mapped[str]
    title: Mapped[str]
    seed: Mapped[int] = mapped_column(BigInteger)
    points: Mapped[float] = mapped_column(Double)
    snapshot: Mapped[dict[str, Any]] = mapped_column(JSON, deferred=True)  # a `problems.variant.Variant`

    attempt: Mapped[Attempt] = relationship(back_populates="questions")
    submissions: Mapped[list["Submission"]] = relationship(order_by="Submission.number", viewonly=True)

    @property
    def submission(self) -> "Submission | None":
        """The submission that counts."""
        return self.submissions[-1] if self.submissions else None


class Submission(Base):
    """One try at a question: each answer as typed, and the marks that the student was shown."""

    __tablename__ = "submissions"
    # Makes a double click count once.
    __table_args__ = (UniqueConstraint("question_id", "number"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"))
    number: Mapped[int]
    answers: Mapped[dict[str, str]] = mapped_column(JSON)
    marks: Mapped[list[dict[str, Any]]] = mapped_column(JSON)  # a `problems.PartMark` for each part
    credit: Mapped[float] = mapped_column(Double)  # the share of the question's points, 0 to 1
    submitted_at: Mapped[datetime] = mapped_column(default=now)


@event.listens_for(Submission, "before_update")
@event.listens_for(Submission, "before_delete")
def _refuse_change(*_: object) -> None:
    raise RuntimeError("submissions are append-only")
