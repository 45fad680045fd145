from problems.authoring import Problem, Tolerance, lift, template
from problems.drawings.trusses import free_body, loaded
from problems.errors import TemplateError
from problems.methods.truss_forms import lower_joints, posted, spanning
from problems.methods.truss_stability import DETERMINATE, INDETERMINATE, UNSTABLE, classify, explain_stability

# The odd panels of each kind of bracing. The others have one diagonal.
BRACING = {"single": [], "crossed": ["crossed"], "open": ["none"], "misplaced": ["none", "crossed"]}
OPTIONS = {
    UNSTABLE: "Look for a way in which it could move: a panel with no diagonal, or reactions that are all parallel.",
    DETERMINATE: "That needs m + r = 2j, and also members and supports so placed that nothing can move.",
    INDETERMINATE: "That needs m + r > 2j, and also members and supports so placed that nothing can move.",
}


@template("trusses.determinacy", title="Is the truss stable, and is it determinate?", level=1)
def determinacy(p: Problem) -> None:
    count = p.choose("panels", [4, 5, 6])
    odd = BRACING[p.choose("bracing", ["single", *BRACING])]
    plain = [p.choose(f"diagonal{i + 1}", ["falling", "rising"]) for i in range(count - 2 - len(odd))]
    diagonals = p.shuffled([*odd, *plain])
    truss = spanning(p, "girder truss", [lift(1)] * count, [lift(1)], posted([1] * (count - 1), diagonals))
    bottom = lower_joints(truss)
    left, middle, right = bottom[0], bottom[count // 2], bottom[-1]
    ways = {"two pins": ([left, right], []), "pin and two rollers": ([left], [middle, right])}
    ways |= {"three rollers": ([], [left, middle, right]), "pin and roller": ([left], [right])}
    usual = ["pin and roller"] * 3
    truss.pins, truss.rollers = ways[p.choose("supports", usual if "none" in odd else [*usual, *ways])]

    p.figure(loaded(truss))
    crossing = " Diagonals that cross are not joined to each other." * ("crossed" in odd)
    p.say(
        f"A plane pin-jointed truss {truss.held}.{crossing} It has m members, r reaction components and j joints. Count"
        " them, and decide whether the truss is stable and, if it is, whether it is statically determinate."
    )

    p.show("A pin gives two reaction components, and a roller one.", free_body(truss))
    m = p.step("m", "Count the members: each has one unknown force.", len(truss.members), "")
    r = p.step("r", "Count the reaction components.", 2 * len(truss.pins) + len(truss.rollers), "")
    j = p.step("j", "Count the joints, with those at the supports: each gives two equations.", len(truss.grid), "")
    surplus = p.step("n", "Compare the unknowns with the equations.", m + r - 2 * j, "")
    if truss.pins:
        p.mistake(r, len(truss.supports), "A pin gives two reaction components, not one.")
    if "crossed" in odd:
        p.mistake(m, len(truss.members) + 2, "Diagonals that cross without a joint are two members, not four.")

    model = p.model(truss.model())
    verdict = classify(model)
    if explain_stability(truss, diagonals, surplus) != verdict:
        raise TemplateError("the working and the engine disagree on the truss's stability")
    held = sum(2 if support.type == "pin" else 1 for support in model.supports.values())
    exact, spare = Tolerance(absolute=0.01), len(model.members) + held - model.dimensions * len(model.joints)
    p.ask(m, "Number of members", key=len(model.members), tolerance=exact)
    p.ask(r, "Number of reaction components", key=held, tolerance=exact)
    p.ask(
        surplus,
        "Surplus of unknowns over equations, m + r − 2j",
        sign="a shortage is negative",
        key=spare,
        tolerance=exact,
    )
    p.ask_choice("verdict", "The truss is", OPTIONS, verdict)
