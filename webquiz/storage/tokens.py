"""API tokens, and what is stored through them outside any quiz."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, Double, ForeignKey, Index, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from webquiz.storage.base import Base, now
from webquiz.storage.models import User


class Token(Base):
    """Lets a program act as one user in one course. The secret itself is never stored."""

    __tablename__ = "tokens"
    __table_args__ = (Index(None, "course_id", "user_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    name: Mapped[str]
    digest: Mapped[str] = mapped_column(unique=True)
    seal: Mapped[str]  # a digest of the user's `session_token`, so that a new password ends this too
    scopes: Mapped[list[str]] = mapped_column(JSON)
    created_at: Mapped[datetime] = mapped_column(default=now)
    expires_at: Mapped[datetime | None]
    revoked_at: Mapped[datetime | None]
    used_at: Mapped[datetime | None]

    user: Mapped[User] = relationship(lazy="joined")


class LooseVariant(Base):
    """A variant that belongs to no quiz, key and all."""

    __tablename__ = "loose_variants"
    __table_args__ = (Index(None, "course_id", "user_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    public_id: Mapped[str] = mapped_column(unique=True)
    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"))
    by_staff: Mapped[bool]  # so it may be an exam's question, and closes to someone who becomes a student
    template: Mapped[str]
    snapshot: Mapped[dict[str, Any]] = mapped_column(JSON, deferred=True)  # a `problems.variant.Variant`
    drawn_at: Mapped[datetime] = mapped_column(default=now)


class LooseSubmission(Base):
    """Answers to a loose variant, as typed, and their marks. Triggers refuse any change to a row."""

    __tablename__ = "loose_submissions"
    __table_args__ = (UniqueConstraint("variant_id", "number"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    variant_id: Mapped[int] = mapped_column(ForeignKey("loose_variants.id"))
    number: Mapped[int]
    answers: Mapped[dict[str, str]] = mapped_column(JSON)
    marks: Mapped[list[dict[str, Any]]] = mapped_column(JSON)
    credit: Mapped[float] = mapped_column(Double)
    submitted_at: Mapped[datetime] = mapped_column(default=now)


class Replay(Base):
    """The first response to a request with an idempotency key. The primary key makes two at once count once."""

    __tablename__ = "replays"

    token_id: Mapped[int] = mapped_column(ForeignKey("tokens.id"), primary_key=True)
    key: Mapped[str] = mapped_column(primary_key=True)
    request: Mapped[str]  # its digest
    status: Mapped[int]
    body: Mapped[str]
    made_at: Mapped[datetime] = mapped_column(default=now, index=True)
