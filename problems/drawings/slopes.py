"""Blocks on slopes."""

import cmath
import math
from dataclasses import dataclass

from problems.figures import WHITE, Figure, Point

_SLOPE_LENGTH = 270


@dataclass(frozen=True)
class Block:
    """A block whose base is centred on `foot` and tilted by `slope`. Its sizes are in pixels."""

    foot: Point
    slope: float
    width: float = 72
    height: float = 48

    def point(self, across: float, up: float) -> Point:
        """From −1 (left face) to 1 (right face) `across`, and from 0 (base) to 1 (top) `up`."""
        place = complex(*self.foot) + complex(across * self.width / 2, up * self.height) * _turn(self.slope)
        return place.real, place.imag

    def draw(self, figure: Figure) -> None:
        figure.shape([self.point(-1, 0), self.point(1, 0), self.point(1, 1), self.point(-1, 1)])


def _turn(angle: float) -> complex:
    return cmath.rect(1, math.radians(angle))


def block_on_slope(figure: Figure, slope: float, text: object) -> Block:
    """Draws a slope that rises to the right, marked with `text`, and a block on it."""
    top = _SLOPE_LENGTH * _turn(slope)
    figure.shape([(0, 0), (top.real, 0), (top.real, top.imag)], fill=WHITE)
    figure.ground((-14, 0), (top.real + 14, 0))
    figure.angle((0, 0), 0, slope, text, radius=46)
    block = Block((0.64 * top.real, 0.64 * top.imag), float(slope))
    block.draw(figure)
    return block
