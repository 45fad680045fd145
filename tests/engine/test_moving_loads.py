import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import solve
from engine.moving_loads import MovingLoads


def test_the_envelope_of_two_axles():
    result = solve(MovingLoads(span=100, axles=[100, 50], spacings=[10], stations=[25, 50, 80]))
    assert [(each.max_moment, each.axle) for each in result.stations] == [
        (approx(2687.5), 0),
        (approx(3500), 0),
        (approx(2200), 1),
    ]
    assert (result.max_moment.value, result.max_moment.at) == approx((3504.16667, 145 / 3))
    assert result.changeovers == approx([200 / 3])
    assert result.max_reactions == approx((145, 140))


def test_equal_axles_far_apart_are_worst_with_one_off_the_span():
    near, far = (solve(MovingLoads(span=10, axles=[8, 8], spacings=[gap])).max_moment for gap in (5.8, 5.9))
    assert (near.value, near.at) == approx((16 / 10 * (5 - 5.8 / 4) ** 2, 5 - 5.8 / 4))
    assert (far.value, far.at) == approx((20, 5))


def test_a_train_that_turns_round_has_a_symmetrical_envelope():
    result = solve(MovingLoads(span=20, axles=[200, 100], spacings=[8], both_ways=True, stations=[5, 15]))
    assert [each.max_moment for each in result.stations] == approx([925, 925])
    assert (result.max_moment.value, result.max_moment.at) == approx((1126.66667, 26 / 3))


@given(
    st.integers(4, 30),
    st.lists(st.tuples(st.integers(1, 200), st.integers(1, 12)), min_size=1, max_size=5),
    st.integers(0, 20),
)
def test_agrees_with_rolling_the_train_in_small_steps(span, train, uniform):
    axles, spacings = [load for load, _ in train], [gap for _, gap in train[1:]]
    model = MovingLoads(span=span, axles=axles, spacings=spacings, uniform=uniform, stations=range(span + 1))
    result = solve(model)
    x = np.arange(0, span + 0.1, 0.125)[:, None, None]
    places = np.arange(-sum(spacings) - 1, span + 1, 0.125)[:, None] + np.cumsum([0, *spacings])
    weights = np.where((places >= 0) & (places <= span), axles, 0)
    moments = (weights * np.minimum(places * (span - x), x * (span - places)) / span).sum(axis=2).max(axis=1)
    moments += uniform * x.ravel() * (span - x.ravel()) / 2
    standing = uniform * (span / 2 - x.ravel())
    most = (weights * ((places >= x) - places / span)).sum(axis=2).max(axis=1) + standing
    least = (weights * ((places > x) - places / span)).sum(axis=2).min(axis=1) + standing
    found = [(each.max_moment, each.max_shear, each.min_shear) for each in result.stations]
    assert np.array(found) == approx(np.array([moments, most, least]).T[::8], abs=1e-9)
    assert moments.max() - 1e-9 <= result.max_moment.value <= moments.max() * 1.002
    for before, after in zip(result.stations[1:-2], result.stations[2:-1], strict=True):
        if before.axle != after.axle:
            assert any(before.at - 1e-6 <= at <= after.at + 1e-6 for at in result.changeovers)
