"""Marks one student's cells for one variant, allowing for what paper and spreadsheets do to an answer."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from engine.reading import Unreadable, read_answer
from problems import html
from problems.drawn_parts.base import DrawnPart
from problems.exports.key_file import lettered_options
from problems.grading.decimals import Decimals
from problems.grading.results import Cell, PartResult
from problems.marking import PartMark, Verdict, mark_answers
from problems.tables.table import Moment, damage
from problems.variant import ChoicePart, NumberPart, Part, Variant

# As a spreadsheet saves one in CSV. The reader of answers would take 01/02/2026 for two divisions.
_DATE = re.compile(
    r"(?:\d\d?([-/.])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d\d)(?:[ T].*)?"
    r"|\d\d?[-. ]+(?i:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\b.*"
)
_BRACKETED = re.compile(r"\([\d.,]+\)")  # a negative number, in a spreadsheet's accounting formats
_LETTERED = re.compile(r"\(?([A-Za-z])(?:[.):]\s*(.*))?")
_PUNCTUATION = str.maketrans("‘’“”–—−", "''\"\"---")
_NOT_GIVEN = Cell(0, 0, "")


class Answer(NamedTuple):
    cell: Cell
    plain: str  # what is to be marked
    doubt: str = ""  # or else why a person must look

    @classmethod
    def of(cls, cell: Cell, student: str, decimals: Decimals) -> "Answer":
        if isinstance(cell.text, Moment) or _DATE.fullmatch(cell.text):
            return cls(cell, "", "A spreadsheet has turned this into a date. Format the cell as text, and retype it.")
        if cell.text.startswith("#") and damage(cell.text):
            return cls(cell, "", "This is an error, or a formula with no result. Type the answer itself.")
        if _BRACKETED.fullmatch(cell.text):
            return cls(cell, "", "Brackets may stand for a minus sign. Write the number with its sign.")
        try:
            return cls(cell, decimals.plain(student, cell.text))
        except Unreadable as error:
            return cls(cell, "", str(error))


class Marker:
    """For one variant. `on_paper`, a drawing's empty cell is one that a person has yet to mark."""

    def __init__(self, variant: Variant, *, on_paper: bool) -> None:
        self._variant, self._on_paper = variant, on_paper
        self._keys = [html.answer(part) for part in variant.parts]
        self._seen: dict[tuple[tuple[str, str], ...], list[PartMark]] = {}  # many who are right type the same

    def mark(self, answers: Mapping[str, Answer]) -> list[PartResult]:
        """A result for each part, in order. `answers` is by part id."""
        typed, doubts, by_hand = {}, {}, {}
        for part in self._variant.parts:
            if answer := answers.get(part.id):
                try:
                    meant = self._meant(part, answer)
                except Unreadable as error:
                    doubts[part.id] = str(error)
                    continue
                if isinstance(meant, str):
                    typed[part.id] = meant
                else:
                    by_hand[part.id] = meant
        if (same := tuple(typed.items())) not in self._seen:
            self._seen[same] = mark_answers(self._variant, typed)
        results = []
        for part, key, mark in zip(self._variant.parts, self._keys, self._seen[same], strict=True):
            about = part.id, part.label, answers[part.id].cell if part.id in answers else _NOT_GIVEN
            if part.id in by_hand:
                credit = by_hand[part.id]
                results.append(PartResult(*about, _verdict(credit), credit, "Marked by hand.", "A drawing", key))
            elif part.id in doubts or mark.verdict == "invalid":
                results.append(PartResult(*about, "invalid", None, doubts.get(part.id, mark.message), key=key))
            else:
                results.append(PartResult(*about, mark.verdict, mark.credit, mark.message, mark.reading, key))
        return results

    def _meant(self, part: Part, answer: Answer) -> str | float:
        """Text to mark, or the credit that a person gave."""
        if answer.doubt:
            raise Unreadable(answer.doubt)
        if isinstance(part, NumberPart):
            return answer.plain
        if isinstance(part, DrawnPart):
            drawn = answer.plain.startswith(("{", "[")) or not (answer.plain or self._on_paper)
            return answer.plain if drawn else _credit(answer.plain)
        return _option(part, answer.cell.text) if answer.cell.text else ""


def _option(part: ChoicePart, typed: str) -> str:
    """By its text, by its letter as printed, or by both: "B", "(b)", "B: It slips"."""
    by_text, by_letter = {_loosely(option): option for option in part.options}, lettered_options(part)
    if worded := typed if typed in part.options else by_text.get(_loosely(typed)):
        return worded
    match = _LETTERED.fullmatch(typed)
    lettered = by_letter.get(match[1].upper()) if match else None
    if match and lettered and (not match[2] or by_text.get(_loosely(match[2])) == lettered):
        return lettered
    if by_letter:
        raise Unreadable(f"Give an option's text, or its letter from A to {max(by_letter)}.")
    raise Unreadable(f"Give one of the options: {', '.join(part.options)}.")


def _loosely(text: str) -> str:
    return " ".join(text.translate(_PUNCTUATION).casefold().split()).rstrip(".")


def _credit(text: str) -> float:
    try:
        credit = read_answer(text, "").value
    except Unreadable:
        credit = None
    if credit is None or not 0 <= credit <= 1:
        raise Unreadable("This part is a drawing. Mark it against the key, and type a mark from 0 to 1.")
    return float(credit)


def _verdict(credit: float) -> Verdict:
    return "correct" if credit == 1 else "partial" if credit else "incorrect"
