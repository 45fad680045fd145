from problems.authoring import Problem, listed, solve, template
from problems.drawings.trusses import loaded
from problems.methods.truss_forms import draw_girder
from problems.methods.truss_reactions import by_moments
from problems.methods.truss_sections import by_section
from problems.methods.trusses import ask_force


@template("trusses.girder-sections", title="A girder truss by the method of sections", level=2)
def girder_sections(p: Problem) -> None:
    truss = draw_girder(p)
    grid = truss.grid
    inner = [name for name in truss.members if not set(truss.supports) & set(name)]
    diagonal = p.choose(
        "diagonal", [name for name in inner if all(a != b for a, b in zip(grid[name[0]], grid[name[1]], strict=True))]
    )
    middle = (grid[diagonal[0]][0] + grid[diagonal[1]][0]) / 2
    left = {joint for joint in grid if grid[joint][0] < middle}
    bottom, top = (name for name in truss.members if name != diagonal and len(set(name) & left) == 1)
    cut = [top, bottom, diagonal]

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} carries a pipe bridge. It {truss.held}.{truss.remark} Ignore its own weight. Find"
        f" the reaction at A, then use one cut to find the forces in {listed(cut)}."
    )

    truss.name_dimensions()
    reaction = by_moments(truss, "A")
    forces = by_section(truss, cut, reaction)

    result = solve(p.model(truss.model()))
    p.ask(reaction.size, "Reaction at A", sign="upward positive", key=result.reactions["A"][1])
    for name in cut:
        ask_force(p, forces[name], result)
