"""A student's drawing: its JSON, and its arrows in words. docs/free-body-diagrams.md gives the format."""

import json
from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from engine.reading import Unreadable
from problems.drawn_parts.base import MAX_DRAWING_LENGTH
from problems.drawn_parts.free_body.angles import in_words, tidy

MAX_ARROWS = 20
SENSES = {"anticlockwise": 1, "clockwise": -1}

_START_AGAIN = "Clear it and draw it again."


class Force(NamedTuple):
    at: str
    angle: float
    tip: bool = False  # its tip is on the point, and not its tail; this changes only the picture

    def __str__(self) -> str:
        return f"a force at {self.at}, {in_words(self.angle)}"


class Couple(NamedTuple):
    at: str
    sense: int  # 1 is anticlockwise

    def __str__(self) -> str:
        return f"{'an anticlockwise' if self.sense > 0 else 'a clockwise'} couple at {self.at}"


Arrow = Force | Couple


def write(arrows: Sequence[Arrow]) -> str:
    words = {sense: word for word, sense in SENSES.items()}
    forces = [
        {"at": each.at, "angle": each.angle} | ({"tip": True} if each.tip else {})
        for each in arrows
        if isinstance(each, Force)
    ]
    couples = [{"at": each.at, "sense": words[each.sense]} for each in arrows if isinstance(each, Couple)]
    return json.dumps({"forces": forces, "couples": couples}, separators=(",", ":"))


def read(text: str, places: Collection[str]) -> list[Arrow]:
    """The forces, then the couples. Raises `Unreadable`."""
    if len(text) > MAX_DRAWING_LENGTH:
        raise Unreadable(f"The drawing is longer than {MAX_DRAWING_LENGTH:,} characters. {_START_AGAIN}")
    try:
        data = json.loads(text.strip().removeprefix("\N{BYTE ORDER MARK}"), object_pairs_hook=_without_repeats)
    except Unreadable:
        raise
    except RecursionError:
        raise Unreadable(f"The drawing is nested too deeply. {_START_AGAIN}") from None
    except ValueError:
        raise Unreadable(f"The drawing is damaged: it is not JSON. {_START_AGAIN}") from None
    _check_keys(data, "The drawing", ("forces", "couples"))
    arrows: list[Arrow] = [_force(item, name, places) for name, item in _numbered(data, "force")]
    arrows += [_couple(item, name, places) for name, item in _numbered(data, "couple")]
    if not arrows:
        raise Unreadable("The drawing has no forces or couples yet.")
    if len(arrows) > MAX_ARROWS:
        raise Unreadable(f"The drawing has {len(arrows)} forces and couples, and the limit is {MAX_ARROWS}.")
    return arrows


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for key, value in pairs:
        if key in table:
            raise Unreadable(f"The drawing gives {key[:20]!r} twice. {_START_AGAIN}")
        table[key] = value
    return table


def _check_keys(item: object, name: str, keys: Sequence[str]) -> None:
    allowed = ", ".join(map(repr, keys))
    if not isinstance(item, dict):
        raise Unreadable(f"{name} must be a JSON object. Its keys are {allowed}.")
    for key in item:
        if key not in keys:
            raise Unreadable(f"{name} has the unknown key {key[:20]!r}. Its keys are {allowed}.")


def _numbered(data: dict[str, Any], noun: str) -> Iterator[tuple[str, Any]]:
    items = data.get(f"{noun}s", [])
    if not isinstance(items, list):
        raise Unreadable(f"The drawing's {noun}s must be a list.")
    return ((f"{noun.capitalize()} {number}", item) for number, item in enumerate(items, 1))


def _place(item: dict[str, Any], name: str, places: Collection[str]) -> str:
    at = item.get("at")
    if not isinstance(at, str) or at not in places:
        fault = f"is at {at[:20]!r}, which is not a point of this body" if isinstance(at, str) else "needs a point"
        raise Unreadable(f"{name} {fault}. Choose from {', '.join(places)}.")
    return at


def _force(item: Any, name: str, places: Collection[str]) -> Force:
    _check_keys(item, name, ("at", "angle", "tip"))
    at, angle, tip = _place(item, name, places), item.get("angle"), item.get("tip", False)
    if type(angle) not in (int, float) or not -360 <= angle <= 360:
        raise Unreadable(f"{name} needs an angle: a number of degrees from −360 to 360.")
    if not isinstance(tip, bool):
        raise Unreadable(f"{name} has a 'tip' that is neither true nor false.")
    return Force(at, tidy(angle), tip)


def _couple(item: Any, name: str, places: Collection[str]) -> Couple:
    _check_keys(item, name, ("at", "sense"))
    at, sense = _place(item, name, places), item.get("sense")
    if not isinstance(sense, str) or sense not in SENSES:
        raise Unreadable(f"{name} needs a sense: clockwise or anticlockwise.")
    return Couple(at, SENSES[sense])
