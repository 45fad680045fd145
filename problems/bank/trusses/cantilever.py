from problems.authoring import Problem, listed, solve, template
from problems.drawings.trusses import loaded
from problems.methods import truss_forms
from problems.methods.truss_joints import by_joints
from problems.methods.trusses import ask_force


@template("trusses.cantilever", title="A cantilever truss, from the tip inwards", level=2)
def cantilever(p: Problem) -> None:
    count = p.choose("panels", [2, 3])
    truss = truss_forms.cantilever(p, count)
    truss.loads = truss_forms.draw_loads(p, "ACE"[:count], 4, 20, 1)

    truss.name_dimensions()
    p.note("Only two members meet at the tip, so start there and work toward the wall. No reaction is needed.")
    forces = by_joints(truss, count=3)
    found = list(forces)
    asked = found[:2] + found[-2:]

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} carries the canopy of a loading bay. It {truss.held}.{truss.remark} Ignore its own"
        f" weight. Use the method of joints to find the forces in {listed(asked)}."
    )

    result = solve(p.model(truss.model()))
    for name in asked:
        ask_force(p, forces[name], result)
