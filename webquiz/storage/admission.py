"""How people get in: the set-up link, joining by code, and the limits on guessing."""

from sqlalchemy import BigInteger, ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from webquiz.storage.base import Base


class SetupLink(Base):
    """One row until the first account is made. It is not hashed, since every start prints it again."""

    __tablename__ = "setup_links"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    token: Mapped[str]


class SelfEnrolment(Base):
    """Someone who joined by code, so that there is only their own word for who they are. A roster's match ends it."""

    __tablename__ = "self_enrolments"

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"), primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), primary_key=True)


class Tally(Base):
    """Recent wrong tries of one kind; see `services.limits`."""

    __tablename__ = "tallies"

    key: Mapped[str] = mapped_column(primary_key=True)
    clear_at: Mapped[int] = mapped_column(BigInteger, index=True)  # Unix time, so that any database can add to it
