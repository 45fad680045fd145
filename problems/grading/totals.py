"""The totals, as a table with a row for each student."""

from collections.abc import Iterator, Sequence

from problems.grading.results import QuestionResult, StudentResult
from problems.tables import Cell

DECIMALS = 2


def total_rows(students: Sequence[StudentResult]) -> Iterator[list[Cell]]:
    """A score that is not settled is left empty, so that it cannot be copied into a gradebook as a low one."""
    named = [name for name in ("name", "form") if any(getattr(student, name) for student in students)]
    count = max(len(_asked(student)) for student in students)
    questions = (f"Q{number}" for number in range(1, count + 1))
    yield ["student", *named, "score", "max_score", "percent", "unsettled", *questions]
    for student in students:
        unsettled = len(student.unsettled)
        score = None if unsettled else round(student.score, DECIMALS)
        percent = None if unsettled else round(100 * student.score / student.max_score, 1)
        scores = [round(each.score, DECIMALS) if each.settled else None for each in _asked(student)]
        about = [getattr(student, name) for name in ("student", *named)]
        yield [*about, score, student.max_score, percent, unsettled, *scores, *[None] * (count - len(scores))]


def _asked(student: StudentResult) -> list[QuestionResult]:
    return [question for question in student.questions if question.title]
