"""The mistakes that were diagnosed in practice: one student's repeated ones, and a class's commonest."""

import hashlib
import re
from collections import Counter
from typing import NamedTuple

from sqlalchemy import distinct, func, select
from sqlalchemy.orm import Session

import problems
from webquiz.services.practising import mastery
from webquiz.services.practising.practice_work import FULL, Progress
from webquiz.storage.models import Enrolment
from webquiz.storage.practice import PracticeMistake, PracticeProblem

REMEMBERED = 50  # problems
NOTED_TRIES = 5  # at one problem, so that trying for ever cannot fill the database
COMMONEST = 8

# Lettered points, numbers and asides in brackets, which change from one variant to the next.
_PARTICULARS = re.compile(r"\b[A-Z]{1,2}\b|\d+(?:\.\d+)?|\(.*?\)")


class Repeated(NamedTuple):
    message: str
    times: int  # the problems in which it was made


class Common(NamedTuple):
    message: str
    title: str  # of the template
    students: int
    times: int


def note(db: Session, problem: PracticeProblem, progress: Progress) -> None:
    """Notes the diagnoses of the latest try. It does not commit."""
    if progress.tries > NOTED_TRIES:
        return
    wrong = (mark["message"] for mark in progress.marks if mark["verdict"] in ("incorrect", "partial"))
    found = {_kind(line): line for message in wrong for line in message.splitlines()}
    same = {name: getattr(problem, name) for name in ("course_id", "user_id", "template")}
    for kind, message in found.items():
        db.merge(PracticeMistake(problem_id=problem.id, kind=kind, message=message, **same))


def repeated(db: Session, enrolment: Enrolment) -> dict[str, Repeated]:
    """By template: a mistake made there and in another recent problem, with no full score there since."""
    latest = (
        select(PracticeProblem.id, PracticeProblem.template, PracticeProblem.score)
        .filter_by(course_id=enrolment.course_id, user_id=enrolment.user_id)
        .order_by(PracticeProblem.position.desc())
    )
    recent = db.execute(latest.limit(REMEMBERED)).all()[::-1]
    wanted = select(PracticeMistake).where(PracticeMistake.problem_id.in_([each.id for each in recent]))
    mistakes = db.scalars(wanted.order_by(PracticeMistake.kind)).all()
    times = Counter(each.kind for each in mistakes)
    found: dict[str, Repeated] = {}
    for problem in recent:
        if problem.score == FULL:
            found.pop(problem.template, None)
        for each in mistakes:
            if each.problem_id == problem.id and times[each.kind] > 1:
                found[problem.template] = Repeated(each.message, times[each.kind])
    return found


def commonest(db: Session, course_id: int) -> list[Common]:
    """Those made by the most students first."""
    students, times = func.count(distinct(PracticeMistake.user_id)), func.count()
    wanted = (
        select(func.min(PracticeMistake.message), PracticeMistake.template, students, times)
        .where(PracticeMistake.course_id == course_id, PracticeMistake.user_id.in_(mastery.students(course_id)))
        .group_by(PracticeMistake.kind, PracticeMistake.template)
        .order_by(students.desc(), times.desc(), PracticeMistake.template, PracticeMistake.kind)
    )
    titles = {name: template.title for name, template in problems.templates().items()}
    rows = db.execute(wanted.limit(COMMONEST))
    return [Common(message, titles.get(template, template), *counts) for message, template, *counts in rows]


def _kind(message: str) -> str:
    return hashlib.sha256(_PARTICULARS.sub("", message).encode()).hexdigest()[:16]
