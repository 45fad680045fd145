"""Trusses: whole, cut, and a joint at a time."""

import math
from collections.abc import Collection, Sequence

from problems.figures import REACTION, Figure, Pen, Point
from problems.methods.trusses import GridTruss, member

_MEMBER = Pen(width=2)
_CUT_AWAY = Pen(REACTION.colour, 0.7, "2 3")
_JOINT_RADIUS = 3.5


def loaded(truss: GridTruss) -> Figure:
    joints = truss.joints
    figure = Figure(joints.values(), truss.description, width=320, height=120)
    figure.pin(joints[truss.pin])
    figure.roller(joints[truss.roller])
    _frame(figure, truss, joints, "")
    bottom = [
        figure.offset(place, 0, -58 if name in truss.loads else -26) for name, place in joints.items() if not place[1]
    ]
    figure.dimensions("below", bottom, [truss.panel] * (len(bottom) - 1), gap=78)
    foot = figure.offset(joints[truss.roller], 4, 0)
    figure.dimensions("right", [foot, max(joints.values(), key=lambda place: place[::-1])], [truss.height])
    return figure


def left_of_cut(truss: GridTruss, kept: Collection[str], cut: Sequence[str]) -> Figure:
    """The `kept` joints, with a pull in each `cut` member."""
    joints = truss.joints
    shown = {joint for name in cut for joint in name} | set(kept)
    description = "The part to the left of the cut, with its reaction, its loads, and a pull in each cut member."
    figure = Figure([joints[joint] for joint in shown], description, width=300, height=100)
    for name in cut:
        start, end = sorted(name, key=lambda joint: joint not in kept)
        figure.line([joints[start], joints[end]], _CUT_AWAY)
        reach = math.dist(joints[start], joints[end]) / figure.px
        figure.force(
            joints[start],
            _bearing(joints[start], joints[end]),
            f"F_{name}",
            pull=True,
            length=0.55 * reach,
            pen=REACTION,
        )
    for joint in sorted(shown - set(kept)):
        figure.dot(joints[joint], radius=2)
        figure.label(joints[joint], joint, 0)
    figure.force(figure.offset(joints[truss.pin], 0, -_JOINT_RADIUS), 90, f"R_{truss.pin}", length=34, pen=REACTION)
    _frame(figure, truss, {joint: place for joint, place in joints.items() if joint in kept}, "s")
    return figure


def joint_free_body(truss: GridTruss, joint: str) -> Figure:
    joints, others = truss.joints, truss.neighbours(joint)
    figure = Figure.sketch(f"Joint {joint} alone, with each member pulling away from it.")
    for other in others:
        figure.force(
            (0, 0),
            _bearing(joints[joint], joints[other]),
            f"F_{member(joint, other)}",
            pull=True,
            length=46,
            pen=REACTION,
        )
    if joint in truss.loads:
        figure.force((0, 0), 270, f"{truss.loads[joint]:s}", pull=True, length=36)
    if joint in (truss.pin, truss.roller):
        figure.force((0, -_JOINT_RADIUS), 90, f"R_{joint}", length=34)
    figure.joint((0, 0))
    figure.label((0, 0), joint, 135 if joints[joint][1] else 225, gap=8)
    return figure


def _frame(figure: Figure, truss: GridTruss, joints: dict[str, Point], load_format: str) -> None:
    for name in truss.members:
        if set(name) <= set(joints):
            figure.line([joints[name[0]], joints[name[1]]], _MEMBER)
    for name, place in joints.items():
        if name in truss.loads:
            figure.force(place, 270, format(truss.loads[name], load_format), pull=True, length=36)
        figure.joint(place)
        toward = 90 if place[1] else {truss.pin: 150, truss.roller: 50}.get(name, 225)
        figure.label(place, name, toward, gap=7)


def _bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
