from problems.authoring import Problem, listed, solve, template
from problems.drawings.trusses import loaded
from problems.methods.truss_forms import triangle, wall_bracket
from problems.methods.truss_joints import by_joints
from problems.methods.truss_reactions import by_moments
from problems.methods.trusses import Force, ask_force


@template("trusses.bracket", title="A triangular truss or a wall bracket", level=1)
def bracket(p: Problem) -> None:
    on_wall = p.choose("type", {"wall bracket": True, "triangle": False})
    truss = wall_bracket(p) if on_wall else triangle(p)
    load = p.draw("P", "kN", 4, 30, us=0.25)
    truss.loads = [Force("C", load)]

    truss.name_dimensions()
    reactions = [] if on_wall else [by_moments(truss, "A")]
    forces = by_joints(truss, reactions)

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} carries a hoist at C, which pulls down with a force of {load}. The {truss.name}"
        f" {truss.held}. Ignore the weight of the bars. Find {'' if on_wall else 'the reaction at A and '}the forces in"
        f" {listed(list(forces))}."
    )

    result = solve(p.model(truss.model()))
    for reaction in reactions:
        p.ask(reaction.size, "Reaction at A", sign="upward positive", key=result.reactions["A"][1])
    for force in forces.values():
        ask_force(p, force, result)
