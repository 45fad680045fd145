"""Variants that a token draws outside any quiz. The caller commits what is drawn or submitted."""

import logging
import secrets
from collections.abc import Mapping
from statistics import fmean

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session, undefer

import problems
from problems.errors import TemplateError
from problems.registry import find
from problems.variant import UnitSystem, Variant
from webquiz.services import NotFound, Refused, limits
from webquiz.services.enrolment.tokens import Bearer, Forbidden, Scope
from webquiz.services.practising import practice_guard, practice_switch
from webquiz.services.sitting import scoring
from webquiz.services.sitting.attempts import SEED_BITS
from webquiz.services.sitting.submissions import NotReady
from webquiz.storage.base import now
from webquiz.storage.tokens import LooseSubmission, LooseVariant

# For a student: how many at once, and the seconds for each after that. Too few to search for an exam's numbers.
DRAWS = (30, 20)
SUBMISSIONS = (60, 5)

log = logging.getLogger(__name__)


class CannotDraw(Refused):
    pass


def draw(
    db: Session,
    bearer: Bearer,
    template_id: str,
    units: UnitSystem,
    *,
    seed: int | None,
    version: int | None,
    pins: Mapping[str, str],
) -> LooseVariant:
    """With no `seed`, a random and secret one."""
    _check_open(db, bearer)
    chosen = seed is not None or bool(pins)
    if chosen:
        bearer.require(Scope.KEYS, "Choosing a seed or pins")
    try:
        template = find(template_id)
        if version not in (None, template.version):
            raise CannotDraw(f"{template.id} is at version {template.version}, and versions differ in their numbers.")
        _count(db, bearer, "draws", *DRAWS)
        variant = problems.generate(template, secrets.randbits(SEED_BITS) if seed is None else seed, units, pins)
    except problems.ProblemError as error:
        if isinstance(error, TemplateError) and Scope.KEYS not in bearer.scopes:
            # Its message may name the seed or the key, so it goes only to the log.
            log.error("Cannot draw %s: %s", template_id, error)
            raise CannotDraw("This problem could not be drawn. The reason is in the server's log.") from error
        raise CannotDraw(f"Cannot draw that: {str(error).rstrip('.')}") from error
    _check_ungraded(db, bearer, variant)
    drawn = LooseVariant(
        public_id=secrets.token_hex(16),
        course_id=bearer.enrolment.course_id,
        user_id=bearer.user.id,
        by_staff=bearer.enrolment.teaches,
        template=template.id,
        snapshot=variant.model_dump(mode="json"),
        drawn_at=now(),
    )
    db.add(drawn)
    return drawn


def own(db: Session, bearer: Bearer, public_id: str) -> LooseVariant:
    found = db.scalar(_own(bearer).filter_by(public_id=public_id).options(undefer(LooseVariant.snapshot)))
    if not found:
        raise NotFound
    _check_open(db, bearer)
    _check_ungraded(db, bearer, variant_of(found))
    return found


def listing(db: Session, bearer: Bearer, after: int, limit: int) -> list[LooseVariant]:
    """Oldest first, from the one after the id `after`."""
    _check_open(db, bearer)
    return list(db.scalars(_own(bearer).where(LooseVariant.id > after).order_by(LooseVariant.id).limit(limit)))


def variant_of(loose: LooseVariant) -> Variant:
    return Variant.model_validate(loose.snapshot)


def submit(db: Session, bearer: Bearer, loose: LooseVariant, typed: Mapping[str, str]) -> LooseSubmission | NotReady:
    """A part that is left out is blank. If any answer cannot be read, none is marked, so that none is a silent zero."""
    _count(db, bearer, "submissions", *SUBMISSIONS)
    variant = variant_of(loose)
    answers = {part.id: typed.get(part.id, "") for part in variant.parts}
    marks = scoring.mark(variant, answers)
    if unreadable := {mark["part"]: mark["message"] for mark in marks if mark["verdict"] == "invalid"}:
        return NotReady(unreadable, [])
    last = db.scalar(select(func.max(LooseSubmission.number)).filter_by(variant_id=loose.id)) or 0
    submission = LooseSubmission(variant_id=loose.id, number=last + 1, answers=answers, marks=marks, submitted_at=now())
    submission.credit = fmean(mark["credit"] for mark in marks)
    db.add(submission)
    return submission


def submissions(db: Session, loose: LooseVariant, after: int, limit: int) -> list[LooseSubmission]:
    """Oldest first, from the one after the number `after`."""
    wanted = select(LooseSubmission).filter_by(variant_id=loose.id).where(LooseSubmission.number > after)
    return list(db.scalars(wanted.order_by(LooseSubmission.number).limit(limit)))


def _own(bearer: Bearer) -> Select[LooseVariant]:
    wanted = select(LooseVariant).filter_by(course_id=bearer.enrolment.course_id, user_id=bearer.user.id)
    return wanted if bearer.enrolment.teaches else wanted.filter_by(by_staff=False)


def _check_open(db: Session, bearer: Bearer) -> None:
    if not bearer.enrolment.teaches and not practice_switch.is_open(db, bearer.enrolment.course):
        raise Forbidden("Practice is closed in this course just now, so only its quizzes can be answered.")


def _check_ungraded(db: Session, bearer: Bearer, variant: Variant) -> None:
    enrolment = bearer.enrolment
    if not enrolment.teaches and (
        variant.template in practice_guard.reserved(db, enrolment.course)
        or practice_guard.is_graded(db, enrolment, variant)
    ):
        raise Forbidden("That problem may be in a quiz whose solutions are not yet released. Draw another.")


def _count(db: Session, bearer: Bearer, kind: str, burst: int, every: int) -> None:
    """It commits. The limit is the user's, so that more tokens give no more."""
    if not bearer.enrolment.teaches:
        limit = limits.Limit(f"api {kind} {bearer.user.id}", burst, every)
        limits.check(db, limit)
        limits.count(db, [limit])
