"""Rolled steel I-beams, with the properties that section tables give."""

from typing import NamedTuple

from engine.section import Tabled
from problems.authoring import Problem, Quantity
from problems.working.text import rounded

_MM_PER_INCH = 25.4
_METRES_PER_INCH = 0.0254


class Row(NamedTuple):
    """In inches."""

    area: float
    depth: float
    width: float
    ixx: float
    iyy: float


TABLE = {
    "W10x30": Row(8.84, 10.5, 5.81, 170, 16.7),
    "W12x26": Row(7.65, 12.2, 6.49, 204, 17.3),
    "W12x35": Row(10.3, 12.5, 6.56, 285, 24.5),
    "W14x38": Row(11.2, 14.1, 6.77, 385, 26.7),
    "W16x40": Row(11.8, 16.0, 7.00, 518, 28.9),
    "W16x57": Row(16.8, 16.4, 7.12, 758, 43.1),
    "W18x50": Row(14.7, 18.0, 7.50, 800, 40.1),
    "W21x62": Row(18.3, 21.0, 8.24, 1330, 57.5),
}


class Rolled(NamedTuple):
    area: Quantity
    depth: Quantity
    width: Quantity
    ixx: Quantity
    part: Tabled  # with its centroid at the origin


def rolled_beam(p: Problem) -> Rolled:
    row = p.choose("beam", TABLE)

    def tabled(name: str, inches: float, power: int) -> Quantity:
        unit = "mm" if power == 1 else f"mm^{power}"
        return p.given(name, unit, rounded(inches * _MM_PER_INCH**power, 3), us=inches)

    area, ixx = tabled("A_b", row.area, 2), tabled("I_b", row.ixx, 4)
    depth, width = tabled("D", row.depth, 1), tabled("B", row.width, 1)
    # The outline is only for drawing, so typical thicknesses serve.
    x, y = float(width) / 2, float(depth) / 2
    web, inside = 0.03 * y, 0.91 * y
    right = [(x, -y), (x, -inside), (web, -inside), (web, inside), (x, inside), (x, y)]
    outline = right + [(-across, -up) for across, up in right]
    iyy = row.iyy * _METRES_PER_INCH**4
    return Rolled(
        area, depth, width, ixx, Tabled(width=width, height=depth, area=area, ixx=ixx, iyy=iyy, points=outline)
    )
