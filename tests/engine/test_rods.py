from math import log, pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from engine import ModelError, solve
from engine.rods import BeamLoad, Rod, Rods, RodSegment


def rod(length=1000, area=100, modulus=200_000, alpha=12e-6, **place):
    return Rod(segments=[RodSegment(length=length, area=area, E=modulus, alpha=alpha)], **place)


def forces(result):
    return [each.force for each in result.rods]


def test_two_materials_share_a_load_by_stiffness():
    result = solve(Rods(rods=[rod(), rod(area=600, modulus=100_000)], loads=[BeamLoad(force=-80_000)]))
    assert [each.stress for each in result.rods] == approx([-200, -100])
    assert result.movement == approx(-1)


@pytest.mark.parametrize(
    ("held", "gap", "stress", "extension"),
    [(False, None, 0, 0.6), (True, None, -120, 0), (True, 0.2, -80, 0.2), (True, 0.7, 0, 0.6)],
)
def test_a_heated_bar_free_held_or_with_a_gap(held, gap, stress, extension):
    (result,) = solve(Rods(rods=[rod(gap=gap)], heating=50, held=held)).rods
    assert (result.stress, result.extension, result.free_extension) == approx((stress, extension, 0.6))


@pytest.mark.parametrize(("gap", "force"), [(None, 12_000), (0, 0)])
def test_a_cooled_bar_pulls_only_if_it_is_attached(gap, force):
    result = solve(Rods(rods=[rod(gap=gap)], heating=-50, held=True))
    assert (result.rods[0].force, result.reaction) == approx((force, -force))


def test_a_heated_rod_in_a_tube():
    result = solve(Rods(rods=[rod(), rod(area=200, modulus=100_000, alpha=18e-6)], heating=100))
    assert forces(result) == approx([6000, -6000])
    assert result.movement == approx(1.5)


def test_a_heated_stepped_bar_between_walls():
    segments = [*rod(500).segments, *rod(500, 200, 100_000, 18e-6).segments]
    (result,) = solve(Rods(rods=[Rod(segments=segments)], heating=40, held=True)).rods
    assert [each.stress for each in result.segments] == approx([-120, -60])
    assert [each.extension for each in result.segments] == approx([-0.06, 0.06])


@pytest.mark.parametrize(
    ("taper", "extension", "stress"),
    [
        ({"diameter": 40, "end_diameter": 20}, 4 * 5e4 * 800 / (pi * 2e5 * 40 * 20), 5e4 / (100 * pi)),
        ({"area": 500, "end_area": 1500}, 5e4 * 800 * log(3) / (2e5 * 1000), 100),
        ({"diameter": 50, "bore": 30}, 5e4 * 800 / (2e5 * 400 * pi), 5e4 / (400 * pi)),
    ],
)
def test_tapered_and_hollow_bars(taper, extension, stress):
    bar = Rod(segments=[RodSegment(length=800, E=2e5, **taper)])
    (result,) = solve(Rods(rods=[bar], loads=[BeamLoad(force=5e4)])).rods
    assert (result.extension, result.stress) == approx((extension, stress))


def test_a_rigid_beam_on_two_rods():
    result = solve(Rods(rods=[rod(at=0), rod(at=400)], loads=[BeamLoad(at=100, force=8000)], stations=[100]))
    assert forces(result) == approx([6000, 2000])
    assert result.movements == approx([0.25])


def test_a_pivoted_beam_on_a_rod_and_a_post():
    result = solve(Rods(rods=[rod(at=2), rod(at=3, below=True)], loads=[BeamLoad(at=4, force=5000)], pivot=1))
    assert forces(result) == approx([3000, -6000])
    assert result.reaction == approx(-4000)


@pytest.mark.parametrize(("load", "expected"), [(3000, [-1500, 0, -1500]), (10_000, [-4000, -2000, -4000])])
def test_a_short_post_takes_load_only_when_its_gap_closes(load, expected):
    posts = [rod(below=True, gap=gap) for gap in (0, 0.1, 0)]
    assert forces(solve(Rods(rods=posts, loads=[BeamLoad(force=load)]))) == approx(expected)


@pytest.mark.parametrize(
    "model",
    [
        Rods(rods=[rod(at=1), rod(at=1)], loads=[BeamLoad(at=2, force=1)]),
        Rods(rods=[rod(at=0)], loads=[BeamLoad(at=2, force=1)], pivot=0),
        Rods(rods=[rod(gap=0.1)], loads=[BeamLoad(force=1)]),
    ],
)
def test_a_beam_that_is_not_held_is_unstable(model):
    with pytest.raises(ModelError) as caught:
        solve(model)
    assert caught.value.code == "unstable"


@given(
    st.dictionaries(st.integers(-50, 50), st.tuples(st.integers(50, 900), st.integers(1, 20)), min_size=2),
    st.integers(-50, 50),
    st.integers(-80, 80),
)
def test_equilibrium_compatibility_and_mirror_symmetry(layout, at, heating):
    def beam(side):
        rods = [rod(area=area, alpha=alpha * 1e-6, at=side * x) for x, (area, alpha) in layout.items()]
        return solve(Rods(rods=rods, loads=[BeamLoad(at=side * at, force=9000)], heating=heating))

    result = beam(1)
    assert sum(forces(result)) == approx(9000)
    assert sum(x * force for x, force in zip(layout, forces(result), strict=True)) == approx(9000 * at, abs=1e-4)
    assert [each.extension for each in result.rods] == approx([result.movement + result.slope * x for x in layout])
    assert forces(beam(-1)) == approx(forces(result))
