"""Plane geometry for the kit. A place on the page is a complex number of pixels, with y up."""

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache

Point = tuple[float, float]

_MAX_REPEATS = 2000


def repeats(count: float) -> int:
    """How many chords, arrows or hatch lines to draw. Absurd pinned givens would ask for billions."""
    if count > _MAX_REPEATS:
        raise ValueError("the figure is too far out of proportion to draw")
    return int(count)


@lru_cache(maxsize=1024)
def heading(angle: float) -> complex:
    return cmath.rect(1, math.radians(angle))


def along(vector: complex) -> complex:
    return vector / abs(vector)


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """Points close enough to look round: no chord strays a tenth of a pixel."""
    start, end = float(start), float(end)
    count = max(2, repeats(math.ceil(math.radians(abs(end - start)) * math.sqrt(radius) * 1.1)))
    return [centre + radius * heading(start + (end - start) * i / count) for i in range(count + 1)]


def edges(ring: Sequence[complex]) -> Iterator[tuple[complex, complex]]:
    return zip(ring, [*ring[1:], ring[0]], strict=True)


def hatch_lines(rings: Sequence[Sequence[complex]], angle: float, spacing: float) -> Iterator[list[complex]]:
    """Parallel lines that fill `rings`, by the even-odd rule."""
    turn = heading(angle)
    sides = [(a / turn, b / turn) for ring in rings for a, b in edges(ring)]
    heights = [a.imag for a, _ in sides]
    first = math.ceil(min(heights) / spacing)
    for row in range(first, first + repeats(math.floor(max(heights) / spacing) - first + 1)):
        y = row * spacing
        cuts = sorted(
            a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag)
            for a, b in sides
            if (a.imag <= y) != (b.imag <= y)
        )
        for left, right in zip(cuts[::2], cuts[1::2], strict=True):
            yield [complex(left, y) * turn, complex(right, y) * turn]


def bearing(start: Point, end: Point) -> float:
    """The direction from one point to another, in degrees."""
    return math.degrees(math.atan2(float(end[1]) - float(start[1]), float(end[0]) - float(start[0])))
