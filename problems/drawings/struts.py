"""Slender struts, straight and buckled. `ends` names the foot and then the top, as in "fixed-free"."""

import math
from collections.abc import Callable

from problems.drawings.profiles import add_section
from problems.figures import DASHED, REACTION, Figure, Pen
from problems.methods.profiles import Outline

_ROOT = 4.4934  # of tan x = x
# Each buckled shape, by share of the length from the foot, and where its half wave starts and ends.
_MODES: dict[str, tuple[Callable[[float], float], float, float]] = {
    "pinned-pinned": (lambda s: math.sin(math.pi * s), 0, 1),
    "fixed-free": (lambda s: 1 - math.cos(math.pi * s / 2), -1, 1),
    "fixed-pinned": (lambda s: (math.sin(_ROOT * s) + _ROOT * (1 - s - math.cos(_ROOT * s))) / 6.3, 0.3, 1),
    "fixed-fixed": (lambda s: (1 - math.cos(2 * math.pi * s)) / 2, 0.25, 0.75),
}
_BOW = 22
_POINTS = 24


def _add_ends(figure: Figure, ends: str, height: float, sway: float = 0) -> None:
    foot, top = ends.split("-")
    if foot == "pinned":
        figure.pin((0, 0))
        figure.joint((0, 0))
    else:
        figure.fixed((0, 0), 90)
    if top == "pinned":
        figure.roller((0, height), 180)
        figure.joint((0, height))
    elif top == "fixed":  # a block that slides between guides, and cannot turn
        figure.box((-10, height), (10, height + 18))
        figure.ground((-12, height + 24), (-12, height - 6))
        figure.ground((12, height - 6), (12, height + 24))
    figure.force((sway, height + {"free": 0, "pinned": 4, "fixed": 18}[top]), 270, "P", length=34)


def standing(ends: str, length: object, outline: Outline, description: str) -> Figure:
    figure, height = Figure.sketch(description), 200
    figure.member((0, 0), (0, height), 6)
    _add_ends(figure, ends, height)
    figure.dimension((-20, 0), (-20, height), length, 20)
    add_section(figure, outline, (165, height / 2))
    return figure


def buckled(ends: str) -> Figure:
    shape, start, end = _MODES[ends]
    figure = Figure.sketch("The buckled strut, with the effective length marked along one half wave.")
    height = 150 if start >= 0 else 85
    curve = [(-_BOW * shape(i / _POINTS), height * i / _POINTS) for i in range(_POINTS + 1)]
    figure.line([(0, 0), (0, height)], DASHED)
    figure.line(curve, Pen(REACTION.colour, 2.4))
    if start < 0:  # the mirror image completes the half wave
        figure.line([(x, -y) for x, y in curve], Pen(REACTION.colour, 1.2, "5 3"))
    _add_ends(figure, ends, height, curve[-1][0])
    figure.dimension((-_BOW, start * height), (-_BOW, end * height), "L_e", 24)
    figure.dimension((26, 0), (26, height), "L", -18)
    return figure
