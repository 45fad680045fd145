import math

import pytest
from hypothesis import given, settings
from pytest import approx

from engine import solve
from engine.column import Column
from engine.section import Circle, Polygon, Rectangle
from tests.engine.section.drawn import shapes

BLOCK = [Rectangle(x=1, y=1, width=0.6, height=0.3)]


def test_corners_under_a_biaxial_load():
    result = solve(Column(parts=BLOCK, load=18, ex=0.05, ey=-0.04))  # 100 · (1 ± 0.5 ± 0.8)
    assert [result.stress_at(x, y) for x in (1, 1.6) for y in (1, 1.3)] == approx([130, -30, 230, 70])
    assert (result.max_stress, result.min_stress, result.in_kern) == (approx(230), approx(-30), False)


@pytest.mark.parametrize(("ex", "ey", "inside"), [(0.1, 0, True), (0.05, -0.025, True), (0.100001, 0, False)])
def test_the_edge_of_the_kern_is_in_it(ex, ey, inside):
    result = solve(Column(parts=BLOCK, load=18, ex=ex, ey=ey))
    assert result.in_kern is inside
    assert (result.min_stress == 0) is inside


def test_a_ring_bends_about_the_axis_square_to_its_eccentricity():
    result = solve(Column(parts=[Circle(radius=2), Circle(radius=1, hole=True)], load=3 * math.pi, ex=0.3, ey=0.4))
    assert (result.max_stress, result.min_stress) == approx((1.8, 0.2), rel=1e-12)
    assert all(math.hypot(*point) == approx(5 / 8) for point in result.kern)  # (R² + r²) / 4R


def test_the_kern_of_a_rectangle_is_its_middle_third():
    kern = solve(Column(parts=BLOCK, load=1)).to_json()["kern"]
    assert sorted(kern) == [[-0.1, 0], [0, -0.05], [0, 0.05], [0.1, 0]]


def test_the_kern_of_any_triangle_is_the_triangle_at_a_quarter_of_its_size():
    corners = [(-4, -2), (-1, 5), (5, -3)]  # about their centroid
    kern = solve(Column(parts=[Polygon(points=corners)], load=1)).kern
    assert sorted(kern) == [approx((x / 4, y / 4)) for x, y in corners]


@settings(max_examples=25)
@given(shapes())
def test_a_load_on_the_kern_just_unloads_one_fibre(part):
    kern = solve(Column(parts=[part], load=1)).kern
    for ex, ey in kern[:: len(kern) // 3]:
        assert solve(Column(parts=[part], load=1, ex=ex, ey=ey)).min_stress == 0
        assert not solve(Column(parts=[part], load=1, ex=ex * 1.00001, ey=ey * 1.00001)).in_kern
