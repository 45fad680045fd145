"""One pass of a regrade, or of its undoing, over a class. A preview is the same pass, rolled back."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session, contains_eager, joinedload, undefer

from problems import corrections
from problems.errors import ProblemError
from webquiz.services.grading import rulings
from webquiz.services.grading.regrade_kinds import CHANGE, NewFormula, NewOption, Redraw
from webquiz.services.grading.regrade_targets import Target
from webquiz.services.grading.rulings import Outcome, Step
from webquiz.services.sitting import scores, scoring
from webquiz.services.sitting.scoring import NOISE
from webquiz.storage.grading import Reach, Regrade
from webquiz.storage.models import Attempt, Question, Quiz


class Moved(NamedTuple):
    """An attempt whose score changes. Scores are pairs of earned and possible."""

    user_id: int
    attempt_id: int
    attempt: int
    position: int
    before: tuple[float, float]
    after: tuple[float, float]
    gain: float  # as a share of the quiz


class Missed(NamedTuple):
    user_id: int
    attempt_id: int
    position: int
    why: str


@dataclass
class Effect:
    """Previews by staff are regraded too, but are not counted here."""

    moved: list[Moved] = field(default_factory=list)
    missed: list[Missed] = field(default_factory=list)
    reached: int = 0
    overridden: int = 0

    @property
    def rises(self) -> int:
        return sum(each.gain > NOISE for each in self.moved)

    @property
    def falls(self) -> int:
        return sum(each.gain < -NOISE for each in self.moved)


class Pass:
    """It remembers its marking, so that a second run, under the lock, has only new submissions to mark."""

    def __init__(self, db: Session, quiz: Quiz, regrade: Regrade, *, undoing: bool = False) -> None:
        self.db, self.quiz, self.regrade, self.undoing = db, quiz, regrade, undoing
        self.change = CHANGE.validate_python(regrade.change)
        self.reaches: list[tuple[Question, Step]] = []
        self._known: dict[tuple[int, int], tuple[Step | None, Outcome] | str] = {}

    def run(self) -> Effect:
        """Changes rulings and scores in the session, and writes nothing."""
        effect, self.reaches = Effect(), []
        with self.db.no_autoflush:
            attempts, history = self._attempts(), self._history()
            for attempt, questions in attempts.items():
                before, share = (attempt.earned, attempt.possible), scores.share(attempt)
                told = Effect() if attempt.preview else effect
                ruled = [each for each in questions if self._rule(each, history[each.id], told)]
                if ruled:
                    scoring.rescore(attempt, ruled)
                after, gain = (attempt.earned, attempt.possible), scores.share(attempt) - share
                if abs(after[0] - before[0]) > NOISE or abs(gain) > NOISE:
                    where = attempt.user_id, attempt.id, attempt.number, ruled[0].position
                    told.moved.append(Moved(*where, before, after, gain))
        return effect

    def step(self, question: Question) -> Step:
        """Raises `ProblemError` if the regrade does not fit the question."""
        redrawn = None
        if isinstance(self.change, Redraw):
            redrawn = corrections.redrawn(scoring.dealt(question)).model_dump(mode="json")
        elif isinstance(self.change, NewFormula | NewOption):
            rulings.corrected(scoring.variant_of(question), self.change, 1)
            if self._mended and not corrections.is_outdated(scoring.dealt(question)):
                raise ProblemError("it was dealt after the template was mended")
        return Step(self.change, self.regrade.never_lower, len(question.submissions), redrawn)

    @cached_property
    def _mended(self) -> bool:
        """If so, `2*key` must not double a key that is already right."""
        return corrections.is_outdated(scoring.dealt(self.db.get_one(Question, self.regrade.sample_id)))

    def _rule(self, question: Question, history: list[Reach], effect: Effect) -> bool:
        key = question.id, len(question.submissions)
        if key not in self._known:
            self._known[key] = self._worked_out(question, history)
        found = self._known[key]
        if isinstance(found, str):
            effect.missed.append(Missed(question.attempt.user_id, question.attempt_id, question.position, found))
            return False
        step, outcome = found
        rulings.put(question, outcome)
        if step:
            self.reaches.append((question, step))
        effect.reached += 1
        effect.overridden += rulings.of(question).override is not None
        return True

    def _worked_out(self, question: Question, history: list[Reach]) -> tuple[Step | None, Outcome] | str:
        steps = [Step.of(reach) for reach in history]
        if self.undoing:
            at = [reach.regrade_id for reach in history].index(self.regrade.id)
            steps[at] = steps[at]._replace(stands=False)
            return None, rulings.outcome(self.quiz, question, steps)
        try:
            step = self.step(question)
        except ProblemError as error:
            return str(error)
        return step, rulings.outcome(self.quiz, question, [*steps, step])

    def _attempts(self) -> dict[Attempt, list[Question]]:
        wanted = select(Question).join(Question.attempt).order_by(Attempt.id, Question.position)
        if self.undoing:
            wanted = wanted.join(Reach).where(Reach.regrade_id == self.regrade.id)
        else:
            wanted = wanted.where(*Target(self.regrade.position, self.regrade.template).conditions(self.quiz))
        wanted = wanted.options(
            contains_eager(Question.attempt).defer(Attempt.drafts), joinedload(Question.submissions)
        )
        wanted = wanted.options(joinedload(Question.ruling), *([] if self._known else [undefer(Question.snapshot)]))
        attempts = defaultdict(list)
        for question in self.db.scalars(wanted).unique():
            attempts[question.attempt].append(question)
        return attempts

    def _history(self) -> dict[int, list[Reach]]:
        wanted = select(Reach).join(Reach.regrade).where(Regrade.quiz_id == self.quiz.id).order_by(Regrade.id)
        history = defaultdict(list)
        for reach in self.db.scalars(wanted.options(contains_eager(Reach.regrade))):
            history[reach.question_id].append(reach)
        return history
