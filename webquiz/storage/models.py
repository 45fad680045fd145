"""People, courses and quizzes, and the work done in them. A change needs a migration; see docs/storage.md."""

from datetime import datetime
from enum import StrEnum
from functools import lru_cache
from typing import Any

from pydantic_core import from_json, to_json
from sqlalchemy import JSON, BigInteger, Double, ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

import problems.quiz
from webquiz.storage.base import Base, now, word


class Role(StrEnum):
    STUDENT = "student"
    ASSISTANT = "assistant"
    INSTRUCTOR = "instructor"


class QuizState(StrEnum):
    DRAFT = "draft"
    PUBLISHED = "published"
    ARCHIVED = "archived"  # out of every list, with its work kept


class User(Base):
    __tablename__ = "users"

    id: Mapped[int] = mapped_column(primary_key=True)
    username: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    demo: Mapped[bool] = mapped_column(default=False)  # can sign in only under `freebody demo`
    admin: Mapped[bool] = mapped_column(default=False)  # looks after the server; sees no course by that alone
    session_token: Mapped[str] = mapped_column(unique=True)  # a new one ends every session
    created_at: Mapped[datetime] = mapped_column(default=now)


class Password(Base):
    """One way to prove who a user is. A user need not have one."""

    __tablename__ = "passwords"

    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)
    hash: Mapped[str]
    one_time: Mapped[bool] = mapped_column(default=False)  # must be replaced on first use


class Course(Base):
    __tablename__ = "courses"

    id: Mapped[int] = mapped_column(primary_key=True)
    code: Mapped[str] = mapped_column(unique=True)
    title: Mapped[str]
    time_zone: Mapped[str]
    join_code: Mapped[str | None] = mapped_column(unique=True)
    tension_side: Mapped[bool] = mapped_column(default=False)  # where bending moment is plotted
    practice: Mapped[bool] = mapped_column(default=True)

    quizzes: Mapped[list["Quiz"]] = relationship(back_populates="course", order_by="Quiz.id")


class Enrolment(Base):
    """Holds what a roster says of a person, so that one course's roster cannot alter another's."""

    __tablename__ = "enrolments"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True, index=True)
    role: Mapped[Role] = mapped_column(word(Role))
    dropped: Mapped[bool] = mapped_column(default=False)  # shut out, with their work kept
    time_factor: Mapped[float] = mapped_column(Double, default=1.0)  # on every time limit
    student_id: Mapped[str] = mapped_column(default="")
    first_name: Mapped[str] = mapped_column(default="")
    last_name: Mapped[str] = mapped_column(default="")
    email: Mapped[str] = mapped_column(default="")
    section: Mapped[str] = mapped_column(default="")
    lms_ids: Mapped[dict[str, str]] = mapped_column(JSON, default=dict)  # see `webquiz.rosters`

    course: Mapped[Course] = relationship(lazy="joined")
    user: Mapped[User] = relationship()

    @property
    def teaches(self) -> bool:
        return self.role is not Role.STUDENT

    @property
    def leads(self) -> bool:
        return self.role is Role.INSTRUCTOR


class Quiz(Base):
    __tablename__ = "quizzes"

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    title: Mapped[str]
    definition: Mapped[dict[str, Any]] = mapped_column(JSON)  # a `problems.quiz.Quiz`
    state: Mapped[QuizState] = mapped_column(word(QuizState), default=QuizState.PUBLISHED)
    created_at: Mapped[datetime] = mapped_column(default=now)

    course: Mapped[Course] = relationship(back_populates="quizzes")

    @property
    def rules(self) -> problems.quiz.Quiz:
        return _parsed(to_json(self.definition))


@lru_cache(maxsize=256)
def _parsed(definition: bytes) -> problems.quiz.Quiz:
    return problems.quiz.Quiz.model_validate(from_json(definition))


class Extension(Base):
    """What one student is allowed beyond the rules of one quiz."""

    __tablename__ = "extensions"

    quiz_id: Mapped[int] = mapped_column(ForeignKey("quizzes.id"), primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)
    minutes: Mapped[int] = mapped_column(default=0)  # added to the time limit, and to the due and closing times
    until: Mapped[datetime | None]  # the quiz is neither due nor closed before this
    attempts: Mapped[int] = mapped_column(default=0)


class Attempt(Base):
    __tablename__ = "attempts"
    __table_args__ = (
        # Makes two requests to start the same attempt count once, even in two processes.
        UniqueConstraint("quiz_id", "user_id", "number"),
        Index(None, "finished_at", "deadline"),
    )

    id: Mapped[int] = mapped_column(primary_key=True)
    quiz_id: Mapped[int] = mapped_column(ForeignKey("quizzes.id"))
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    number: Mapped[int]
    started_at: Mapped[datetime] = mapped_column(default=now)
    preview: Mapped[bool] = mapped_column(default=False)  # by staff, outside the quiz's dates and the gradebook
    due: Mapped[datetime | None]  # this and `deadline` are kept by `services.sitting.timing`
    deadline: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]
    timed_out: Mapped[bool] = mapped_column(default=False)
    keys_seen: Mapped[bool] = mapped_column(default=False)  # after it timed out; more time then does not reopen it
    # These three are derived from the submissions, by `services.sitting.scoring` alone.
    earned: Mapped[float] = mapped_column(Double, default=0.0)
    possible: Mapped[float] = mapped_column(Double, default=0.0)
    results: Mapped[list[dict[str, Any]]] = mapped_column(JSON, default=list)
    drafts: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)  # see `services.sitting.drafts`
    # Every write checks and raises it, so that no save, submission or hand-in can overwrite another.
    revision: Mapped[int] = mapped_column()

    __mapper_args__ = {"version_id_col": revision}  # noqa: RUF012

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
    ruling: Mapped["Ruling | None"] = relationship()


class Submission(Base):
    """One try at a question: each answer as typed, and its first marks. Triggers refuse any change to a row."""

    __tablename__ = "submissions"
    # Makes a double click count once.
    __table_args__ = (UniqueConstraint("question_id", "number"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"))
    number: Mapped[int]
    answers: Mapped[dict[str, str]] = mapped_column(JSON)
    marks: Mapped[list[dict[str, Any]]] = mapped_column(JSON)  # a `problems.PartMark` for each part, and its credit
    credit: Mapped[float] = mapped_column(Double)  # the mean over the parts, before any penalty
    submitted_at: Mapped[datetime] = mapped_column(default=now)  # when these answers first reached the server
    handed_in: Mapped[bool] = mapped_column(default=False)  # taken from the drafts as the attempt ended


class Ruling(Base):
    """What staff have decided about one student's question. The audit log holds its history."""

    __tablename__ = "rulings"

    question_id: Mapped[int] = mapped_column(ForeignKey("questions.id"), primary_key=True)
    snapshot: Mapped[dict[str, Any] | None] = mapped_column(JSON(none_as_null=True))  # the key now in force
    marks: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)  # against it, by a submission's number as text
    dropped: Mapped[bool] = mapped_column(default=False)  # out of both the score and the total
    spare: Mapped[bool] = mapped_column(default=False)  # dropped, unless it raises the student's percentage
    override: Mapped[float | None] = mapped_column(Double)  # points, in place of marks and penalties
    overridden_after: Mapped[int] = mapped_column(default=0)  # how many submissions there were then
    reason: Mapped[str] = mapped_column(default="")  # shown to the student


class AuditEntry(Base):
    """One thing that staff did. Triggers refuse any change to a row."""

    __tablename__ = "audit_entries"

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), index=True)
    actor_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))  # none for the command line
    student_id: Mapped[int | None] = mapped_column(ForeignKey("users.id"))
    quiz_id: Mapped[int | None] = mapped_column(ForeignKey("quizzes.id"))
    action: Mapped[str]
    summary: Mapped[str]
    reason: Mapped[str] = mapped_column(default="")
    detail: Mapped[dict[str, Any]] = mapped_column(JSON, default=dict)
    at: Mapped[datetime] = mapped_column(default=now)
