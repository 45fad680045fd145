"""Small pieces of arithmetic that keep binary noise out of results."""

import math

NOISE = 1e-13  # a value this much smaller than the terms that made it is a zero

_QUARTERS = ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))


def direction(degrees: float) -> tuple[float, float]:
    """The cosine and sine, exact along the axes."""
    turned = degrees % 360
    quarter = round(turned / 90)
    if abs(turned - 90 * quarter) < 1e-11:
        return _QUARTERS[quarter % 4]
    return math.cos(math.radians(turned)), math.sin(math.radians(turned))


def snap(value: float, scale: float) -> float:
    """`value`, or 0 if it is only the rounding error of terms as large as `scale`."""
    return 0.0 if abs(value) <= NOISE * scale < math.inf else value
