"""How each question of a quiz worked. docs/gradebook.md gives the formulas.

Each student counts once, by their first finished attempt: later ones follow sight of the solutions.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import correlation, fmean
from typing import NamedTuple

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from webquiz.services.grading import regrade_targets
from webquiz.services.grading.regrade_targets import Target
from webquiz.services.sitting import submissions
from webquiz.services.sitting.scoring import NOISE, Marks, Result
from webquiz.storage.models import Attempt, Enrolment, Question, Quiz, Ruling, Submission

FEWEST_STUDENTS = 10  # for a correlation worth showing
UNKNOWN = "A wrong answer with no known cause."
UNREADABLE = "An answer that could not be read."


class Response(NamedTuple):
    share: float | None  # of the question's points; none if it was dropped
    rest: float | None  # the share earned in the rest of the quiz
    mistakes: set[str]


@dataclass(frozen=True)
class Item:
    """A question of the quiz, or one template of a question that varies."""

    target: Target
    title: str
    responses: list[Response]
    templates: list["Item"] = field(default_factory=list)

    @property
    def dropped(self) -> bool:
        return any(each.share is None for each in self.responses) and not self._partly_dropped

    @property
    def difficulty(self) -> float | None:
        """The mean share earned, so a high value is an easy question."""
        shares = [each.share for each in self.responses if each.share is not None]
        return fmean(shares) if shares and not self.dropped else None

    @property
    def pairs(self) -> list[tuple[float, float]]:
        return [(r.share, r.rest) for r in self.responses if r.share is not None and r.rest is not None]

    @property
    def discrimination(self) -> float | None:
        return None if self.dropped else discrimination(self.pairs)

    @property
    def mistakes(self) -> list[tuple[str, int]]:
        """How many students made each, in any part or try. The commonest is first."""
        counts = Counter(message for each in self.responses for message in each.mistakes)
        return sorted(counts.items(), key=lambda pair: (pair[0] in (UNKNOWN, UNREADABLE), -pair[1], pair[0]))

    @property
    def _partly_dropped(self) -> bool:
        return any(each.responses and not each.dropped for each in self.templates)


def discrimination(pairs: Sequence[tuple[float, float]]) -> float | None:
    """Pearson's r. None with too few students, or where either score is the same for all."""
    if len(pairs) < FEWEST_STUDENTS:
        return None
    shares, rests = zip(*pairs, strict=True)
    return correlation(shares, rests) if all(max(each) - min(each) > NOISE for each in (shares, rests)) else None


def items(db: Session, quiz: Quiz) -> dict[int, Item]:
    """By position. A question is listed once it has been dealt, so that it can be regraded in mid-exam."""
    submissions.collect_overdue(db, quiz.course_id)
    responses = _responses(db, quiz)
    wanted = select(Question.position, Question.template, func.min(Question.title)).join(Question.attempt)
    wanted = wanted.where(Attempt.quiz_id == quiz.id, ~Attempt.preview).group_by(Question.position, Question.template)
    by_position = defaultdict(list)
    for position, template, title in db.execute(wanted.order_by(Question.position, Question.template)):
        target = regrade_targets.at(quiz.rules, position, template)
        by_position[position].append(Item(target, title, responses[position, template]))
    topics = dict(enumerate((each.topic for each in quiz.rules.question for _ in range(each.count)), start=1))
    found = {}
    for position, templates in by_position.items():
        title = f"Any problem on {topic}" if (topic := topics.get(position)) else "Several problems"
        pooled = Item(Target(position), title, [each for item in templates for each in item.responses], templates)
        found[position] = pooled if topic or len(templates) > 1 else templates[0]
    return found


def _responses(db: Session, quiz: Quiz) -> dict[tuple[int, str], list[Response]]:
    enrolled = select(Enrolment.user_id).filter_by(course_id=quiz.course_id, dropped=False)
    first = select(func.min(Attempt.id)).filter_by(quiz_id=quiz.id, preview=False).group_by(Attempt.user_id)
    first = first.where(Attempt.finished_at.is_not(None), Attempt.user_id.in_(enrolled)).correlate(None)
    scored = select(Attempt.id, Attempt.earned, Attempt.possible, Attempt.results).where(Attempt.id.in_(first))
    attempts = {row.id: row for row in db.execute(scored)}

    where = Question.attempt_id, Question.position, Question.template
    tries = select(*where, Submission.number, Submission.handed_in, Submission.marks, Ruling.marks).select_from(
        Question
    )
    tries = tries.outerjoin(Submission).outerjoin(Ruling).where(Question.attempt_id.in_(first))
    work: dict[tuple[int, int, str], dict[int, Marks]] = defaultdict(dict)
    rows = db.execute(tries.order_by(Submission.number))
    for attempt_id, position, template, number, handed_in, marks, regraded in rows:
        in_force = (regraded or {}).get(str(number), marks or [])
        # A later hand-in takes the place of one that was reopened.
        work[attempt_id, position, template][0 if handed_in else number] = in_force

    found = defaultdict(list)
    for (attempt_id, position, template), marked in work.items():
        if attempt := attempts.get(attempt_id):  # or it finished between the two queries
            result = Result(**attempt.results[position - 1])
            earned, possible = (0, 0) if result.spare else (result.earned or 0, result.possible)
            others = attempt.possible - possible
            share = earned / possible if possible else None
            rest = (attempt.earned - earned) / others if others > NOISE else None
            found[position, template].append(Response(share, rest, _mistakes(list(marked.values()))))
    return found


def _mistakes(tries: list[Marks]) -> set[str]:
    found = set()
    for mark in (mark for marks in tries for mark in marks):
        if mark["verdict"] == "invalid":
            found.add(UNREADABLE)
        elif mark["verdict"] in ("incorrect", "partial"):
            found.update(mark["message"].splitlines() or [UNKNOWN])
    return found
