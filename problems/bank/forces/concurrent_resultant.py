from engine.forces import Forces
from problems.authoring import Problem, solve, template, total
from problems.drawings.force_systems import from_components, star
from problems.methods import resultants
from problems.methods.aims import choose_concurrent, described

COUNTS = {3: "Three", 4: "Four", 5: "Five", 6: "Six"}


@template("forces.concurrent-resultant", title="Resultant of forces that meet at a point", level=1)
def concurrent_resultant(p: Problem) -> None:
    count = p.choose("count", list(COUNTS))
    forces = choose_concurrent(p, [f"F{number}" for number in range(1, count + 1)])
    result = solve(p.model(Forces(forces=[force.applied for force in forces])))
    p.prefer(result.magnitude > 0.15 * total(force.size for force in forces), "the forces should not nearly cancel")
    resultants.prefer_clear_of_axes(p, result)

    p.note("Resolve each inclined force along x and y. Its arrow shows the sign of each component.")
    sums = resultants.add_components(p, [resultants.resolve(p, force) for force in forces])
    p.show("The two sums are the components of the resultant R.", from_components(*sums))
    size = resultants.find_size(p, sums)
    direction = resultants.find_direction(p, sums)

    p.figure(star(forces, f"{COUNTS[count]} forces pull on a ring. {described(forces)}"))
    p.say(f"{COUNTS[count]} wires in one plane pull on a small ring with the forces shown. {resultants.AXES}")
    p.say("Find the components of their resultant, then its size and direction.")
    resultants.ask_components(p, sums, "the resultant", result)
    p.ask(size, "Size of the resultant", key=result.magnitude)
    resultants.ask_direction(p, direction, "Direction of the resultant, anticlockwise from +x", result.angle)
    p.mistake(size, abs(sums.x) + abs(sums.y), "Components at right angles combine by Pythagoras, not by adding.")
