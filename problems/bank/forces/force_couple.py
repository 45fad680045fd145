from engine.forces import Forces
from problems.authoring import Problem, solve, template
from problems.drawings.force_systems import ORIGIN
from problems.figures import REACTION
from problems.methods import resultants
from problems.methods.aims import DOWN, UP, Aim, Force, choose_aim
from problems.methods.loaded_bars import choose_bar, tabulate

# The arrows at the ends lean away from the bar.
LEFT_END = ["-x to +y", "+y to -x", "+x to -y", "-y to +x"]
RIGHT_END = ["+x to +y", "+y to +x", "-x to -y", "-y to -x"]


@template("forces.force-couple", title="The equivalent force and couple at a point", level=2)
def force_couple(p: Problem) -> None:
    letters = "ABCDE"[: p.choose("count", [3, 4, 5])]
    origin = p.choose("point", letters)
    bar = choose_bar(p, letters, origin)
    forces = []
    for point, x in bar.places.items():
        if point in (letters[0], letters[-1]):
            aim = choose_aim(p, f"_{point}", p.choose(f"bearing_{point}", LEFT_END if point == "A" else RIGHT_END))
        else:
            aim = p.choose(f"sense_{point}", {"down": DOWN, "up": UP})
        forces.append(Force(p.draw(f"F_{point}", "N", 100, 800, step=25, us=(20, 180, 5)), aim, (x, 0), point))
    if p.choose("axial_pull", ["no", "no", "no", "yes"]) == "yes":
        p.prefer(forces[-1].aim.from_vertical and forces[-1].aim.angle % 180 > 45, "the pull needs room at the end")
        forces.append(Force(p.draw("H", "N", 100, 500, step=25, us=(20, 100, 5)), Aim(0), forces[-1].at, letters[-1]))
    result = solve(p.model(Forces(forces=[force.applied for force in forces])))
    largest = max(float(force.size) for force in forces)
    p.prefer(min(abs(result.fx), abs(result.fy)) > largest / 8, "neither component should be tiny")
    p.prefer(abs(result.fy) > abs(result.fx) / 2, "the resultant should not lie along the bar")
    p.prefer(abs(result.moment) > largest * bar.gaps[0] / 3, "the couple should not be tiny")
    p.require(result.fy != 0, "the resultant must cross the line of the bar")

    p.figure(bar.loaded(forces))
    p.say(f"A light bar carries the forces shown. {resultants.AXES}")
    p.say(
        f"Replace the forces by one force R at {origin} and a couple, which together have the same effect on the bar."
    )

    tabulate(p, forces, origin)
    parts = [resultants.resolve(p, force) for force in forces]
    sums = resultants.add_components(p, parts)
    size = resultants.find_size(p, sums)
    couple = resultants.find_moment(p, forces, parts, origin)
    replaced = bar.bare(f"The bar with only the force R and the couple at {origin}.")
    replaced.force(ORIGIN, result.angle or 0, "R", pull=True, length=64, pen=REACTION)
    replaced.couple(ORIGIN, couple, f"{couple:s}", facing=270 if sums.y > 0 else 90, radius=28, pen=REACTION)
    replaced.dot(ORIGIN)
    replaced.label(ORIGIN, origin, 270 if sums.y > 0 else 90, gap=7)
    p.show(f"R at {origin} has no moment about {origin}, so the couple must supply all of that sum.", replaced)
    why = f"R alone would do, with no couple, if it crossed the bar's line at x_R to the right of {origin}."
    p.step("x_R", why, couple / sums.y, "m")

    resultants.ask_components(p, sums, "R", result)
    p.ask(size, "Size of R", key=result.magnitude)
    p.ask(couple, f"Couple at {origin}", key=result.moment, sign=resultants.ANTICLOCKWISE)
