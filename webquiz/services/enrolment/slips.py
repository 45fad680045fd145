"""One-time passwords, and who may issue them.

Whoever issues a password can sign in with it. So they must already see all that its account can, in every course.
"""

from typing import NamedTuple

from sqlalchemy import ColumnElement, delete, exists, insert, or_, select, update
from sqlalchemy.orm import Session, aliased

from webquiz.services import Refused, audit
from webquiz.services.enrolment import accounts, courses, names, people
from webquiz.storage.models import Enrolment, Password, Role, User


class Slip(NamedTuple):
    name: str
    section: str
    username: str
    password: str


class Census(NamedTuple):
    """A course's students, by the state of their passwords."""

    without: list[Enrolment]
    unused: list[Enrolment]
    chosen: list[Enrolment]
    out_of_reach: list[Enrolment]  # have not chosen one, and are in a course that is not the actor's


def in_care_of(user: User) -> ColumnElement[bool]:
    """A condition on `User`. A place that was dropped counts too, since it can be put back."""
    theirs, mine = aliased(Enrolment), aliased(Enrolment)
    above = exists().where(mine.user_id == user.id, mine.course_id == theirs.course_id, ~mine.dropped)
    above = above.where(
        or_(mine.role == Role.INSTRUCTOR, (mine.role == Role.ASSISTANT) & (theirs.role == Role.STUDENT))
    )
    elsewhere = exists().where(theirs.user_id == User.id, ~above.correlate(theirs))
    return ~User.admin & (User.id != user.id) & ~elsewhere.correlate(User)


def obstacle(db: Session, actor: Enrolment, person: Enrolment) -> str | None:
    """Why `actor` may not reset this person's password."""
    if person.user_id == actor.user_id:
        return "Change your own password under Account."
    if person.teaches and not actor.leads:
        return "Only an instructor can reset the password of someone who teaches."
    if db.scalar(select(User.id).where(User.id == person.user_id, in_care_of(actor.user))):
        return None
    return (
        "This account reaches more than the courses that you run, so you cannot reset its password. "
        f"Whoever runs the server can, with: freebody add password {person.user.username}"
    )


def reset(db: Session, actor: Enrolment, person: Enrolment) -> Slip:
    """Replaces any password, signs the person out, and clears the limits on their sign-in."""
    if why := obstacle(db, actor, person):
        raise Refused(why)
    password, hashed = accounts.one_time_password()
    db.execute(delete(Password).filter_by(user_id=person.user_id))
    _store(db, {person.user_id: hashed})
    summary = f"Gave {names.full(person)} a one-time password."
    audit.record(db, actor.user, actor.course_id, "password", summary, student_id=person.user_id)
    db.commit()
    return _slip(person, password)


def census(db: Session, actor: Enrolment) -> Census:
    here = select(Enrolment.user_id).filter_by(course_id=actor.course_id)
    in_reach = set(db.scalars(select(User.id).where(User.id.in_(here), in_care_of(actor.user))))
    one_time, counted = people.one_time_by_user(db, actor.course_id), Census([], [], [], [])
    for each in people.everyone(db, actor.course_id):
        if each.teaches or each.dropped:
            continue
        if one_time.get(each.user_id) is False:
            counted.chosen.append(each)
        elif each.user_id not in in_reach:
            counted.out_of_reach.append(each)
        else:
            (counted.unused if each.user_id in one_time else counted.without).append(each)
    return counted


def issue(db: Session, actor: Enrolment, *, again: bool, section: str = "") -> list[Slip]:
    """For each student with no password, and with `again` for each whose slip is unused. A chosen one is kept."""
    counted = census(db, actor)
    wanted = [each for each in counted.without + (counted.unused if again else []) if section in ("", each.section)]
    wanted.sort(key=lambda each: (each.section, names.order(each)))
    made = {each.user_id: accounts.one_time_password() for each in wanted}
    slips = {each.user_id: _slip(each, made[each.user_id][0]) for each in wanted}

    courses.hold(db, actor.course_id)
    if again:
        db.execute(delete(Password).where(Password.user_id.in_(made), Password.one_time))
    # Read again, since someone may have chosen a password meanwhile.
    for user_id in people.one_time_by_user(db, actor.course_id):
        slips.pop(user_id, None)
    if not slips:
        db.rollback()
        raise Refused("No one there needs a slip. If slips were lost, choose to replace the unused ones.")
    _store(db, {user_id: made[user_id][1] for user_id in slips})
    summary = f"Issued one-time passwords to {len(slips):,} student{'s' * (len(slips) != 1)}."
    audit.record(db, actor.user, actor.course_id, "password", summary, detail={"users": list(slips)})
    db.commit()
    return list(slips.values())


def _store(db: Session, hashes: dict[int, str]) -> None:
    db.execute(insert(Password), [{"user_id": key, "hash": hashed, "one_time": True} for key, hashed in hashes.items()])
    db.execute(update(User), [{"id": key, "session_token": accounts.new_token()} for key in hashes])


def _slip(person: Enrolment, password: str) -> Slip:
    return Slip(names.full(person), person.section, person.user.username, password)
