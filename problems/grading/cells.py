"""Marks one student's cells for one variant, allowing for what paper and spreadsheets do to an answer."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from engine.reading import Unreadable, read_answer
from problems import html
from problems.drawn_parts.base import DrawnPart
from problems.exports.key_file import option_letter
from problems.grading.decimals import Decimals
from problems.grading.results import Cell, PartResult
from problems.marking import Verdict, mark_answers
from problems.tables.table import Moment, damage
from problems.variant import ChoicePart, NumberPart, Part, Variant

# As a spreadsheet saves one in CSV. The reader of answers would take 01/02/2026 for two divisions.
_DATE = re.compile(
    r"(?:\d\d?([-/.])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3\d\d)(?:[ T][\d:]+)?"
    r"|\d\d?[-. ]+(?i:jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\b.*"
)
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
        try:
            return cls(cell, decimals.plain(student, cell.text))
        except Unreadable as error:
            return cls(cell, "", str(error))


class Marker:
    """For one variant. `on_paper` means that choices were lettered, and that a person marks each drawing."""

    def __init__(self, variant: Variant, *, on_paper: bool) -> None:
        self._variant, self._on_paper = variant, on_paper
        self._keys = [html.answer(part) for part in variant.parts]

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
        results = []
        for part, key, mark in zip(self._variant.parts, self._keys, mark_answers(self._variant, typed), strict=True):
            about = part.id, part.label, answers[part.id].cell if part.id in answers else _NOT_GIVEN
            if part.id in by_hand:
                credit = by_hand[part.id]
                results.append(PartResult(*about, _verdict(credit), credit, "Marked by hand.", key=key))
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
        return self._option(part, answer.cell.text) if answer.cell.text else ""

    def _option(self, part: ChoicePart, typed: str) -> str:
        by_text = {_loosely(option): option for option in part.options}
        worded = typed if typed in part.options else by_text.get(_loosely(typed))
        lettered = None
        if match := _LETTERED.fullmatch(typed):
            lettered = {option_letter(at): option for at, option in enumerate(part.options)}.get(match[1].upper())
            if match[2] and by_text.get(_loosely(match[2])) != lettered:
                lettered = None
        if worded and lettered and worded != lettered and self._on_paper:
            letter = option_letter(part.options.index(worded))
            both = f"“{option_letter(part.options.index(lettered))}) {lettered}” or “{letter}) {worded}”"
            raise Unreadable(f"This is the letter of one option and the text of another. Write {both}.")
        if chosen := worded or lettered:
            return chosen
        raise Unreadable(f"Give an option's text, or its letter from A to {option_letter(len(part.options) - 1)}.")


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
