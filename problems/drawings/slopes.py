"""Blocks on slopes and floors, the cords that join them, and their free-body diagrams."""

import cmath
import math
from dataclasses import dataclass

from problems.figures import REACTION, WHITE, Figure, Pen, Point

CORD = Pen(width=1.2)
_SLOPE_LENGTH = 270
_PULLEY_RADIUS = 10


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

    @property
    def centre(self) -> Point:
        return self.point(0, 0.5)

    def draw(self, figure: Figure, name: object = "") -> None:
        figure.shape([self.point(-1, 0), self.point(1, 0), self.point(1, 1), self.point(-1, 1)])
        figure.label(self.centre, name, None)

    def weight(self, figure: Figure, text: str) -> None:
        """An arrow that stops on the outline, straight above the centre."""
        upright = _turn(self.slope)
        reach = 1 / max(2 * upright.real / self.height, 2 * abs(upright.imag) / self.width)
        figure.force(figure.offset(self.centre, 0, reach), 270, text)

    def friction(self, figure: Figure, sense: int, text: str, *, on_top: bool = False) -> None:
        """An arrow just clear of the base or the top: to the right if `sense` is 1, and to the left if it is −1."""
        start = self.point(0.2 * sense, 1.14 if on_top else -0.14)
        figure.force(start, float(self.slope) + 90 - 90 * sense, text, pull=True, pen=REACTION)

    def free_body(self, figure: Figure, sense: int, name: str = "", *, angle: str = "θ") -> None:
        """The block with W, N and F, each with `name` as its subscript. A slope is marked as `angle`."""
        subscript = f"_{name}" if name else ""
        self.draw(figure, name)
        self.weight(figure, f"W{subscript}")
        figure.force(self.foot, float(self.slope) + 90, f"N{subscript}", length=58 if self.slope else 44, pen=REACTION)
        self.friction(figure, sense, f"F{subscript}")
        if self.slope:
            figure.angle(self.foot, 270, 270 + float(self.slope), angle, radius=30, reference=True)

    def inclined_force(self, figure: Figure, angle: float, text: object, *, pull: bool = True) -> None:
        """P, at `angle` to a level floor: a pull up from the right face, or a push down on the left face."""
        at, rise = self.point(1 if pull else -1, 0.5), float(angle)
        figure.force(at, rise if pull else -rise, "P", pull=pull, length=88 if rise else 52)
        if rise:
            level, line = (0, rise) if pull else (180, 180 - rise)
            narrow = rise < 25  # no room between the lines, so the text goes under the arc
            figure.angle(at, level, line, "" if narrow else text, radius=46, reference=True)
            if narrow:
                figure.label(figure.toward(at, level, 46), text, 270, gap=4)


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


def crate_on_ramp(slope: float, text: object, weight: object, *, level_push: bool = False) -> Figure:
    """A crate pushed by P on its downhill face. The slope is marked with `text`."""
    way = "horizontally toward the ramp" if level_push else "up along the ramp"
    figure = Figure.sketch(f"A crate on a ramp that rises to the right at {text}. The force P pushes {way}.")
    block = block_on_slope(figure, slope, text)
    figure.force(block.point(-1, 0.5), 0 if level_push else slope, "P", length=52)
    figure.label(block.centre, weight, None)
    return figure


def pushed_crate(slope: float, sense: int, *, level_push: bool = False, push: str = "P") -> Figure:
    """That crate as a free body. Friction acts up the ramp if `sense` is 1, and down it if it is −1."""
    way = "up" if sense > 0 else "down"
    figure = Figure.sketch(f"The crate alone, with W, {push}, the normal reaction N, and F {way} the ramp.")
    block = Block((0, 0), float(slope))
    block.free_body(figure, sense)
    figure.force(block.point(-1, 0.5), 0 if level_push else slope, push)
    return figure


def cord_over_pulley(figure: Figure, corner: Point, left: Block, right: Block) -> None:
    """A cord between two blocks of one height, parallel to the two surfaces that meet at `corner`."""
    bend = math.radians(left.slope - right.slope)
    clearance = (left.height / 2 - _PULLEY_RADIUS) / math.cos(bend / 2)
    axle = figure.toward(corner, 90 + (left.slope + right.slope) / 2, clearance)
    figure.circle(axle, _PULLEY_RADIUS, fill=WHITE)
    figure.line([corner, axle], Pen(width=3))
    figure.joint(axle)
    for block, face in ((left, 1), (right, -1)):
        figure.line([block.point(face, 0.5), figure.toward(axle, block.slope + 90, _PULLEY_RADIUS)], CORD)
