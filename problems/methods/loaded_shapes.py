"""A plate and a crank, each with forces that do not meet at a point. The origin is O."""

from collections.abc import Callable
from typing import NamedTuple

from problems.authoring import Expr, Figure, Problem, Quantity, cos, sin
from problems.drawings.force_systems import ORIGIN, draw_force, polar
from problems.figures import LOAD
from problems.methods.aims import BEARINGS, DOWN, Aim, Force, choose_aim, described

SENSES = {"anticlockwise": 1, "clockwise": -1}


class AppliedCouple(NamedTuple):
    size: Quantity
    sense: int

    @property
    def moment(self) -> Expr:
        return self.sense * self.size

    @property
    def words(self) -> str:
        return f"A couple of {self.size} acts {'anticlockwise' if self.sense > 0 else 'clockwise'}."


class LoadedShape(NamedTuple):
    name: str
    forces: list[Force]
    couple: float  # anticlockwise
    reach: float  # its largest dimension
    places: str  # how the working's coordinates come from the figure
    figure: Callable[[], Figure]  # drawn last, since many draws are refused


def plate(width: Quantity, height: Quantity, description: str) -> Figure:
    """Dimensioned on its face, which leaves its edges free for forces."""
    figure = Figure([ORIGIN, (width, height)], description, width=200, height=190)
    figure.box(ORIGIN, (width, height))
    level = upright = 30 * figure.px
    figure.dimension((0, level), (width, level), width, offset=0)
    figure.dimension((upright, height), (upright, 0), height, offset=0)
    return figure


def choose_couple(p: Problem) -> AppliedCouple:
    return AppliedCouple(p.draw("M_c", "N*m", 50, 400, step=10, us=(40, 300, 10)), p.choose("sense_c", SENSES))


def choose_plate(p: Problem) -> LoadedShape:
    width = p.draw("b", "m", 1.5, 3, step=0.1, us=(5, 10, 0.5))
    height = p.draw("h", "m", 0.65 * width, 0.9 * width, step=0.1, us=0.5)
    corners: dict[str, tuple[float, float]] = {"O": (0, 0), "A": (width, 0), "B": (width, height), "C": (0, height)}
    forces = []
    for corner in p.sample("corner", list(corners), p.choose("count", [3, 4])):
        aim = choose_aim(p, f"_{corner}", p.choose(f"bearing_{corner}", list(BEARINGS)))
        forces.append(Force(_size(p, corner), aim, corners[corner], corner))
    couple = choose_couple(p) if p.choose("couple", ["no", "yes"]) == "yes" else None

    def draw() -> Figure:
        outline = f"A plate OABC, lettered anticlockwise from its lower left corner, {width} wide and {height} high."
        figure = plate(width, height, f"{outline} {described(forces)} {couple.words if couple else ''}".strip())
        for force in forces:
            _draw_outside(figure, force)
        for (corner, at), inward in zip(corners.items(), (45, 135, 225, 315), strict=True):
            figure.label(figure.toward(at, inward, 16), corner, None)
        if couple:
            figure.couple((0.66 * width, 0.55 * height), couple.sense, couple.size)
        return figure

    words = f"The plate is {width:=} wide and {height:=} high."
    return LoadedShape("plate", forces, couple.moment if couple else 0, width, words, draw)


def _draw_outside(figure: Figure, force: Force) -> None:
    """Pulls on a corner of the plate, unless the arrow would then lie on the plate or along its edge."""
    inward = [-1 if place else 1 for place in force.at]
    leaves = any(sign == -way for sign, way in zip(force.aim.signs, inward, strict=True))
    enters = any(sign == way for sign, way in zip(force.aim.signs, inward, strict=True))
    if leaves and enters:  # either end is clear of the plate, so take the one whose angle is marked in the open
        level = Aim(force.aim.axis).signs
        leaves = any(sign == -way for sign, way in zip(level, inward, strict=True))
    draw_force(figure, force, pull=leaves)


def choose_crank(p: Problem) -> LoadedShape:
    half = p.draw("a", "m", 0.3, 0.8, step=0.05, us=(1, 3, 0.25))
    rise = p.draw("beta", "deg", 45, 60, step=5)
    p.require(rise < 90, "the second arm must lean to the right")
    end = choose_aim(p, "_A", p.choose("bearing_A", ["+x to -y", "-y to +x", "-x to +y", "+y to -x"]))
    tip = Aim(p.choose("bearing_D", {"+x": 0, "-x": 180}))
    places: dict[str, tuple[float, float]] = {
        "A": (-2 * half, 0),
        "B": (-half, 0),
        "C": (half * cos(rise), half * sin(rise)),
        "D": (2 * half * cos(rise), 2 * half * sin(rise)),
    }
    aims = dict(zip(places, (end, DOWN, DOWN, tip), strict=True))
    forces = [Force(_size(p, point), aims[point], places[point], point) for point in places]

    def draw() -> Figure:
        description = (
            f"A crank with the arm OBA to the left of O, and the arm OCD rising to the right at {rise}."
            f" OB, BA, OC and CD are each {half}. {described(forces)}"
        )
        figure = Figure([places["A"], places["D"]], description, width=270, height=200)
        for point in "AD":
            figure.member(ORIGIN, places[point])
        figure.joint(ORIGIN)
        figure.angle(ORIGIN, 0, rise, rise, radius=20, reference=True)
        at_a, at_b, at_c, at_d = forces
        draw_force(figure, at_a, pull=end.signs[1] > 0)
        draw_force(figure, at_b, pull=False)
        draw_force(figure, at_d, pull=tip.axis == 0)
        # Short, and labelled to one side, to leave room for the angle at O.
        draw_force(figure, at_c, "", length=34)
        figure.label(figure.offset(at_c.at, 0, -26), at_c.size, 0, gap=8, pen=LOAD)
        below = [figure.offset(at, 0, -22) for at in (places["A"], places["B"], ORIGIN)]
        figure.dimensions("below", below, [half, half], gap=48)
        for start in (0, half):
            figure.dimension(polar(start, rise), polar(float(start) + float(half), rise), half, offset=20)
        for point, at in {**places, "O": ORIGIN}.items():
            figure.dot(at, radius=2)
            figure.label(at, point, {"C": 0, "D": 70}.get(point, 270), gap=8)
        return figure

    words = f"The loaded points are {half:=} apart along the arms, and OD rises at {rise:=}."
    return LoadedShape("crank", forces, 0, 2 * half, words, draw)


def _size(p: Problem, point: str) -> Quantity:
    return p.draw(f"F_{point}", "N", 100, 800, step=25, us=(20, 180, 5))
