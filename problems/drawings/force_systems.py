"""Forces with their angles or slopes marked, and the resultants that replace them."""

import math
from collections.abc import Sequence

from problems.figures import DASHED, LOAD, REACTION, THIN, WHITE, Figure, Pen, Point
from problems.figures.plane import bearing
from problems.methods.aims import Aim, Force

ORIGIN = (0.0, 0.0)
COMPONENT = Pen(LOAD.colour, 1.2)


def polar(length: float, angle: float, start: Point = ORIGIN) -> Point:
    turn = math.radians(angle)
    return float(start[0]) + float(length) * math.cos(turn), float(start[1]) + float(length) * math.sin(turn)


def draw_force(
    figure: Figure, force: Force, text: object = None, *, pull: bool = True, length: float = 72, pen: Pen = LOAD
) -> None:
    """The arrow, with its angle or its slope triangle. It is labelled with its size unless `text` is given."""
    length = length if force.aim.turn or length > 72 else min(length, 46)
    figure.force(force.at, force.aim.angle, force.size if text is None else text, pull=pull, length=length, pen=pen)
    outward = force.aim if pull else force.aim.opposite()
    if outward.acute is not None:
        figure.angle(force.at, outward.axis, outward.angle, outward.acute, radius=0.38 * length, reference=True)
    elif outward.slope:
        slope_triangle(figure, figure.toward(force.at, outward.angle, length - 48), outward)


def slope_triangle(figure: Figure, start: Point, aim: Aim, hypotenuse: float = 34) -> None:
    """A small right-angled triangle on a line that leaves `start`, on the side away from the axis of `aim`."""
    assert aim.slope
    across, along = aim.slope
    sideways = aim.axis + 90 * aim.turn
    short, long = (hypotenuse * side / math.hypot(across, along) for side in aim.slope)
    corner = figure.toward(start, sideways, short)
    figure.line([start, corner, figure.toward(corner, aim.axis, long)], THIN)
    figure.label(figure.toward(start, sideways, 0.8 * short), across, aim.axis + 180, gap=3)
    figure.label(figure.toward(corner, aim.axis, 0.4 * long), along, sideways, gap=3)


def star(forces: Sequence[Force], description: str, resultant: Force | None = None) -> Figure:
    """Forces that pull on a ring at the origin."""
    figure = Figure.sketch(description)
    taken = {force.aim.axis % 360 for force in forces if not force.aim.turn}
    for axis in {0, 90, 180, 270} - taken:
        figure.line([ORIGIN, polar(104, axis)], THIN)
    figure.axes((160, -150), 26, 26)
    for force in forces:
        pen = REACTION if force is resultant else LOAD
        draw_force(figure, force, "", length=120, pen=pen)
        # Beyond the tip, which leaves the space between the arrows for their angles.
        figure.label(polar(120, force.aim.angle), f"{force.size:=}", force.aim.angle, gap=4, pen=pen)
    figure.circle(ORIGIN, 6, fill=WHITE)
    return figure


def from_components(x: float, y: float, name: str = "R") -> Figure:
    """A force as the diagonal of its components, with its direction θ from +x."""
    angle = bearing(ORIGIN, (x, y)) % 360
    tip = polar(130, angle)
    figure = Figure.sketch(f"{name} is the diagonal of the rectangle on {name}_x and {name}_y, at θ from +x.")
    figure.line([(tip[0], 0), tip, (0, tip[1])], DASHED)
    for axis, part, way in (("x", tip[0], 0), ("y", tip[1], 90)):
        if abs(part) > 1:
            figure.force(ORIGIN, way + 180 * (part < 0), f"{name}_{axis}", pull=True, length=abs(part), pen=COMPONENT)
    figure.force(ORIGIN, angle, name, pull=True, length=130, pen=REACTION)
    figure.angle(ORIGIN, 0, angle, "θ", radius=20 if angle > 90 else 30, reference=True)
    return figure


def line_of_action(x: float, y: float, moment: float, about: str = "O") -> Figure:
    """The force with components `x` and `y` that has `moment` about the origin: its arm and its intercepts."""
    x, y, moment = float(x), float(y), float(moment)
    on_x, on_y = (moment / y, 0.0), (0.0, -moment / x)
    foot = (moment * y / (x * x + y * y), -moment * x / (x * x + y * y))
    description = f"The line of R passes at a perpendicular distance d from {about}, and cuts the axes at x_R and y_R."
    figure = Figure([ORIGIN, on_x, on_y], description, width=190, height=170)
    figure.line([on_x, ORIGIN, on_y], THIN)
    figure.axes(ORIGIN, max(on_x[0], 0) / figure.px + 40, max(on_y[1], 0) / figure.px + 40)
    figure.line([on_x, on_y], DASHED)
    leaving = max(on_x, on_y, key=lambda point: point[0] * x + point[1] * y)
    figure.force(leaving, bearing(ORIGIN, (x, y)), "R", pull=True, length=56, pen=REACTION)
    figure.line([ORIGIN, foot])
    figure.label_along(ORIGIN, foot, "d", gap=4)
    figure.label(ORIGIN, about, bearing(foot, ORIGIN))
    for point, name, side in ((on_x, "x_R", 270 if on_y[1] > 0 else 90), (on_y, "y_R", 180 if on_x[0] > 0 else 0)):
        figure.dot(point)
        figure.label(point, name, side)
    return figure
