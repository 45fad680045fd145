"""Forces in a plane, with their directions given as a textbook gives them: from an axis, by an angle or a slope."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.forces import AppliedForce
from problems.authoring import Expr, Problem, Quantity, cos, lift, sin, sqrt

# In anticlockwise order: the axis that a direction is measured from, and the way that it turns from there.
BEARINGS = {
    "+x": (0, 0),
    "+x to +y": (0, 1),
    "+y to +x": (90, -1),
    "+y": (90, 0),
    "+y to -x": (90, 1),
    "-x to +y": (180, -1),
    "-x": (180, 0),
    "-x to -y": (180, 1),
    "-y to -x": (270, -1),
    "-y": (270, 0),
    "-y to +x": (270, 1),
    "+x to -y": (360, -1),
}
INCLINED = [name for name, (_, turn) in BEARINGS.items() if turn]
SLOPES = {"3 in 4": (3, 4), "5 in 12": (5, 12), "8 in 15": (8, 15), "1 in 2": (1, 2), "1 in 3": (1, 3)}


@dataclass(frozen=True)
class Aim:
    """A direction that turns from `axis`, anticlockwise if `turn` is 1, by an `acute` angle or a `slope`."""

    axis: int
    turn: int = 0
    acute: Quantity | None = None
    slope: tuple[int, int] | None = None  # across the axis, then along it

    @property
    def angle(self) -> float:
        """Anticlockwise from +x."""
        off_axis = math.degrees(math.atan2(*self.slope)) if self.slope else float(self.acute or 0)
        return self.axis + self.turn * off_axis

    @property
    def from_vertical(self) -> bool:
        return self.axis % 180 == 90

    @property
    def signs(self) -> tuple[int, int]:
        """Those of its x and y components."""
        x, y = (round(part(math.radians(self.angle)), 9) for part in (math.cos, math.sin))
        return (x > 0) - (x < 0), (y > 0) - (y < 0)

    @property
    def shares(self) -> tuple[Expr, Expr]:
        """The sizes of the x and y components of a unit force."""
        along, across = lift(1), lift(0)
        if self.acute is not None:
            along, across = cos(self.acute), sin(self.acute)
        elif self.slope:
            square = self.slope[0] ** 2 + self.slope[1] ** 2
            hypotenuse = lift(math.isqrt(square)) if math.sqrt(square).is_integer() else sqrt(square)
            across, along = self.slope[0] / hypotenuse, self.slope[1] / hypotenuse
        return (across, along) if self.from_vertical else (along, across)

    @property
    def words(self) -> str:
        sideways = {1: "to the right", -1: "to the left", 0: ""}[self.signs[0]]
        upright = {1: "up", -1: "down", 0: ""}[self.signs[1]]
        if self.acute is not None:
            reference = "vertical" if self.from_vertical else "horizontal"
            return f"{upright} and {sideways}, at {self.acute:=} to the {reference}"
        if self.slope:
            rise, run = self.slope[::-1] if self.from_vertical else self.slope
            return f"{upright} and {sideways}, at a slope of {rise} vertical to {run} horizontal"
        return sideways or f"{upright}wards"

    def opposite(self) -> "Aim":
        return replace(self, axis=(self.axis + 180) % 360)


UP, DOWN = Aim(90), Aim(270)


@dataclass(frozen=True)
class Force:
    size: Quantity
    aim: Aim
    at: tuple[float, float] = (0, 0)
    point: str = ""  # the letter of that place

    @property
    def applied(self) -> AppliedForce:
        return AppliedForce(at=self.at, magnitude=self.size, angle=self.aim.angle)

    @property
    def words(self) -> str:
        return (
            f"{self.size} acts at {self.point}, {self.aim.words}."
            if self.point
            else f"{self.size:=} acts {self.aim.words}."
        )

    def opposite(self) -> "Force":
        return replace(self, aim=self.aim.opposite())


def choose_aim(p: Problem, tag: str, bearing: str, angles: tuple[int, int] = (30, 60), step: int = 5) -> Aim:
    """A direction on one of the `BEARINGS`. The names of its givens end in `tag`."""
    axis, turn = BEARINGS[bearing]
    if not turn:
        return Aim(axis)
    if p.choose(f"given_by{tag}", ["degrees", "degrees", "degrees", "slope"]) == "slope":
        return Aim(axis, turn, slope=p.choose(f"slope{tag}", SLOPES))
    acute = p.draw(f"alpha{tag}", "deg", *angles, step=step)
    p.require(acute < 90, "an angle from an axis must be acute")
    return Aim(axis, turn, acute)


def choose_concurrent(p: Problem, names: Sequence[str]) -> list[Force]:
    """Forces of these `names` through one point, in anticlockwise order and far enough apart to draw."""
    bearings = p.sample("bearing", list(BEARINGS), len(names))
    forces = []
    for name, bearing in zip(names, bearings, strict=True):
        first, _, second = bearing.partition(" to ")
        shares_quadrant = f"{second} to {first}" in bearings
        aim = choose_aim(p, name[1:] or f"_{name}", bearing, (25, 35) if shares_quadrant else (25, 65))
        p.prefer(not (aim.slope and shares_quadrant), "a slope triangle needs a quadrant to itself")
        forces.append(Force(p.draw(name, "N", 100, 900, step=25, us=(20, 200, 5)), aim))
    return forces


def described(forces: Sequence[Force]) -> str:
    return " ".join(force.words for force in forces)
