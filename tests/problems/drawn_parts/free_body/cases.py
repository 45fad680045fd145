"""Bodies whose diagrams are known by hand, and a short way to write a drawing."""

import json

from engine import beam, truss
from engine.bodies import Bodies, Body, Cable, Contact, Pin, UnknownForce
from problems.drawn_parts.free_body.asking import Outline, free_body_part, on_beam, on_body, on_joint

POINTS = {"A": (0, 0), "B": (1, 0), "C": (2, 0), "D": (3, 0), "E": (4, 0)}
BAR = Outline.bar("the beam", POINTS)
WARREN = truss.Truss(
    joints={"A": (0, 0), "B": (6, 0), "C": (12, 0), "D": (3, 4), "E": (9, 4)},
    members=[("A", "B"), ("B", "C"), ("A", "D"), ("B", "D"), ("B", "E"), ("C", "E"), ("D", "E")],
    supports={"A": truss.Pin(), "C": truss.Roller()},
    loads={"B": (0, -10)},
)


def drawing(arrows):
    """From "A90 B-45 C+ D-": two forces, then an anticlockwise and a clockwise couple."""
    senses, words = {"+": "anticlockwise", "-": "clockwise"}, [(word[0], word[1:]) for word in arrows.split()]
    forces = [{"at": at, "angle": float(rest)} for at, rest in words if rest not in senses]
    couples = [{"at": at, "sense": senses[rest]} for at, rest in words if rest in senses]
    return json.dumps({"forces": forces, "couples": couples})


def mark(part, arrows):
    return part.mark({part.id: drawing(arrows)}, [part])


def of_beam(supports, *loads):
    return free_body_part(BAR, on_beam(beam.Beam(length=4, supports=supports, loads=loads), BAR))


def of_body(outline, body, connections, **question):
    model = Bodies(bodies={"it": body}, connections=connections, **question)
    return free_body_part(outline, on_body(model, "it", outline))


def of_joint(joint, model=WARREN):
    outline = Outline.joint(model, joint)
    return free_body_part(outline, on_joint(model, joint, outline))


def ladder(mu, **question):
    """It leans at 60° on a smooth wall to its right, so its foot needs μ = 1 / (2 tan 60°), or 16.1° of lean."""
    top, middle = (2, 12**0.5), (1, 3**0.5)
    contacts = {"A": Contact(on="it", at=(0, 0), normal=90, mu=mu), "B": Contact(on="it", at=top, normal=180)}
    outline = Outline.bar("the ladder", {"A": (0, 0), "G": middle, "B": top})
    return of_body(outline, Body(weight=100, at=middle), contacts, **question)


def block(mu=0.25, **question):
    """On a 30° slope that rises to the right, pushed horizontally. The angle of friction is 14°."""
    body = Body(particle=True, weight=100, loads=[UnknownForce(angle=0)] if question else [])
    return of_body(Outline.block("the block", 30), body, {"ramp": Contact(on="it", normal=120, mu=mu)}, **question)


# A pin at A, a roller at E on a 30° track, a load at B that points down and to the right, and a clockwise couple.
SIMPLE = of_beam(
    [beam.Pin(at=0), beam.Roller(at=4, angle=120)], beam.PointLoad(at=1, fx=10, fy=-10), beam.Couple(at=3, moment=-5)
)
CANTILEVER = of_beam([beam.Fixed(at=0)], beam.PointLoad(at=4, fx=3, fy=-3), beam.Couple(at=2, moment=2))
BOOM = of_body(
    BAR, Body(weight=5, at=(2, 0)), {"A": Pin(on="it", at=(0, 0)), "E": Cable(on="it", at=(4, 0), angle=150)}
)
