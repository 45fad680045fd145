"""The quiz file: which templates a quiz asks, for how many points, in which units."""

import json
import re
import tomllib
from collections import Counter
from collections.abc import Collection, Iterator
from datetime import datetime
from pathlib import Path
from random import Random
from typing import Annotated, Any, NamedTuple, Self, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, ValidationError, model_validator
from pydantic_core import ErrorDetails

import problems
from engine.model import suggestion
from problems.quiz_rules import Moment, Release, Rules
from problems.textfile import UnreadableFile, read_text
from problems.variant import UnitSystem

__all__ = ["Pick", "Question", "Quiz", "QuizError", "parse_quiz", "read_quiz", "write_quiz"]

MAX_BYTES = 100_000
MAX_QUESTIONS = 100

_Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
_Tolerance = Annotated[float, Field(ge=0.1, le=25, strict=True, allow_inf_nan=False)]  # percent


class QuizError(ValueError):
    """A quiz file that cannot be used. The message has a line for each fault, with its place."""


class Pick(NamedTuple):
    template: str
    points: float
    tolerance: float = 1.0


class Question(BaseModel):
    """`count` questions, each worth `points`, from one template or from any of a topic."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    template: _Name | None = None
    topic: _Name | None = None
    count: int = Field(default=1, ge=1, le=MAX_QUESTIONS, strict=True)
    points: float = Field(default=1.0, gt=0, le=1000, strict=True, allow_inf_nan=False)
    tolerance: _Tolerance | None = None  # the quiz's, if not given

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if (self.template is None) == (self.topic is None):
            raise ValueError("give either a template or a topic")
        return self


class Quiz(Rules):
    """Valid without the bank, so that a stored quiz still opens after a template is removed."""

    title: _Name
    units: Annotated[UnitSystem, BeforeValidator(lambda name: str(name).strip().lower())] = "si"
    tolerance: _Tolerance = 1.0
    question: tuple[Question, ...]

    @model_validator(mode="after")
    def _has_a_sensible_length(self) -> Self:
        if not 1 <= self.length <= MAX_QUESTIONS:
            raise ValueError(f"a quiz has 1 to {MAX_QUESTIONS} questions, and this has {self.length}")
        return self

    @property
    def length(self) -> int:
        return sum(question.count for question in self.question)

    @property
    def points(self) -> float:
        return sum(question.count * question.points for question in self.question)

    def pick(self, stream: Random) -> list[Pick]:
        """One paper's templates, in order. A topic repeats a template only when it has no unused one."""
        bank = problems.templates()
        uses = Counter(question.template for question in self.question)
        picks = []
        for question in self.question:
            pool = sorted(name for name, template in bank.items() if template.topic == question.topic)
            if not question.template and not pool:
                raise problems.ProblemError(f"the bank has no topic {question.topic!r}")
            for _ in range(question.count):
                name = question.template or min(pool, key=lambda name: (uses[name], stream.random()))
                uses[name] += 1
                picks.append(Pick(name, question.points, question.tolerance or self.tolerance))
        return picks


def read_quiz(path: str | Path) -> Quiz:
    try:
        return parse_quiz(read_text(path, MAX_BYTES), str(path))
    except UnreadableFile as error:
        raise QuizError(str(error)) from None


def parse_quiz(text: str, source: str = "the quiz") -> Quiz:
    """The quiz in `text`, with its templates and topics checked against the bank."""
    try:
        quiz = Quiz.model_validate(fields := tomllib.loads(text))
    except ValidationError as error:
        faults = [_explain(detail) for detail in error.errors() if not _is_inherited(detail, fields)]
    except ValueError as error:
        faults = [f"this is not valid TOML: {error}.{_syntax_hint(text)}"]
    except RecursionError:
        faults = ["this is nested too deeply to be a quiz."]
    else:
        faults = list(unknown_names(quiz))
    if faults:
        raise QuizError("\n".join(f"{source}: {fault}" for fault in faults))
    return quiz


def write_quiz(quiz: Quiz) -> str:
    """A quiz file that `parse_quiz` reads back as `quiz`. What is at its default is left out."""
    given = {"title": quiz.title} | quiz.model_dump(exclude_defaults=True, exclude={"release", "question"})
    tables = [("[release]\n", dict(quiz.release))] if quiz.release != Release() else []
    tables += [("[[question]]\n", question.model_dump(exclude_defaults=True)) for question in quiz.question]
    return "\n".join(
        header + "".join(f"{key} = {_toml(value)}\n" for key, value in keys.items())
        for header, keys in [("", given), *tables]
    )


def _toml(value: object) -> str:
    if isinstance(value, datetime):
        # TOML's offsets are whole minutes, so any other is written as text.
        return _toml(value.isoformat()) if len(f"{value:%z}") > len("+0000") else value.isoformat(" ")
    if isinstance(value, str):
        # JSON's escapes are TOML's too, but JSON leaves DEL bare.
        return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    return repr(value).removesuffix(".0")


def _is_inherited(detail: ErrorDetails, fields: dict[str, Any]) -> bool:
    """A moment that is left out copies the one before it, and so does any fault in it."""
    return detail["type"] == "enum" and detail["loc"][-1] not in fields["release"]


def _syntax_hint(text: str) -> str:
    if any(quote in text for quote in "“”‘’„"):
        return ' Put text in straight quotes ("), not curly ones.'
    if "\N{NO-BREAK SPACE}" in text:
        return " Retype the no-break spaces as plain ones."
    if re.search(r"= *\d{4}-\d\d-\d\d[ T]\d\d?:\d\d(?!:)", text):
        return " A time needs its seconds, as in 2027-03-01 09:00:00."
    return ""


def _explain(detail: ErrorDetails) -> str:
    path = detail["loc"]
    inside = len(path) > 1 and isinstance(path[1], int)
    place = f"question {int(path[1]) + 1}: " if inside else ""
    key = path[-1] if path and isinstance(path[-1], str) else None
    match detail["type"], key:
        case "extra_forbidden", str():
            if inside and key in Quiz.model_fields:
                return f"{place}move {key!r} above the first [[question]]."
            if path[0] == "release" and key in Quiz.model_fields:
                return f"move {key!r} above [release]."
            if key in Release.model_fields:
                return f"{place}move {key!r} beneath a line [release]."
            if key in Question.model_fields:
                return f"move {key!r} beneath a line [[question]]."
            holder = Question if inside else Release if path[0] == "release" else Quiz
            return place + _unknown("key", key, holder.model_fields)
        case "enum", str():
            return f"release.{key}: {_unknown('moment', str(detail['input']), [each.value for each in Moment])}"
        case "model_type", "release":
            return "write a line [release], then marks, answers and solutions beneath it."
        case "value_error", "opens" | "due" | "closes":
            return f"{key!r}: {detail['ctx']['error']}."
        case "literal_error", "units":
            return _unknown("unit system", str(detail["input"]), get_args(UnitSystem))
        case ("missing" | "tuple_type", "question") | ("model_type", None):
            return f"{place}begin each question with a line [[question]]."
        case "missing", _:
            return f"{place}{key!r} is missing."
        case "value_error", _:
            return f"{place}{detail['ctx']['error']}."
    rule = detail["msg"].removeprefix("Input ").removeprefix("String ")
    return f"{place}{key!r} {rule}, not {detail['input']!r:.60}."


def unknown_names(quiz: Quiz) -> Iterator[str]:
    """A message for each template or topic that the bank does not have."""
    bank = problems.templates()
    topics = {template.topic for template in bank.values()}
    for number, question in enumerate(quiz.question, start=1):
        if question.template in topics:
            yield f'question {number}: that is a topic, so write topic = "{question.template}".'
        elif question.template and question.template not in bank:
            yield f"question {number}: {_unknown('template', question.template, bank)}"
        elif question.topic and question.topic not in topics:
            yield f"question {number}: {_unknown('topic', question.topic, topics)}"


def _unknown(kind: str, name: str, known: Collection[str]) -> str:
    advice = suggestion(name, sorted(known))
    return f"unknown {kind} {name[:80]!r}; {advice}{'' if advice.endswith(('?', '.')) else '.'}"
