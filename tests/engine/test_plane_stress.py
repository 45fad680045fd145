import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import solve
from engine.plane_stress import PlaneStress

stresses = st.integers(-500, 500)


def test_principal_stresses_and_their_direction():
    result = solve(PlaneStress(sx=50, sy=-10, txy=40))
    assert (result.s1, result.s2, result.max_shear, result.angle) == approx((70, -30, 50, 26.565051))
    assert result.von_mises == approx(7900**0.5)


def test_an_oblique_plane_in_a_tie():
    (plane,) = solve(PlaneStress(sx=100, planes=[30])).planes
    assert (plane.normal, plane.shear, plane.obliquity) == approx((75, -25 * 3**0.5, 30))


def test_like_stresses_shear_most_out_of_the_plane():
    result = solve(PlaneStress(sx=40, sy=100, txy=-0.0))
    assert (result.max_shear, result.absolute_max_shear, result.angle) == approx((30, 50, 90))


def test_principal_strains_and_back():
    strains = solve(PlaneStress(sx=50, sy=-10, txy=40, E=200_000, poisson=0.25))
    assert (strains.e1, strains.e2, strains.ez) == approx((387.5e-6, -237.5e-6, -50e-6))
    back = solve(PlaneStress(ex=262.5e-6, ey=-112.5e-6, gxy=500e-6, E=200_000, poisson=0.25))
    assert (back.sx, back.sy, back.txy) == approx((50, -10, 40))


def test_plane_strain():
    result = solve(PlaneStress(sx=60, sy=40, E=1000, poisson=0.3, plane_strain=True))
    assert (result.sz, result.ez, result.absolute_max_shear) == approx((30, 0, 15))


@given(stresses, stresses, stresses, st.integers(-360, 360))
def test_agrees_with_the_stress_tensor(sx, sy, txy, angle):
    result = solve(PlaneStress(sx=sx, sy=sy, txy=txy, planes=[angle]))
    tensor = np.array([[sx, txy], [txy, sy]])
    normal, tangent, first = ([np.cos(a), np.sin(a)] for a in np.radians([angle, angle + 90, result.angle]))
    (plane,) = result.planes
    assert (plane.normal, plane.shear) == approx((normal @ tensor @ normal, tangent @ tensor @ normal), abs=1e-9)
    assert [result.s2, result.s1] == approx(list(np.linalg.eigvalsh(tensor)), abs=1e-9)
    assert first @ tensor @ first == approx(result.s1, abs=1e-9)
