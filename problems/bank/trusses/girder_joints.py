from problems.authoring import Problem, solve, template
from problems.drawings.trusses import loaded
from problems.methods.truss_joints import by_joints
from problems.methods.trusses import draw_girder


@template("trusses.girder-joints", title="A girder truss by the method of joints", level=2)
def girder_joints(p: Problem) -> None:
    truss = draw_girder(p)
    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} truss carries a footbridge. It is pinned at {truss.pin} and rests on a roller at"
        f" {truss.roller}. Ignore its own weight. Use the method of joints to find the forces in the members named."
    )

    reaction = truss.left_reaction()
    forces = by_joints(truss, {truss.pin: reaction}, count=3)

    result = solve(p.model(truss.model()))
    p.ask(reaction, f"Reaction at {truss.pin}", sign="upward positive", key=result.reactions[truss.pin][1])
    found = list(forces)
    for name in [found[0], p.choose("member", found[1:4]), *found[4:]]:
        p.ask(forces[name], f"Force in {name}", sign="tension positive", key=result.force(name[0], name[1]))
