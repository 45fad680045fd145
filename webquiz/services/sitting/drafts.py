"""Answers that are saved but not submitted. They use no try, and are marked when the attempt ends.

`Attempt.drafts` is `{position: {part: None | [text, edited, received]}}`, with times in milliseconds. For each part
the latest edit wins, so saves can be repeated, delayed or sent from two tabs in any order.
"""

from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from typing import Annotated, NamedTuple

from pydantic import BaseModel, Field

from problems.drawn_parts.base import MAX_DRAWING_LENGTH
from webquiz.services import NotFound
from webquiz.storage.base import now
from webquiz.storage.models import Attempt

MAX_ANSWER_LENGTH = 2 * MAX_DRAWING_LENGTH  # above what can be read, so that too long an answer is still kept


class Edit(BaseModel):
    position: int
    part: str
    text: str
    edited: Annotated[int, Field(ge=0)]  # by the server's clock, as well as the page knows it


class Draft(NamedTuple):
    text: str = ""
    edited: int = 0
    received: int = 0


def milliseconds(time: datetime) -> int:
    return round(time.timestamp() * 1000)


def of(attempt: Attempt, position: int) -> dict[str, Draft]:
    """A draft for each part, in order."""
    if str(position) not in attempt.drafts:
        raise NotFound
    return {part: Draft(*saved or ()) for part, saved in attempt.drafts[str(position)].items()}


def answers(attempt: Attempt, position: int) -> dict[str, str]:
    return {part: draft.text for part, draft in of(attempt, position).items()}


def received(attempt: Attempt, position: int) -> datetime:
    """When the question's answers last changed on the server."""
    latest = max(draft.received for draft in of(attempt, position).values())
    return datetime.fromtimestamp(latest / 1000, UTC) if latest else now()


def typed_now(attempt: Attempt, position: int, typed: Mapping[str, str]) -> list[Edit]:
    """Edits for what came in a form, which is newer than anything saved."""
    moment = milliseconds(now())
    known = ((part, draft) for part, draft in of(attempt, position).items() if part in typed)
    return [
        Edit(position=position, part=part, text=typed[part], edited=max(moment, draft.edited)) for part, draft in known
    ]


def apply(attempt: Attempt, edits: Iterable[Edit]) -> None:
    """It does not commit. An edit of no known part is ignored, so that it cannot hold up the others."""
    moment = milliseconds(now())
    drafts = {position: dict(parts) for position, parts in attempt.drafts.items()}
    for edit in sorted(edits, key=lambda edit: edit.edited):
        parts = drafts.get(str(edit.position), {})
        if edit.part not in parts:
            continue
        saved, text = Draft(*parts[edit.part] or ()), edit.text[:MAX_ANSWER_LENGTH]
        # A page whose clock runs ahead must not shut out later edits, nor a server whose clock has stepped back.
        edited = min(edit.edited, max(moment, saved.edited))
        if edited >= saved.edited:
            parts[edit.part] = [text, edited, saved.received if text == saved.text else moment]
    attempt.drafts = drafts
