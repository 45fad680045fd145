from problems.authoring import Problem, listed, solve, template
from problems.drawings.trusses import loaded
from problems.methods.truss_forms import draw_loads, pitched_roof, upper_joints
from problems.methods.truss_joints import by_joints
from problems.methods.truss_reactions import by_moments, by_resolving
from problems.methods.trusses import ask_force


@template("trusses.roof-joints", title="A roof truss by the method of joints", level=2)
def roof_joints(p: Problem) -> None:
    form = p.choose("type", ["king-post", "Fink", "Howe"])
    truss = pitched_roof(p, form)
    left, right = truss.supports
    if p.choose("roller", ["right", "left"]) == "left":
        truss.pins, truss.rollers = [right], [left]
    truss.loads = draw_loads(p, upper_joints(truss), 4, 12, 1)
    if form != "Howe" and p.choose("eaves", ["loaded", "bare"]) == "loaded":
        truss.loads = [*draw_loads(p, left, 2, 4, 1), *truss.loads, *draw_loads(p, right, 2, 4, 1)]

    reaction = by_moments(truss, left)
    count = p.choose("joints", [3, 5] if form == "king-post" else [3])
    # Five joints reach the far support, whose reaction then checks the working.
    if count == 5:
        by_resolving(truss, reaction)
    forces = by_joints(truss, [reaction], count)
    if count == 5:
        p.note(f"As a check, the vertical component of the rafter's force balances the other forces at {right}.")
    # The two members at the support, and the last two that the working reaches.
    found = list(forces)
    asked = found[:2] + found[-2:]

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} {truss.held}.{truss.remark} Purlins put the loads shown on its joints. Ignore its"
        " own weight."
    )
    p.say(f"Find the reaction at {left}, then use the method of joints to find the forces in {listed(asked)}.")

    result = solve(p.model(truss.model()))
    p.ask(reaction.size, f"Reaction at {left}", sign="upward positive", key=result.reactions[left][1])
    for name in asked:
        ask_force(p, forces[name], result)
