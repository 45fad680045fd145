from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import ModelError, load_model, solve
from engine.shaft import Shaft, ShaftSegment


def test_a_hollow_shaft():
    # By hand, 4.08 kN·m brings a 60/40 mm shaft to 120 MPa, and its bore to 80 MPa.
    tube = ShaftSegment(diameter=0.06, bore=0.04, length=1.5, G=77e9)
    result = solve(Shaft(segments=[tube], torques=[4084.07]))
    assert (result.max_stress, result.segments[0].bore_stress) == approx((120e6, 80e6))
    assert result.twist == approx(120e6 / 77e9 * 1.5 / 0.03)


def test_a_stepped_shaft():
    segments = [ShaftSegment(diameter=d, length=1000, G=80_000) for d in (40, 20)]
    result = solve(Shaft(segments=segments, torques=[-500e3 * pi, 100e3 * pi]))
    assert [each.stress for each in result.segments] == approx([100, 200])
    assert [each.twist for each in result.segments] == approx([-0.0625, 0.25])
    assert (result.twist, *result.reactions) == approx((0.1875, 400e3 * pi, 0))


def test_power_in_us_units():
    units = {"force": "lbf", "length": "in"}
    shaft = {
        "kind": "shaft",
        "units": units,
        "segments": [{"diameter": 1}],
        "powers": ["5 hp"],
        "speed": 3600,
    }
    result = solve(load_model(shaft))
    assert result.segments[0].torque == approx(63_025.36 * 5 / 3600)
    assert result.twist is None


@given(st.integers(1, 20), st.integers(1, 20), st.integers(-1000, 1000))
def test_fixed_ends_share_a_torque_by_the_lever_rule(a, b, torque):
    segments = [ShaftSegment(diameter=0.1, length=length, G=8e10) for length in (a, b)]
    result = solve(Shaft(segments=segments, torques=[torque, 0], fixed="both"))
    assert result.reactions == approx((-torque * b / (a + b), -torque * a / (a + b)))


def test_fixed_ends_need_stiffness():
    with pytest.raises(ModelError) as caught:
        solve(Shaft(segments=[ShaftSegment(diameter=1)] * 2, torques=[1, 0], fixed="both"))
    assert caught.value.code == "indeterminate"
