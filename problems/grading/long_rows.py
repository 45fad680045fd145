"""Reads the long form, a row for each answer, and gathers the answers by variant."""

import re
import sys
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from problems.errors import ProblemError
from problems.generation import MAX_SEED
from problems.grading.columns import OVERFLOW, find_columns, spill_test
from problems.grading.decimals import Decimals
from problems.grading.results import Cell, PartResult, QuestionResult
from problems.registry import find
from problems.tables import Table
from problems.tables.headers import Header, is_footer, spellings
from problems.tables.table import Moment, damage
from problems.template import Template
from problems.variant import UnitSystem

REQUIRED = ("student", "template", "seed", "part", "answer")
HEADINGS = spellings(
    {
        "student": "student, student id, student number, username, email, student name, name, id",
        "template": "template, template id, problem, question",
        "seed": "seed, variant seed, variant",
        "part": "part, part id",
        "answer": "student answer, response, typed, answer, answers",
        "version": "version, template version",
        "units": "units, unit system",
        "unit": "unit",  # of the answer beside it
        "form": "form, form code",  # only to know an answer sheet
    }
)
_SYSTEMS: dict[str, UnitSystem] = {"": "si", "si": "si", "metric": "si", "us": "us", "us customary": "us"}
_WHOLE = re.compile(r"'?([0-9]{1,30}|[0-9]{1,3}(?:[, \xa0\u202f'][0-9]{3}){1,6})(?:[.,]00?)?")
_KEPT_DIGITS = 15  # of a number in a spreadsheet
_RETYPE = "Format the column as text, and enter it again."


class Identity(NamedTuple):
    template: str
    seed: int
    units: UnitSystem


class Given(NamedTuple):
    student: str
    part: str  # as written
    cell: Cell


@dataclass
class Responses:
    students: dict[str, list[QuestionResult]] = field(default_factory=dict)  # so far, only their refused rows
    variants: dict[Identity, list[Given]] = field(default_factory=dict)

    def refuse(self, template: str, given: Given, column: int, why: str) -> None:
        part = PartResult.refused(given.part, given.cell._replace(column=column), why)
        self.students[given.student].append(QuestionResult(template, None, "", (part,), 1))


class _Refusal(Exception):
    def __init__(self, field: str, why: str) -> None:
        self.field, self.why = field, why


def read_responses(table: Table, sheet: str | None, decimals: Decimals) -> tuple[Responses, Header]:
    header = find_columns(table, HEADINGS, sheet, _lacks)
    names = (*REQUIRED, "version", "units", "unit")
    columns = [header.column(name) for name in names]
    answer_column = header.candidates["answer"][0]
    responses, spills = Responses(), spill_test(header, [answer_column])
    for row in header.body():
        student, template, seed, part, answer, version, units, unit = map(row.cell, columns)
        if not part and is_footer(row) and isinstance(_template(template), str):
            continue
        if unit.lower() in _SYSTEMS:
            units = units or unit
        elif answer[-1:].isdigit() and not isinstance(answer, Moment):
            answer = type(answer)(f"{answer} {unit}")
        given = Given(sys.intern(str(student)), sys.intern(str(part)), Cell(row.number, answer_column, answer))
        responses.students.setdefault(given.student, [])
        try:
            if spills(row):
                raise _Refusal("answer", OVERFLOW)
            _check(student)
            identity = Identity(_current(template, version), _seed(seed), _system(units))
        except _Refusal as refusal:
            responses.refuse(template, given, header.candidates[refusal.field][0], refusal.why)
        else:
            responses.variants.setdefault(identity, []).append(given)
            decimals.learn(given.student, answer)
    if table.separator:
        _refuse_rounded_seeds(responses, header.candidates["seed"][0])
    return responses, header


def _lacks(header: Header | None) -> str:
    found = header.candidates if header else {}
    missing = [name for name in REQUIRED if name not in found]
    if not missing:
        return ""
    if "form" in found and "template" not in found:
        return "This looks like a paper exam's answer sheet. Give its key file, which ends in -key.json, with --key."
    lack = f"Row {header.row.number} has no column headed {' or '.join(missing)}" if header else "There is no header"
    return f"{lack}. The table needs the columns {', '.join(REQUIRED)}."


def _check(student: str) -> None:
    if not student:
        raise _Refusal("student", "The student is missing.")
    if harm := damage(student):
        raise _Refusal("student", f"The student “{student}” {harm}. {_RETYPE}")


@lru_cache(maxsize=1_000)
def _template(name: str) -> Template | str:
    """Or else why not, which is as slow to find again."""
    for spelling in (name, name.lower()):
        try:
            return find(spelling)
        except ProblemError as error:
            why = f"T{str(error)[1:]}" if name else "The template is missing."
    return why


def _current(name: str, version: str) -> str:
    template = _template(name)
    if isinstance(template, str):
        raise _Refusal("template", template)
    if version and _whole(version.lstrip("vV")) != template.version:
        raise _Refusal(
            "version",
            f"{template.id} is at version {template.version}, not {version[:20]}, and versions differ in their "
            "numbers. Mark this with the release that set it.",
        )
    return template.id


def _whole(text: str) -> int | None:
    if text.isascii() and text.isdigit() and len(text) < 30:
        return int(text)
    match = _WHOLE.fullmatch(text)
    return int(re.sub(r"\D", "", match[1])) if match else None


def _seed(text: str) -> int:
    seed = _whole(text)
    if seed is not None and seed <= MAX_SEED:
        return seed
    if harm := damage(text):
        raise _Refusal("seed", f"The seed “{text}” {harm}. {_RETYPE}")
    found = f"The seed “{text[:40]}” is not" if text else "The seed is missing. It is"
    raise _Refusal("seed", f"{found} a whole number from 0 to {MAX_SEED}.")


def _system(units: str) -> UnitSystem:
    if units.lower() not in _SYSTEMS:
        raise _Refusal("units", f"Units are si or us, not “{units[:40]}”. An answer's own unit goes with the answer.")
    return _SYSTEMS[units.lower()]


def _refuse_rounded_seeds(responses: Responses, column: int) -> None:
    """Saved as CSV, a seed that a spreadsheet rounded may look whole: 4611686018427380000.

    A true seed ends so once in thousands, so it is refused only where most of the long seeds do.
    """
    long = {each: digits for each in responses.variants if len(digits := str(each.seed)) > _KEPT_DIGITS + 1}
    rounded = [each for each, digits in long.items() if 10 < len(digits.rstrip("0")) <= _KEPT_DIGITS]
    for identity in rounded if 2 * len(rounded) > len(long) else ():
        why = f"The seed {identity.seed} ends in zeros, as if a spreadsheet kept only 15 of its digits. {_RETYPE}"
        for given in responses.variants.pop(identity):
            responses.refuse(identity.template, given, column, why)
