"""Exports for the browser. Nothing is stored: a seed makes the same files again."""

import hashlib
from dataclasses import dataclass
from io import BytesIO
from threading import BoundedSemaphore
from zipfile import ZIP_DEFLATED, ZipFile

from sqlalchemy.orm import Session

import problems.quiz
from problems import exports
from problems.exports.formats import DEFAULT_VARIANTS, MAX_VARIANTS
from webquiz.services import Refused
from webquiz.services.enrolment import class_list
from webquiz.services.grading import regrades
from webquiz.storage.models import Quiz

MAX_QUESTIONS = 5000  # in all the forms of one export: ten each for 500 students

# Exports are slow, and must leave this process threads for the students who are saving answers.
_RUNNING = BoundedSemaphore(2)


@dataclass(frozen=True)
class Order:
    """All that an export depends on, but for its seed."""

    quiz: problems.quiz.Quiz
    format: str
    forms: int
    paper_size: str
    students: tuple[exports.Student, ...]
    tension_side: bool

    @property
    def digest(self) -> str:
        return hashlib.sha256(repr(self).encode()).hexdigest()


def most_forms(quiz: Quiz) -> int:
    return min(MAX_VARIANTS, MAX_QUESTIONS // quiz.rules.length)


def order(db: Session, quiz: Quiz, format: str, variants: int | None, paper_size: str, *, roster: bool) -> Order:
    """With `roster`, each student gets a named form, and any `variants` beyond their number are spares."""
    listed = class_list.students(db, quiz.course_id) if roster else []
    if roster and not listed:
        raise Refused("This course has no students yet. Add them under People, or export forms with no names.")
    if variants is not None and variants < 1:
        raise Refused("Ask for at least 1 variant.")
    forms = max(variants or 0, len(listed)) or DEFAULT_VARIANTS
    if forms > most_forms(quiz):
        raise Refused(
            f"The browser can export up to {most_forms(quiz):,} variants of this quiz at a time. "
            "For more, save it as a quiz file and use the command freebody export."
        )
    students = (exports.Student(student_id=each.student_id, username=each.username, name=each.name) for each in listed)
    return Order(quiz.rules, format, forms, paper_size, tuple(students), quiz.course.tension_side)


def regrades_left_out(db: Session, quiz: Quiz) -> list[str]:
    """A regrade belongs to the attempts that it reached, and an export is drawn afresh from the bank."""
    standing = (each for each in regrades.history(db, quiz) if not each.undone_at)
    return [f"This export has the quiz as it was set, without the regrade of {each.summary}" for each in standing]


def make(wanted: Order, seed: int | None) -> exports.Export:
    if not _RUNNING.acquire(blocking=False):
        raise Refused("The server is busy with other exports. Try again in a minute.")
    try:
        return exports.export(
            wanted.quiz,
            wanted.format,
            variants=wanted.forms,
            seed=seed,
            paper_size=wanted.paper_size,
            students=wanted.students,
            tension_side=wanted.tension_side,
        )
    except exports.ExportError as error:
        raise Refused(f"The export failed: {error}.") from error
    finally:
        _RUNNING.release()


def files(made: exports.Export, stem: str) -> dict[str, bytes]:
    """By name. Where there are several, the notes go with them."""
    named = {stem + ending: content for ending, content in ({made.suffix: made.content} | made.companions).items()}
    return named | {f"{stem}-notes.txt": _notes(made).encode()} if made.companions else named


def download(made: exports.Export, stem: str) -> tuple[bytes, str]:
    """The content and name of one file, which is a zip if the export has several."""
    if not made.companions:
        return made.content, stem + made.suffix
    with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files(made, stem).items():
            archive.writestr(name, content)
    return packed.getvalue(), f"{stem}.zip"


def _notes(made: exports.Export) -> str:
    lines = [f"Seed: {made.seed}", *(f"Warning: {each}" for each in made.warnings)]
    lines += [f"Left out: {each}" for each in made.omissions]
    return "\n".join([*lines, "", *(f"{number}. {step}" for number, step in enumerate(made.steps, start=1)), ""])
