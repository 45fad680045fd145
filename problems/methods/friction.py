"""Working and models that the friction problems share."""

from collections.abc import Sequence

from engine.bodies import Bodies, Body, Cable, Contact
from engine.bodies.loads import AnyLoad
from problems.authoring import Problem, Quantity, cos, sin
from problems.drawings.ladders import Ladder
from problems.drawings.wedges import free_wedge


def leaning(
    ladder: Ladder,
    weight: float,
    loads: Sequence[AnyLoad],
    mu_floor: float,
    mu_wall: float,
    *,
    least: str | None = None,
    greatest: str | None = None,
) -> Bodies:
    """The model of a uniform ladder, whose contacts are A at the floor and B at the wall."""
    body = Body(weight=weight, at=ladder.point(float(ladder.length) / 2), loads=loads)
    floor = Contact(on="ladder", at=(0, 0), normal=90, mu=mu_floor)
    wall = Contact(on="ladder", at=ladder.top, normal=180, mu=mu_wall)
    return Bodies(bodies={"ladder": body}, connections={"A": floor, "B": wall}, least=least, greatest=greatest)


def slipping_ladder(
    p: Problem,
    ladder: Ladder,
    load_at: float,
    weight: Quantity,
    load: Quantity,
    mu_floor: Quantity,
    mu_wall: Quantity | None,
) -> tuple[Quantity, Quantity, float]:
    """N_A, N_B and F_B when a ladder is about to slip. They do not depend on its angle or on where the load is."""
    rough = mu_wall is not None
    ends = "each end" if rough else "the foot"
    free = ladder.free_body(
        f"The ladder alone, with W, Q, two normal forces, and friction at {ends}.", rough_wall=rough
    )
    ladder.weights(free, load_at)
    p.show(f"The foot is about to slide out and the top down, so friction is at its limit at {ends}.", free)
    if mu_wall is None:
        at_floor = p.step("N_A", "Resolve vertically. The smooth wall carries no weight.", weight + load, "N")
    else:
        why = "Horizontally N_B = F_A = μ_A N_A, so F_B = μ_A μ_B N_A. Vertically, N_A and F_B carry both weights."
        at_floor = p.step("N_A", why, (weight + load) / (1 + mu_floor * mu_wall), "N")
        p.mistake(at_floor, weight + load, "Friction at the wall carries part of the weight.")
    floor_friction = p.step("F_A", "The friction at the floor is", mu_floor * at_floor, "N")
    at_wall = p.step("N_B", "Resolve horizontally.", floor_friction, "N")
    if mu_wall is None:
        return at_floor, at_wall, 0
    return at_floor, at_wall, p.step("F_B", "The friction at the wall is", mu_wall * at_wall, "N")


def stacked(upper: float, lower: Body, mus: tuple[float, float], slope: float, tie: float, greatest: str) -> Bodies:
    """The model of block A, tied by a cord that pulls at the angle `tie`, on block B. `mus` run from the top down."""
    connections: dict[str, Cable | Contact] = {
        "cord": Cable(on="A", angle=tie),
        "between": Contact(on="A", against="B", normal=90 + float(slope), mu=mus[0]),
        "under": Contact(on="B", normal=90 + float(slope), mu=mus[1]),
    }
    bodies = {"A": Body(particle=True, weight=upper), "B": lower}
    return Bodies(bodies=bodies, connections=connections, greatest=greatest)


def drive_wedge(
    p: Problem, angle: Quantity, reaction: Quantity, lean: Quantity, mu_floor: Quantity
) -> tuple[Quantity, Quantity]:
    """The floor's friction on a light wedge, and the push that drives it against `reaction` on its face."""
    p.show("On the wedge, R is reversed, and the floor's friction opposes P.", free_wedge(angle, lean))
    normal = p.step("N", "Resolve vertically for the wedge.", reaction * cos(lean), "kN")
    friction = p.step("F", "The wedge is about to slide on the floor.", mu_floor * normal, "kN")
    push = p.step("P", "Resolve horizontally.", reaction * sin(lean) + friction, "kN")
    p.mistake(push, reaction * sin(lean), "P must also overcome the friction between the wedge and the floor.")
    return friction, push
