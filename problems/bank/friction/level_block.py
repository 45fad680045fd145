from engine.bodies import Bodies, Body, Contact, UnknownForce
from problems.authoring import Figure, Problem, atan, cos, deg, sin, solve, template
from problems.drawings.slopes import Block


@template("friction.level-block", title="An inclined force that starts a crate sliding", level=1)
def level_block(p: Problem) -> None:
    pull = p.choose("force", {"pull": True, "push": False})
    weight = p.draw("W", "N", 200, 1200, step=20)
    angle = p.draw("alpha", "deg", 15, 40, step=5)
    mu = p.draw("mu", "", 0.2, 0.6, step=0.05)
    rise = 1 if pull else -1
    p.require(0 < angle < 90 and cos(angle) + rise * mu * sin(angle) > 0, "some force at this angle must move it")

    action = f"pulls it at {angle:=} above" if pull else f"pushes it at {angle:=} below"
    crate = Block((0, 0), 0, width=96, height=60)
    figure = Figure.sketch(f"A crate on a level floor. The force P {action} the horizontal, toward the right.")
    figure.ground((-130, 0), (130, 0))
    crate.draw(figure, weight)
    crate.inclined_force(figure, angle, angle, pull=pull)
    p.figure(figure)
    p.say(
        f"A crate that weighs {weight:=} stands on a level floor, where the coefficient of static friction is {mu:=}."
        f" A force P {action} the horizontal, as shown. The crate does not tip."
    )
    p.say("Find the angle of friction, the force P at which the crate is about to slide, and the normal reaction then.")

    free = Figure.sketch("The crate alone, with W, P, the normal reaction N, and the friction F to the left.")
    crate.free_body(free, -1)
    crate.inclined_force(free, angle, "α", pull=pull)
    p.show("The crate is about to slide to the right, so friction acts to the left and is at its limit, F = μN.", free)
    phi = p.step("phi", "The angle of friction lies between the normal and the resultant of N and F.", atan(mu), "deg")
    vertically = "P lifts the crate, so N = W − P sin α" if pull else "P presses the crate down, so N = W + P sin α"
    why = f"Vertically, {vertically}. Horizontally, P cos α = μN. Put the first equation into the second."
    force = p.step("P", why, mu * weight / (cos(angle) + rise * mu * sin(angle)), "N")
    normal = p.step("N", "Go back to the vertical equation.", weight - rise * force * sin(angle), "N")

    body = Body(particle=True, weight=weight, loads=[UnknownForce(angle=rise * angle)])
    floor = Contact(on="crate", normal=90, mu=mu)
    limit = solve(p.model(Bodies(bodies={"crate": body}, connections={"floor": floor}, greatest="P")))
    p.ask(phi, "Angle of friction", key=limit.contacts["floor"].angle - 90)
    p.ask(force, "Force at which the crate is about to slide", key=limit.forces["P"])
    p.ask(normal, "Normal reaction of the floor", key=limit.contacts["floor"].normal)
    p.mistake(phi, deg(90) - atan(mu), "The angle of friction is measured from the normal, not from the floor.")
    not_weight = "The normal reaction is not equal to the weight, because P has a vertical component."
    p.mistake(force, mu * weight / cos(angle), not_weight)
    p.mistake(normal, weight, not_weight)
    wrong_way = "Check the sense of P's vertical component: a pull upward lessens N, and a push downward adds to it."
    p.mistake(force, mu * weight / (cos(angle) - rise * mu * sin(angle)), wrong_way)
    p.mistake(normal, weight + rise * force * sin(angle), wrong_way)
