"""Importing a roster, whole or not at all."""

from collections.abc import Collection, Sequence

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from webquiz.rosters import Person
from webquiz.services import audit, committed
from webquiz.services.enrolment import accounts, courses, people, roster_plan
from webquiz.services.enrolment.roster_plan import Addition, Change
from webquiz.storage.admission import SelfEnrolment
from webquiz.storage.models import Enrolment, Role, User


def apply(
    db: Session,
    actor: Enrolment,
    rows: Sequence[Person],
    *,
    drop: Collection[int] = (),
    put_back: bool = False,
    share_accounts: bool = False,
) -> str:
    """Says what it did. `drop` holds the users whom the preview showed as missing, so no later arrival is dropped."""

    def work() -> str:
        # Planned afresh while the course is held, so that a second click finds nothing left to do.
        courses.hold(db, actor.course_id)
        plan = roster_plan.plan(db, actor, rows)
        _change(db, actor, plan.changed)
        _add(db, actor, plan.added, share_accounts)
        returning = plan.returning if put_back else []
        leaving = [each for each in plan.missing if each.user_id in drop]
        for each in returning + leaving:
            people.mark_dropped(db, actor.user, each, not each.dropped)
        counts = {
            "added": len(plan.added),
            "changed": len(plan.changed),
            "put back": len(returning),
            "dropped": len(leaving),
        }
        done = ", ".join(f"{number:,} {words}" for words, number in counts.items() if number)
        if not done:
            return "The course already matches that list, so nothing was changed."
        audit.record(db, actor.user, actor.course_id, "roster", summary := f"Imported a roster: {done}.")
        return summary

    return committed(db, work)


def _change(db: Session, actor: Enrolment, changes: list[Change]) -> None:
    here = select(Enrolment.user_id).filter_by(course_id=actor.course_id)
    places = select(Enrolment.user_id).where(Enrolment.user_id.in_(here)).group_by(Enrolment.user_id)
    shared = set(db.scalars(places.having(func.count() > 1)))
    for change in changes:
        member = change.member
        people.update(db, actor.user, member, change.details, rename_account=member.user_id not in shared)
        member.lms_ids = member.lms_ids | change.lms_ids
    vouched = SelfEnrolment.user_id.in_([change.member.user_id for change in changes if change.vouched])
    db.execute(delete(SelfEnrolment).where(SelfEnrolment.course_id == actor.course_id, vouched))


def _add(db: Session, actor: Enrolment, additions: list[Addition], share_accounts: bool) -> None:
    for each in additions:
        user = each.account if each.in_care or share_accounts else None
        user = user or User(
            username=each.username, name=each.name, demo=actor.user.demo, session_token=accounts.new_token()
        )
        details = {name: getattr(each.row, name) for name in people.DETAILS}
        lms_ids = roster_plan.lms_ids_of(each.row, user.username)
        db.add(Enrolment(course_id=actor.course_id, user=user, role=Role.STUDENT, lms_ids=lms_ids, **details))
