from itertools import combinations
from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import ModelError, solve
from engine.elastic import Elastic, Measured

CONSTANTS = {"E": 210e9, "G": 84e9, "K": 140e9, "poisson": 0.25}
STEEL = {"E": 200e9, "poisson": 0.3}
stresses = st.floats(-5e8, 5e8)


@pytest.mark.parametrize("names", [*combinations(CONSTANTS, 2), *combinations(CONSTANTS, 3), CONSTANTS])
def test_any_two_constants_give_the_others(names):
    result = solve(Elastic(**{name: CONSTANTS[name] for name in names}))
    assert {name: getattr(result, name) for name in CONSTANTS} == approx(CONSTANTS)


def test_rounded_tabled_constants_are_accepted():
    assert solve(Elastic(E=70e9, G=26e9, poisson=0.33)).poisson == 0.33


def test_a_flat_bar_in_tension():
    result = solve(Elastic(**STEEL, length=2, width=0.04, thickness=0.02, fx=160e3))
    assert (result.extension, result.width_change, result.thickness_change) == approx((2e-3, -12e-6, -6e-6))
    assert result.volume_change == approx(0.001 * 0.4 * 0.0016)


def test_a_block_under_three_forces():
    block = Elastic(**STEEL, length=0.4, width=0.1, thickness=0.05, fx=500e3, fy=-1000e3, fz=800e3)
    result = solve(block)
    assert (result.sx, result.sy, result.sz) == approx((100e6, -50e6, 20e6))
    assert (result.ex, result.ey, result.ez) == approx((545e-6, -430e-6, 25e-6))


def test_a_block_in_shear():
    result = solve(Elastic(G=0.6e9, poisson=0.4, length=0.2, width=0.05, thickness=0.06, shear_force=144e3))
    assert (result.txy, result.gxy, result.shear_movement) == approx((12e6, 0.02, 0.001))


def test_constants_from_a_test():
    measured = Measured(extension=0.09e-3, width_change=-0.0039e-3)
    result = solve(Elastic(length=0.2, diameter=0.03, fx=60e3, measured=measured))
    assert (result.E, result.poisson) == approx((60e3 / (pi * 0.015**2) / 450e-6, 130 / 450))


def test_a_block_held_at_its_sides():
    result = solve(Elastic(**STEEL, sx=-70e6, ey=0, ez=0))
    assert (result.sy, result.sz, result.ex) == approx((-30e6, -30e6, -260e-6))


def test_an_incompressible_material_has_no_bulk_modulus():
    result = solve(Elastic(E=3e6, G=1e6, sx=1e5))
    assert (result.K, result.volumetric_strain) == (None, approx(0))
    with pytest.raises(ModelError, match="Strains alone"):
        solve(Elastic(E=3e6, poisson=0.5, ex=0.1, ey=0, ez=0))


@given(stresses, stresses, stresses, st.floats(-0.9, 0.49))
def test_the_strains_give_back_the_stresses(sx, sy, sz, poisson):
    there = solve(Elastic(E=1e11, poisson=poisson, sx=sx, sy=sy, sz=sz))
    back = solve(Elastic(G=there.G, K=there.K, ex=there.ex, ey=there.ey, ez=there.ez))
    assert (back.sx, back.sy, back.sz) == approx((sx, sy, sz), abs=1e-2)
    assert there.K * there.volumetric_strain == approx((sx + sy + sz) / 3, abs=1e-2)
