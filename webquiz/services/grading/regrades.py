"""Regrading a question for the whole class, and undoing that. Snapshots and submissions are never changed."""

from collections.abc import Sequence
from contextlib import suppress

from sqlalchemy import select
from sqlalchemy.orm import Session

from problems.errors import ProblemError
from problems.variant import Variant
from webquiz.services import NotFound, Refused, audit, committed
from webquiz.services.grading import regrade_targets, rulings
from webquiz.services.grading.overrides import checked_reason
from webquiz.services.grading.regrade_kinds import Change, Drop, NewFormula, NewOption, NewTolerance, Redraw
from webquiz.services.grading.regrade_passes import Effect, Pass
from webquiz.services.grading.regrade_targets import Target
from webquiz.services.grading.rulings import Step
from webquiz.services.sitting import deadlines, scoring, submissions
from webquiz.storage.base import now
from webquiz.storage.grading import Reach, Regrade
from webquiz.storage.models import Question, Quiz, User

LEAST_TOLERANCE, GREATEST_TOLERANCE = 0.1, 25  # percent, as in a quiz file


def history(db: Session, quiz: Quiz) -> list[Regrade]:
    wanted = select(Regrade).filter_by(quiz_id=quiz.id).order_by(Regrade.id)
    return list(db.scalars(wanted.execution_options(populate_existing=True)))


def edition(db: Session, quiz: Quiz) -> int:
    """Rises with each regrade and each undoing. A preview holds only for the edition that it was made in."""
    return sum(2 if each.undone_at else 1 for each in history(db, quiz))


def find(db: Session, quiz: Quiz, regrade_id: int) -> Regrade:
    found = db.get(Regrade, regrade_id)
    if not found or found.quiz_id != quiz.id:
        raise NotFound
    return found


def propose(target: Target, sample: Question, change: Change, *, never_lower: bool = True, reason: str = "") -> Regrade:
    """A regrade that is not stored yet."""
    if isinstance(change, NewTolerance) and not LEAST_TOLERANCE <= change.percent <= GREATEST_TOLERANCE:
        raise Refused(f"A tolerance is a number from {LEAST_TOLERANCE} to {GREATEST_TOLERANCE} percent.")
    if not target.template and not isinstance(change, NewTolerance | Drop):
        raise Refused("A key is corrected for one problem at a time.")
    regrade = Regrade(quiz_id=sample.attempt.quiz_id, sample_id=sample.id, never_lower=never_lower)
    regrade.position, regrade.template = target
    regrade.change, regrade.reason = change.model_dump(mode="json"), checked_reason(reason)
    regrade.summary = f"{regrade_targets.name(target, sample)}: {change}."
    return regrade


def sample_key(db: Session, quiz: Quiz, regrade: Regrade) -> Variant | None:
    """The sample's variant as a corrected key would leave it. A correction that does not fit it is refused."""
    sample, trial = db.get_one(Question, regrade.sample_id), Pass(db, quiz, regrade)
    if not isinstance(trial.change, NewFormula | NewOption):
        return None
    try:
        return rulings.corrected(scoring.variant_of(sample), trial.change, 1)
    except ProblemError as error:
        raise Refused(f"{str(error)[0].upper()}{str(error)[1:]}{'' if str(error).endswith('?') else '.'}") from None


def preview(db: Session, quiz: Quiz, regrade: Regrade) -> Effect:
    """What storing a proposed regrade would do, or what undoing a stored one would."""
    return _rehearse(db, quiz, regrade)[1]


def apply(db: Session, actor: User, quiz: Quiz, regrade: Regrade, *, seen: int) -> Effect:
    """Stores a proposed regrade or undoes a stored one, in one transaction. `seen` is the `edition` previewed."""
    run = _rehearse(db, quiz, regrade)[0]

    def work() -> Effect:
        deadlines.hold(db, quiz)
        if edition(db, quiz) != seen:
            raise Refused("This quiz has been regraded since that preview, perhaps by a double click. Check it again.")
        effect = run.run()
        if run.undoing:
            regrade.undone_at = now()
        else:
            db.add_all(_reach(regrade, question, step) for question, step in run.reaches)
            db.add(regrade)
        summary = f"{'Undid a regrade. ' if run.undoing else ''}{regrade.summary} {outcome(effect)}"
        moved = [each._asdict() for each in effect.moved]
        detail = {"change": regrade.change, "never_lower": regrade.never_lower, "moved": moved}
        reason = "" if run.undoing else regrade.reason
        audit.record(db, actor, quiz.course_id, "regrade", summary, quiz_id=quiz.id, reason=reason, detail=detail)
        return effect

    try:
        return committed(db, work)
    except Refused:
        db.rollback()
        raise


def outcome(effect: Effect) -> str:
    return f"Scores raised: {effect.rises}. Lowered: {effect.falls}."


def apply_standing(db: Session, quiz: Quiz, questions: Sequence[Question]) -> None:
    """Gives freshly dealt questions the regrades that stand. It does not commit.

    Call it last before the attempt is scored and stored: it takes the quiz's lock, so that no regrade can slip between.
    """
    with db.no_autoflush:
        seen, found = _standing(db, quiz, questions)
        deadlines.hold_quiz(db, quiz)
        if edition(db, quiz) != seen:
            found = _standing(db, quiz, questions)[1]
        for question, steps in zip(questions, found, strict=True):
            for regrade, step in steps:
                _reach(regrade, question, step)


def _standing(db: Session, quiz: Quiz, questions: Sequence[Question]) -> tuple[int, list[list[tuple[Regrade, Step]]]]:
    """Sets each question's ruling, and gives the edition with the regrades that reach each question."""
    seen = edition(db, quiz)
    runs = [Pass(db, quiz, each) for each in history(db, quiz) if not each.undone_at] if seen else []
    found = []
    for question in questions:
        steps: list[tuple[Regrade, Step]] = []
        question.ruling = None
        # A fresh question already has the mended template's key.
        for run in (each for each in runs if not isinstance(each.change, Redraw)):
            if Target(run.regrade.position, run.regrade.template).covers(question):
                with suppress(ProblemError):
                    steps.append((run.regrade, run.step(question)))
                    rulings.put(question, rulings.outcome(quiz, question, [step for _, step in steps]))
        found.append(steps)
    return seen, found


def _rehearse(db: Session, quiz: Quiz, regrade: Regrade) -> tuple[Pass, Effect]:
    submissions.collect_overdue(db, quiz.course_id)
    run = Pass(db, quiz, regrade, undoing=regrade in db)
    if regrade.undone_at:
        raise Refused("That regrade has already been undone.")
    if not run.undoing:
        sample_key(db, quiz, regrade)
    try:
        effect = run.run()
    finally:
        db.rollback()
    if effect.missed and not run.reaches and not run.undoing and not isinstance(run.change, Drop):
        raise Refused(f"That fits no student’s question: {effect.missed[0].why}.")
    return run, effect


def _reach(regrade: Regrade, question: Question, step: Step) -> Reach:
    return Reach(regrade=regrade, question=question, submissions=step.submissions, redrawn=step.redrawn)
