"""What differs between two versions of a quiz, and what is wrong with one, in an instructor's words."""

import re
from datetime import datetime
from typing import Any

from pydantic_core import ErrorDetails

from problems.quiz import Question, Quiz
from problems.quiz_rules import Release

NAMES = {
    "title": "the title",
    "question": "the questions",
    "units": "the units",
    "tolerance": "the tolerance",
    "attempts": "the number of attempts",
    "tries": "the number of tries",
    "try_penalty": "the penalty for a try",
    "opens": "the opening time",
    "due": "the due time",
    "closes": "the closing time",
    "late_penalty": "the late penalty",
    "time_limit": "the time limit",
    "release": "the release",
    "count": "the number of questions",
    "points": "the points",
}
_UNITS = {"tolerance": "%", "try_penalty": "%", "late_penalty": "% a day", "time_limit": " min"}


def between(before: Quiz, after: Quiz) -> dict[str, Any]:
    """The new value of each key that differs."""
    return {key: value for key, value in after if value != getattr(before, key)}


def in_words(before: Quiz, after: Quiz) -> str:
    return "; ".join(
        f"{NAMES[key]} from {_value(key, getattr(before, key))} to {_value(key, value)}"
        for key, value in between(before, after).items()
    )


def fault(detail: ErrorDetails) -> str:
    """One of pydantic's complaints about a quiz, as a sentence."""
    path = detail["loc"]
    if detail["type"] == "value_error":
        words = re.sub(r"'(opens|due|closes)'", lambda key: NAMES[key[1]], str(detail["ctx"]["error"]))
        if path and path[0] in ("opens", "due", "closes"):
            words = f"{NAMES[str(path[0])]} needs a date from the year 2000 on, and a time of day"
    else:
        rule = re.sub(r"^(Input|String) |, unable to parse.*", "", detail["msg"]).replace(
            "valid integer", "whole number"
        )
        words = f"{NAMES.get(str(path[-1]), 'the release')} {rule}"
    if len(path) > 1 and isinstance(path[1], int):
        words = f"row {path[1] + 1} of the questions: {words}"
    return f"{words[0].upper()}{words[1:]}."


def _value(key: str, value: object) -> str:
    if value is None or (key == "attempts" and not value):
        return "none" if value is None else "unlimited"
    if isinstance(value, datetime):
        return f"{value.day} {value:%b %Y, %H:%M %Z}".rstrip()
    if isinstance(value, Release):
        return f"({', '.join(f'{what}: {moment}' for what, moment in value)})"
    if isinstance(value, tuple):
        return f"({', '.join(map(_question, value))})"
    if isinstance(value, int | float):
        return f"{value:g}{_UNITS.get(key, '')}"
    return str(value).upper() if key == "units" else f"“{value}”"


def _question(question: Question) -> str:
    several = f"{question.count} × " if question.count > 1 else ""
    within = f" within {question.tolerance:g}%" if question.tolerance else ""
    return f"{several}{question.template or f'any of {question.topic}'} for {question.points:g}{within}"
