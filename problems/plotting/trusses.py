"""A truss, with each member marked by its force."""

from engine.truss import Truss, TrussResult
from problems.figures import DASHED, REACTION, Figure, Pen
from problems.plotting.common import MAX_LABELLED, WIDTH, arrow, flat, unit_of
from problems.working.text import number

# Weight tells them apart in black and white.
_TENSION = Pen(REACTION.colour, 1.5)
_COMPRESSION = Pen("#9a4a00", 4)


def plot_truss(truss: Truss, result: TrussResult) -> Figure:
    joints = {name: flat(place) for name, place in truss.joints.items()}
    labelled = len(truss.members) <= MAX_LABELLED
    width = min(max(WIDTH, 34 * len(truss.members)), 2 * WIDTH)
    figure = Figure(joints.values(), "The truss, with the force in each member.", width, 420)
    for name, support in truss.supports.items():
        if support.type == "roller":
            figure.roller(joints[name], support.angle % 180)
        else:
            figure.pin(joints[name])
    for one, other in truss.members:
        force = result.force(one, other)
        figure.line([joints[one], joints[other]], _TENSION if force > 0 else _COMPRESSION if force else DASHED)
        if labelled and joints[one] != joints[other]:
            text = f"{number(abs(force))} {'T' if force > 0 else 'C'}" if force else "0"
            left, right = sorted((joints[one], joints[other]))
            figure.label_along(left, right, text, pen=_COMPRESSION if force < 0 else _TENSION)
    middle = sum(y for _, y in joints.values()) / len(joints)
    for name, load in truss.loads.items():
        # The arrow stands outside the truss.
        pull = (joints[name][1] < middle and name not in truss.supports) == (flat(load)[1] < 0)
        arrow(figure, truss, joints[name], load, pull=pull, labelled=labelled)
    for name, reaction in result.reactions.items():
        below = figure.offset(joints[name], 0, -28)
        arrow(figure, truss, below, reaction, pull=flat(reaction)[1] < 0, labelled=labelled, pen=REACTION)
    for name, place in joints.items() if labelled else ():
        figure.joint(place)
        figure.label(place, name, 120 if place[1] > middle else 225, gap=8)
    figure.caption(f"Forces in {unit_of(truss, 'N')}. Thin: tension (T). Thick: compression (C). Dashed: none.")
    return figure
