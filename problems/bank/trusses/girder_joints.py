from problems.authoring import Problem, listed, solve, template
from problems.drawings.trusses import loaded
from problems.methods.truss_forms import draw_girder
from problems.methods.truss_joints import by_joints
from problems.methods.truss_reactions import by_moments
from problems.methods.trusses import ask_force


@template("trusses.girder-joints", title="A girder truss by the method of joints", level=2)
def girder_joints(p: Problem) -> None:
    truss = draw_girder(p)
    truss.name_dimensions()
    reaction = by_moments(truss, "A")
    forces = by_joints(truss, [reaction], count=3)
    found = list(forces)
    asked = [found[0], p.choose("member", found[1:4]), *found[4:]]

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} carries a footbridge. It {truss.held}.{truss.remark} Ignore its own weight. Find"
        f" the reaction at A, then use the method of joints to find the forces in {listed(asked)}."
    )

    result = solve(p.model(truss.model()))
    p.ask(reaction.size, "Reaction at A", sign="upward positive", key=result.reactions["A"][1])
    for name in asked:
        ask_force(p, forces[name], result)
