from problems.authoring import Problem, listed, solve, template
from problems.drawings.trusses import loaded
from problems.methods.truss_forms import draw_loads, raised_tie, roof, upper_joints
from problems.methods.truss_reactions import by_moments
from problems.methods.truss_sections import by_section, moment_centre
from problems.methods.trusses import ask_force

# For each truss, its cuts: through the top chord, the bottom chord and the web.
CUTS = {
    "Howe": ["HJ BC CH", "JK CD DJ"],
    "Pratt": ["HJ BC BJ", "JK CD CK"],
    "raised tie": ["BC GH CH", "BC AH BH"],
}


@template("trusses.roof-sections", title="A roof truss by the method of sections", level=3)
def roof_sections(p: Problem) -> None:
    form = p.choose("type", list(CUTS))
    truss = raised_tie(p) if form == "raised tie" else roof(p, form, 6)
    truss.loads = draw_loads(p, "BCD" if form == "raised tie" else upper_joints(truss), 4, 16, 1)
    cut = p.choose("cut", CUTS[form]).split()
    centres = {name: centre for name in cut if (centre := moment_centre(truss, name, cut))}
    singled_out = list(centres)[-1]

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} {truss.held}.{truss.remark} Purlins put the loads shown on its joints. Ignore its"
        f" own weight. Find the reaction at A, then use one cut through {listed(cut)} to find their forces."
    )

    truss.name_dimensions()
    reaction = by_moments(truss, "A")
    forces = by_section(truss, cut, reaction)

    result = solve(p.model(truss.model()))
    p.ask(reaction.size, "Reaction at A", sign="upward positive", key=result.reactions["A"][1])
    missed = "The line of another cut member misses that joint, so its force would stay in the equation."
    options = dict.fromkeys(sorted({"A", *"".join(cut)}), missed)
    label = f"About which joint do moments give an equation with the force in {singled_out} as its only unknown?"
    p.ask_choice("centre", label, options, centres[singled_out])
    for name in cut:
        ask_force(p, forces[name], result)
