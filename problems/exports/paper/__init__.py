"""A paper exam: the students' forms, and beside them the key, the solutions, the key file and the answer sheet."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

from problems import processes
from problems.drawn_parts.base import DrawnPart
from problems.exports.key_file import (
    ANSWER_SHEET_ENDING,
    FORM_COLUMN,
    KEY_FILE_ENDING,
    STUDENT_COLUMNS,
    Form,
    KeyFile,
    Student,
    make_forms,
)
from problems.exports.paper.binding import bind
from problems.exports.paper.pages import Pages, who
from problems.exports.paper.typesetting import Typesetter
from problems.exports.question_set import Dealt, Export
from problems.quiz import Quiz
from problems.tables import write_xlsx
from problems.working.text import listed

# Typst needs about 2 MB for each question, so forms are set a batch at a time, while the next are drawn.
BATCH = 60  # questions
_WORKERS = min(4, processes.cores())
_NAMED_IN_A_WARNING = 5


class _Batch(NamedTuple):
    forms: list[Form]
    exam: bytes
    key: bytes
    solutions: bytes


def export(
    quiz: Quiz,
    seed: int,
    papers: Iterable[Sequence[Dealt]],
    students: Sequence[Student],
    paper_size: str,
    tension_side: bool,
    advance: Callable[[int], None],
) -> Export:
    """`advance` is told how many more forms are finished."""
    pages, typesetter = Pages(quiz, tension_side), Typesetter(paper_size)

    def typeset(forms: list[Form], alone: bool) -> _Batch:
        return _Batch(
            forms,
            typesetter.pdf("exam", pages.exam(forms), tagged=alone),  # binding would lose the tags
            typesetter.pdf("key", pages.key(forms, seed)),
            typesetter.pdf("solutions", pages.solutions(forms)),
        )

    batches = []
    for batch in _in_batches(typeset, make_forms(quiz.title, papers, students), max(1, BATCH // quiz.length)):
        batches.append(batch)
        advance(len(batch.forms))
    key = KeyFile(title=quiz.title, seed=seed, quiz=quiz, forms=tuple(form for each in batches for form in each.forms))
    key_file = key.model_dump_json()
    companions = {
        "-key.pdf": bind([each.key for each in batches]),
        "-solutions.pdf": bind([each.solutions for each in batches]),
        KEY_FILE_ENDING: key_file.encode(),
        ANSWER_SHEET_ENDING: _answer_sheet(key),
    }
    exam = bind([each.exam for each in batches])
    warnings = _font_warnings(key, typesetter.missing_glyphs(key_file)) + _likeness_warnings(key)
    return Export(exam, ".pdf", tuple(_steps(key)), companions=companions, warnings=warnings)


def _in_batches(typeset: Callable[[list[Form], bool], _Batch], forms: Iterable[Form], size: int) -> Iterator[_Batch]:
    """In order. Threads are enough, since Typst lets go of the interpreter while it works."""
    running: deque[Future[_Batch]] = deque()
    batch: list[Form] = []
    alone = True
    with ThreadPoolExecutor(_WORKERS) as pool:
        for form in forms:
            if len(batch) == size:
                running.append(pool.submit(typeset, batch, False))
                batch, alone = [], False
            batch.append(form)
            while running and (running[0].done() or len(running) > _WORKERS):
                yield running.popleft().result()
        running.append(pool.submit(typeset, batch, alone))
        yield from (each.result() for each in running)


def _answer_sheet(key: KeyFile) -> bytes:
    columns = key.answer_columns
    rows = [[*STUDENT_COLUMNS, FORM_COLUMN, *columns]]
    for form in key.forms:
        student = form.student or Student()
        rows.append([*(getattr(student, name) for name in STUDENT_COLUMNS), form.code, *[""] * len(columns)])
    return write_xlsx({"Answers": rows})


def _font_warnings(key: KeyFile, missing: set[str]) -> tuple[str, ...]:
    if not missing:
        return ()
    names = [key.title, *(who(form) for form in key.forms)]
    places = [f"“{name}”" for name in names if missing.intersection(name)]
    if len(places) > _NAMED_IN_A_WARNING:
        places[_NAMED_IN_A_WARNING:] = [f"{len(places) - _NAMED_IN_A_WARNING} more"]
    return (
        f"No font on this computer has {' '.join(sorted(missing)[:20])}, so empty boxes are printed in "
        f"{listed(places) or 'the questions'}. Install a font for that script, such as one of the Noto fonts, "
        "and export again.",
    )


def _likeness_warnings(key: KeyFile) -> tuple[str, ...]:
    different = len({tuple(each.variant.statement + each.variant.figure for each in f.questions) for f in key.forms})
    if different == len(key.forms):
        return ()
    return (f"Only {different} of the {len(key.forms)} forms differ. Add a question to make more of them distinct.",)


def _steps(key: KeyFile) -> Iterator[str]:
    yield "Print the exam double-sided, at actual size. Each form starts on a fresh sheet."
    yield f"Keep the other files from students. Marking needs the one that ends in {KEY_FILE_ENDING}."
    yield f"Type each student's answers beside their form's code, in the file that ends in {ANSWER_SHEET_ENDING}."
    parts = (part for form in key.forms for _, part in form.columns.values())
    if any(isinstance(part, DrawnPart) for part in parts):
        yield "Mark each drawing against the key yourself, and type a mark from 0 to 1 in its cell."
    yield "Mark that sheet with: freebody grade SHEET --key KEYFILE"
