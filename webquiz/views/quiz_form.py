"""The builder's form: a quiz as the text of its fields, so that whatever was typed can be shown again."""

from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple, Self
from zoneinfo import ZoneInfo

from flask import abort
from pydantic import ValidationError
from werkzeug.datastructures import MultiDict

from problems.quiz import MAX_QUESTIONS, Quiz
from problems.quiz_rules import Release, Rules
from webquiz.services import Refused
from webquiz.services.building import quiz_advice, quiz_changes
from webquiz.services.sitting import timing

_TIMES = ("opens", "due", "closes")
_NUMBERS = ("tolerance", "attempts", "tries", "try_penalty", "late_penalty", "time_limit")
_PRESET = ("attempts", "tries", "try_penalty", "time_limit", *Release.model_fields)


class Row(NamedTuple):
    source: str  # a template's id, which has a dot, or a topic
    number: str = "1"
    points: str = "1"
    tolerance: str = ""


@dataclass
class QuizForm:
    zone: str
    fields: dict[str, str]
    rows: list[Row]
    base: Quiz | None = None  # what the editing began from
    locked: bool = False
    faults: dict[str, str] = field(default_factory=dict)  # by the id of the field at fault

    @classmethod
    def new(cls, zone: str, title: str, preset: str) -> Self:
        rules = _texts(quiz_advice.PRESETS[preset], zone)
        return cls(zone, rules | {"title": title, "units": "si", "tolerance": "1"}, [])

    @classmethod
    def of(cls, quiz: Quiz, zone: str) -> Self:
        rows = [
            Row(each.template or each.topic or "", *(_text(n, zone) for n in (each.count, each.points, each.tolerance)))
            for each in quiz.question
        ]
        return cls(zone, _texts(quiz, zone), rows, quiz)

    def fill(self, posted: MultiDict[str, str]) -> None:
        self.fields |= {name: posted[name] for name in self.fields if name in posted}
        self.locked = "unlocked" not in posted
        if not self.locked:
            columns = [posted.getlist(f"row-{name}") for name in Row._fields]
            if len(set(map(len, columns))) > 1 or len(columns[0]) > MAX_QUESTIONS:
                abort(400)
            self.rows = [Row(*cells) for cells in zip(*columns, strict=True)]

    def lock(self, quiz: Quiz) -> None:
        """Puts back the questions, units and tolerance of `quiz`."""
        stored = self.of(quiz, self.zone)
        self.fields |= {name: stored.fields[name] for name in ("units", "tolerance")}
        self.rows, self.locked = stored.rows, True

    def rebase(self, quiz: Quiz) -> None:
        """Carries what was typed over to a newer version of the quiz."""
        old, new = self.of(self.base or quiz, self.zone), self.of(quiz, self.zone)
        self.fields = new.fields | {name: text for name, text in self.fields.items() if text != old.fields[name]}
        self.rows, self.base = new.rows if self.rows == old.rows else self.rows, quiz

    def act(self, action: str) -> None:
        """Does what a button asks, such as "add:beams" or "up:2". Nothing is saved."""
        verb, _, argument = action.partition(":")
        places = {str(index): index for index in range(len(self.rows))}
        if verb == "preset" and argument in quiz_advice.PRESETS:
            preset = _texts(quiz_advice.PRESETS[argument], self.zone)
            self.fields |= {name: preset[name] for name in _PRESET}
        elif verb == "add" and len(self.rows) < MAX_QUESTIONS:
            self.rows.append(Row(argument))
        elif verb in ("up", "down", "remove") and argument in places:
            row = self.rows.pop(index := places[argument])
            if verb != "remove":
                self.rows.insert(max(0, index - 1) if verb == "up" else index + 1, row)

    def read(self) -> Quiz | None:
        """The quiz, or else `None` with the reasons in `faults`."""
        given = {name: _number(self.fields[name]) for name in _NUMBERS if self.fields[name].strip()}
        given |= {name: self._time(name) for name in _TIMES} | {name: self.fields[name] for name in ("title", "units")}
        given["release"] = {what: self.fields[what] for what in Release.model_fields}
        try:
            quiz = Quiz.model_validate({"attempts": 0, "question": list(map(_question, self.rows))} | given)
        except ValidationError as error:
            for detail in error.errors():
                self.faults["-".join(map(str, detail["loc"])) or "form"] = quiz_changes.fault(detail)
            if "title" in self.faults:
                self.faults["title"] = "Give the quiz a title, of up to 200 characters."
            if not self.rows:
                self.faults.pop("form", None)
                self.faults["q"] = "Add at least one question."
            return None
        return None if self.faults else quiz

    def _time(self, name: str) -> object:
        text, stored = self.fields[name].strip(), getattr(self.base, name, None)
        # The field shows no offset and no seconds, so a time that was left alone is kept as it is stored.
        if text == _text(stored, self.zone):
            return stored
        try:
            with suppress(ValueError, OverflowError):  # the quiz's own check explains these
                timing.unambiguous(datetime.fromisoformat(text), self.zone)
        except Refused as error:
            self.faults[name] = str(error)
        return text or None


def _texts(rules: Rules, zone: str) -> dict[str, str]:
    values = dict(rules) | dict(rules.release) | {"attempts": rules.attempts or None}
    return {name: _text(value, zone) for name, value in values.items() if name not in ("release", "question")}


def _text(value: object, zone: str) -> str:
    if isinstance(value, datetime):
        return f"{value.astimezone(ZoneInfo(zone)) if value.tzinfo else value:%Y-%m-%dT%H:%M}"
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    return "" if value is None else str(value)


def _number(text: str) -> Any:
    """Text that is no number is passed on, for the quiz to refuse."""
    try:
        number = float(text)
    except ValueError:
        return text
    return int(number) if number.is_integer() else number


def _question(row: Row) -> dict[str, Any]:
    numbers = {"count": row.number, "points": row.points, "tolerance": row.tolerance}
    given = {name: _number(text) for name, text in numbers.items() if text.strip()}
    return {"template" if "." in row.source else "topic": row.source} | given
