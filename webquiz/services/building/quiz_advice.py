"""Rules that suit most quizzes, and warnings of those that are allowed but seldom meant."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy.orm import Session

import problems.quiz
from problems.quiz_rules import Moment, Release, Rules
from problems.working.text import listed
from webquiz.services.building.quiz_activity import activity
from webquiz.services.sitting import timing
from webquiz.storage.base import now
from webquiz.storage.models import Quiz

PRESETS = {
    "homework": Rules(attempts=3, tries=3, try_penalty=10),
    "exam": Rules(time_limit=60, release=Release(marks=Moment.CLOSED, answers=Moment.NEVER, solutions=Moment.NEVER)),
}
_EARLY = (Moment.SUBMITTED, Moment.HANDED_IN)


def traps(quiz: problems.quiz.Quiz, zone: str) -> list[str]:
    return [*_paper_traps(quiz), *_time_traps(quiz, zone), *_release_traps(quiz, zone)]


def risks(db: Session, quiz: Quiz, wanted: Rules) -> list[str]:
    """What a change of rules would do, to students who have started, that cannot be undone."""
    rules, zone, so_far = quiz.rules, quiz.course.time_zone, activity(db, quiz)
    closes, new_closes = _utc(rules.closes, zone), _utc(wanted.closes, zone)
    less_time = _is_less(new_closes, closes) or _is_less(wanted.time_limit, rules.time_limit)
    more_time = _is_less(closes, new_closes) or _is_less(rules.time_limit, wanted.time_limit)
    keys_out = rules.release.answers in _EARLY or (rules.release.answers is Moment.CLOSED and timing.window(quiz).over)
    found = []
    if so_far.running and less_time:
        found.append("This takes time from attempts that are running, and may end them at once.")
    if so_far.finished and keys_out and more_time:
        found.append("Attempts that ran out of time may open again, and their students may have seen the answers.")
    if so_far.running and rules.release.answers is Moment.SUBMITTED and wanted.tries > rules.tries:
        found.append("Students who have used their tries have seen the answer, and would get another try at it.")
    if so_far.running and wanted.tries < rules.tries:
        found.append("Some students may be left with no try for answers that they have typed but not submitted.")
    if so_far.running and wanted.marks_as_you_go != rules.marks_as_you_go:
        found.append("Running attempts would switch between being marked at each question and at the end.")
    return found


def _paper_traps(quiz: problems.quiz.Quiz) -> Iterator[str]:
    for unknown in problems.quiz.unknown_names(quiz):
        yield f"No one can start, since the quiz asks for something that is not in the bank. In {unknown}"
    if any((question.tolerance or quiz.tolerance) < 1 for question in quiz.question):
        yield "A tolerance under 1% can fail a student who works correctly and rounds each step to three figures."
    sizes = Counter(template.topic for template in problems.templates().values())
    asked = Counter(question.topic for question in quiz.question for _ in range(question.count))
    for topic, size in sizes.items():
        if asked[topic] > size:
            yield f"The topic {topic} has {size} problems for {asked[topic]} picks, so some will come twice."


def _time_traps(rules: Rules, zone: str) -> Iterator[str]:
    opens, due, closes = (_utc(time, zone) for time in (rules.opens, rules.due, rules.closes))
    if opens and closes and rules.time_limit and closes - opens < timedelta(minutes=rules.time_limit):
        yield "The quiz is open for less than its time limit, so no one will get the full time."
    if due and due != closes and not rules.late_penalty:
        yield "Work after the due time still earns full marks. Set a late penalty, or close the quiz at that time."


def _release_traps(rules: Rules, zone: str) -> Iterator[str]:
    waiting = [what for what, moment in rules.release if moment is Moment.CLOSED]
    if waiting and not rules.closes:
        held = listed(waiting).capitalize()
        yield f"{held} wait for the quiz to close, but it has no closing time. Set one, or close it by hand."
    is_exam = not rules.marks_as_you_go or rules.time_limit
    is_over = rules.closes and timing.in_utc(rules.closes, zone) <= now()
    if is_exam and rules.release.answers in _EARLY and not is_over:
        if rules.attempts == 1:
            yield "A student who finishes early sees the answers while others are still working."
        else:
            yield "Students see the answers while they still have attempts left, at the same problems with new numbers."


def _utc(time: datetime | None, zone: str) -> datetime | None:
    return time and timing.in_utc(time, zone)


def _is_less(limit: Any, other: Any) -> bool:
    """`None` is no limit."""
    return limit is not None and (other is None or limit < other)
