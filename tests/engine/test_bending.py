from math import pi, radians, tan

import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import ModelError, solve
from engine.bending import Bending
from engine.section import Circle, Parabola, Polygon, Rectangle, Sector, Tabled

# Centroid 125 up; Ixx = 53.125e6.
TEE = [Rectangle(x=50, width=50, height=150), Rectangle(y=150, width=150, height=50)]


def test_a_rectangle():
    result = solve(Bending(parts=[Rectangle(width=60, height=150)], moment=18e6, shear=6000, E=1e4, levels=[112.5]))
    assert (result.max_tension, result.max_compression, result.radius) == approx((80, 80, 9375))
    assert (result.mean_shear_stress, result.max_shear_stress, result.max_shear_at) == approx((2 / 3, 1, 75))
    assert (result.levels[0].stress, result.levels[0].shear_above) == approx((-40, 0.75))


@pytest.mark.parametrize(("moment", "stresses"), [(53.125e6, (125, 75)), (-53.125e6, (75, 125))])
def test_a_tee_sagging_and_hogging(moment, stresses):
    result = solve(Bending(parts=TEE, moment=moment))
    assert (result.max_tension, result.max_compression) == approx(stresses)


def test_the_moment_of_resistance_takes_the_limit_that_governs():
    result = solve(Bending(parts=TEE, allowable_tension=30, allowable_compression=45))
    assert (result.sagging_resistance, result.hogging_resistance) == approx((12.75e6, 19.125e6))
    assert (result.max_tension, result.max_compression) == approx((30, 18))


def test_shear_stress_jumps_under_a_flange():
    result = solve(Bending(parts=TEE, shear=-53_125, levels=[0, 150, 200]))
    found = [stress for level in result.levels for stress in (level.shear_below, level.shear_above)]
    assert found == approx([0, 0, -7.5, -2.5, 0, 0])
    assert (result.levels[1].first_moment, result.levels[1].shear_flow) == approx((375_000, -375))
    assert (result.max_shear_stress, result.max_shear_at) == approx((-7.8125, 125))


@pytest.mark.parametrize(
    ("parts", "ratio", "at"),
    [
        ([Circle(y=7, radius=3)], 4 / 3, 7),
        ([Circle(radius=2), Circle(radius=1, hole=True)], 4 / 3 * 7 / 5, 0),
        ([Polygon(points=[(-2, 0), (2, 0), (0, 9)])], 3 / 2, 4.5),
        ([Polygon(points=[(-4, 0), (0, -4), (4, 0), (0, 4)])], 9 / 8, -1),
        ([Rectangle(width=1, height=6), Rectangle(y=4, width=1, height=2, hole=True)], 3 / 2, 2),
    ],
)
def test_the_greatest_shear_stress_in_standard_shapes(parts, ratio, at):
    result = solve(Bending(parts=parts, shear=1))
    assert result.max_shear_stress / result.mean_shear_stress == approx(ratio, rel=1e-10)
    assert result.max_shear_at == approx(at, abs=1e-8)


@given(st.floats(-1, 1))
def test_shear_stress_in_a_circle_is_parabolic(y):
    halves = [Sector(radius=1, from_=20, to=200), Sector(radius=1, from_=200, to=380)]
    (level,) = solve(Bending(parts=halves, shear=3 * pi, levels=[y])).levels
    assert level.shear_below == approx(4 * (1 - y * y), abs=1e-6)


def test_a_first_moment_under_a_parabola():
    # Width √y, centroid at 3/5: Q(1/4) = [2/5·y^2.5 − 2/5·y^1.5] from 1/4 to 1.
    half = Parabola(width=1, height=1, region="half")
    (level,) = solve(Bending(parts=[half], shear=1, levels=[0.25], restrained=True)).levels
    assert level.first_moment == approx(0.0375)


def test_an_unsymmetrical_section_bends_sideways_unless_it_is_restrained():
    # A right triangle: Ixx = Iyy = 36 and Ixy = −18, so the stress is −M(y + x/2)/27.
    parts = [Polygon(points=[(0, 0), (6, 0), (0, 6)])]
    free, held = (solve(Bending(parts=parts, moment=108, restrained=flag)) for flag in (False, True))
    assert (free.max_tension, free.max_compression, free.neutral_angle) == approx((12, 12, -26.565051))
    assert (held.max_tension, held.max_compression, held.neutral_angle) == approx((6, 12, 0))


@given(st.lists(st.tuples(st.integers(-9, -1), st.integers(1, 9)), min_size=2, max_size=5))
def test_shear_agrees_with_clipping_the_outline(rows):
    points = [(right, 3 * i) for i, (_, right) in enumerate(rows)]
    points += [(left, 3 * i) for i, (left, _) in enumerate(rows)][::-1]
    levels = [step / 4 for step in range(1, 12 * (len(rows) - 1))]
    result = solve(Bending(parts=[Polygon(points=points)], shear=1, levels=levels))
    outline, tilt = shapely.Polygon(points), tan(radians(result.neutral_angle))
    centre = outline.centroid
    for level in result.levels:
        top = outline.intersection(shapely.box(-10, level.at, 10, 20))
        arm = top.centroid.y - centre.y - tilt * (top.centroid.x - centre.x)
        assert level.first_moment == approx(top.area * arm, abs=1e-9)
        assert level.shear_above <= result.max_shear_stress * (1 + 1e-9)
    assert sum(level.shear_flow for level in result.levels) / 4 == approx(1, rel=0.02)


def test_a_tabled_section_bends():
    beam = Tabled(width=150, height=300, area=14_000, ixx=225e6, iyy=10e6)
    assert solve(Bending(parts=[beam], allowable=120)).moment == approx(180e6)


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (Bending(parts=TEE, moment=1, levels=[201]), r"levels\[0\]: must lie within"),
        (Bending(parts=[TEE[0], Rectangle(y=160, width=150, height=5)], shear=1), "parts: .* y = 150"),
        (Bending(parts=[Circle(radius=1), Circle(y=2, radius=1)], shear=1), "parts: .* y = 1"),
    ],
)
def test_refusals(model, words):
    with pytest.raises(ModelError, match=words):
        solve(model)
