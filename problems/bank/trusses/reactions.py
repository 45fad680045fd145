import math

from problems.authoring import Problem, solve, sqrt, template, total
from problems.drawings.trusses import free_body, loaded
from problems.methods.truss_forms import draw_loads, girder, lower_joints, roof, tower, upper_joints
from problems.methods.truss_reactions import by_moments, by_resolving
from problems.methods.trusses import LEFT, RIGHT, Force


@template("trusses.reactions", title="Reactions of a truss under vertical and side loads", level=1)
def reactions(p: Problem) -> None:
    form = p.choose("type", ["Warren", "Pratt", "roof", "tower"])
    if form == "tower":
        truss = tower(p, p.choose("storeys", [2, 3]))
        windward = [joint for joint in upper_joints(truss) if truss.grid[joint][0] == 0]
        carrying, way = [windward[-1], upper_joints(truss)[-1]], RIGHT
    else:
        truss = roof(p, "Howe", 4) if form == "roof" else girder(p, form, 3 if form == "Warren" else 4)
        windward = upper_joints(truss)[: 2 if form == "roof" else 1]
        carrying = upper_joints(truss)[1:] if form == "roof" else p.sample("loaded", lower_joints(truss)[1:-1], 2)
        way = p.choose("wind", {"from the left": RIGHT, "from the right": LEFT})
    truss.loads = draw_loads(p, carrying, 10, 40, 2)
    truss.loads += [Force(joint, p.draw(f"Q_{joint}", "kN", 4, 16), way) for joint in windward]
    (roller,) = truss.rollers

    p.say(
        f"A {truss.name} carries the vertical loads shown, and a horizontal wind load. It {truss.held}, which runs on a"
        f" level surface.{truss.remark} Ignore its own weight. Find the reactions."
    )

    p.show("Replace the supports: the pin gives two components, and the roller one.", free_body(truss))
    at_roller = by_moments(truss, roller)
    p.require(at_roller.size > 0, "the truss must press on its roller")
    vertical = by_resolving(truss, at_roller, "V").size
    sideways = total(-load.size * load.way.x for load in truss.loads)
    horizontal = p.step("H_A", "Resolve horizontally. The roller cannot help, so the pin takes it all.", sideways, "kN")
    size = p.step("R_A", "Combine the pin's two components.", sqrt(horizontal**2 + vertical**2), "kN")
    p.mistake(horizontal, sideways / 2, "A roller on a level surface takes no horizontal force.")
    p.mistake(size, abs(horizontal) + abs(vertical), "Components at right angles combine by Pythagoras.")
    p.figure(loaded(truss))

    found = solve(p.model(truss.model())).reactions
    p.ask(at_roller.size, f"Reaction at {roller}", sign="upward positive", key=found[roller][1])
    p.ask(vertical, "Vertical reaction at A", sign="upward positive", key=found["A"][1])
    p.ask(horizontal, "Horizontal reaction at A", sign="positive to the right", key=found["A"][0])
    p.ask(size, "Size of the resultant reaction at A", key=math.hypot(*found["A"]))
