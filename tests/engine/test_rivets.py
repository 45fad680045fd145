from math import pi

from pytest import approx

from engine import solve
from engine.rivets import Rivets


def test_a_butt_joint_in_double_shear():
    joint = Rivets(load=120_000, diameter=20, count=3, shear_planes=2, thickness=10, width=140, across=2)
    result = solve(joint)
    assert (result.shear_stress, result.bearing_stress, result.tearing_stress) == approx((200 / pi, 200, 120))


def test_bearing_needs_a_thickness():
    assert solve(Rivets(load=1, diameter=1)).bearing_stress is None
