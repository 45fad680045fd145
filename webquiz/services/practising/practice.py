"""Dealing practice problems, and storing the work on them. Staff may practise even while it is off."""

import logging
import secrets
from random import Random

from sqlalchemy import Select, select
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session, undefer

import problems
from problems.template import Template
from problems.variant import UnitSystem, Variant
from webquiz.services import NotFound, Refused, committed, limits
from webquiz.services.practising import (
    mastery,
    practice_choice,
    practice_guard,
    practice_mistakes,
    practice_switch,
    practice_work,
)
from webquiz.services.practising.practice_work import Move, Progress
from webquiz.services.sitting.attempts import SEED_BITS
from webquiz.services.sitting.submissions import NotReady
from webquiz.storage.models import Enrolment
from webquiz.storage.practice import PracticeProblem

MAX_DRAWS = 20
# One student's problems may fill this much at once, and after that a kilobyte every few seconds.
BURST_KILOBYTES = 1500
SECONDS_A_KILOBYTE = 5

log = logging.getLogger(__name__)


class Closed(Refused):
    """Practice is switched off."""


class TooMany(Refused):
    def __init__(self, seconds: int) -> None:
        super().__init__(f"You have opened a great many problems. Work on one of them, or wait {seconds} seconds.")
        self.seconds = seconds


def is_allowed(db: Session, enrolment: Enrolment) -> bool:
    return enrolment.teaches or practice_switch.is_open(db, enrolment.course)


def offered(db: Session, enrolment: Enrolment) -> list[Template]:
    reserved = practice_guard.reserved(db, enrolment.course)
    return [each for each in problems.templates().values() if each.id not in reserved]


def latest(db: Session, enrolment: Enrolment, count: int = 1) -> list[PracticeProblem]:
    return list(db.scalars(_own(enrolment).order_by(PracticeProblem.position.desc()).limit(count)))


def deal(db: Session, enrolment: Enrolment, topic: str, units: UnitSystem, seen: int | None = None) -> PracticeProblem:
    """A new problem in `topic`, or with none in any. `seen` is the last position that the sender knew of."""
    if not is_allowed(db, enrolment):
        raise Closed
    last = next(iter(latest(db, enrolment)), None)
    position = last.position + 1 if last else 1
    untouched = last and not last.progress and (last.wanted, last.units) == (topic, units)
    if last and untouched and seen is not None and seen < last.position:
        return last  # from the other half of a double click
    limit = limits.Limit(f"practice {enrolment.user_id}", BURST_KILOBYTES, SECONDS_A_KILOBYTE)
    if seconds := limits.wait(db, limit):
        raise TooMany(seconds)

    variant, reason = _draw(db, enrolment, topic, units, last.template if last else "")
    problem = new_problem(enrolment, position, variant, reason, topic)
    db.add(problem)
    try:
        db.flush()
    except IntegrityError:
        db.rollback()
        return db.scalars(_own(enrolment).filter_by(position=position)).one()
    limits.count(db, [limit._replace(weight=2 + len(variant.model_dump_json()) // 1000)])
    return problem


def new_problem(enrolment: Enrolment, position: int, variant: Variant, reason: str, wanted: str) -> PracticeProblem:
    return PracticeProblem(
        course_id=enrolment.course_id,
        user_id=enrolment.user_id,
        position=position,
        template=variant.template,
        topic=variant.template.partition(".")[0],
        title=variant.title,
        units=variant.units,
        wanted=wanted,
        reason=reason,
        snapshot=variant.model_dump(mode="json"),
    )


def own(db: Session, enrolment: Enrolment, position: int) -> PracticeProblem:
    """Refused if it may not be seen just now, however long ago it was dealt."""
    problem = db.scalar(_own(enrolment).filter_by(position=position).options(undefer(PracticeProblem.snapshot)))
    if not problem:
        raise NotFound
    if not is_allowed(db, enrolment):
        raise Closed
    reserved = problem.template in practice_guard.reserved(db, enrolment.course)
    if reserved or practice_guard.is_graded(db, enrolment, variant_of(problem)):
        raise Refused("A quiz may ask this same question, so it is put away until that quiz is over.")
    return problem


def variant_of(problem: PracticeProblem) -> Variant:
    return Variant.model_validate(problem.snapshot)


def progress_of(problem: PracticeProblem) -> Progress:
    return Progress.model_validate(problem.progress)


def play(db: Session, problem: PracticeProblem, move: Move) -> NotReady | None:
    """Stores the move, and says why its answers were not marked if they were not. `problem` comes from `own`."""
    variant = variant_of(problem)

    def work() -> NotReady | None:
        before = progress_of(problem)
        progress, held = practice_work.after(variant, before, move)
        problem.progress, problem.score = progress.model_dump(mode="json"), progress.score
        if progress.tries > before.tries:
            practice_mistakes.note(db, problem, progress)
        if progress.score != before.score:
            mastery.refresh(db, problem)
        return held

    return committed(db, work)


def _own(enrolment: Enrolment) -> Select[PracticeProblem]:
    return select(PracticeProblem).filter_by(course_id=enrolment.course_id, user_id=enrolment.user_id)


def _draw(db: Session, enrolment: Enrolment, topic: str, units: UnitSystem, last: str) -> tuple[Variant, str]:
    templates = [each for each in offered(db, enrolment) if topic in ("", each.topic)]
    if not templates:
        raise Refused("That topic has no problems to practise just now. Choose another.")
    percents = {name: each.percent for name, each in mastery.of(db, enrolment).items()}
    record = practice_choice.Record(percents, practice_mistakes.repeated(db, enrolment), last)
    for _ in range(MAX_DRAWS):
        template, reason = practice_choice.choose(templates, record, Random(), asked=bool(topic))
        try:
            variant = problems.generate(template, secrets.randbits(SEED_BITS), units)
        except Exception:  # an instructor's broken template must not stop practice
            log.exception("Cannot draw %s for practice", template.id)
            continue
        if not practice_guard.is_graded(db, enrolment, variant):
            return variant, reason
    raise Refused("No new problem could be drawn in that topic just now. Choose another.")
