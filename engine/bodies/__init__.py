"""Plane rigid bodies and particles at rest, with friction.

x is to the right and y up. Angles are degrees, anticlockwise from +x; couples are anticlockwise.
"""

from engine.bodies.connections import Cable, Contact, End, Fixed, Link, Pin, Rope
from engine.bodies.loads import Body, Couple, Load, UnknownCouple, UnknownForce, UnknownPosition, Weight
from engine.bodies.model import Bodies
from engine.bodies.results import BodiesResult, ContactForce, Reaction
from engine.search import find_zero

__all__ = [
    "Bodies",
    "BodiesResult",
    "Body",
    "Cable",
    "Contact",
    "ContactForce",
    "Couple",
    "End",
    "Fixed",
    "Link",
    "Load",
    "Pin",
    "Reaction",
    "Rope",
    "UnknownCouple",
    "UnknownForce",
    "UnknownPosition",
    "Weight",
    "find_zero",
]
