from math import pi

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import solve
from engine.solid import Box, Cone, Cylinder, Hemisphere, Solid, Sphere


def test_a_cone_on_a_hemisphere_balances_when_its_height_is_root_three_radii():
    result = solve(Solid(parts=[Cone(radius=2, height=2 * 3**0.5), Hemisphere(radius=2, axis=(0, -5, 0))]))
    assert result.centre == approx((0, 0, 0))
    assert (result.volume, result.weight) == (approx(8 * pi * (2 + 3**0.5) / 3), None)


def test_two_materials():
    parts = [
        Cylinder(radius=1, height=4, axis=(1, 0, 0), unit_weight=1),
        Sphere(radius=1, at=(5, 0, 0), unit_weight=6),
    ]
    result = solve(Solid(parts=parts))
    assert (result.weight, *result.centre) == approx((12 * pi, 4, 0, 0))


def test_a_cube_without_one_corner():
    result = solve(Solid(parts=[Box(size=(2, 2, 2)), Box(at=(1, 1, 1), size=(1, 1, 1), hole=True)]))
    assert (result.volume, *result.centre) == approx((7, 13 / 14, 13 / 14, 13 / 14))


@given(st.floats(0.05, 0.95))
def test_a_frustum_is_a_cone_without_its_tip(share):
    tip = Cone(radius=3 * share, height=8 * share, at=(0, 8 * (1 - share), 0), hole=True)
    cut = solve(Solid(parts=[Cone(radius=3, height=8), tip]))
    frustum = solve(Solid(parts=[Cone(radius=3, top_radius=3 * share, height=8 * (1 - share))]))
    assert (frustum.volume, *frustum.centre) == approx((cut.volume, *cut.centre))
