"""What grading found. A part that could not be marked has no credit at all, which is not a credit of zero."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from problems.marking import Verdict
from problems.tables.table import column_letter

DIGITS = 6  # of a score, so that three thirds make one


class Cell(NamedTuple):
    """An answer, and where it stands. Row 0 is for one that the table does not hold."""

    row: int
    column: int
    text: str

    @property
    def place(self) -> str:
        return f"Row {self.row}, column {column_letter(self.column)}"


class PartResult(NamedTuple):
    part: str
    label: str
    cell: Cell
    verdict: Verdict | Literal["refused"]  # refused: the row does not say what it answers, or who answered
    credit: float | None  # 0 to 1
    message: str = ""
    reading: str = ""
    key: str = ""

    @classmethod
    def refused(cls, part: str, cell: Cell, why: str) -> "PartResult":
        return cls(part, "", cell, "refused", None, why)


class QuestionResult(NamedTuple):
    template: str
    seed: int | None
    title: str
    parts: tuple[PartResult, ...]
    points: float  # shared equally by the parts

    @property
    def score(self) -> float:
        return self.points * math.fsum(part.credit or 0 for part in self.parts) / len(self.parts)

    @property
    def settled(self) -> bool:
        return all(part.credit is not None for part in self.parts)


@dataclass(frozen=True, slots=True)
class StudentResult:
    student: str  # as the table names them: an ID if it has one, else a username, else a name
    questions: tuple[QuestionResult, ...]
    student_id: str = ""  # these four are from an answer sheet
    username: str = ""
    name: str = ""
    form: str = ""

    @property
    def score(self) -> float:
        """Of the parts that are marked."""
        return round(math.fsum(question.score for question in self.questions), DIGITS)

    @property
    def max_score(self) -> float:
        return round(math.fsum(question.points for question in self.questions), DIGITS)

    @property
    def unsettled(self) -> list[PartResult]:
        return [part for question in self.questions for part in question.parts if part.credit is None]

    def to_json(self) -> dict[str, object]:
        totals = {"student": self.student, "score": self.score, "max_score": self.max_score}
        sheet = {"name": self.name, "form": self.form} if self.name or self.form else {}
        return {**totals, "unsettled": len(self.unsettled), **sheet, "parts": list(self._parts_json())}

    def _parts_json(self) -> Iterator[dict[str, object]]:
        for number, question in enumerate(self.questions, start=1):
            worth = question.points / len(question.parts)
            for part in question.parts:
                yield {
                    "question": number,
                    "template": question.template,
                    "seed": question.seed,
                    "part": part.part,
                    "answer": part.cell.text,
                    "verdict": part.verdict,
                    "score": None if part.credit is None else round(part.credit * worth, 2 * DIGITS),
                    "max_score": round(worth, 2 * DIGITS),
                    "message": part.message,
                    "row": part.cell.row or None,
                    "column": column_letter(part.cell.column) if part.cell.row else None,
                }


@dataclass(frozen=True)
class Graded:
    students: tuple[StudentResult, ...]  # in the table's order
    notes: tuple[str, ...] = ()  # what was assumed

    @property
    def unsettled(self) -> list[tuple[StudentResult, PartResult]]:
        """Every cell that a person must settle, in the table's order."""
        found = ((student, part) for student in self.students for part in student.unsettled)
        return sorted(found, key=lambda each: each[1].cell)
