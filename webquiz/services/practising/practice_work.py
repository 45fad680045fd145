"""Working one practice problem: tries, hints and giving up. It needs no database. docs/practice.md has the rules."""

from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean
from typing import Literal, NamedTuple, Self

from pydantic import BaseModel, ConfigDict

from problems.drawn_parts.base import DrawnPart
from problems.variant import Variant
from webquiz.services.sitting import drafts, papers, release, scoring
from webquiz.services.sitting.submissions import NotReady

FULL = 100
COST = 25  # of a hint, or of an earlier try
LEAST_WORTH = 25
MAX_TYPED_LENGTH = 2000  # above what can be read


class Progress(BaseModel):
    """It is stored, so a new field needs a default."""

    model_config = ConfigDict(frozen=True)

    typed: dict[str, str] = {}  # what is in the boxes
    tried: dict[str, str] = {}  # the latest try
    marks: scoring.Marks = []  # of that try
    tries: int = 0
    hints: int = 0
    score: int | None = None  # of the best try
    ending: Literal["solved", "gave up"] | None = None

    @property
    def worth(self) -> int:
        """What the next try scores if it is all right."""
        return max(LEAST_WORTH, FULL - COST * (self.hints + self.tries))

    def but(self, **changes: object) -> Self:
        return self.model_copy(update=changes)


class Move(NamedTuple):
    """`action` is "check", "check-blank", "give-up" or "hint-N"; any other only keeps what is `typed`."""

    action: str
    typed: Mapping[str, str]


@dataclass(frozen=True)
class Sheet:
    """What the page is told. It holds no step or key that is not yet revealed."""

    progress: Progress
    paper: papers.Paper  # with what is in the boxes, and the steps revealed
    marked: papers.Paper | None
    hints_left: int


def after(variant: Variant, progress: Progress, move: Move) -> tuple[Progress, NotReady | None]:
    """Making the same move twice changes nothing more, so a double click counts once."""
    if progress.ending:
        return progress, None
    progress = progress.but(typed=_kept(variant, move.typed))
    if move.action in ("check", "check-blank"):
        return _checked(variant, progress, allow_blank=move.action == "check-blank")
    if move.action == "give-up":
        return progress.but(ending="gave up", score=progress.score or 0), None
    if move.action == f"hint-{progress.hints + 1}" and _hints_left(variant, progress):
        return progress.but(hints=progress.hints + 1), None
    return progress, None


def sheet(variant: Variant, progress: Progress, *, tension_side: bool = False) -> Sheet:
    over = bool(progress.ending)
    revealed = variant if over else variant.model_copy(update={"solution": variant.solution[: progress.hints]})
    paper = papers.paper(revealed, release.Shown(False, False, True), progress.typed, tension_side=tension_side)
    marked = None
    if over or progress.tries:
        shown = release.Shown(True, over, False)
        # Someone who gives up untried still sees what they had, beside the key.
        answers = progress.tried or progress.typed
        marked = papers.paper(variant, shown, answers, progress.marks, tension_side=tension_side)
    return Sheet(progress, paper, marked, _hints_left(variant, progress))


def _hints_left(variant: Variant, progress: Progress) -> int:
    """The last step ends the solution, so it is no hint."""
    return max(0, len(variant.solution) - 1 - progress.hints)


def _kept(variant: Variant, typed: Mapping[str, str]) -> dict[str, str]:
    return {
        part.id: typed.get(part.id, "")[: drafts.MAX_ANSWER_LENGTH if isinstance(part, DrawnPart) else MAX_TYPED_LENGTH]
        for part in variant.parts
    }


def _checked(variant: Variant, progress: Progress, *, allow_blank: bool) -> tuple[Progress, NotReady | None]:
    if progress.typed == progress.tried:
        return progress, None
    marks = scoring.mark(variant, progress.typed)
    unreadable = {mark["part"]: mark["message"] for mark in marks if mark["verdict"] == "invalid"}
    blank = [mark["part"] for mark in marks if mark["verdict"] == "blank"]
    if unreadable or len(blank) == len(marks) or (blank and not allow_blank):
        return progress, NotReady(unreadable, blank)
    credit = fmean(mark["credit"] for mark in marks)
    return progress.but(
        tried=progress.typed,
        marks=[{key: mark[key] for key in ("part", "verdict", "message")} for mark in marks],
        tries=progress.tries + 1,
        score=max(progress.score or 0, int(credit * progress.worth + 0.5)),
        ending="solved" if credit == 1 else None,
    ), None
