from engine.forces import Forces
from problems.authoring import Problem, listed, solve, template
from problems.drawings.force_systems import from_components, star
from problems.methods import resultants
from problems.methods.aims import choose_concurrent, described


@template("forces.missing-force", title="The force that gives a stated resultant", level=2)
def missing_force(p: Problem) -> None:
    names = [f"F{number}" for number in range(1, p.choose("count", [2, 3]) + 1)]
    names.insert(p.choose("resultant_after", range(len(names) + 1)), "R")
    drawn = choose_concurrent(p, names)
    wanted = drawn[names.index("R")]
    known = [force for force in drawn if force is not wanted]
    # What is left of the resultant once the known forces are taken from it.
    missing = solve(p.model(Forces(forces=[wanted.applied, *[force.opposite().applied for force in known]])))
    p.prefer(missing.magnitude > wanted.size / 3, "the missing force should not be tiny")
    resultants.prefer_clear_of_axes(p, missing)

    p.note("Resolve the known forces and the resultant along x and y.")
    parts = [resultants.resolve(p, force) for force in known]
    target = resultants.resolve(p, wanted)
    found = resultants.add_components(p, parts, "S", "Add the known forces, with their signs, to get their sum S.")
    x = p.step("P_x", "P must make up the difference between R and S.", target.x - found.x, "N")
    y = p.step("P_y", "", target.y - found.y, "N")
    sums = resultants.Sums(x, y)
    p.show("Put the components together.", from_components(x, y, "P"))
    size = resultants.find_size(p, sums, "P")
    direction = resultants.find_direction(p, sums)

    p.figure(star(drawn, f"Known forces on a ring, and the resultant R that is wanted. {described(drawn)}", wanted))
    p.say(
        f"The forces {listed([f'{force.size:s}' for force in known])} pull on a small ring. One more force P, which"
        f" is not drawn, is to be added in the same plane, so that the resultant of them all is {wanted.size:=} in the"
        f" direction shown. {resultants.AXES} Find P."
    )
    resultants.ask_components(p, sums, "P", missing)
    p.ask(size, "Size of P", key=missing.magnitude)
    resultants.ask_direction(p, direction, "Direction of P, anticlockwise from +x", missing.angle)
    for step, whole, part in zip(sums, target, found, strict=True):
        p.mistake(step, -whole - part, "R is the sum of the forces, not another force in equilibrium with them.")
        p.mistake(step, -part, "That force would balance the others. Together they must add up to R.")
