"""Joining a course by its code. A code gives a new place, and never one that is on the list already."""

import secrets

from sqlalchemy import select
from sqlalchemy.orm import Session

from webquiz.services import Refused, audit, committed, limits
from webquiz.services.enrolment import accounts, names
from webquiz.services.limits import Caller, Limit
from webquiz.storage.admission import SelfEnrolment
from webquiz.storage.models import Course, Enrolment, Password, Role, User

CODE_LENGTH = 8  # about 40 bits


def set_code(db: Session, actor: Enrolment, *, on: bool) -> None:
    """Turning it on always makes a new code. Those who have joined stay."""
    course = actor.course

    def work() -> None:
        if on or course.join_code:
            summary = "Turned joining by code off." if not on else "Made a new join code."
            audit.record(db, actor.user, course.id, "settings", summary)
        course.join_code = "".join(secrets.choice(accounts.LEGIBLE) for _ in range(CODE_LENGTH)).upper() if on else None

    committed(db, work)


def course_for(db: Session, caller: Caller, typed: str) -> Course:
    """Raises `TooFast` even for the right code, or a guesser would lose nothing by it."""
    code = "".join(filter(str.isalnum, accounts.folded(typed))).upper()
    course = db.scalar(select(Course).filter_by(join_code=code))
    browser = Limit(caller.key("code", caller.browser), burst=10, every=30)
    network = Limit(caller.key("code here", caller.network), burst=600, every=6)
    # An address that has shown that it knows a code has nothing to guess, so a vandal there cannot shut it out.
    known = bool(course and limits.wait(db, _known(caller, code)))
    limits.check(db, *([browser] if known else [browser, network]))
    if not course:
        limits.count(db, [browser, network])
        raise Refused("No course has that code. Check it, or ask your instructor whether joining is still on.")
    if not known:
        note_known(db, caller, code)
    return course


def note_known(db: Session, caller: Caller, code: str) -> None:
    limits.count(db, [_known(caller, code)])


def join(db: Session, course: Course, user: User) -> None:
    """For someone who has an account. Joining twice changes nothing."""

    def work() -> None:
        there = db.get(Enrolment, (course.id, user.id))
        if there and there.dropped:
            raise Refused("You were dropped from this course. Only its instructor can put you back.")
        if not there:
            _refuse_a_second_place(db, course, user.name)
            _enrol(db, course, user)

    committed(db, work)


def register(db: Session, course: Course, *, username: str, name: str, password: str, again: str, demo: bool) -> User:
    hashed = accounts.chosen_hash(db, username, password, again)

    def work() -> User:
        if accounts.find_user(db, username):
            raise Refused(
                "That username is taken. If it is yours, sign in; if you have no password yet, "
                "ask your instructor for one. Otherwise choose another username."
            )
        user = accounts.new_user(db, username, name, demo=demo)
        _refuse_a_second_place(db, course, name)
        db.add(user)
        db.flush()
        db.add(Password(user_id=user.id, hash=hashed))
        _enrol(db, course, user)
        return user

    return committed(db, work)


def _refuse_a_second_place(db: Session, course: Course, name: str) -> None:
    """A student with two places would have their marks in the one that the roster does not know."""
    listed = select(Enrolment.first_name, Enrolment.last_name, User.name).join(Enrolment.user)
    wanted = names.words(name)
    for first, last, account in db.execute(listed.where(Enrolment.course_id == course.id)).all():
        if wanted and names.words(f"{first} {last}".strip() or account) == wanted:
            raise Refused(
                "Someone of that name is on this course's list already. If it is you, ask your instructor for the "
                "username and password of that place. If you only share the name, ask them to add you."
            )


def _enrol(db: Session, course: Course, user: User) -> None:
    db.add(Enrolment(course_id=course.id, user_id=user.id, role=Role.STUDENT))
    db.add(SelfEnrolment(course_id=course.id, user_id=user.id))
    audit.record(db, user, course.id, "joined", f"{user.name} ({user.username}) joined by code.", student_id=user.id)


def _known(caller: Caller, code: str) -> Limit:
    """A tally used as a note: it has a wait for a week after it is counted."""
    return Limit(caller.key("knows code", code, caller.network), burst=1, every=7 * 24 * 3600)
