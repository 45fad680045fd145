from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import solve
from engine.forces import AppliedForce, Forces

WHOLE = st.integers(-20, 20)


def test_forces_that_cancel_leave_a_couple_with_no_direction_or_line():
    star = [AppliedForce(at=(1, 2), magnitude=7, angle=angle) for angle in (10, 130, 250)]
    result = solve(Forces(forces=star, couples=[5]))
    assert (result.magnitude, result.angle, result.x_intercept, result.y_intercept) == (0, None, None, None)
    assert result.moment == approx(5)


def test_a_level_resultant_points_at_0_not_360_and_never_meets_the_x_axis():
    result = solve(Forces(forces=[AppliedForce(at=(0, 2), magnitude=1, angle=angle) for angle in (60, 300)]))
    assert (result.angle, result.x_intercept, result.y_intercept) == (0, None, approx(2))


@given(st.lists(st.builds(AppliedForce, at=st.tuples(WHOLE, WHOLE), fx=WHOLE, fy=WHOLE), min_size=1))
def test_the_equilibrant_on_the_line_of_action_restores_equilibrium(forces):
    result = solve(Forces(forces=forces))
    crossings = [(result.x_intercept, 0), (0, result.y_intercept)]
    for place in [place for place in crossings if None not in place]:
        equilibrant = AppliedForce(at=place, magnitude=result.magnitude, angle=result.angle + 180)
        balanced = solve(Forces(forces=[*forces, equilibrant]))
        assert (balanced.magnitude, balanced.moment) == approx((0, 0), abs=1e-8)
