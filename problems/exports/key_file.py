"""The key file of a paper exam. It holds each variant whole, so a later change to a template cannot alter it."""

import json
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import zip_longest
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from problems.exports.form_codes import is_code, new_code, tidy_code
from problems.exports.question_set import Dealt
from problems.quiz import Quiz
from problems.textfile import UnreadableFile, decode
from problems.variant import ChoicePart, Part, Variant

FORMAT = 1
MAX_BYTES = 500_000_000
KEY_FILE_ENDING = "-key.json"
ANSWER_SHEET_ENDING = "-answers.xlsx"
# The answer sheet has a row for each student: these columns, then `KeyFile.answer_columns`.
STUDENT_COLUMNS = ("student_id", "username", "name")
FORM_COLUMN = "form"


class KeyFileError(ValueError):
    """A key file that cannot be used, or a form that is not in it. The message is for the user."""


class _Data(BaseModel):
    model_config = ConfigDict(frozen=True)


class Student(_Data):
    student_id: str = ""
    username: str = ""
    name: str = ""


class KeyQuestion(_Data):
    points: float = Field(gt=0, allow_inf_nan=False)
    variant: Variant


class Form(_Data):
    code: str
    student: Student | None = None
    questions: tuple[KeyQuestion, ...] = Field(min_length=1)

    @property
    def columns(self) -> dict[str, tuple[int, Part]]:
        """By the answer sheet's column: the index in `questions`, and the part that the column answers."""
        return {
            answer_column(question, index): (question, part)
            for question, each in enumerate(self.questions)
            for index, part in enumerate(each.variant.parts)
        }


class KeyFile(_Data):
    format: Literal[1] = 1
    title: str
    seed: int
    quiz: Quiz
    forms: tuple[Form, ...] = Field(min_length=1)

    @model_validator(mode="after")
    def _has_distinct_codes(self) -> Self:
        if len({form.code for form in self.forms}) < len(self.forms):
            raise ValueError("two forms have the same code")
        return self

    @property
    def answer_columns(self) -> list[str]:
        """Q1a, Q1b, Q2a and so on. Forms can differ in their parts, so a form may leave some columns unused."""
        counts = ([len(each.variant.parts) for each in form.questions] for form in self.forms)
        most = map(max, zip_longest(*counts, fillvalue=0))
        return [answer_column(question, part) for question, parts in enumerate(most) for part in range(parts)]

    @cached_property
    def _by_code(self) -> dict[str, Form]:
        return {form.code: form for form in self.forms}

    def form(self, typed: str) -> Form:
        """The form whose code was typed, in any case and with or without its dash."""
        if form := self._by_code.get(tidy_code(typed)):
            return form
        if not typed.strip():
            raise KeyFileError("The form code is missing. It is at the foot of every page of the paper.")
        if is_code(typed):
            raise KeyFileError(f"Form {tidy_code(typed)} is not in this key file. Is it from another export?")
        raise KeyFileError(f"The form code {typed[:40]!r} is miscopied. Check it against the paper.")


def part_letter(part: int) -> str:
    """Of the part at this index: a to z, then aa."""
    return (part_letter(part // 26 - 1) if part >= 26 else "") + chr(ord("a") + part % 26)


def option_letter(option: int) -> str:
    """Of the choice at this index. On the answer sheet it stands for the choice's text."""
    return part_letter(option).upper()


def lettered_options(part: ChoicePart) -> dict[str, str]:
    """Each option by the letter printed beside it. Options that are letters themselves, such as joints, get none."""
    if any(len(option) == 1 and option.isalpha() for option in part.options):
        return {}
    return {option_letter(index): option for index, option in enumerate(part.options)}


def answer_column(question: int, part: int) -> str:
    """`Q1a` for the indexes 0 and 0."""
    return f"Q{question + 1}{part_letter(part)}"


def make_forms(title: str, papers: Iterable[Sequence[Dealt]], students: Sequence[Student] = ()) -> Iterator[Form]:
    """Gives each paper a code. The first ones go to `students`, in order."""
    taken: set[str] = set()
    for dealt, student in zip_longest(papers, students):
        printed = [title, *(each.variant.statement + each.variant.figure_description for each in dealt)]
        code = new_code("\n".join(printed), taken)
        taken.add(code)
        asked = tuple(KeyQuestion(points=each.points, variant=each.variant) for each in dealt)
        yield Form(code=code, student=student, questions=asked)


def read_key_file(content: bytes, name: str = "The key file") -> KeyFile:
    wanted = f"Use the file whose name ends in {KEY_FILE_ENDING}, which was written beside the exam."
    if len(content) > MAX_BYTES:
        raise KeyFileError(f"{name} is larger than the limit of {MAX_BYTES:,} bytes.")
    if content.startswith((b"%PDF", b"PK")):
        raise KeyFileError(f"{name} is not JSON. {wanted}")
    try:
        fields = json.loads(decode(content, name))
    except UnreadableFile as error:
        raise KeyFileError(str(error)) from None
    except json.JSONDecodeError as error:
        raise KeyFileError(f"{name}, line {error.lineno}: this is not JSON, or it is cut short. {wanted}") from None
    except (RecursionError, ValueError):
        fields = None
    if not (isinstance(fields, dict) and "forms" in fields):
        raise KeyFileError(f"{name} holds no forms of a paper exam. {wanted}")
    if isinstance(number := fields.get("format"), int) and number > FORMAT:
        raise KeyFileError(f"{name} was written by a later release of Freebody. Upgrade to read it.")
    try:
        return KeyFile.model_validate(fields)
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"])) or "forms"
        raise KeyFileError(f"{name} is damaged at {place}: {fault['msg'].removeprefix('Value error, ')}.") from None
