"""The variants as a table, with a row for each part."""

from collections.abc import Iterator

from problems.drawn_parts.base import DrawnPart
from problems.exports.question_set import Export, QuestionSet
from problems.tables import Cell, write_csv
from problems.variant import ChoicePart, NumberPart, Part

_VARIANT_COLUMNS = ("template", "version", "seed", "units", "title", "statement", "figure_description")
_PART_COLUMNS = ("part", "type", "label", "points", "answer", "unit", "tolerance", "sign", "options")
_STEPS = (
    "Open the file in a spreadsheet. It has a row for each part of each variant.",
    "Import the seed column as text: a spreadsheet keeps only 15 digits of a number, and a seed has up to 19.",
    "It holds the answers and the seeds, so keep it from students.",
)


def export(questions: QuestionSet) -> Export:
    rows: list[list[Cell]] = [["form", "question", *_VARIANT_COLUMNS, *_PART_COLUMNS, "solution"]]
    for form, dealt in enumerate(questions.forms, start=1):
        for question, each in enumerate(dealt, start=1):
            variant = each.variant
            shared = [form, question, *(getattr(variant, name) for name in _VARIANT_COLUMNS)]
            solution = "\n".join(item.text for item in variant.solution)
            rows += [[*shared, *_cells(part, each.points / len(variant.parts)), solution] for part in variant.parts]
    return Export(write_csv(rows), ".csv", _STEPS, tuple(dict.fromkeys(_omissions(questions))))


def _cells(part: Part, points: float) -> list[Cell]:
    number = (part.unit, part.tolerance, part.sign) if isinstance(part, NumberPart) else ("", "", "")
    options = "\n".join(part.options) if isinstance(part, ChoicePart) else ""
    return [part.id, part.type, part.label, points, part.answer, *number, options]


def _omissions(questions: QuestionSet) -> Iterator[str]:
    for number, pool in enumerate(questions.pools, start=1):
        for variant in (each.variant for each in pool):
            if variant.figure:
                yield "A table cannot hold figures, so each is described in words."
            for part in variant.parts:
                if isinstance(part, DrawnPart):
                    yield f"Question {number}, “{part.label}”: a table holds no drawing, so the answer is in words."
