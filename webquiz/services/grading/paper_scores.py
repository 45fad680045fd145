"""Results that were marked away from the server, kept as columns of the gradebook."""

import math
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from webquiz.services import NotFound, Refused, audit, committed, one_line
from webquiz.services.enrolment import class_list
from webquiz.services.enrolment.class_list import Student
from webquiz.storage.base import now
from webquiz.storage.grading import PaperExam, PaperScore
from webquiz.storage.models import Course, User


class Part(NamedTuple):
    label: str  # as on the answer sheet: "2b"
    typed: str
    verdict: str  # a `problems.marking.Verdict`
    message: str = ""


class Result(NamedTuple):
    student: str  # a student ID, a username or an email address
    score: float
    maximum: float
    parts: Sequence[Part] = ()


class Stored(NamedTuple):
    added: int
    changed: int
    unchanged: int
    others: int = 0  # stored earlier, and not among these results


def store(db: Session, course: Course, title: str, results: Iterable[Result], actor: User | None = None) -> Stored:
    """All or nothing: `Refused` has a line for each result that cannot be stored.

    A title that is already there is updated, and students who are not in `results` keep their scores.
    """
    title = one_line(title, "A title")
    matched = _matched(class_list.students(db, course.id, dropped=True), results, course.code)
    return committed(db, lambda: _write(db, course, title, matched, actor))


def exam(db: Session, course_id: int, exam_id: int) -> PaperExam:
    found = db.get(PaperExam, exam_id)
    if not found or found.course_id != course_id:
        raise NotFound
    return found


def score(db: Session, exam: PaperExam, user_id: int) -> tuple[Student, PaperScore]:
    found = db.get(PaperScore, (exam.id, user_id))
    student = next((s for s in class_list.students(db, exam.course_id, dropped=True) if s.user_id == user_id), None)
    if not found or not student:
        raise NotFound
    return student, found


def remove(db: Session, actor: User, exam: PaperExam) -> None:
    """The audit log keeps the scores."""
    rows = db.scalars(select(PaperScore).filter_by(exam_id=exam.id))
    before = {str(row.user_id): [row.score, row.maximum] for row in rows}
    db.execute(delete(PaperScore).filter_by(exam_id=exam.id))
    db.delete(exam)
    summary = f"Removed “{exam.title}” from the gradebook. Scores in it: {len(before)}."
    audit.record(db, actor, exam.course_id, "paper scores", summary, detail={"before": before})
    db.commit()


def remove_score(db: Session, actor: User, exam: PaperExam, user_id: int) -> None:
    """For one that was stored under the wrong student."""
    _, found = score(db, exam, user_id)
    summary = f"Removed a score of {found.score:.4g} out of {found.maximum:.4g} from “{exam.title}”."
    audit.record(db, actor, exam.course_id, "paper scores", summary, student_id=user_id, detail={"before": found.parts})
    db.delete(found)
    db.commit()


def _write(db: Session, course: Course, title: str, matched: dict[int, Result], actor: User | None) -> Stored:
    exams = db.scalars(select(PaperExam).filter_by(course_id=course.id))
    column = next((each for each in exams if each.title.casefold() == title.casefold()), None)
    if not column:
        db.add(column := PaperExam(course_id=course.id, title=title))
        db.flush()
    rows = {row.user_id: row for row in db.scalars(select(PaperScore).filter_by(exam_id=column.id))}
    added = changed = 0
    for user_id, result in matched.items():
        parts = [part._asdict() for part in result.parts]
        if not (row := rows.get(user_id)):
            db.add(row := PaperScore(exam_id=column.id, user_id=user_id))
            added += 1
        elif (row.score, row.maximum, row.parts) != (result.score, result.maximum, parts):
            changed += 1
            summary = (
                f"Changed a score in “{column.title}” from {row.score:.4g} out of {row.maximum:.4g} "
                f"to {result.score:.4g} out of {result.maximum:.4g}."
            )
            audit.record(
                db, actor, course.id, "paper scores", summary, student_id=user_id, detail={"before": row.parts}
            )
        row.score, row.maximum, row.parts = result.score, result.maximum, parts
    stored = Stored(added, changed, len(matched) - added - changed, len(rows.keys() - matched))
    if added or changed:
        column.stored_at = now()
        summary = f"Stored “{column.title}”: {added} new, {changed} changed and {stored.unchanged} unchanged."
        audit.record(db, actor, course.id, "paper scores", summary)
    return stored


def _matched(students: list[Student], results: Iterable[Result], course_code: str) -> dict[int, Result]:
    exact: dict[str, list[Student]] = defaultdict(list)
    unpadded: dict[str, list[Student]] = defaultdict(list)  # a spreadsheet strips the zeros from an ID
    for student in students:
        logins = (text for kind, text in student.lms_ids.items() if kind.endswith(("_login", "_username")))
        for name in {_key(text) for text in (student.student_id, student.username, student.email, *logins) if text}:
            exact[name].append(student)
        if student.student_id.isdigit():
            unpadded[student.student_id.lstrip("0")].append(student)

    matched: dict[int, Result] = {}
    faults = []
    for result in results:
        name, shown = _key(result.student), repr(result.student[:80])
        found = exact.get(name) or (name.isdigit() and unpadded.get(name.lstrip("0"))) or []
        if not found:
            faults.append(f"{shown} is not the student ID, username or email address of a student in {course_code}.")
        elif len(found) > 1:
            faults.append(f"{shown} could be {' or '.join(f'{each.name} ({each.username})' for each in found)}.")
        elif found[0].user_id in matched:
            faults.append(f"{shown} and {matched[found[0].user_id].student!r} are both {found[0].name}.")
        elif not (0 < result.maximum < math.inf and 0 <= result.score <= result.maximum * (1 + 1e-9)):
            faults.append(f"{shown} cannot have {result.score:g} out of {result.maximum:g}.")
        else:
            matched[found[0].user_id] = result
    if faults or not matched:
        raise Refused("\n".join([*(faults or ["There are no results."]), "Nothing was stored."]))
    return matched


def _key(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().casefold()
