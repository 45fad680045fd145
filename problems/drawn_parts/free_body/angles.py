"""Directions, in degrees anticlockwise from +x."""

AXES = (0.0, 90.0)

_QUARTERS = {0: "to the right", 90: "up", 180: "to the left", 270: "down"}


def tidy(angle: float) -> float:
    """From 0 to 360, to a tenth of a degree, so that directions can be compared with `==`."""
    return round(float(angle) * 10) % 3600 / 10


def turn(start: float, end: float) -> float:
    """The shorter turn from one direction to another, anticlockwise positive."""
    return round((end - start + 180) % 360 - 180, 1)


def gap(one: float, other: float) -> float:
    return abs(turn(one, other))


def line_gap(one: float, other: float) -> float:
    """The angle between two lines, from 0 to 90."""
    return round(90 - abs(gap(one, other) - 90), 1)


def in_words(angle: float) -> str:
    if angle in _QUARTERS:
        return _QUARTERS[int(angle)]
    upright, level = "up" if angle < 180 else "down", "left" if 90 < angle < 270 else "right"
    return f"{upright} and to the {level} at {line_gap(angle, 0):g}° to the horizontal"
