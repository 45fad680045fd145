"""A ladder with its foot A on the floor and its top B on a wall to the right."""

import math
from dataclasses import dataclass

from problems.figures import REACTION, Figure, Point


@dataclass(frozen=True)
class Ladder:
    length: float
    angle: float  # to the floor

    def point(self, distance: float) -> Point:
        """The point at `distance` from the foot."""
        return float(distance) * math.cos(math.radians(self.angle)), float(distance) * math.sin(
            math.radians(self.angle)
        )

    @property
    def top(self) -> Point:
        return self.point(self.length)

    def standing(self, description: str, *, angle_text: str = "") -> Figure:
        """The angle is marked with its size, unless it is to be found and has an `angle_text`."""
        figure = self._alone(description, height=240)
        corner = figure.offset((self.top[0], 0), 3, -2)  # clear of the ladder's own thickness
        figure.ground(figure.offset((0, 0), -80, -2), corner)
        figure.ground(corner, figure.offset(self.top, 3, 26))
        figure.angle((0, 0), 0, self.angle, angle_text or self.angle, radius=26)
        return figure

    def free_body(self, description: str, *, rough_floor: bool = True, rough_wall: bool = True) -> Figure:
        """With the contact forces that act when the foot is about to slip away from the wall."""
        figure = self._alone(description, height=190)
        figure.force((0, 0), 90, "N_A", pen=REACTION)
        figure.force(self.top, 180, "N_B", pen=REACTION)
        if rough_floor:
            figure.force((0, 0), 0, "F_A", pull=True, pen=REACTION)
        if rough_wall:
            figure.force(self.top, 90, "F_B", pull=True, pen=REACTION)
        return figure

    def weights(self, figure: Figure, distance: float) -> None:
        """The ladder's own weight W at its middle, and a load Q at `distance` from its foot."""
        figure.weight(self.point(float(self.length) / 2), "W")
        figure.weight(self.point(distance), "Q")

    def _alone(self, description: str, height: float) -> Figure:
        figure = Figure([(0, 0), self.top], description, width=220, height=height)
        figure.member((0, 0), self.top, 6)
        figure.label((0, 0), "A", 225, gap=9)
        figure.label(self.top, "B", 135, gap=8)
        return figure
