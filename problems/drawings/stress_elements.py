"""The stress at a point: square elements, the wedge under an oblique plane, and Mohr's circle."""

import math
from typing import NamedTuple

from problems.authoring import Figure, Quantity
from problems.figures import DASHED, LOAD, REACTION, THIN, Pen, Point
from problems.figures.plane import bearing

HALF_SIDE = 48
_MOHR_RADIUS = 95
_MOHR_WIDTH = 320
_SHEAR_GAP = 8  # between a face and the arrow that runs along it


class FaceStress(NamedTuple):
    """A stress to draw. Only the sign of `value` matters, and 0 draws nothing."""

    value: float
    text: str = ""


NONE = FaceStress(0)


def sized(stress: Quantity) -> FaceStress:
    """Labelled with its size, since the arrow shows its sign."""
    return FaceStress(float(stress), f"{stress:size}")


def _normal_arrow(figure: Figure, face: Point, outward: float, stress: FaceStress, pen: Pen = LOAD) -> None:
    if stress.value:
        near = figure.toward(face, outward, _SHEAR_GAP + 6)
        figure.force(near, outward if stress.value > 0 else outward + 180, pull=stress.value > 0, length=34, pen=pen)
        figure.label(figure.toward(near, outward, 34), stress.text, outward, gap=4, pen=pen)


def _shear_arrow(figure: Figure, face: Point, outward: float, along: float, text: str, pen: Pen = LOAD) -> None:
    tip = figure.toward(figure.toward(face, outward, _SHEAR_GAP), along, 32)
    figure.force(tip, along, length=64, pen=pen)
    figure.label(figure.toward(tip, outward, 4), text, outward, gap=4, pen=pen)


def element(figure: Figure, on_x: FaceStress, on_y: FaceStress, shear: FaceStress = NONE, angle: float = 0) -> None:
    """A square at the origin of a sketch, turned by `angle`. Positive shear acts along +y on its +x face."""
    angle = float(angle)
    figure.shape([figure.toward((0, 0), angle + corner, HALF_SIDE * math.sqrt(2)) for corner in (45, 135, 225, 315)])
    sense = 1 if shear.value > 0 else -1
    for turn, stress, shear_turn in ((0, on_x, 90), (90, on_y, -90), (180, on_x, 90), (270, on_y, -90)):
        outward = angle + turn
        face = figure.toward((0, 0), outward, HALF_SIDE)
        _normal_arrow(figure, face, outward, stress if turn < 180 else FaceStress(stress.value))
        if shear.value:
            _shear_arrow(figure, face, outward, outward + sense * shear_turn, shear.text if turn == 0 else "")


def given_element(sx: Quantity, sy: Quantity, txy: Quantity) -> Figure:
    figure = Figure.sketch(f"A square element, with x to the right and y up, under {sx:=}, {sy:=} and {txy:=}.")
    element(figure, sized(sx), sized(sy), sized(txy))
    figure.axes((-125, -95))
    return figure


def principal_element(first: Quantity, second: Quantity, angle: float) -> Figure:
    figure = Figure.sketch(f"The element turned to its principal axes carries {first:=} and {second:=}, and no shear.")
    element(figure, FaceStress(first, f"{first:s}"), FaceStress(second, f"{second:s}"), angle=angle)
    figure.line([(HALF_SIDE - 8, 0), (0, 0), figure.toward((0, 0), angle, HALF_SIDE)], DASHED)
    figure.angle((0, 0), 0, angle, "", radius=26)
    figure.label(figure.toward((0, 0), 0, 14), "θ_p", 270 if angle > 0 else 90, gap=4)
    return figure


def wedge(normal: float) -> Figure:
    """The corner of an element under a plane whose `normal` points upwards, with every stress drawn positive."""
    normal = float(normal)
    figure = Figure.sketch(
        "A wedge cut from the element along the plane. Its square faces carry σ_x, σ_y and τ_xy, and its sloping face"
        " σ_n and τ_nt. All are drawn in their positive directions."
    )
    side = 1 if normal < 90 else -1  # the way that the sloping face looks
    width, height = 170 * math.sin(math.radians(normal)), 170 * abs(math.cos(math.radians(normal)))
    figure.shape([(0, 0), (side * width, 0), (0, height)])
    upright, base, slope = (0, height / 2), (side * width / 2, 0), (side * width / 2, height / 2)
    _normal_arrow(figure, upright, 90 + 90 * side, FaceStress(1, "σ_x"))
    _shear_arrow(figure, upright, 90 + 90 * side, -90 * side, "τ_xy")
    _normal_arrow(figure, base, 270, FaceStress(1, "σ_y"))
    _shear_arrow(figure, base, 270, 180, "τ_xy")
    _normal_arrow(figure, slope, normal, FaceStress(1, "σ_n"), REACTION)
    _shear_arrow(figure, slope, normal, normal + 90, "τ_nt", REACTION)
    return figure


def mohr_circle(sx: float, sy: float, txy: float) -> Figure:
    """Shear is plotted downwards, so that the circle turns the same way as the element."""
    sx, sy, txy = float(sx), float(sy), float(txy)
    centre, radius = (sx + sy) / 2, math.hypot((sx - sy) / 2, txy)
    left, right = min(centre - radius, 0), max(centre + radius, 0)
    figure = Figure(
        [(left, -radius), (right, radius)],
        "Mohr's circle, with centre C, has the points X and Y at the ends of a diameter. It cuts the σ axis at σ_1 on"
        " the right and σ_2 on the left.",
        width=_MOHR_WIDTH,
        height=2 * _MOHR_RADIUS,
    )
    figure.circle((centre, 0), radius, fill="", pen=Pen(REACTION.colour, 1.6))
    for start, direction, length, name in (
        (figure.offset((left, 0), -14, 0), 0, (right - left) / figure.px + 52, "σ"),
        (figure.offset((0, radius), 0, 8), 270, 2 * radius / figure.px + 30, "τ"),
    ):
        figure.force(start, direction, pull=True, length=length, pen=THIN)
        figure.label(figure.toward(start, direction, length), name, direction, gap=4)
    figure.line([(sx, -txy), (sy, txy)])
    to_x = bearing((centre, 0), (sx, -txy))
    for point, name, toward in (
        ((sx, -txy), "X", to_x),
        ((sy, txy), "Y", to_x + 180),
        ((centre + radius, 0), "σ_1", 45 if txy > 0 else -45),
        ((centre - radius, 0), "σ_2", 225 if txy > 0 else 135),
        ((centre, 0), "C", 90 if txy > 0 else 270),
    ):
        figure.dot(point)
        figure.label(point, name, toward)
    figure.angle((centre, 0), to_x, 0, "", radius=20)
    figure.caption("The arc at C is 2θ_p")
    return figure
