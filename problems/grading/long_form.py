"""Marks the long form. Each variant is drawn once, marked for all who had it, and let go."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from engine.model import suggestion
from problems.errors import ProblemError
from problems.generation import draw
from problems.grading.cells import Answer, Marker
from problems.grading.decimals import Decimals, Mark
from problems.grading.long_rows import Given, Identity, Responses, read_responses
from problems.grading.results import Graded, PartResult, QuestionResult, StudentResult
from problems.grading.workers import in_parallel
from problems.registry import find
from problems.tables import Table
from problems.variant import Variant

Progress = Callable[[int, int], None]  # how much is done, and of how much


class _Job(NamedTuple):
    identity: Identity
    answers: list[tuple[str, str, Answer]]  # with the student, and the part as written


class _Marked(NamedTuple):
    student: str
    parts: list[PartResult]  # every part of the variant, then any refused rows


def grade_long(
    table: Table,
    *,
    sheet: str | None = None,
    decimal: Mark | None = None,
    tolerance: float = 1.0,
    progress: Progress = lambda done, total: None,
) -> Graded:
    """Each part is worth one point. `tolerance` is in percent. Raises `TableError` if nothing can be marked."""
    decimals = Decimals(decimal)
    responses, header = read_responses(table, sheet, decimals)
    total = len(responses.variants)
    work = partial(_mark_variant, tolerance=tolerance, part_column=header.candidates["part"][0])
    marked: list[tuple[Identity, list[_Marked]]] = []
    for each in in_parallel(work, _jobs(responses, decimals), total):
        marked.append(each)
        progress(len(marked), total)
    notes = _share_out(marked, responses.students)
    used, *others = (header.row.cells[column] for column in header.candidates["answer"])
    if others:
        notes.append(f"The column “{used}” was marked, and not “{others[0]}”.")
    students = (
        StudentResult(student, tuple(sorted(questions, key=_first_row)))
        for student, questions in responses.students.items()
    )
    return Graded(tuple(students), (*table.notes, *notes))


def _jobs(responses: Responses, decimals: Decimals) -> Iterator[_Job]:
    while responses.variants:
        identity, given = responses.variants.popitem()
        yield _Job(identity, [_answer(each, decimals) for each in given])


def _answer(given: Given, decimals: Decimals) -> tuple[str, str, Answer]:
    return given.student, given.part, Answer.of(given.cell, given.student, decimals)


def _mark_variant(job: _Job, tolerance: float, part_column: int) -> tuple[Identity, list[_Marked]]:
    try:
        variant = _for_marking(job.identity).with_tolerance(tolerance)
    except ProblemError as error:
        why = f"This variant cannot be drawn: {error}"
        refusals = (_Marked(who, [PartResult.refused(part, answer.cell, why)]) for who, part, answer in job.answers)
        return job.identity, list(refusals)
    marker, ids = Marker(variant, on_paper=False), _part_ids(variant)
    by_student: dict[str, tuple[dict[str, Answer], list[PartResult]]] = {}
    for student, written, answer in job.answers:
        answers, refused = by_student.setdefault(student, ({}, []))
        if part := ids.get(written) or ids.get(written.casefold()):
            answers[part] = _one_of(answers[part], answer) if part in answers else answer
        else:
            advice = suggestion(written, [each.id for each in variant.parts])
            why = f"This variant of {variant.template} has no part “{written[:40]}”; {advice}"
            refused.append(PartResult.refused(written, answer.cell._replace(column=part_column), why))
    return job.identity, [
        _Marked(who, marker.mark(answers) + refused) for who, (answers, refused) in by_student.items()
    ]


def _for_marking(identity: Identity) -> Variant:
    """The parts and the working. Printing the figures and the solution would take half as long again."""
    template = find(identity.template)
    draft = draw(template, identity.seed, identity.units, {})
    return Variant(
        **identity._asdict(),
        version=template.version,
        title=template.title,
        parts=tuple(draft.parts),
        working=draft.working,
        pins={},
        givens={},
        model=None,
        statement="",
        figure="",
        figure_description="",
        solution=(),
    )


def _part_ids(variant: Variant) -> dict[str, str]:
    """A part goes by its id. Another case, or its label, will do where that fits no other part."""
    spelt = {(name.casefold(), part.id) for part in variant.parts for name in (part.id, part.label)}
    counts = Counter(name for name, _ in spelt)
    return {name: part for name, part in spelt if counts[name] == 1} | {part.id: part.id for part in variant.parts}


def _one_of(first: Answer, again: Answer) -> Answer:
    if first.cell.text == again.cell.text or not again.cell.text:
        return first
    if not first.cell.text:
        return again
    doubt = f"Row {first.cell.row} gives another answer to the same part, “{first.cell.text[:40]}”. Delete one row."
    return again._replace(doubt=doubt)


def _share_out(marked: list[tuple[Identity, list[_Marked]]], students: dict[str, list[QuestionResult]]) -> list[str]:
    """Gives each student their questions, and returns notes on the parts that have no row.

    A part that no one has a row for was not set. One that others have a row for was left blank. A template's parts
    can change their ids from seed to seed, so the same place in the question counts as the same part.
    """
    asked: set[tuple[str, str | int]] = {
        (identity.template, name)
        for identity, results in marked
        for _, parts in results
        for place, part in enumerate(parts)
        if part.cell.row and part.verdict != "refused"
        for name in (part.part, place)
    }
    unset: dict[str, None] = {}
    blank: dict[str, None] = {}
    while marked:
        (template, seed, _), results = marked.pop()
        for student, parts in results:
            counted = []
            for place, part in enumerate(parts):
                if part.cell.row or (template, part.part) in asked or (template, place) in asked:
                    counted.append(part)
                    if not part.cell.row:
                        blank[f"{part.part} of {template} for {student}"] = None
                else:
                    unset[f"{part.part} of {template}"] = None
            students[student].append(QuestionResult(template, seed, find(template).title, tuple(counted), len(counted)))
    notes = [f"No one has a row for these parts, so they do not count: {_some(unset)}."] * bool(unset)
    return notes + [f"These parts have no row, and count as blank: {_some(blank)}."] * bool(blank)


def _some(names: Iterable[str], most: int = 8) -> str:
    listed = list(names)
    return ", ".join(listed[:most]) + (f" and {len(listed) - most:,} more" if len(listed) > most else "")


def _first_row(question: QuestionResult) -> int:
    return min(part.cell.row for part in question.parts if part.cell.row)
