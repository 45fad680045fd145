"""Trusses with answers by hand, and those that must be refused."""

import math

import pytest
from pytest import approx

from engine import ModelError, solve
from engine.truss import Pin, Roller, Truss
from tests.engine.truss.drawn import changed, pratt

HANGER = Truss(
    joints={"A": (-3, 4), "B": (0, 4), "C": (3, 4), "D": (0, 0)},
    members=[("A", "D"), ("B", "D"), ("C", "D")],
    supports=dict.fromkeys("ABC", Pin()),
    loads={"D": (0, -253)},
)


@pytest.mark.parametrize(
    ("panels", "members", "joints"),
    [
        pytest.param(6, 21, 12, id="trusses-determinacy-21-members"),
        pytest.param(5, 17, 10, id="trusses-determinacy-17-members"),
    ],
)
def test_determinacy(panels, members, joints):
    truss = pratt(panels)
    assert (len(truss.members), len(truss.joints), solve(truss).degree) == (members, joints, 0)


def test_an_idle_member_carries_exactly_nothing():
    result = solve(pratt(6))
    assert (result.members["L3-U3"], result.reactions["L0"][0], result.displacements) == (0, 0, None)


def test_a_girder_at_the_limit_of_size_is_not_taken_for_a_mechanism():
    assert solve(pratt(500)).force("U250", "U249") == approx(-(500**2) / 8, rel=1e-9)


def test_a_redundant_truss_needs_ea():
    with pytest.raises(ModelError, match="degree 1: give EA") as caught:
        solve(HANGER)
    assert caught.value.code == "indeterminate"
    result = solve(changed(HANGER, EA=1000))  # the middle bar takes P / (1 + 2 cos³θ)
    assert result.members == approx({"A-D": 80, "B-D": 125, "C-D": 80})
    assert result.displacements["D"] == approx((0, -0.5))


def test_members_that_are_all_but_rigid_cost_no_figures():
    result = solve(changed(HANGER, EA=[1, 1, 1e20]))
    assert result.force("B", "D") == approx(253 / (1 + 0.8 * 2 * 0.8**2 * 2))


def test_a_member_between_two_pins_carries_nothing():
    truss = Truss(
        joints={"A": (0, 0), "B": (1, 0)},
        members=[("A", "B")],
        supports=dict.fromkeys("AB", Pin()),
        loads={"A": (2, 3)},
        EA=1,
    )
    result = solve(truss)
    assert (result.members, result.reactions["A"], result.degree) == ({"A-B": 0}, (-2, -3), 1)


def test_tripod():
    feet = {name: (3 * math.cos(i * math.tau / 3), 3 * math.sin(i * math.tau / 3), 0) for i, name in enumerate("ABC")}
    truss = Truss(
        joints=feet | {"D": (0, 0, 4)},
        members=[(foot, "D") for foot in feet],
        supports=dict.fromkeys(feet, Pin()),
        loads={"D": (0, 0, -12)},
    )
    result = solve(truss)
    assert (list(result.members.values()), result.reactions["A"]) == (approx([-5] * 3), approx((-3, 0, 4)))


def test_a_very_shallow_truss_is_still_stable():
    truss = Truss(
        joints={"A": (0, 0), "B": (1, 1e-6), "C": (2, 0)},
        members=[("A", "B"), ("B", "C")],
        supports=dict.fromkeys("AC", Pin()),
        loads={"B": (0, -2)},
    )
    assert solve(truss).force("A", "B") == approx(-1e6)


SQUARES = {"A": (0, 0), "B": (1, 0), "C": (2, 0), "D": (0, 1), "E": (1, 1), "F": (2, 1)}
TRIANGLE = {"A": (0, 0), "B": (2, 0), "C": (1, 1)}
MECHANISMS = [
    ({"A": (0, 0), "B": (0.1, 0.3), "C": (0.7, 2.1)}, "AB BC", dict.fromkeys("AC", Pin()), "joint B can"),
    (SQUARES, "AB BC DE EF AD BE CF AE BD", {"A": Pin(), "B": Roller()}, "joints C, F can move along y"),
    (SQUARES, "AB BC DE EF AD BE CF AE BD", dict.fromkeys("ABD", Pin()), "joints C, F can move along y"),
    (TRIANGLE, "AB BC AC", dict.fromkeys("ABC", Roller()), "joints A, B, C can move along x"),
    (TRIANGLE, "AB BC AC", {"A": Pin(), "C": Roller(angle=45)}, "joints B, C can"),
    (TRIANGLE, "AB BC AC", {}, "joints A, B, C can"),
    (TRIANGLE, "AB BC", {"A": Pin(), "B": Pin()}, "joint C has too few"),
    (
        {"A": (0, 0, 0), "B": (1, 0, 0), "C": (0, 1, 0), "D": (1, 1, 0)},
        "AD BD CD",
        dict.fromkeys("ABC", Pin()),
        "along z",
    ),
]


@pytest.mark.parametrize(("scale", "shift"), [(1e-9, 0), (1, 0), (1e9, 0), (1, 1e8)])
@pytest.mark.parametrize(("joints", "members", "supports", "words"), MECHANISMS)
def test_a_mechanism_is_found_and_named_at_any_scale(joints, members, supports, words, scale, shift):
    truss = Truss(
        joints={name: [x * scale + shift for x in place] for name, place in joints.items()},
        members=[tuple(pair) for pair in members.split()],
        supports=supports,
    )
    with pytest.raises(ModelError, match=words) as caught:
        solve(truss)
    assert caught.value.code == "unstable"
