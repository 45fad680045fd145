from engine.forces import Forces
from problems.authoring import Problem, solve, template, total
from problems.methods.aims import DOWN, UP, Force
from problems.methods.loaded_bars import choose_bar, tabulate
from problems.methods.resultants import ANTICLOCKWISE


@template("forces.parallel-resultant", title="Resultant of parallel forces", level=1)
def parallel_resultant(p: Problem) -> None:
    bar = choose_bar(p, "ABCDE"[: p.choose("count", [3, 4, 5])])
    forces = []
    for point, x in bar.places.items():
        aim = UP if p.choose(f"sense_{point}", ["down", "down", "up"]) == "up" else DOWN
        forces.append(Force(p.draw(f"F_{point}", "kN", 2, 24, us=(1, 12, 0.5)), aim, (x, 0), point))
    result = solve(p.model(Forces(forces=[force.applied for force in forces])))
    p.require(result.x_intercept is not None, "the forces must not reduce to a couple")
    share = (result.x_intercept or 0) / float(forces[-1].at[0])
    p.prefer(-0.5 < share < 1.5 and abs(share) > 0.15, "the resultant should lie near the bar, and clear of A")

    p.figure(bar.loaded(forces))
    p.say("A light, level bar carries the vertical forces shown.")
    p.say("Find their resultant, their moment about A, and where the resultant acts.")

    tabulate(p, forces, "A")
    upward = [force.aim.signs[1] * force.size for force in forces]
    resultant = p.step("R", "Add the forces, taking upwards as positive.", total(upward), "kN")
    moments = [size * force.at[0] for size, force in zip(upward, forces, strict=True)]
    why = "Take moments about A. An upward force to the right of A turns anticlockwise, which is positive."
    turning = p.step("Sigma_M_A", why, total(moments), "kN*m")
    position = p.step("x_R", "The resultant must have that same moment about A.", turning / resultant, "m")
    why = "R replaces all the forces. Their equilibrant is an equal and opposite force on the same line."
    p.show(why, bar.replaced(resultant, position))

    p.ask(resultant, "Resultant", key=result.fy, sign="positive upwards")
    p.ask(turning, "Moment of the forces about A", key=result.moment, sign=ANTICLOCKWISE)
    p.ask(position, "Position of the resultant, from A", key=result.x_intercept, sign="positive to the right")
    from_neighbour = total(size * gap for size, gap in zip(upward[1:], bar.gaps, strict=True))
    p.mistake(turning, from_neighbour, "Measure every arm from A, not from the force before.")
    p.mistake(resultant, total(upward[1:]), "The force at A has no moment about A, but it is part of the resultant.")
    if min(upward) < 0 < max(upward):
        sense = 1 if resultant > 0 else -1
        p.mistake(resultant, sense * total(force.size for force in forces), "Opposite forces take opposite signs.")
