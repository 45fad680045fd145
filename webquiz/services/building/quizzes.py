"""Adding and changing a course's quizzes. Only instructors may."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

from pydantic import ValidationError
from sqlalchemy import select
from sqlalchemy.orm import Session

import problems.quiz
from problems.quiz_rules import Rules
from webquiz.services import Refused, access, audit, committed, one_line
from webquiz.services.building import quiz_advice, quiz_changes
from webquiz.services.building.quiz_activity import activity
from webquiz.services.enrolment import courses
from webquiz.services.sitting import deadlines, timing
from webquiz.storage.models import Course, Quiz, QuizState, Role, User

PAPER = ("question", "units", "tolerance")  # what is locked once a student has started


class Clash(Refused):
    """Someone else changed the same thing meanwhile."""


class Locked(Refused):
    """A student has started, so the questions cannot change."""


def add_quiz(
    db: Session,
    course: Course,
    definition: problems.quiz.Quiz,
    state: QuizState = QuizState.PUBLISHED,
    actor: User | None = None,
) -> Quiz:
    with _in_turn(db, course.id):
        definition = _checked(db, course, definition)
        quiz = Quiz(course=course, title=definition.title, definition=_stored(definition), state=state)
        db.add(quiz)
        db.flush()
        if actor:
            audit.record(db, actor, course.id, "quiz", f"Created the quiz “{quiz.title}”.", quiz_id=quiz.id)
        db.commit()
    return quiz


def add_draft(db: Session, user: User, course_id: int, definition: problems.quiz.Quiz) -> Quiz:
    course = access.membership(db, user, course_id, Role.INSTRUCTOR).course
    check_bank(definition)
    return add_quiz(db, course, definition, QuizState.DRAFT, user)


def add_copy(db: Session, user: User, course_id: int, definition: problems.quiz.Quiz) -> Quiz:
    """A draft whose title is numbered if it is taken. A question that has left the bank can be replaced in it."""
    course = access.membership(db, user, course_id, Role.INSTRUCTOR).course
    title = free_title(db, course, one_line(definition.title, "A title"))
    return add_quiz(db, course, definition.model_copy(update={"title": title}), QuizState.DRAFT, user)


def free_title(db: Session, course: Course, title: str) -> str:
    taken = set(db.scalars(select(Quiz.title).filter_by(course_id=course.id)))
    numbered = (f"{title[:190].rstrip()} ({number})" for number in count(2))
    return next(each for each in numbered if each not in taken) if title in taken else title


def edit(
    db: Session, user: User, quiz_id: int, base: problems.quiz.Quiz, wanted: problems.quiz.Quiz, *, risk: bool = False
) -> Quiz:
    """Makes the changes from `base` to `wanted`, and keeps any others that were made meanwhile.

    `risk` says that the instructor has accepted `quiz_advice.risks`.
    """

    def work(quiz: Quiz) -> str:
        mine, theirs = quiz_changes.between(base, wanted), quiz_changes.between(base, quiz.rules)
        if clashes := {key: theirs[key] for key in mine if key in theirs and mine[key] != theirs[key]}:
            seen = base.model_copy(update=clashes)
            raise Clash(
                f"Someone else saved this quiz while you were editing it: {quiz_changes.in_words(base, seen)}. "
                "Your version is below, and is not saved. Save again to put it in place of theirs."
            )
        merged = revised(quiz.rules, **mine)
        if not risk and (risks := quiz_advice.risks(db, quiz, merged)):
            raise Refused(" ".join([*risks, "To go ahead, tick “Save anyway” and save again."]))
        return redefine(db, quiz, merged)

    return change(db, user, quiz_id, work)


def add_question(db: Session, user: User, quiz_id: int, question: problems.quiz.Question) -> Quiz:
    def work(quiz: Quiz) -> str:
        return redefine(db, quiz, revised(quiz.rules, question=(*quiz.rules.question, question)))

    return change(db, user, quiz_id, work)


def change(db: Session, user: User, quiz_id: int, work: Callable[[Quiz], str]) -> Quiz:
    """Runs `work` on the quiz as it now stands. It returns a sentence for the audit log, or "" if nothing changed."""
    quiz, _ = access.quiz(db, user, quiz_id, Role.INSTRUCTOR)

    def recorded() -> None:
        with _in_turn(db, quiz.course_id):
            db.refresh(quiz, with_for_update={"key_share": True})  # waits for a student who is just starting
            before = quiz.definition
            if summary := work(quiz):
                detail = {"before": before, "after": quiz.definition} if before != quiz.definition else {}
                audit.record(db, user, quiz.course_id, "quiz", summary, quiz_id=quiz.id, detail=detail)

    committed(db, recorded)
    return quiz


def redefine(db: Session, quiz: Quiz, definition: problems.quiz.Quiz) -> str:
    """For use inside `change`. New rules reach running attempts at once."""
    before, after = quiz.rules, _checked(db, quiz.course, definition, quiz.id)
    changed = quiz_changes.between(before, after).keys()
    if (paper := changed & set(PAPER)) and activity(db, quiz).locked:
        refused = quiz_changes.in_words(before, before.model_copy(update={key: getattr(after, key) for key in paper}))
        raise Locked(f"A student has started “{quiz.title}”, so it is too late to change {refused}.")
    if "question" in changed:
        check_bank(after)
    if not changed:
        return ""
    quiz.title, quiz.definition = after.title, _stored(after)
    if changed & Rules.model_fields.keys() - {"release"}:
        deadlines.refresh(db, quiz)
    return f"Changed “{before.title}”: {quiz_changes.in_words(before, after)}."


def revised(definition: problems.quiz.Quiz, **changes: Any) -> problems.quiz.Quiz:
    try:
        return problems.quiz.Quiz.model_validate(dict(definition) | changes)
    except ValidationError as error:
        raise Refused(" ".join(map(quiz_changes.fault, error.errors()))) from None


def check_bank(definition: problems.quiz.Quiz) -> None:
    if unknown := next(problems.quiz.unknown_names(definition), None):
        raise Refused(f"This quiz asks for something that is not in the bank. In {unknown}")


@contextmanager
def _in_turn(db: Session, course_id: int) -> Iterator[None]:
    """Holds the course until the commit, so that what is then read of its quizzes stays true."""
    courses.hold(db, course_id)
    try:
        yield
    except Refused:
        db.rollback()
        raise


def _checked(db: Session, course: Course, definition: problems.quiz.Quiz, quiz_id: int = 0) -> problems.quiz.Quiz:
    title = one_line(definition.title, "A title")
    if state := db.scalar(select(Quiz.state).filter_by(course_id=course.id, title=title).where(Quiz.id != quiz_id)):
        where = ", among its archived ones" if state is QuizState.ARCHIVED else ""
        raise Refused(f"{course.code} already has a quiz called {title!r}{where}.")
    timing.check(definition, course.time_zone)
    return definition.model_copy(update={"title": title})


def _stored(definition: problems.quiz.Quiz) -> dict[str, Any]:
    return definition.model_dump(mode="json", exclude_defaults=True)
