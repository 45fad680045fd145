"""Trusses: whole, cut, and a joint at a time."""

import math
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from problems.authoring import Quantity, listed
from problems.figures import DASHED, LOAD, REACTION, Figure, Pen, Point
from problems.figures.plane import bearing
from problems.methods.trusses import DOWN, LEFT, RIGHT, UP, Force, PlaneTruss, member
from problems.working.measures import base
from problems.working.text import number

MEMBER = Pen(width=2)
_CUT_AWAY = Pen(REACTION.colour, 0.7, "2 3")
_JOINT_RADIUS = 3.5
_ARROW = 36
_WORDS = {UP: "up", DOWN: "down", LEFT: "to the left", RIGHT: "to the right"}


def described(truss: PlaneTruss, load_format: str = "") -> str:
    """All that the question's figure shows, in words."""
    size, scale = 1.0, "Not to any stated scale"
    if isinstance(first := truss.widths[0], Quantity):
        size = base(first.unit)[0]
        across, up = (listed([str(gap) for gap in gaps]) for gaps in (truss.widths, truss.heights))
        upright = f"Vertical dimensions, from the bottom: {up}" if truss.pitch is None else f"Pitch: {truss.pitch}"
        scale = f"Horizontal dimensions, from the left: {across}. {upright}. In {first.unit}"
    joints = listed([f"{name} ({number(x / size)}, {number(y / size)})" for name, (x, y) in truss.joints.items()])
    loads = listed([f"{size:{load_format}} {_WORDS[way]} at {joint}" for joint, size, way in truss.loads])
    return (
        f"A {truss.name}, which {truss.held}. {scale}, with x to the right and y up, its joints are {joints}. Its"
        f" members are {listed(list(truss.members))}." + (f" It carries {loads}." if loads else "")
    )


def loaded(truss: PlaneTruss, load_format: str = "") -> Figure:
    """The question's figure. A `load_format` of "s" shows the loads' symbols for their sizes."""
    figure = _page(truss, described(truss, load_format))
    draw_supports(figure, truss)
    draw_frame(figure, truss, truss.joints, load_format=load_format, supported=True)
    if isinstance(truss.widths[0], Quantity):
        _dimension(figure, truss, "", 26)
    return figure


def free_body(truss: PlaneTruss) -> Figure:
    """The whole truss in symbols, with an arrow for each reaction component."""
    figure = _page(truss, "The truss off its supports, with two reaction components at a pin and one at a roller.")
    for joint in truss.supports:
        place = truss.joints[joint]
        upward = f"V_{joint}" if joint in truss.pins else f"R_{joint}"
        figure.force(figure.offset(place, 0, -_JOINT_RADIUS), 90, upward, length=_ARROW, pen=REACTION)
        if joint in truss.pins:
            start = figure.offset(place, _JOINT_RADIUS if place[0] else -_JOINT_RADIUS, 0)
            figure.force(start, 0, f"H_{joint}", pull=bool(place[0]), length=_ARROW, pen=REACTION)
    taken = {joint: [0, 180, 270] if joint in truss.pins else [270] for joint in truss.supports}
    draw_frame(figure, truss, truss.joints, taken=taken)
    if isinstance(truss.widths[0], Quantity):
        _dimension(figure, truss, "s", 62)
    return figure


def with_idle(truss: PlaneTruss, idle: Collection[str]) -> Figure:
    figure = _page(truss, f"The truss with its idle members dashed: {listed(list(idle))}.")
    draw_supports(figure, truss)
    draw_frame(figure, truss, truss.joints, load_format="", dashed=idle, supported=True)
    return figure


def displaced(truss: PlaneTruss, moved: Mapping[str, Point]) -> Figure:
    """A mechanism, with its joints `moved` from where they stood."""
    figure = _page(truss, "The truss as it starts to move, with its first position dashed.")
    draw_supports(figure, truss)
    for name in truss.members:
        figure.line([truss.joints[name[0]], truss.joints[name[1]]], DASHED)
    for name in truss.members:
        figure.line([moved[name[0]], moved[name[1]]], MEMBER)
    for place in moved.values():
        figure.joint(place)
    return figure


def cut_free_body(truss: PlaneTruss, kept: Collection[str], cut: Sequence[str], reaction: Force) -> Figure:
    """The `kept` joints, with a pull in each `cut` member."""
    joints = truss.joints
    shown = sorted({joint for name in cut for joint in name} | set(kept))
    description = "The part on one side of the cut, with its reaction, its loads, and a pull in each cut member."
    figure = Figure([joints[joint] for joint in shown], description, width=300, height=150)
    for name in cut:
        start, end = (joints[joint] for joint in sorted(name, key=lambda joint: joint not in kept))
        figure.line([start, end], _CUT_AWAY)
        reach = 0.55 * math.dist(start, end) / figure.px
        figure.force(start, bearing(start, end), f"F_{name}", pull=True, length=reach, pen=REACTION)
    for joint in shown:
        if joint not in kept:
            figure.dot(joints[joint], radius=2)
            figure.label(joints[joint], joint, 0)
    draw_frame(figure, truss, kept, [reaction])
    return figure


def joint_free_body(truss: PlaneTruss, joint: str, reactions: Sequence[Force]) -> Figure:
    figure = Figure.sketch(f"Joint {joint} alone, with each member pulling away from it.")
    taken = _bearings(truss, joint)
    for other, angle in zip(truss.neighbours(joint), taken, strict=True):
        figure.force((0, 0), angle, f"F_{member(joint, other)}", pull=True, length=52, pen=REACTION)
    _finish_joint(figure, truss, joint, (0, 0), taken, reactions, "s")
    return figure


def draw_supports(figure: Figure, truss: PlaneTruss) -> None:
    for joint in truss.pins:
        figure.pin(truss.joints[joint], 0 if truss.on_wall else 90)
    for joint in truss.rollers:
        figure.roller(truss.joints[joint])


def draw_frame(
    figure: Figure,
    truss: PlaneTruss,
    shown: Collection[str],
    reactions: Sequence[Force] = (),
    *,
    load_format: str = "s",
    dashed: Collection[str] = (),
    supported: bool = False,
    taken: Mapping[str, Sequence[float]] | None = None,
) -> None:
    """The `shown` joints, with their loads and the members between them. Labels avoid the `taken` bearings."""
    for name in truss.members:
        if name[0] in shown and name[1] in shown:
            figure.line([truss.joints[name[0]], truss.joints[name[1]]], DASHED if name in dashed else MEMBER)
    for joint in shown:
        bearings = [*_bearings(truss, joint), *(taken or {}).get(joint, ())]
        if supported and joint in truss.supports:
            bearings += [130, 180, 230] if truss.on_wall else [220, 270, 320]
        _finish_joint(figure, truss, joint, truss.joints[joint], bearings, reactions, load_format)


def _page(truss: PlaneTruss, description: str) -> Figure:
    sideways = any(load.way.right for load in truss.loads)
    width = 200 if len(truss.grid) == 3 else 290 if sideways or truss.on_wall else 320
    return Figure(truss.joints.values(), description, width=width, height=190 if len(truss.heights) > 1 else 140)


def _bearings(truss: PlaneTruss, joint: str) -> list[float]:
    return [bearing(truss.joints[joint], truss.joints[other]) for other in truss.neighbours(joint)]


def _side(truss: PlaneTruss, force: Force) -> float:
    """The bearing from its joint on which a force's arrow lies: the one further from the members."""
    if force.way.up and force.joint in truss.supports:
        return 90 if force.way == DOWN else 270
    members = _bearings(truss, force.joint)
    sides = (90, 270) if force.way.up else (180, 0)
    return max(sides, key=lambda side: round(min(abs(math.remainder(side - each, 360)) for each in members)))


def _finish_joint(
    figure: Figure,
    truss: PlaneTruss,
    joint: str,
    place: Point,
    taken: Sequence[float],
    reactions: Sequence[Force],
    load_format: str,
) -> None:
    """Draws a joint's loads and reactions, its pin, and its letter in the widest gap between the `taken` bearings."""
    bearings = [angle % 360 for angle in taken]
    forces = [(load, LOAD, load_format) for load in truss.loads_on(joint)]
    forces += [(reaction, REACTION, "s") for reaction in reactions if reaction.joint == joint]
    for force, pen, style in forces:
        side, pointing = _side(truss, force), bearing((0, 0), force.way[:2]) % 360
        start = figure.toward(place, side, _JOINT_RADIUS)
        figure.force(start, pointing, format(force.size, style), pull=side == pointing, length=_ARROW, pen=pen)
        bearings.append(side)
    figure.joint(place)
    bearings.sort()
    gaps = zip(bearings, [*bearings[1:], bearings[0] + 360], strict=True)
    # A gap under the bottom chord or over the top one is roomier than its angle says.
    outside = 90 if truss.grid[joint][1] else 270
    start_angle, end_angle = max(gaps, key=lambda gap: round(gap[1] - gap[0]) + 30 * (gap[0] <= outside <= gap[1]))
    figure.label(place, joint, (start_angle + end_angle) / 2, gap=10 if forces else 7)


def _dimension(figure: Figure, truss: PlaneTruss, style: str, under_support: float) -> None:
    """The two chains of dimensions. Extension lines start clear of supports and of hanging loads."""
    hanging = {load.joint for load in truss.loads if _side(truss, load) == 270}
    ends = [(truss.joints[name[0]], truss.joints[name[1]]) for name in truss.members]
    feet = []
    for i in range(len(truss.widths) + 1):
        column = [joint for joint, place in truss.grid.items() if place[0] == i]
        if column:
            joint = min(column, key=truss.grid.__getitem__)
            drop = 62 if joint in hanging else under_support if joint in truss.supports else 22
            x, y = truss.joints[joint]
            # Drawn across a level tie, an extension line would pass for a member.
            crosses_tie = y and any(a[1] == b[1] == 0 and min(a[0], b[0]) < x < max(a[0], b[0]) for a, b in ends)
            feet.append(figure.offset((x, 0), 0, -8) if crosses_tie else figure.offset((x, y), 0, -drop))
    floor = min(y for _, y in feet)
    marks = sorted({int(i) for i, _ in truss.grid.values() if i == int(i)})
    texts = [_length(truss.widths[start:end], style) for start, end in pairwise(marks)]
    figure.dimensions("below", feet, texts, gap=20 - floor / figure.px)
    if truss.pitch is not None:
        figure.angle(truss.joints[truss.supports[0]], 0, truss.pitch, f"{truss.pitch:s}", radius=22)
        return
    outermost, clear = (min, -24) if truss.on_wall else (max, 20)
    levels = [[joint for joint, place in truss.grid.items() if place[1] == j] for j in range(len(truss.heights) + 1)]
    sides = [figure.offset(truss.joints[outermost(level, key=truss.grid.__getitem__)], clear, 0) for level in levels]
    figure.dimensions(
        "left" if truss.on_wall else "right", sides, [format(gap, style) for gap in truss.heights], gap=38
    )


def _length(gaps: Sequence[float], style: str) -> str:
    """The label of one dimension, or of several equal ones that have no joint between them."""
    return (f"{len(gaps)} × " if len(gaps) > 1 else "") + format(gaps[0], style)
