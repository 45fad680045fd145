from itertools import pairwise

from problems.authoring import Problem, solve, template
from problems.drawings.trusses import loaded
from problems.drawn_parts.free_body.asking import Outline, ask_free_body, on_joint
from problems.methods.truss_forms import cantilever, draw_girder, draw_loads, pitched_roof, upper_joints
from problems.methods.truss_joints import by_joints
from problems.methods.truss_reactions import by_moments
from problems.methods.trusses import PlaneTruss, ask_force, member


@template("trusses.free-body-joint", title="Draw the free-body diagram of a joint", level=1)
def free_body_joint(p: Problem) -> None:
    truss = _loaded_truss(p)
    if not truss.on_wall and p.choose("roller", ["right", "left"]) == "left":
        truss.pins, truss.rollers = truss.rollers, truss.pins
    # One of the first joints that the method of joints reaches, so that the working stays short.
    order = _solving_order(truss)
    joint = p.choose("joint", order[:4])

    model = p.model(truss.model())
    outline = Outline.joint(model, joint)
    actions = on_joint(model, joint, outline)
    p.prefer(not any(action.idle for action in actions), "every member at the joint should carry a force")
    lines = sorted([0, 90, 180, *(guide.angle for guide in outline.guides)])
    p.prefer(all(b - a >= 12 for a, b in pairwise(lines)), "no two slopes should be alike enough for a hand to confuse")
    asked = p.choose("member", [member(joint, other) for other in truss.neighbours(joint)])

    p.figure(loaded(truss))
    p.say(f"A pin-jointed {truss.name} {truss.held}.{truss.remark} It carries the loads shown. Ignore its own weight.")
    p.say(f"Draw the free-body diagram of joint {joint}. Then use the method of joints to find the force in {asked}.")

    ask_free_body(p, outline, actions)
    if truss.pitch is None:
        truss.name_dimensions()
    reactions = [] if truss.on_wall else [by_moments(truss, truss.supports[0])]
    reached = min(order.index(end) for end in asked if end in order)
    ask_force(p, by_joints(truss, reactions, reached + 1)[asked], solve(model))


def _loaded_truss(p: Problem) -> PlaneTruss:
    form = p.choose("form", ["girder", "girder", "roof", "cantilever"])
    if form == "girder":
        return draw_girder(p)
    if form == "roof":
        truss = pitched_roof(p, p.choose("type", ["king-post", "Fink"]))
        truss.loads = draw_loads(p, upper_joints(truss), 4, 12, 1)
    else:
        truss = cantilever(p, p.choose("panels", [2, 3]))
        truss.loads = draw_loads(p, "AC", 4, 20, 1)
    return truss


def _solving_order(truss: PlaneTruss) -> list[str]:
    """The joints as `by_joints` takes them, when only the reaction at the left is known."""
    closed = truss.supports if truss.on_wall else truss.supports[1:]
    waiting = sorted(set(truss.grid) - set(closed), key=truss.grid.__getitem__)
    order: list[str] = []
    while ready := [joint for joint in waiting if 1 <= len(set(truss.neighbours(joint)) - set(order)) <= 2]:
        order.append(ready[0])
        waiting.remove(ready[0])
    return order
