"""Cross-sections of beams and columns. Each stands on the x axis, centred on the y axis, and bends about x."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from engine.section import Circle, Part, Rectangle
from problems.authoring import PI, Expr, Problem, Quantity
from problems.figures import Point
from problems.methods.ranges import draw_between

MM = 1e-3


class Measure(NamedTuple):
    """A dimension, to the left (1) or right (−1) of the way from `start` to `end`, beyond `clear` of material."""

    start: Point
    end: Point
    text: object
    side: int
    clear: float = 0


class Callout(NamedTuple):
    at: Point
    text: str
    toward: float
    clear: float = 0


@dataclass(frozen=True, kw_only=True)
class Outline:
    """What the statement, the figure and the engine need."""

    wording: str  # "{sides}" stands for the width and the depth
    width: Quantity
    depth: Quantity
    parts: Sequence[Part]
    rings: Sequence[Sequence[Point]]
    measures: Sequence[Measure]
    callouts: Sequence[Callout] = ()
    joints: Sequence[Sequence[Point]] = ()

    @property
    def overhead(self) -> bool:
        """Whether a dimension stands above it."""
        return any(min(measure.start[1], measure.end[1]) >= self.depth for measure in self.measures)

    @property
    def upright(self) -> str:
        """In words, for a beam."""
        return self.wording.format(sides=f"{self.width:=} wide and {self.depth:=} deep")

    @property
    def in_plan(self) -> str:
        """In words, for a column, which has no top or bottom."""
        return self.wording.format(sides=f"{self.depth:=} by {self.width:=}")

    def find_modulus(self, p: Problem, inertia: Quantity, name: str = "Z") -> Quantity:
        """For a section whose axis is at mid-depth."""
        why = f"The section modulus is {inertia:s} divided by {self.depth:s}/2, the distance to the extreme fibre."
        modulus = p.step(name, why, 2 * inertia / self.depth, "mm^3")
        p.mistake(modulus, inertia / self.depth, "The extreme fibre is only half-way across the section from its axis.")
        return modulus


@dataclass(frozen=True, kw_only=True)
class Profile(Outline):
    """Symmetrical both ways, so that one formula gives each property."""

    area: Expr
    ixx: Expr
    iyy: Expr
    why: str  # for ixx
    slip: tuple[Expr, str]  # what students write for ixx, and why it is wrong

    @property
    def is_round(self) -> bool:
        return self.width is self.depth

    def find_inertia(self, p: Problem, name: str = "I") -> Quantity:
        inertia = p.step(name, self.why, self.ixx, "mm^4")
        p.mistake(inertia, *self.slip)
        return inertia


class Stock(NamedTuple):
    """A range of depths in mm, and of thicknesses as shares of the depth."""

    smallest: float
    largest: float
    thinnest: float = 1 / 24
    thickest: float = 1 / 12

    def depth(self, p: Problem, name: str) -> Quantity:
        return draw_between(p, name, "mm", self.smallest * MM, self.largest * MM, 12)

    def thickness(self, p: Problem, name: str, depth: float) -> Quantity:
        return draw_between(p, name, "mm", self.thinnest * depth, self.thickest * depth, 4)


def overall(width: float, depth: float) -> list[Measure]:
    x, y = float(width) / 2, float(depth)
    return [Measure((-x, 0), (x, 0), width, -1), Measure((x, 0), (x, y), depth, -1)]


def _across(diameter: Quantity) -> list[Measure]:
    return [Measure((0, 0), (0, diameter), diameter, -1, diameter / 2)]


_POLAR = "Dividing by 32 gives the polar second moment. About a diameter, divide by 64."
_BOTH_WALLS = "There is a wall on each side, so take the thickness off twice."


def rectangle(b: Quantity, d: Quantity) -> Profile:
    shape = Rectangle(x=-b / 2, width=b, height=d)
    return Profile(
        wording="a solid rectangle, {sides}",
        width=b,
        depth=d,
        parts=[shape],
        rings=[shape.outline()],
        measures=overall(b, d),
        area=b * d,
        ixx=b * d**3 / 12,
        iyy=d * b**3 / 12,
        why=f"For the second moment of area, cube {d:s}, the side at right angles to the axis of bending.",
        slip=(d * b**3 / 12, "You bent the section about the wrong axis. Cube the side at right angles to the axis."),
    )


def circle(diameter: Quantity) -> Profile:
    shape = Circle(y=diameter / 2, radius=diameter / 2)
    inertia = PI * diameter**4 / 64
    return Profile(
        wording=f"a solid circle of diameter {diameter:=}",
        width=diameter,
        depth=diameter,
        parts=[shape],
        rings=[shape.outline()],
        measures=_across(diameter),
        area=PI * diameter**2 / 4,
        ixx=inertia,
        iyy=inertia,
        why="The second moment of area of a circle about a diameter is",
        slip=(PI * diameter**4 / 32, _POLAR),
    )


def ring(outside: Quantity, bore: Quantity, wording: str = "", wall: str = "") -> Profile:
    r = float(outside) / 2
    parts = [Circle(y=r, radius=r), Circle(y=r, radius=bore / 2, hole=True)]
    inertia = PI * (outside**4 - bore**4) / 64
    return Profile(
        wording=wording,
        width=outside,
        depth=outside,
        parts=parts,
        rings=[part.outline() for part in parts],
        measures=_across(outside),
        callouts=[Callout((-0.6 * r, 1.8 * r), wall, 127)] if wall else [],
        area=PI * (outside**2 - bore**2) / 4,
        ixx=inertia,
        iyy=inertia,
        why="The second moment of area about a diameter is that of the whole circle, less that of the hole.",
        slip=(PI * (outside**4 - bore**4) / 32, _POLAR),
    )


def tube(p: Problem, outside: Quantity, wall: Quantity) -> Profile:
    p.require(2 * wall < outside, "the wall must leave a hole")
    bore = p.step("d", "The inside diameter is", outside - 2 * wall, outside.unit)
    p.mistake(bore, outside - wall, _BOTH_WALLS)
    wording = f"a hollow circle of outside diameter {outside:=}, with a wall {wall:=} thick"
    return ring(outside, bore, wording, f"wall {wall}")


def box(p: Problem, width: Quantity, depth: Quantity, wall: Quantity) -> Profile:
    p.require(2 * wall < min(width, depth), "the walls must leave a hole")
    b = p.step("b", "The sides of the hole are", width - 2 * wall, width.unit)
    d = p.step("d", "", depth - 2 * wall, depth.unit)
    p.mistake(b, width - wall, _BOTH_WALLS)
    p.mistake(d, depth - wall, _BOTH_WALLS)
    parts = [
        Rectangle(x=-width / 2, width=width, height=depth),
        Rectangle(x=-b / 2, y=wall, width=b, height=d, hole=True),
    ]
    return Profile(
        wording=f"a hollow rectangle, {{sides}} outside, with walls {wall:=} thick",
        width=width,
        depth=depth,
        parts=parts,
        rings=[part.outline() for part in parts],
        measures=overall(width, depth),
        callouts=[Callout((-width / 2, 0.85 * depth), f"wall {wall}", 135)],
        area=width * depth - b * d,
        ixx=(width * depth**3 - b * d**3) / 12,
        iyy=(depth * width**3 - d * b**3) / 12,
        why="The second moment of area is that of the whole rectangle, less that of the hole.",
        slip=(width * depth**3 / 12, "That is for a solid rectangle. Take away the second moment of the hole."),
    )


def draw_rectangle(p: Problem, stock: Stock) -> Profile:
    d = stock.depth(p, "d")
    return rectangle(draw_between(p, "b", "mm", 0.4 * d, 0.75 * d, 6), d)


def draw_circle(p: Problem, stock: Stock) -> Profile:
    return circle(stock.depth(p, "D"))


def draw_tube(p: Problem, stock: Stock) -> Profile:
    outside = stock.depth(p, "D")
    return tube(p, outside, stock.thickness(p, "t", outside))


def draw_box(p: Problem, stock: Stock) -> Profile:
    depth = stock.depth(p, "D")
    width = draw_between(p, "B", "mm", 0.5 * depth, 0.8 * depth, 5)
    return box(p, width, depth, stock.thickness(p, "t", 0.8 * depth))


Drawer = Callable[[Problem, Stock], Profile]
SOLID: dict[str, Drawer] = {"rectangle": draw_rectangle, "circle": draw_circle}
HOLLOW: dict[str, Drawer] = {"tube": draw_tube, "box": draw_box}
