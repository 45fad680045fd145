from problems.authoring import Problem, listed, solve, template, total
from problems.drawings.space_trusses import joint_in_space, plan_and_elevation
from problems.methods.space_trusses import METHOD, SpaceTruss
from problems.methods.trusses import ask_force

GRID = {"A": (0, 0, 0), "B": (0, 0, 2), "C": (3, 0, 2), "D": (3, 0, 0), "E": (1, 1, 1), "F": (2, 1, 1)}
MEMBERS = ["AE", "BE", "CF", "DE", "DF", "EF"]


@template("trusses.tension-coefficients", title="A space truss by tension coefficients", level=3)
def tension_coefficients(p: Problem) -> None:
    a, b, c = (p.draw(name, "m", low, low + 1, step=0.5, us=1) for name, low in zip("abc", (2, 3, 2), strict=True))
    d, e = (p.draw(name, "m", 2.5, 4, step=0.5, us=1) for name in "de")
    h = p.draw("h", "m", 3, 4.5, step=0.5, us=1)
    on_e, sideways = p.draw("P", "kN", 20, 60, step=2), p.draw("Q", "kN", 6, 24, step=2)
    on_f = p.draw("W", "kN", 10, 40, step=2) if p.choose("loads", [3, 2]) == 3 else 0
    truss = SpaceTruss(p, ([a, b, c], [h], [d, e]), GRID, MEMBERS, {"E": (0, on_e, 0), "F": (0, on_f, sideways)})
    asked = ["CF", "DF", "DE", p.choose("member", ["AE", "BE"])]
    foot = p.choose("foot", "CD")

    loads = [f"{on_e:=} downward at E", *([f"{on_f:=} downward at F"] if on_f else [])]
    acting = listed([*loads, f"{sideways:=} in the positive z direction at F"])
    description = (
        f"A space truss in elevation and plan, with y up. Along x, A and B are at 0, E is {a} further, F {b} beyond E,"
        f" and C and D {c} beyond F. Along z, A and D are at 0, E and F are {d} further, and B and C {e} beyond them. E"
        f" and F are {h} above the others. It carries {acting}."
    )
    p.figure(plan_and_elevation(truss, description))
    p.say(
        f"The space truss shown in elevation and plan has six members: {listed(MEMBERS)}. All its joints are ball"
        f" joints, and A, B, C and D are anchored to level ground. It carries {acting}. Ignore its own weight."
    )
    p.say(f"Use tension coefficients to find the forces in {listed(asked)}, and the vertical reaction at {foot}.")

    p.note(METHOD)
    for joint, why in [("F", "Start at F, where only three members meet."), ("E", "Now E has three unknowns left.")]:
        p.show(why, joint_in_space(truss, joint))
        truss.solve_joint(joint)
    vertical = {}
    for each in truss.feet:
        pulls = total(t for name, t in truss.coefficients.items() if each in name)
        why = f"Every leg rises by {h:=}, so it pulls its foot up with h t. The ground balances that." * (each == "A")
        vertical[each] = p.step(f"V_{each}", why, -h * pulls, "kN")
    p.note("As a check, the four vertical reactions add up to the downward load.")
    if foot == "D":
        p.mistake(vertical["D"], -h * truss.coefficients["DF"], "Two members meet at D, and both bear on its support.")

    result = solve(p.model(truss.model()))
    for name in asked:
        ask_force(p, truss.forces[name], result)
    p.ask(vertical[foot], f"Vertical reaction at {foot}", sign="upward positive", key=result.reactions[foot][1])
