from problems.authoring import Problem, listed, solve, template, total
from problems.drawings.trusses import left_of_cut, loaded
from problems.methods.trusses import draw_girder


@template("trusses.girder-sections", title="A girder truss by the method of sections", level=2)
def girder_sections(p: Problem) -> None:
    truss = draw_girder(p)
    grid, h = truss.grid, truss.height
    inner = [name for name in truss.members if not {truss.pin, truss.roller} & set(name)]
    diagonal = p.choose(
        "diagonal", [name for name in inner if all(a != b for a, b in zip(grid[name[0]], grid[name[1]], strict=True))]
    )
    low, high = diagonal[0], diagonal[1]
    kept = [joint for joint in grid if grid[joint][0] < (grid[low][0] + grid[high][0]) / 2]
    bottom, top = (name for name in truss.members if name != diagonal and len(set(name) & set(kept)) == 1)

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} truss carries a pipe bridge. It is pinned at {truss.pin} and rests on a roller at"
        f" {truss.roller}. Ignore its own weight. Use one cut to find the forces in {listed([top, diagonal, bottom])}."
    )

    reaction = truss.left_reaction()
    loads = {joint: load for joint, load in truss.loads.items() if joint in kept}
    p.show(
        "Cut the three members, keep the left part, and take each to be in tension.",
        left_of_cut(truss, kept, [top, diagonal, bottom]),
    )
    forgot = "The loads on the part that you kept belong in its equations, as well as the reaction."

    def chord(name: str, centre: str, sign: int) -> None:
        of_reaction = reaction * truss.run(truss.pin, centre)
        why = f"The other two cut members meet at {centre}, so take moments there, clockwise positive."
        moment = p.step(
            f"M_{centre}",
            why,
            of_reaction - total(load * truss.run(joint, centre) for joint, load in loads.items()),
            "kN*m",
        )
        force = p.step(f"F_{name}", "", sign * moment / h, "kN")
        p.ask(force, f"Force in {name}", sign="tension positive", key=result.force(name[0], name[1]))
        if loads:
            p.mistake(moment, of_reaction, forgot)

    result = solve(p.model(truss.model()))
    p.ask(reaction, f"Reaction at {truss.pin}", sign="upward positive", key=result.reactions[truss.pin][1])
    chord(top, low, -1)
    chord(bottom, high, 1)
    _, lift = truss.direction(*((low, high) if low in kept else (high, low)))
    shear = p.step(
        "V",
        "The chords are level, so the diagonal alone balances the net upward force.",
        reaction - total(loads.values()),
        "kN",
    )
    force = p.step(f"F_{diagonal}", "", -shear / lift, "kN")
    p.ask(force, f"Force in {diagonal}", sign="tension positive", key=result.force(low, high))
    p.mistake(force, shear if lift < 0 else -shear, "That is the vertical component of the diagonal's force.")
    if loads:
        p.mistake(shear, reaction, forgot)
