from dataclasses import replace

from problems.authoring import Problem, Tolerance, solve, template, total
from problems.drawings.trusses import loaded, with_idle
from problems.methods.truss_forms import draw_loads, girder, lower_joints, roof
from problems.methods.truss_inspection import by_inspection

FORCE, NO_FORCE = "It carries a force", "It carries no force"
OPTIONS = {
    FORCE: "Look at the joint at each of its ends, after rubbing out any members that you know to be idle.",
    NO_FORCE: "At each of its ends there is a load or another member for it to balance, so the rule does not apply.",
}


@template("trusses.zero-force", title="Zero-force members", level=1)
def zero_force(p: Problem) -> None:
    shape = p.choose("shape", {"girder": girder, "roof": roof})
    truss = shape(p, p.choose("type", ["Pratt", "Howe"]), p.choose("panels", [6, 4]))
    free = [joint for joint in truss.grid if joint not in truss.supports]
    truss.loads = draw_loads(p, p.sample("loaded", free, p.choose("loads", [1, 2])), 10, 40, 2)
    rounds = by_inspection(truss)
    idle = {name: why for found in rounds for name, why in found.items()}
    p.require(len(idle) >= 2, "two members or more must be idle")
    result = solve(p.model(truss.model()))
    unloaded = [name for name in truss.members if not result.force(name[0], name[1])]
    p.require(len(unloaded) <= len(idle), "no member may be idle through a coincidence of the loads")

    p.figure(loaded(truss))
    p.say(
        f"A pin-jointed {truss.name} {truss.held}.{truss.remark} Ignore its own weight. By inspecting its joints, find"
        " the members that carry no force under the loading shown."
    )

    p.note(
        "If three members meet at an unloaded joint and two are in line, resolve at right angles to that line: nothing"
        " can balance the third, so it is idle. Rub it out, and look again at the joint at its other end."
    )
    for why in idle.values():
        p.note(why)
    p.show("No other joint meets the rule. The idle members are dashed.", with_idle(truss, idle))
    why = "Add up those found at each fresh look." if len(rounds) > 1 else "Count them."
    count = p.step("n", why, total(len(found) for found in rounds), "")
    if len(rounds) > 1:
        p.mistake(count, len(rounds[0]), "Rub out each idle member and look again: it may leave another idle.")
    elif (ignoring_loads := len(by_inspection(replace(truss, loads=[]))[0])) > count:
        p.mistake(count, ignoring_loads, "The rule for three members holds only at a joint with no load.")

    p.ask(count, "Number of zero-force members", key=len(unloaded), tolerance=Tolerance(absolute=0.01))
    lower = set(lower_joints(truss))
    web = [name for name in truss.members if len(set(name) & lower) == 1 and set(name) <= set(free)]
    for name in p.sample("member", web, 3):
        p.ask_choice(name, f"Member {name}", OPTIONS, NO_FORCE if name in unloaded else FORCE)
