"""A drawing's JSON, read into key points without the key. docs/diagrams.md describes the format."""

import json
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, ValidationError

from engine.reading import Unreadable, read_answer
from problems.drawn_parts.base import MAX_DRAWING_LENGTH
from problems.drawn_parts.diagram.axes import Axes
from problems.working import text

MAX_POINTS = 40
ROUNDING = 0.005  # the most that rounding to three figures changes a number, as a share of it
_SAME_PLACE = 1e-5  # of the beam's length

Shape = Literal["constant", "straight", "slope-decreasing", "slope-increasing"]
# Which way each shape bows from its chord, with positive values upward.
BOWS: dict[Shape, int] = {"constant": 0, "straight": 0, "slope-decreasing": 1, "slope-increasing": -1}
_SHAPE_WORDS: dict[Shape, str] = {
    "constant": "constant",
    "straight": "straight",
    "slope-decreasing": "curved, slope decreasing,",
    "slope-increasing": "curved, slope increasing,",
}


class Point(NamedTuple):
    """At an end of the beam, `left` and `right` both hold the value inside the beam."""

    x: float
    left: float
    right: float
    shape: Shape = "straight"  # from here to the next point

    @property
    def upside_down(self) -> "Point":
        bow = -BOWS[self.shape]
        return Point(self.x, -self.left, -self.right, curved(bow) if bow else self.shape)


class _TypedPoint(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)

    x: str | float
    left: str | float | None = None
    right: str | float | None = None
    shape: Shape | Literal[""] | None = None


class _TypedDrawing(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)

    points: list[_TypedPoint]


def curved(bow: float) -> Shape:
    return "slope-decreasing" if bow > 0 else "slope-increasing"


def alike(one: float, other: float) -> bool:
    """Whether two values may be one number, rounded in two ways."""
    return math.isclose(one, other, rel_tol=2 * ROUNDING, abs_tol=1e-9)


def values_of(points: Sequence[Point]) -> list[float]:
    """On both sides of each point, from left to right."""
    return [value for point in points for value in (point.left, point.right)]


def read_points(axes: Axes, drawing: str) -> list[Point]:
    """The key points from left to right. Raises `Unreadable` unless they make a whole diagram."""
    typed = _parsed(drawing)
    placed = sorted(((_position(axes, each), each) for each in typed), key=lambda pair: pair[0])
    xs = [x for x, _ in placed]
    for index, end in ((0, 0.0), (-1, axes.length)):
        if not xs or abs(xs[index] - end) > max(ROUNDING * end, _SAME_PLACE * axes.length):
            raise Unreadable(f"The diagram must cover the whole beam: put a point at {axes.place(end)}.")
        xs[index] = end
    for x, following in pairwise(xs):
        if following - x < _SAME_PLACE * axes.length:
            raise Unreadable(
                f"There are two points at {axes.place(following)}. Keep one, and give it a value on each side."
            )
    points = [_point(axes, x, each) for x, (_, each) in zip(xs, placed, strict=True)]
    for (point, after), (_, each) in zip(pairwise(points), placed, strict=False):
        stretch = f"from {axes.place(point.x)} to {axes.place(after.x)}"
        if not each.shape:
            raise Unreadable(f"Choose the shape of the diagram {stretch}.")
        if point.shape == "constant" and not alike(point.right, after.left):
            raise Unreadable(
                f"The diagram is marked constant {stretch}, but goes from {axes.value(point.right)} to"
                f" {axes.value(after.left)}. Change a value or the shape."
            )
    return points


def write_points(points: Sequence[Point]) -> str:
    written = [
        {"x": _written(x), "left": _written(left), "right": _written(right), "shape": shape}
        for x, left, right, shape in points
    ]
    del written[0]["left"], written[-1]["right"], written[-1]["shape"]
    return json.dumps({"points": written}, separators=(",", ":"))


def in_words(axes: Axes, points: Sequence[Point]) -> str:
    phrases = [f"{axes.value(points[0].right)} at {axes.place(0)}"]
    for before, point in pairwise(points):
        place, left, right = axes.place(point.x), axes.value(point.left), axes.value(point.right)
        phrase = f"{_SHAPE_WORDS[before.shape]} to {place if before.shape == 'constant' else f'{left} at {place}'}"
        phrases.append(phrase if left == right else f"{phrase}, where it jumps to {right}")
    return "; ".join(phrases)


def _written(value: float) -> str:
    return f"{value:.10g}"


def _parsed(drawing: str) -> list[_TypedPoint]:
    if len(drawing) > MAX_DRAWING_LENGTH:
        raise Unreadable(f"The drawing is too long: the limit is {MAX_DRAWING_LENGTH} characters.")
    try:
        points = _TypedDrawing.model_validate_json(drawing).points
    except ValidationError as error:
        match error.errors()[0]["loc"]:
            case ("points", int(index), "x" | "left" | "right" as field, *_):
                cause = f"“{field}” of point {index + 1} must be a number"
            case ("points", int(index), "shape", *_):
                cause = f"the shape after point {index + 1} must be one of {', '.join(BOWS)}"
            case ("points", int(index), *_):
                cause = f"point {index + 1} may hold only x, left, right and shape"
            case _:
                cause = "it is not a list of key points"
        raise Unreadable(f"The drawing cannot be read: {cause}. Clear it, and draw it again.") from None
    if len(points) > MAX_POINTS:
        raise Unreadable(f"The drawing has {len(points)} points, and the limit is {MAX_POINTS}.")
    return points


def _position(axes: Axes, point: _TypedPoint) -> float:
    typed = str(point.x).strip()
    if not typed:
        raise Unreadable("A point has no position. Give it one, or remove it.")
    x = next((each.at for each in axes.stations if each.name == typed.upper()), None)
    if x is None:
        x = _number(typed, axes.length_unit, "A point's position")
    if not 0 <= x <= (1 + ROUNDING) * axes.length:
        length = text.quantity(axes.length, axes.length_unit)
        raise Unreadable(f"The point at {axes.place(x)} is off the beam, which runs from 0 to {length}.")
    return next((each.at for each in axes.stations if abs(each.at - x) < _SAME_PLACE * axes.length), x)


def _point(axes: Axes, x: float, point: _TypedPoint) -> Point:
    values = [
        _number(str(typed), axes.unit, f"The value just {side} of {axes.place(x)}")
        for side, typed in (("left", point.left), ("right", point.right))
        if typed is not None and str(typed).strip()
    ]
    if not values:
        raise Unreadable(f"Give the {axes.quantity} at {axes.place(x)}.")
    left, right = values[0], values[-1]
    return Point(x, right if x == 0 else left, left if x == axes.length else right, point.shape or "straight")


def _number(typed: str, unit: str, what: str) -> float:
    try:
        return float(read_answer(typed, unit).value)
    except Unreadable as error:
        raise Unreadable(f"{what} cannot be read. {error}") from None
