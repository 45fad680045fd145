"""Who is in a course, and in what role. `actor` comes from `access.membership`."""

from collections.abc import Mapping

from sqlalchemy import select
from sqlalchemy.orm import Session, joinedload, lazyload

from webquiz.services import NotFound, Refused, audit, committed, one_line
from webquiz.services.enrolment import accounts, courses, names
from webquiz.storage.admission import SelfEnrolment
from webquiz.storage.models import Enrolment, Password, Role, User

DETAILS = {
    "first_name": "first name",
    "last_name": "last name",
    "student_id": "student ID",
    "email": "email address",
    "section": "section",
}


class AccountExists(Exception):
    """The instructor must confirm that it is the account of the person they mean."""

    def __init__(self, user: User) -> None:
        self.user = user


def everyone(db: Session, course_id: int) -> list[Enrolment]:
    """By surname, with staff and those who were dropped."""
    wanted = select(Enrolment).filter_by(course_id=course_id)
    return sorted(db.scalars(wanted.options(joinedload(Enrolment.user), lazyload(Enrolment.course))), key=names.order)


def matching(people: list[Enrolment], search: str) -> list[Enrolment]:
    """Those who have every word of `search` somewhere in their details."""
    wanted = set(names.plain(search[:200]).replace(",", " ").split())

    def has_all(each: Enrolment) -> bool:
        text = names.plain(f"{names.full(each)} {each.user.username} {each.student_id} {each.email} {each.section}")
        return all(word in text for word in wanted)

    return list(filter(has_all, people)) if wanted else people


def one_time_by_user(db: Session, course_id: int) -> dict[int, bool]:
    """For each person who has a password, whether it is still a one-time one."""
    here = select(Enrolment.user_id).filter_by(course_id=course_id)
    return dict(db.execute(select(Password.user_id, Password.one_time).where(Password.user_id.in_(here))).all())


def self_enrolled(db: Session, course_id: int) -> set[int]:
    return set(db.scalars(select(SelfEnrolment.user_id).filter_by(course_id=course_id)))


def member(db: Session, course_id: int, user_id: int) -> Enrolment:
    """Dropped or not."""
    if found := db.get(Enrolment, (course_id, user_id)):
        return found
    raise NotFound


def student(db: Session, course_id: int, user_id: int) -> Enrolment:
    if (found := member(db, course_id, user_id)).teaches:
        raise NotFound
    return found


def add(db: Session, actor: Enrolment, username: str, name: str, role: Role, *, existing: bool = False) -> Enrolment:
    """A new account has no password yet. One that exists is enrolled only if `existing` says that it is meant."""

    def work() -> Enrolment:
        user = accounts.find_user(db, username)
        if not user or user.demo != actor.user.demo:
            db.add(user := accounts.new_user(db, username, name, demo=actor.user.demo))
            db.flush()
        elif there := db.get(Enrolment, (actor.course_id, user.id)):
            where = (
                "was dropped from this course, and can be put back" if there.dropped else "is in this course already"
            )
            raise Refused(f"{names.full(there)} ({user.username}) {where}.")
        elif not existing:
            raise AccountExists(user)
        return _admit(db, actor.user, actor.course_id, user, role)

    return committed(db, work)


def place(db: Session, course_id: int, user: User, role: Role) -> None:
    """For the command line: afterwards the user has this role, whatever they had before."""
    if there := db.get(Enrolment, (course_id, user.id)):
        set_role(db, None, there, role)
        set_dropped(db, None, there, False)
    else:
        committed(db, lambda: _admit(db, None, course_id, user, role))


def set_role(db: Session, by: User | None, person: Enrolment, role: Role) -> None:
    courses.hold(db, person.course_id)
    if role is not person.role:
        _keep_an_instructor(db, person)
        _record(db, by, person, f"Changed the role of {names.full(person)} from {person.role} to {role}.")
        person.role = role
    db.commit()


def set_dropped(db: Session, by: User | None, person: Enrolment, dropped: bool) -> None:
    """Their work is kept."""
    courses.hold(db, person.course_id)
    if dropped != person.dropped:
        _keep_an_instructor(db, person)
        mark_dropped(db, by, person, dropped)
    db.commit()


def mark_dropped(db: Session, by: User | None, person: Enrolment, dropped: bool) -> None:
    """Does not commit."""
    person.dropped, name = dropped, names.full(person)
    _record(db, by, person, f"Dropped {name} from the course." if dropped else f"Put {name} back in the course.")


def edit(db: Session, actor: Enrolment, person: Enrolment, typed: Mapping[str, str]) -> None:
    """`typed` has each of `DETAILS`."""
    details = {field: one_line(text, f"The {DETAILS[field]}") if text.strip() else "" for field, text in typed.items()}
    others = select(Enrolment).filter_by(course_id=person.course_id).where(Enrolment.user_id != person.user_id)
    if details["student_id"] and (holder := db.scalar(others.filter_by(student_id=details["student_id"]))):
        raise Refused(f"{names.full(holder)} has the student ID {details['student_id']} already.")
    changes = {field: text for field, text in details.items() if text != getattr(person, field)}
    alone = not db.scalar(select(Enrolment.user_id).filter_by(user_id=person.user_id).offset(1).limit(1))
    update(db, actor.user, person, changes, rename_account=alone)
    db.commit()


def update(db: Session, by: User, person: Enrolment, changes: Mapping[str, str], *, rename_account: bool) -> None:
    """Does not commit. `rename_account` is for an account that no other course shows."""
    if not changes:
        return
    said = (f"{DETAILS[field]} from “{getattr(person, field)}” to “{text}”" for field, text in changes.items())
    _record(db, by, person, f"For {names.full(person)}, changed the {', '.join(said)}.")
    for field, text in changes.items():
        setattr(person, field, text)
    if rename_account:
        person.user.name = names.full(person)


def _admit(db: Session, by: User | None, course_id: int, user: User, role: Role) -> Enrolment:
    db.add(added := Enrolment(course_id=course_id, user=user, role=role))
    audit.record(db, by, course_id, "people", f"Added {user.name} ({user.username}) as {role}.", student_id=user.id)
    return added


def _keep_an_instructor(db: Session, leaving: Enrolment) -> None:
    others = select(Enrolment.user_id).filter_by(course_id=leaving.course_id, role=Role.INSTRUCTOR, dropped=False)
    if leaving.leads and not leaving.dropped and not db.scalar(others.where(Enrolment.user_id != leaving.user_id)):
        db.rollback()
        raise Refused(f"{names.full(leaving)} is the course's only instructor. Add another first.")


def _record(db: Session, by: User | None, person: Enrolment, summary: str) -> None:
    audit.record(db, by, person.course_id, "people", summary, student_id=person.user_id)
