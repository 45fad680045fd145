from math import pi

import pytest
from pytest import approx

from engine import solve
from engine.section import Circle, Polygon, Rectangle
from engine.strut import Strut


@pytest.mark.parametrize(
    ("ends", "coefficient"),
    [
        ("pinned-pinned", 9.869604),
        ("fixed-free", 2.467401),
        ("fixed-pinned", 20.19073),
        ("fixed-fixed", 39.47842),
    ],
)
def test_the_four_end_conditions(ends, coefficient):
    strut = Strut(parts=[Rectangle(width=60, height=20)], length=2000, E=200_000, ends=ends, safety_factor=4)
    result = solve(strut)
    assert (result.critical_load, result.safe_load) == approx((coefficient * 2000, coefficient * 500))


def test_a_textbook_factor_takes_the_place_of_the_exact_one():
    result = solve(Strut(area=100, second_moment=2500, length=1000, ends="fixed-pinned", factor=0.7))
    assert (result.effective_length, result.slenderness, result.critical_load) == (
        approx(700),
        approx(140),
        None,
    )


def test_an_unsymmetrical_section_buckles_about_its_weaker_principal_axis():
    triangle = Polygon(points=[(0, 0), (6, 0), (0, 6)])
    assert solve(Strut(parts=[triangle], length=100)).second_moment == approx(6**4 / 72)


@pytest.mark.parametrize(("length", "yields"), [(880, True), (900, False)])
def test_a_stocky_strut_yields_first(length, yields):
    result = solve(Strut(parts=[Circle(radius=20)], length=length, E=200_000, yield_stress=250))
    assert (result.limiting_slenderness, result.yields_first) == (approx(pi * 800**0.5), yields)
