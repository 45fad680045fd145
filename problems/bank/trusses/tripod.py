from problems.authoring import Problem, solve, template
from problems.drawings.space_trusses import joint_in_space, tripod_view
from problems.methods.space_trusses import METHOD, SpaceTruss
from problems.methods.trusses import ask_force


@template("trusses.tripod", title="The legs of a tripod", level=2)
def tripod(p: Problem) -> None:
    h = p.draw("h", "m", 3, 5, step=0.5, us=1)
    a = p.draw("a", "m", 0.5 * h, 0.8 * h, step=0.5, us=1)
    b = p.draw("b", "m", 0.45 * h, 0.7 * h, step=0.5, us=1)
    c = p.draw("c", "m", 0.5 * b, b, step=0.5, us=1)
    d = p.draw("d", "m", 0.7 * b, 1.3 * b, step=0.5, us=1)
    weight = p.draw("W", "kN", 10, 40, us=0.5)
    axis = p.choose("pull", ["none", "x", "z"])
    pull = 0 if axis == "none" else p.draw("Q", "kN", 2, 0.4 * weight, us=0.25)
    grid = {"A": (0, 0, 1), "B": (2, 0, 2), "C": (2, 0, 0), "D": (1, 1, 1)}
    loads = {"D": (pull if axis == "x" else 0, weight, pull if axis == "z" else 0)}
    truss = SpaceTruss(p, ([a, b], [h], [d, c]), grid, ["AD", "BD", "CD"], loads)

    where = f"A is at (−{a}, 0, 0), B at ({b}, 0, {c}), C at ({b}, 0, −{d}) and D at (0, {h}, 0)"
    acting = f"a downward load {weight:=}"
    if pull:
        acting += f" and a horizontal force {pull:=} in the positive {axis} direction"
    p.figure(tripod_view(truss, f"A tripod with its apex D over the origin O, and y up. {where}. D carries {acting}."))
    p.say(
        "The three legs of a lifting tripod meet in a ball joint at D, and are anchored to level ground by ball joints"
        f" at A, B and C. With the origin at O and y upward, the (x, y, z) coordinates are as follows: {where}."
    )
    p.say(f"D carries {acting}. Ignore the weight of the legs, and find the force in each.")

    p.show(METHOD, joint_in_space(truss, "D"))
    truss.solve_joint("D")

    result = solve(p.model(truss.model()))
    for force in truss.forces.values():
        ask_force(p, force, result)
