"""When and how a quiz is taken. docs/quiz-file.md states each rule."""

from datetime import datetime
from enum import StrEnum
from itertools import combinations
from typing import Annotated, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

__all__ = ["Moment", "Release", "Rules"]


class Moment(StrEnum):
    """When something is shown to a student, earliest first."""

    SUBMITTED = "submitted"
    HANDED_IN = "handed-in"
    CLOSED = "closed"
    NEVER = "never"


def _time(value: object) -> object:
    try:
        value = datetime.fromisoformat(value) if isinstance(value, str) and ":" in value else value
    except ValueError:
        value = ""
    if value is not None and not (isinstance(value, datetime) and 2000 <= value.year < 3000):
        raise ValueError("a time has a date and an hour, such as 2027-03-01 09:00:00")
    return value


# With no offset, it is a time on the clocks of the course's zone.
_Time = Annotated[datetime | None, BeforeValidator(_time)]
_Percent = Annotated[float, Field(ge=0, le=100, strict=True, allow_inf_nan=False)]


class Release(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    marks: Moment = Moment.SUBMITTED
    answers: Moment = Moment.SUBMITTED
    solutions: Moment = Moment.SUBMITTED

    @model_validator(mode="before")
    @classmethod
    def _follow_the_one_before(cls, given: object) -> object:
        if not isinstance(given, dict):
            return given
        answers = given.get("answers", given.get("marks", Moment.SUBMITTED))
        return {"answers": answers, "solutions": answers} | given

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        marks, answers, solutions = map(list(Moment).index, (self.marks, self.answers, self.solutions))
        if answers < marks:
            raise ValueError("answers give the marks away, so they cannot be released before them")
        if solutions < answers:
            raise ValueError("solutions give the answers away, so they cannot be released before them")
        return self


class Rules(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    attempts: int = Field(default=1, ge=0, le=1000, strict=True)  # each has fresh numbers; 0 for no limit
    tries: int = Field(default=1, ge=1, le=100, strict=True)  # at each question, with the same numbers
    try_penalty: _Percent = 0.0  # for each earlier try
    opens: _Time = None
    due: _Time = None
    closes: _Time = None
    late_penalty: _Percent = 0.0  # for each day, or part of one, after `due`
    time_limit: int | None = Field(default=None, ge=1, le=10_080, strict=True)  # minutes
    release: Release = Release()

    @property
    def marks_as_you_go(self) -> bool:
        """Otherwise it runs as an exam: answers can be changed freely, and are marked when they are handed in."""
        return self.release.marks is Moment.SUBMITTED

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.tries > 1 and not self.marks_as_you_go:
            raise ValueError("several tries need the marks to be released as each question is submitted")
        if self.late_penalty and not self.due:
            raise ValueError("a late penalty needs a due time")
        times = [(name, time) for name in ("opens", "due", "closes") if (time := getattr(self, name))]
        for (first, early), (second, late) in combinations(times, 2):
            # A time with an offset and one without can be compared only in a course.
            if bool(early.tzinfo) == bool(late.tzinfo) and (late < early or (late == early and first == "opens")):
                raise ValueError(f"{second!r} must be later than {first!r}")
        return self
