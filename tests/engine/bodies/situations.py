"""Standard situations, built as a template would build them."""

from math import cos, radians, sin

from engine.bodies import Bodies, Body, Contact, UnknownForce


def along(distance, angle):
    return distance * cos(radians(angle)), distance * sin(radians(angle))


def block(weight, *loads):
    return Body(particle=True, weight=weight, loads=loads)


def on_slope(weight, slope, mu, *loads, **question):
    """A block on a slope that rises to the right."""
    contact = Contact(on="block", normal=90 + slope, mu=mu)
    return Bodies(bodies={"block": block(weight, *loads)}, connections={"slope": contact}, **question)


def ladder(length, angle, weight, mu_floor, mu_wall, *loads, **question):
    """A uniform ladder with its foot at the origin, and the wall to the right."""
    return Bodies(
        bodies={"ladder": Body(weight=weight, at=along(length / 2, angle), loads=loads)},
        connections={
            "floor": Contact(on="ladder", at=(0, 0), normal=90, mu=mu_floor),
            "wall": Contact(on="ladder", at=along(length, angle), normal=180, mu=mu_wall),
        },
        **question,
    )


def wedge(load, angle, mu, **question):
    """A wedge driven to the right, under a block that bears on a wall."""
    return Bodies(
        bodies={"block": block(load), "wedge": block(0, UnknownForce(angle=0))},
        connections={
            "wall": Contact(on="block", normal=180, mu=mu),
            "face": Contact(on="block", against="wedge", normal=90 - angle, mu=mu),
            "floor": Contact(on="wedge", normal=90, mu=mu),
        },
        **question,
    )
