"""Beams and frames on their supports, with no sizes, for questions about the supports themselves."""

from collections.abc import Callable
from functools import partial
from string import ascii_uppercase

from problems.authoring import Figure

SPAN = 280
_HALF_DEPTH = 4
_SLOPE = 30


def _beam(description: str, points: dict[int, str], load_at: int = 110, load_angle: float = 270) -> Figure:
    """A level beam. `points` says what stands at each lettered place, in pixels from the left end."""
    figure = Figure.sketch(description)
    figure.member((0, 0), (SPAN, 0), 2 * _HALF_DEPTH)
    figure.force((load_at, _HALF_DEPTH), load_angle, "P")
    for letter, (x, kind) in zip(ascii_uppercase, points.items(), strict=False):
        underside = (x, -_HALF_DEPTH)
        match kind:
            case "pin":
                figure.pin(underside)
            case "roller":
                figure.roller(underside)
            case "roller on a slope":
                figure.roller(underside, 90 + _SLOPE)
            case "fixed":
                figure.fixed((x, 0))
            case "hinge":
                figure.joint((x, 0))
            case "pin on a wall":
                figure.pin((x, 0), 0)
            case "roller on a wall":
                figure.roller((x, 0), 180)
        figure.label((x, _HALF_DEPTH), letter, 45 if kind == "fixed" else 90)
    return figure


def _tied_beam() -> Figure:
    figure = _beam(
        "A level beam is pinned to a wall at A. A cable runs from its other end B up to C, on the wall above A.",
        {0: "pin on a wall", SPAN: "free"},
        load_at=70,
    )
    anchor = (0, 130)
    figure.line([(SPAN, _HALF_DEPTH), anchor])
    figure.pin(anchor, 0)
    figure.label(anchor, "C", 45)
    return figure


def _portal() -> Figure:
    figure = Figure.sketch(
        "Columns AB and DC are built into the ground at A and D, and joined rigidly to a beam BC. P pushes B sideways."
    )
    width, height, half = 200, 120, _HALF_DEPTH
    outside = [(-half, 0), (-half, height + half), (width + half, height + half), (width + half, 0)]
    inside = [(width - half, 0), (width - half, height - half), (half, height - half), (half, 0)]
    figure.shape(outside + inside)
    for x in (0, width):
        figure.fixed((x, 0), 90)
    for corner, letter, toward in zip(outside, "ABCD", (135, 90, 90, 45), strict=True):
        figure.label(corner, letter, toward)
    figure.force((-half, height), 0, "P")
    return figure


FIGURES: dict[str, Callable[[], Figure]] = {
    "simple-beam": partial(
        _beam,
        "A level beam has a pin at its end A, a roller on level ground at its end B, and a sloping load between.",
        {0: "pin", SPAN: "roller"},
        load_angle=240,
    ),
    "cantilever": partial(
        _beam,
        "A level beam is built into a wall at A, is free at B, and carries a sloping load.",
        {0: "fixed", SPAN: "free"},
        load_at=210,
        load_angle=240,
    ),
    "inclined-roller": partial(
        _beam,
        "A level beam with a vertical load has a pin at its end A. Its end B is on a roller that stands on a slope.",
        {0: "pin", SPAN: "roller on a slope"},
    ),
    "hinged-beam": partial(
        _beam,
        "A level beam is built in at its end A, has a hinge at B, and rests on a roller at its end C.",
        {0: "fixed", 120: "hinge", SPAN: "roller"},
        load_at=200,
    ),
    "overhang": partial(
        _beam,
        "A level beam ABC has a pin at its end A and a roller at B. Its end C is free.",
        {0: "pin", 190: "roller", SPAN: "free"},
    ),
    "propped-cantilever": partial(
        _beam,
        "A level beam is built in at its end A, and rests on a roller at its end B.",
        {0: "fixed", SPAN: "roller"},
    ),
    "two-spans": partial(
        _beam,
        "One unbroken level beam has a pin at its end A, a roller at its middle B, and a roller at its end C.",
        {0: "pin", 140: "roller", SPAN: "roller"},
        load_at=70,
    ),
    "three-rollers": partial(
        _beam,
        "A level beam with a sloping load rests on three rollers, A, B and C, all on level ground.",
        {0: "roller", 140: "roller", SPAN: "roller"},
        load_at=60,
        load_angle=240,
    ),
    "roller-on-wall": partial(
        _beam,
        "A level beam with a vertical load is pinned at its end A. Its end B bears on a roller against a wall.",
        {0: "pin on a wall", SPAN: "roller on a wall"},
    ),
    "tied-beam": _tied_beam,
    "portal": _portal,
}
