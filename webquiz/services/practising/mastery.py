"""Mastery of a topic: the mean of its last five scores, with 0 for each that is missing."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session

from webquiz.storage.models import Enrolment, Role
from webquiz.storage.practice import Mastery, PracticeProblem

COUNTED = 5
STAGES = {"Mastered": 80, "Improving": 40, "Learning": 0}  # each from this percentage
NOT_STARTED = "Not started"


class Spread(NamedTuple):
    """A class's mastery of one topic."""

    stages: Counter[str]  # how many students are at each
    mean: int  # of those who have started


def stage(percent: int | None) -> str:
    return NOT_STARTED if percent is None else next(name for name, least in STAGES.items() if percent >= least)


def of(db: Session, enrolment: Enrolment) -> dict[str, Mastery]:
    """By topic, for those that are started."""
    mine = select(Mastery).filter_by(course_id=enrolment.course_id, user_id=enrolment.user_id)
    return {each.topic: each for each in db.scalars(mine)}


def refresh(db: Session, problem: PracticeProblem) -> None:
    """After a change to the problem's score. It does not commit."""
    key = {"course_id": problem.course_id, "user_id": problem.user_id, "topic": problem.topic}
    # Locked before the scores are read, so that two tabs cannot each miss the other's.
    found = db.get(Mastery, key, with_for_update=True) or Mastery(**key)
    scores = select(PracticeProblem.score).filter_by(**key).where(PracticeProblem.score.is_not(None))
    latest = db.scalars(scores.order_by(PracticeProblem.position.desc()).limit(COUNTED)).all()
    found.recent = [score or 0 for score in reversed(latest)]
    found.percent = sum(found.recent) // COUNTED
    db.add(found)


def of_students(db: Session, course_id: int, user_ids: Sequence[int]) -> dict[tuple[int, str], int]:
    """The percentage for each user's id and topic."""
    wanted = select(Mastery.user_id, Mastery.topic, Mastery.percent).filter_by(course_id=course_id)
    return {(user, topic): percent for user, topic, percent in db.execute(wanted.where(Mastery.user_id.in_(user_ids)))}


def of_class(db: Session, course_id: int) -> dict[str, Spread]:
    """By topic, for those that someone has started. Staff and dropped students are left out."""
    wanted = (
        select(Mastery.topic, Mastery.percent, func.count())
        .where(Mastery.course_id == course_id, Mastery.user_id.in_(students(course_id)))
        .group_by(Mastery.topic, Mastery.percent)
    )
    percents: dict[str, list[int]] = defaultdict(list)
    for topic, percent, count in db.execute(wanted):
        percents[topic] += [percent] * count
    return {topic: Spread(Counter(map(stage, each)), sum(each) // len(each)) for topic, each in percents.items()}


def students(course_id: int) -> Select[int]:
    """The ids of those whose practice counts."""
    return select(Enrolment.user_id).filter_by(course_id=course_id, role=Role.STUDENT, dropped=False)
