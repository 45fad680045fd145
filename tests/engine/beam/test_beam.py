"""Beams with answers from the standard formulas, and the edges of the format."""

import math

import pytest
from pytest import approx

from engine import ModelError, solve
from engine.beam import Beam, Couple, DistributedLoad, Fixed, Pin, PointLoad, Roller


def uniform(length, intensity=-1):
    return DistributedLoad(from_=0, to=length, start=intensity, end=intensity)


def simple(length, *loads, **more):
    return solve(Beam(length=length, supports=[Pin(at=0), Roller(at=length)], loads=loads, **more))


def peak(extreme):
    return extreme.value, extreme.at


def test_beams_two_span_indeterminacy():
    result = solve(Beam(length=16, supports=[Pin(at=0), Roller(at=8), Roller(at=16)], loads=[uniform(16)]))
    assert result.degree == 1
    assert [one.fy for one in result.reactions] == approx([3, 10, 3])
    assert peak(result.max_moment) == approx((9 * 64 / 128, 3))  # the leftmost of two
    assert result.contraflexure == approx((6, 10))


def test_propped_cantilever():
    result = solve(Beam(length=8, supports=[Fixed(at=0), Roller(at=8)], loads=[uniform(8)], EI=10))
    assert [result.reactions[0].moment, result.reactions[1].fy] == approx([8, 3])
    assert result.contraflexure == approx((2,))
    root = math.sqrt(33)
    assert peak(result.min_deflection) == approx((-(39 + 55 * root) / 65536 * 8**4 / 10, (15 - root) / 2))


def test_fixed_ends_share_an_axial_load_by_the_lever_rule():
    result = solve(Beam(length=4, supports=[Fixed(at=0), Fixed(at=4)], loads=[PointLoad(at=1, fx=8, fy=-32)]))
    assert [tuple(dict(one).values()) for one in result.reactions] == [
        approx((-6, 27, 18)),
        approx((-2, 5, -6)),
    ]
    assert [result.axial(1, "left"), result.axial(1, "right"), result.degree] == approx([6, -2, 3])


def test_a_cantilever_may_be_held_at_the_right_or_in_the_middle():
    right = solve(Beam(length=3, supports=[Fixed(at=3)], loads=[PointLoad(at=0, fy=-2)], EI=6, stations=[0]))
    assert [right.stations[0].deflection, right.stations[0].slope] == approx([-3, 1.5])
    middle = solve(Beam(length=5, supports=[Fixed(at=2)], loads=[uniform(5)]))
    assert [middle.moment(2, "left"), middle.moment(2), middle.reactions[0].moment] == approx([-2, -4.5, 2.5])


def test_a_tie_gives_the_leftmost_place():
    result = simple(0.9, PointLoad(at=0.3, fy=-0.7), PointLoad(at=0.6, fy=-0.7))
    assert (result.max_moment.at, result.min_moment.at, result.min_shear.at) == (0.3, 0, 0.6)


def test_a_node_beside_a_smooth_peak_does_not_take_its_place():
    assert simple(10, uniform(10), PointLoad(at=4.9999, fy=0)).max_moment.at == approx(5, abs=1e-9)


def test_the_free_end_of_a_triangular_load_is_neither_a_turn_nor_a_change_of_sign():
    load = DistributedLoad(from_=0, to=0.7, start=-1.1, end=0)
    result = solve(Beam(length=0.7, supports=[Fixed(at=0)], loads=[load]))
    assert (peak(result.max_moment), result.contraflexure) == ((0, 0.7), ())


def test_loads_on_the_supports_go_straight_into_them():
    result = simple(4, PointLoad(at=0, fy=-5), PointLoad(at=4, fx=2, fy=-7))
    assert [(one.fx, one.fy) for one in result.reactions] == [(-2, 5), (0, 7)]
    assert peak(result.max_shear) == peak(result.min_moment) == (0, 0)


def test_loads_that_cancel_leave_nothing():
    result = simple(4, *[PointLoad(at=1, fy=size) for size in (0.1, 0.2, -0.3)], Couple(at=3, moment=0))
    assert (result.max_moment.value, result.min_moment.value, result.contraflexure) == (0, 0, ())


def test_contraflexure_by_a_jump_at_a_hinge_and_across_a_stretch_of_zero():
    assert simple(4, Couple(at=1, moment=8)).contraflexure == (1,)
    hinged = Beam(length=6, supports=[Fixed(at=0), Roller(at=6)], hinges=[2], loads=[uniform(6)])
    assert solve(hinged).contraflexure == (2,)
    couples = [Couple(at=at, moment=moment) for at, moment in ((0, -1), (1, 1), (3, 1), (4, -1))]
    assert simple(4, *couples).contraflexure == (1,)


def test_touching_zero_is_no_contraflexure():
    overhangs = Beam(length=2.8, supports=[Pin(at=0.7), Roller(at=2.1)], loads=[uniform(2.8, -0.3)])
    assert solve(overhangs).contraflexure == ()


def test_stations_at_a_hinge_and_at_and_beyond_the_ends():
    beam = Beam(
        length=4,
        supports=[Fixed(at=0), Roller(at=4)],
        hinges=[2],
        loads=[PointLoad(at=2, fy=-3)],
        EI=1,
        stations=[0, 2, 4, 5],
    )
    result = solve(beam)
    start, hinge, end, beyond = result.stations
    assert (start.shear_left, start.moment_left, start.moment_right) == approx((0, 0, -6))
    assert (hinge.deflection, hinge.slope, result.slope(2, "left"), end.slope) == approx((-8, 4, -6, 4))
    assert (beyond.shear_left, beyond.moment_left, beyond.deflection) == (0, 0, None)


def test_deflection_needs_ei():
    result = simple(4, uniform(4), stations=[2])
    assert result.stations[0].slope is result.min_deflection is None
    with pytest.raises(ModelError, match="EI"):
        result.deflection(2)


def test_three_rollers_hold_a_beam_if_their_reactions_do_not_meet():
    supports = [Roller(at=0, angle=45), Roller(at=2), Roller(at=6, angle=135)]
    result = solve(Beam(length=6, supports=supports, loads=[PointLoad(at=1, fy=-4)]))
    assert [(one.fx, one.fy) for one in result.reactions] == [
        approx((-2, -2)),
        approx((0, 8)),
        approx((2, -2)),
    ]


def test_two_crossed_rollers_at_one_place_make_a_pin():
    supports = [Roller(at=0, angle=45), Roller(at=4), Roller(at=0, angle=135)]
    result = solve(Beam(length=4, supports=supports, loads=[PointLoad(at=2, fy=-4)]))
    assert [(one.fx, one.fy) for one in result.reactions] == [approx((1, 1)), approx((0, 2)), approx((-1, 1))]


def test_level_rollers_carry_a_vertical_load_with_the_noise_of_a_cosine():
    load = PointLoad(at=1, fx=4 * math.cos(math.radians(270)), fy=-4)
    result = solve(Beam(length=4, supports=[Roller(at=0), Roller(at=4, angle=270)], loads=[load]))
    assert [(one.fx, one.fy) for one in result.reactions] == [(0, 3), (0, 1)]


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
@pytest.mark.parametrize(
    ("supports", "hinges", "pushes", "code", "words"),
    [
        ([], [], [], "unstable", "move up and down"),
        ([Pin(at=2), Pin(at=2)], [], [], "unstable", "turn about"),
        ([Pin(at=0), Pin(at=6)], [3], [], "unstable", "the part from x = 0"),
        ([Fixed(at=0), Roller(at=1), Roller(at=2)], [4], [], "unstable", "turn about"),
        ([Pin(at=0), Roller(at=6, angle=180)], [], [], "unstable", "turn about x = 0"),
        ([Roller(at=0), Roller(at=6)], [], [1, -1], "unstable", "along x"),
        ([Roller(at=0), Roller(at=6, angle=60)], [], [], "unstable", "rollers"),
        ([Roller(at=x, angle=60) for x in (0, 2, 6)], [], [], "unstable", "rollers"),
        ([Roller(at=0, angle=45), Roller(at=3), Roller(at=6, angle=135)], [], [], "unstable", "one point"),
        ([Pin(at=0), Roller(at=6), Roller(at=6)], [], [], "indeterminate", "supports.1. and supports.2."),
    ],
)
def test_refusals_say_what_moves_at_any_scale(supports, hinges, pushes, code, words, scale):
    beam = Beam(
        length=6 * scale,
        supports=[support.model_copy(update={"at": support.at * scale}) for support in supports],
        hinges=[x * scale for x in hinges],
        loads=[PointLoad(at=index * scale, fx=push) for index, push in enumerate(pushes)],
    )
    with pytest.raises(ModelError, match=words) as caught:
        solve(beam)
    assert caught.value.code == code


def test_a_load_a_rounding_error_past_the_end_is_at_the_end():
    result = solve(Beam(length=0.3, supports=[Fixed(at=0)], loads=[PointLoad(at=0.1 + 0.2, fy=-10)]))
    assert result.reactions[0].moment == approx(3)


def test_a_hinge_very_near_a_support_loses_no_figures():
    gap = 1e-7
    beam = Beam(length=2, supports=[Pin(at=0), Roller(at=1), Roller(at=2)], hinges=[1 + gap], loads=[uniform(2)])
    result = solve(beam)
    assert result.reactions[2].fy == approx((1 - gap) / 2, rel=1e-12)
    assert result.min_moment.value == approx(-gap / 2, rel=1e-6)


def test_the_middle_of_a_thousand_supports_acts_as_if_clamped():
    supports = [Pin(at=x) for x in range(1000)]
    result = solve(Beam(length=999, supports=supports, loads=[uniform(999)], EI=1))
    assert [result.moment(500), result.deflection(500.5)] == approx([-1 / 12, -1 / 384], rel=1e-10)
    assert result.reactions[0].fy == approx((3 + math.sqrt(3)) / 12)
