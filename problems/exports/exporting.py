"""The one way to an export, for the command and the web page alike."""

import secrets
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from importlib import import_module

from engine.model import suggestion
from problems.errors import ProblemError
from problems.exports.formats import DEFAULT_VARIANTS, FORMATS, MAX_DRAWN, MAX_VARIANTS, PAPER_SIZES, ExportError
from problems.exports.key_file import Student
from problems.exports.question_set import Dealt, Export, QuestionSet, deal_form
from problems.generation import MAX_SEED
from problems.quiz import Quiz

_GUESSABLE = 10**12


def export(
    quiz: Quiz,
    format: str,
    *,
    variants: int | None = None,
    seed: int | None = None,
    paper_size: str = "a4",
    students: Sequence[Student] = (),
    tension_side: bool = False,
    advance: Callable[[float], None] = lambda share: None,
) -> Export:
    """`variants` forms of a quiz in one of `FORMATS`. Raises `ExportError`.

    On paper each of `students` gets a named form, and any `variants` beyond their number are spares.
    `advance` is told each further share of the work that is done; the shares add up to 1.
    """
    forms = _count_forms(quiz, variants, len(students))
    if format not in FORMATS:
        raise ExportError(f"unknown format {format[:40]!r}; {suggestion(format, list(FORMATS))}")
    if paper_size not in PAPER_SIZES:
        raise ExportError(f"the paper size is {' or '.join(PAPER_SIZES)}, not {paper_size[:40]!r}")
    if seed is not None and not 0 <= seed <= MAX_SEED:
        raise ExportError(f"a seed is a whole number from 0 to {MAX_SEED}")
    seed = secrets.randbits(63) if seed is None else seed
    write: Callable[..., Export] = import_module(f"problems.exports.{FORMATS[format].module}").export
    papers = _papers(quiz, forms, seed)
    if format == "pdf":
        made = write(quiz, seed, papers, students, paper_size, tension_side, lambda done: advance(done / forms))
    else:
        dealt = []
        for paper in papers:
            dealt.append(paper)
            advance(1 / forms)
        made = write(QuestionSet(quiz, seed, tuple(dealt)))
    return replace(made, warnings=made.warnings + _seed_warnings(seed), seed=seed)


def _papers(quiz: Quiz, forms: int, seed: int) -> Iterator[tuple[Dealt, ...]]:
    for form in range(forms):
        try:
            yield deal_form(quiz, form, seed)
        except ProblemError as error:
            raise ExportError(str(error)) from error


def _count_forms(quiz: Quiz, variants: int | None, students: int) -> int:
    if variants is not None and variants < 1:
        raise ExportError("ask for at least 1 variant")
    forms = max(variants or 0, students) or DEFAULT_VARIANTS
    most = min(MAX_VARIANTS, MAX_DRAWN // quiz.length)
    if forms > most:
        raise ExportError(f"one export holds at most {most:,} variants of this quiz, and {forms:,} were asked for")
    return forms


def _seed_warnings(seed: int) -> tuple[str, ...]:
    if seed >= _GUESSABLE:
        return ()
    return (
        f"The seed {seed} can be guessed, and the bank is public, so a student could work out the key. "
        "For graded work, leave the seed out and a random one is used.",
    )
