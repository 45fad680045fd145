"""Trusses for the tests: a Pratt girder, and random ones that are rigid by construction."""

from itertools import combinations

import numpy as np
from hypothesis import assume
from hypothesis import strategies as st

from engine.truss import Pin, Roller, Truss


def pratt(panels):
    """Square panels of side 1, with a unit load on each inner joint of the lower chord."""
    inner = range(1, panels)
    members = [(f"L{i}", f"L{i + 1}") for i in range(panels)] + [(f"L{i}", f"U{i}") for i in inner]
    members += [("L0", "U1"), (f"U{panels - 1}", f"L{panels}")]
    for i in inner[:-1]:
        diagonal = (f"U{i}", f"L{i + 1}") if i < panels / 2 else (f"L{i}", f"U{i + 1}")
        members += [(f"U{i}", f"U{i + 1}"), diagonal]
    return Truss(
        joints={f"L{i}": (i, 0) for i in range(panels + 1)} | {f"U{i}": (i, 1) for i in inner},
        members=members,
        supports={"L0": Pin(), f"L{panels}": Roller()},
        loads={f"L{i}": (0, -1) for i in inner},
    )


def vectors(dimensions):
    return st.tuples(*[st.integers(-9, 9)] * dimensions)


def loads(joints):
    return st.dictionaries(st.sampled_from(list(joints)), vectors(len(joints["A"])), min_size=1)


@st.composite
def trusses(draw, angles=(90, 60, 135)):
    """Each new joint is tied to two (in space, three) of those before it; spare members are then added."""
    dimensions = draw(st.sampled_from([2, 2, 3]))
    if dimensions == 2:
        joints, members = {"A": (0, 0), "B": (10, 0)}, [("A", "B")]
        supports = {
            "A": Pin(),
            "B": draw(st.sampled_from([*[Roller(angle=angle) for angle in angles], Pin()])),
        }
    else:
        joints, members = {"A": (0, 0, 0), "B": (10, 0, 0), "C": (0, 10, 0)}, []
        supports = dict.fromkeys(joints, Pin())
    for name, place in zip("DEFGH", draw(st.lists(vectors(dimensions), min_size=1, max_size=5)), strict=False):
        ties = [
            some
            for some in combinations(joints, dimensions)
            if abs(np.linalg.det([np.subtract(joints[one], place) for one in some])) > 5**dimensions / 2
        ]
        if ties and place not in joints.values():
            members += [(one, name) for one in draw(st.sampled_from(ties))]
            joints[name] = place
    assume(len(joints) > dimensions)
    spare = [pair for pair in combinations(joints, 2) if pair not in members]
    members += draw(st.lists(st.sampled_from(spare), max_size=3, unique=True)) if spare else []
    rigidities = [draw(st.sampled_from([1e3, 4e3, 2e4])) for _ in members]
    return Truss(joints=joints, members=members, supports=supports, loads=draw(loads(joints)), EA=rigidities)


def changed(truss, **changes):
    return Truss(**dict(truss) | changes)
