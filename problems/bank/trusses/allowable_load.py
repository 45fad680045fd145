from problems.authoring import Problem, greatest, least, solve, template
from problems.drawings.trusses import loaded
from problems.methods.truss_forms import cantilever, girder, triangle, wall_bracket
from problems.methods.truss_joints import by_joints
from problems.methods.truss_reactions import by_moments
from problems.methods.trusses import Force


@template("trusses.allowable-load", title="The greatest load on a truss", level=3)
def allowable_load(p: Problem) -> None:
    form = p.choose("type", ["triangle", "wall bracket", "cantilever", "Warren"])
    if form == "Warren":
        truss, joint = girder(p, "Warren", 2), p.choose("loaded", "BDE")
    elif form == "cantilever":
        truss, joint = cantilever(p, 2), "A"
    else:
        truss, joint = triangle(p) if form == "triangle" else wall_bracket(p), "C"
    in_tension = p.draw("T_allow", "kN", 30, 120, step=5, us=1)
    in_compression = p.draw("C_allow", "kN", 0.5 * in_tension, 0.9 * in_tension, step=5, us=1)
    trial = p.given("P", "kN", 1, us=1)
    truss.loads = [Force(joint, trial)]

    p.figure(loaded(truss, "s"))
    p.say(
        f"A pin-jointed {truss.name} carries a hoist, which pulls down at {joint} with a force P. The {truss.name}"
        f" {truss.held}.{truss.remark} No member may carry more than {in_tension:=} in tension, or more than"
        f" {in_compression:=} in compression. Ignore the weight of the members."
    )
    p.say(f"Find the greatest tension and compression in the members when {trial:=}, and so the greatest allowable P.")

    truss.name_dimensions()
    forces = by_joints(truss, [] if truss.on_wall else [by_moments(truss, "A")])
    tie, strut = max(forces, key=forces.__getitem__), min(forces, key=forces.__getitem__)
    tension = p.step("F_t", f"No member has more tension than {tie}.", forces[tie], "kN")
    compression = p.step("F_c", f"No member has more compression than {strut}.", -forces[strut], "kN")
    why = "Every force grows in proportion to the load. The tension reaches its limit under the load"
    by_tension = p.step("P_t", why, trial * in_tension / tension, "kN")
    by_compression = p.step(
        "P_c", "The compression reaches its limit under", trial * in_compression / compression, "kN"
    )
    allowed = p.step(
        "P_max", "Both limits must hold, so the smaller load governs.", least(by_tension, by_compression), "kN"
    )
    p.mistake(allowed, greatest(by_tension, by_compression), "That load meets one limit but breaks the other.")

    found = solve(p.model(truss.model())).members.values()
    used = max(force / float(in_tension) if force > 0 else -force / float(in_compression) for force in found)
    p.ask(tension, f"Greatest tension when {trial:=}", key=max(found))
    p.ask(compression, f"Size of the greatest compression when {trial:=}", key=-min(found))
    p.ask(allowed, "Greatest allowable load", key=float(trial) / used)
