"""Wedges on a level floor, and the reactions on them. Sizes are in pixels."""

import math
from dataclasses import dataclass

from problems.figures import DASHED, REACTION, Figure, Point

_THIN_END = 24  # its distance from x = 0
_LEAST_DEPTH = 8
_STEEL = "#b8c2cc"  # darker than the load, and than the gap beyond the thin end


@dataclass(frozen=True)
class Wedge:
    """A wedge that is driven toward x = 0 from the left (`side` −1) or the right (1)."""

    angle: float
    side: int = -1
    reach: float = 170  # from x = 0 to its thick end

    def face(self, distance: float) -> Point:
        """The point in line with the sloping face at `distance` from x = 0."""
        return self.side * distance, _LEAST_DEPTH + distance * math.tan(math.radians(self.angle))

    def draw(self, figure: Figure) -> None:
        """The wedge, with the push P on its thick end."""
        thick, thin = self.face(self.reach), self.face(_THIN_END)
        figure.shape([(thick[0], 0), (thin[0], 0), thin, thick], fill=_STEEL)
        figure.force((thick[0], thick[1] / 2), 90 + 90 * self.side, "P")

    def mark_angle(self, figure: Figure, text: object) -> None:
        """Between the horizontal and the line of the face, carried on past the thick end."""
        corner, level = self.face(self.reach), 90 - 90 * self.side
        line = level + self.side * float(self.angle)
        figure.line([corner, figure.toward(corner, line, 52)], DASHED)
        figure.angle(corner, level, line, "", radius=40, reference=True)
        figure.label(figure.toward(corner, line, 40), text, 90, gap=7)


def leaning_reaction(figure: Figure, at: Point, upright: float, lean: float, text: str) -> None:
    """A force on `at`, turned clockwise by the angle β (`lean`) from the direction `upright`."""
    figure.force(at, upright - float(lean), text, length=66, pen=REACTION)
    figure.angle(at, upright + 180, upright + 180 - float(lean), "β", radius=38, reference=True)


def free_wedge(angle: float, lean: float) -> Figure:
    """A wedge about to move to the right, under a reaction R that leans by `lean` from the vertical."""
    figure = Figure.sketch(
        "The wedge alone, with P, R at β to the vertical on its face, and N and the friction F from the floor."
    )
    wedge = Wedge(angle)
    wedge.draw(figure)
    leaning_reaction(figure, wedge.face(90), 270, lean, "R")
    figure.force((-90, 0), 90, "N", pen=REACTION)
    figure.force((-100, -7), 180, "F", pull=True, pen=REACTION)
    return figure
