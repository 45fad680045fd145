import json

import pytest

from problems import generate
from problems.authoring import solve, template
from problems.drawn_parts.diagram.asking import diagram_part
from problems.methods.beams import SimpleBeam, VaryingLoad
from tests.problems.drawn_parts.diagram import beams
from tests.problems.drawn_parts.diagram.beams import HUMP, LEVEL, SAG, STRAIGHT, drawing, marks

SIMPLE, CANTILEVER, OVERHANG = beams.simple(), beams.cantilever(), beams.overhang()


def shear(variant, *points, **earlier):
    return marks(variant, shear=drawing(*points), **earlier)["shear"]


def moment(variant, *points, after=None, **earlier):
    return marks(variant, moment=drawing(*points), shear=drawing(*after) if after else "", **earlier)["moment"]


def negated(points):
    turned = {HUMP: SAG, SAG: HUMP}
    return [(x, *(turned.get(each, each) if isinstance(each, str) else -each for each in rest)) for x, *rest in points]


@pytest.mark.parametrize(
    ("variant", "shears", "moments"),
    [
        (SIMPLE, beams.SIMPLE_SHEAR, beams.SIMPLE_MOMENT),
        (CANTILEVER, beams.CANTILEVER_SHEAR, beams.CANTILEVER_MOMENT),
        (OVERHANG, beams.OVERHANG_SHEAR, beams.OVERHANG_MOMENT),
    ],
)
def test_hand_worked_diagrams_are_correct(variant, shears, moments):
    assert shear(variant, *shears).verdict == "correct"
    assert moment(variant, *moments).verdict == "correct"
    assert moment(variant, *moments, after=shears).verdict == "correct"


def test_values_are_read_as_typed_answers_are():
    typed = [("A", "70/3", STRAIGHT), ("600 cm", "−36 700 N", "20 kN", LEVEL), ("6+2", "20.0")]
    assert shear(OVERHANG, *typed).verdict == "correct"


def test_points_may_come_in_any_order_with_the_zeros_beyond_the_ends():
    points = [
        {"x": 5, "left": 6, "right": 0},
        {"x": 0, "left": 0, "right": 16, "shape": LEVEL},
        {"x": 2, "left": 16, "right": 6, "shape": STRAIGHT},
    ]
    assert marks(CANTILEVER, shear=json.dumps({"points": points}))["shear"].verdict == "correct"


def test_rounded_points_of_zero_shear_and_contraflexure_cost_nothing():
    shears = [(0, 23.3, STRAIGHT), (2.3, 0, STRAIGHT), (6, -36.7, 20, LEVEL), (7, 20, LEVEL), (8, 20)]
    moments = [(0, 0, HUMP), (2.3, 27.1, HUMP), (4.7, 0, HUMP), (6, -40, STRAIGHT), (7, -20, STRAIGHT), (8, 0)]
    assert shear(OVERHANG, *shears).verdict == moment(OVERHANG, *moments, after=shears).verdict == "correct"


def test_a_peak_needs_a_point_only_if_it_shows():
    without = moment(OVERHANG, (0, 0, HUMP), (6, -40, STRAIGHT), (8, 0))
    assert without.credit == 1 / 2
    assert without.message.startswith("From A to B, the moment peaks where the shear passes through zero.")
    slight = [(0, 0, HUMP), (4, 28, STRAIGHT), (6, 26, STRAIGHT), (8, 0)]  # the peak is 28.125
    assert moment(beams.simple(w=4), *slight).verdict == "correct"
    assert moment(beams.simple(w=4), slight[0], (3.75, 28.1, HUMP), *slight[1:]).verdict == "correct"


@pytest.mark.parametrize("peak", [(3, 25), (2.33, 30), (3, 27.2)])
def test_a_wrong_peak_costs_once(peak):
    mark = moment(OVERHANG, (0, 0, HUMP), (*peak, HUMP), (6, -40, STRAIGHT), (8, 0))
    assert (mark.credit, mark.message.count("\n")) == (1 / 2, 0)


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([(0, 30, STRAIGHT), (4, -2, LEVEL), (6, -2, -14, LEVEL), (8, -14)], "jump by the reaction at A."),
        ([(0, 27, STRAIGHT), (4, -5, LEVEL), (6, -5, 7, LEVEL), (8, 7)], "The shear must jump by the load at C."),
        ([(0, 27, STRAIGHT), (4, -5, LEVEL), (8, -5)], "The shear must jump by the load at C."),
        ([(0, 27, STRAIGHT), (4, 19, LEVEL), (6, 19, 7, LEVEL), (8, 7)], "whole of the distributed load there."),
        ([(0, 72, STRAIGHT), *beams.SIMPLE_SHEAR[1:]], "jump by the reaction at A."),
        ([*beams.SIMPLE_SHEAR[:2], (6, -5, -17, STRAIGHT), (8, 0)], "so the shear must stay constant."),
        ([(0, 27, LEVEL), (2, 27, -5, LEVEL), *beams.SIMPLE_SHEAR[1:]], "so the shear must not jump there."),
        (negated(beams.SIMPLE_SHEAR), "the forces to the left add up to an upward one."),
    ],
)
def test_one_slip_in_the_shear_costs_one_of_its_three_values(points, message):
    mark = shear(SIMPLE, *points)
    assert mark.credit == pytest.approx(2 / 3)
    assert mark.message.endswith(message)
    assert "\n" not in mark.message


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([(0, -65, STRAIGHT), (2, -33, STRAIGHT), (3, -27, -42, STRAIGHT), (5, -30)], "jump by the couple at C."),
        ([(0, -65, STRAIGHT), (2, -33, STRAIGHT), (3, -27, -42, STRAIGHT), (5, 0)], "jump by the couple at C."),
        ([(0, -50, STRAIGHT), (2, -18, STRAIGHT), (5, 0)], "The moment must jump by the couple at C."),
        ([(0, -65, STRAIGHT), (2, -45, STRAIGHT), *beams.CANTILEVER_MOMENT[2:]], "area under the shear diagram."),
        ([*beams.CANTILEVER_MOMENT[:3], (5, -6)], "No couple acts at D, so the moment must meet the axis there."),
    ],
)
def test_one_slip_in_the_moment_costs_one_of_its_four_values(points, message):
    mark = moment(CANTILEVER, *points)
    assert mark.credit == 3 / 4
    assert mark.message.endswith(message)


def test_a_couple_does_not_make_the_shear_jump():
    mark = shear(CANTILEVER, (0, 16, LEVEL), (2, 16, 6, LEVEL), (3, 6, -9, LEVEL), (5, -9))
    assert (mark.credit, mark.message) == (1 / 2, "No point force acts at C, so the shear must not jump there.")


@pytest.mark.parametrize(("shape", "words"), [(STRAIGHT, "the moment must curve"), (SAG, "which way the curve bends")])
def test_a_wrong_shape_costs_its_share_of_half_the_marks(shape, words):
    mark = moment(SIMPLE, (0, 0, shape), (3.375, 45.6, shape), *beams.SIMPLE_MOMENT[2:])
    assert mark.credit == pytest.approx(5 / 6)
    assert mark.message.startswith("From A to B") and words in mark.message


def test_a_curve_may_not_run_on_through_a_change_of_loading():
    mark = moment(SIMPLE, *beams.SIMPLE_MOMENT[:2], *beams.SIMPLE_MOMENT[3:])
    assert mark.verdict == "partial"
    assert "The loading changes at B, so the diagram needs a key point there." in mark.message


# With R_A = 30: V = 0 at 3.75 m, where M = 56.25; M_B = 56, M_C = 52, and 24 is left over at D.
OWN_SHEAR = [(0, 30, STRAIGHT), (4, -2, LEVEL), (6, -2, -14, LEVEL), (8, -14)]
OWN_MOMENT = [(0, 0, HUMP), (3.75, 56.25, HUMP), (4, 56, STRAIGHT), (6, 52, STRAIGHT)]


@pytest.mark.parametrize("last", [0, 24])
def test_the_moment_follows_the_students_own_shear(last):
    assert moment(SIMPLE, *OWN_MOMENT, (8, last), after=OWN_SHEAR).verdict == "follow-through"
    assert moment(SIMPLE, *OWN_MOMENT, (8, last)).credit < 1 / 2


def test_the_moment_may_be_worked_from_the_free_end():
    own = [(0, 18, LEVEL), (2, 18, 8, LEVEL), (5, 8)]
    worked = [(0, -75, STRAIGHT), (2, -39, STRAIGHT), (3, -31, -16, STRAIGHT), (5, 0)]
    assert moment(CANTILEVER, *worked, after=own).verdict == "follow-through"


def test_the_moment_follows_a_distributed_load_taken_as_a_point_load():
    own = [(0, 27, LEVEL), (2, 27, -5, LEVEL), (6, -5, -17, LEVEL), (8, -17)]
    worked = [(0, 0, STRAIGHT), (2, 54, STRAIGHT), (6, 34, STRAIGHT), (8, 0)]
    assert moment(SIMPLE, *worked, after=own).verdict == "follow-through"


def test_the_moment_follows_a_shear_diagram_that_is_all_wrong_but_no_simpler():
    own = [(0, 20, STRAIGHT), (4, 4, LEVEL), (6, 4, -28, LEVEL), (8, -28)]
    worked = [(0, 0, HUMP), (4, 48, STRAIGHT), (6, 56, STRAIGHT), (8, 0)]
    assert shear(SIMPLE, *own).credit == 0
    assert moment(SIMPLE, *worked, after=own).verdict == "follow-through"


def test_a_triangular_load_curves_the_shear_too():
    """From nothing at A to 12 kN/m at B, 6 m away: R_A = 12, and V = 12 − x² is zero at 3.464 m, where M = 27.71."""

    @template("mine.triangle", title="Triangle", level=1)
    def triangle(p):
        beam = SimpleBeam(p, [p.given("AB", "m", 6)], 0, 1, [VaryingLoad(0, 1, p.given("w", "kN/m", 12), 1)])
        for quantity in ("shear", "moment"):
            p.ask_drawing(diagram_part(beam, solve(beam.model()), quantity))

    variant, shears = generate(triangle, 0), [(0, 12, HUMP), (6, -24)]
    assert shear(variant, *shears).verdict == "correct"
    assert shear(variant, (0, 12, STRAIGHT), (6, -24)).credit == 1 / 2
    assert moment(variant, (0, 0, HUMP), (3.46, 27.7, HUMP), (6, 0), after=shears).verdict == "correct"
    assert moment(variant, (0, 0, HUMP), (3, 27, HUMP), (6, 0), after=shears).credit == 0


def test_a_right_moment_is_right_whatever_came_before():
    assert moment(SIMPLE, *beams.SIMPLE_MOMENT, after=OWN_SHEAR).verdict == "correct"
    assert marks(SIMPLE, shear="{", moment=drawing(*beams.SIMPLE_MOMENT))["moment"].verdict == "correct"


def test_reversed_signs_cost_once_over_both_diagrams():
    turned = negated(beams.CANTILEVER_MOMENT)
    assert moment(CANTILEVER, *turned, after=beams.CANTILEVER_SHEAR).credit == 3 / 4
    assert moment(CANTILEVER, *turned, after=negated(beams.CANTILEVER_SHEAR)).verdict == "follow-through"


def test_the_diagrams_follow_the_students_own_reactions():
    assert shear(SIMPLE, *OWN_SHEAR, R_A="30", R_D="14").verdict == "follow-through"
    assert shear(SIMPLE, *OWN_SHEAR, R_A="31").verdict == "partial"
    from_the_wall = [(0, -50, STRAIGHT), (2, -18, STRAIGHT), (3, -12, 3, STRAIGHT), (5, 15)]
    assert moment(CANTILEVER, *from_the_wall, M_A="-50").verdict == "follow-through"


def test_a_reaction_of_zero_is_not_followed():
    assert shear(SIMPLE, (0, 0, STRAIGHT), (4, -32, LEVEL), (6, -32, -44, LEVEL), (8, -44), R_A="0").credit < 1


@pytest.mark.parametrize(
    ("own", "worked"),
    [
        ([(0, 0, LEVEL), (8, 0)], [(0, 0, LEVEL), (8, 0)]),
        ([(0, 10, LEVEL), (8, 10)], [(0, 0, STRAIGHT), (8, 80)]),
        ([(0, 27, LEVEL), (8, 27)], [(0, 0, STRAIGHT), (8, 216)]),
        ([(0, 10, LEVEL), (4, 10, -10, LEVEL), (8, -10)], [(0, 0, STRAIGHT), (4, 40, STRAIGHT), (8, 0)]),
        ([(0, 0.02, STRAIGHT), (4, 0, LEVEL), (6, 0, -0.02, LEVEL), (8, -0.02)], [(0, 0, STRAIGHT), (8, 0.001)]),
        (
            [(0, 0, LEVEL), (7.8, 0, 9, LEVEL), (7.9, 9, -9, LEVEL), (7.95, -9, 9, LEVEL), (8, 9)],
            [(0, 0, LEVEL), (7.8, 0, STRAIGHT), (7.9, 0.95, STRAIGHT), (7.95, 0.45, STRAIGHT), (8, 0.9)],
        ),
    ],
)
def test_a_trivial_shear_diagram_earns_the_moment_nothing(own, worked):
    assert moment(SIMPLE, *worked, after=own).credit == 0


@pytest.mark.parametrize("level", [0, 27, -5, 1e20])
def test_a_flat_line_earns_nothing(level):
    assert shear(SIMPLE, (0, level, LEVEL), (8, level)).credit == 0
    assert moment(SIMPLE, (0, level, HUMP), (4, level, STRAIGHT), (6, level, STRAIGHT), (8, level)).credit == 0


def test_hedging_at_the_peak_earns_nothing():
    guesses = [(2.2 + step / 50, 20 + step, HUMP) for step in range(14)]
    assert moment(OVERHANG, (0, 0, HUMP), *guesses, (6, -40, STRAIGHT), (8, 0)).credit == 0
