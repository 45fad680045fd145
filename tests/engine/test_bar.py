from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import solve
from engine.bar import Bar, Segment

SIZES = st.integers(1, 50)


def test_fixed_ends_share_a_load_by_stiffness_and_the_last_load_goes_into_the_wall():
    segments = [Segment(length=1, area=3, E=100), Segment(length=2, area=2, E=100)]
    result = solve(Bar(segments=segments, loads=[40, 7], fixed="both"))
    assert [one.force for one in result.segments] == approx([30, -10])
    assert [one.extension for one in result.segments] == approx([0.1, -0.1])
    assert (result.extension, result.left_reaction, result.right_reaction) == approx((0, -30, -17))


@given(st.lists(st.tuples(st.builds(Segment, length=SIZES, area=SIZES, E=SIZES), st.integers(-9, 9)), min_size=1))
def test_a_bar_between_walls_is_in_equilibrium_and_keeps_its_length(rows):
    segments, loads = zip(*rows, strict=True)
    result = solve(Bar(segments=segments, loads=loads, fixed="both"))
    assert result.left_reaction + result.right_reaction == approx(-sum(loads), abs=1e-9)
    assert sum(one.extension for one in result.segments) == approx(0, abs=1e-9)
