import pytest

from problems import generate
from problems.errors import ProblemError
from problems.marking import mark_answers
from tests.problems.bank.textbook import CASES, assert_reproduces

POSED = [
    (
        "bars-square-rod-extension",
        "bars.extension",
        {"member": "tie", "L": "length", "b": "side", "P": "load", "E": "E"},
        {"sigma": "stress", "delta": "extension"},
    ),
    (
        "bars-pine-post-shortening",
        "bars.extension",
        {"member": "post", "L": "height", "b": "side", "P": "load", "E": "E"},
        {"delta": "shortening"},
    ),
    (
        "bars-blackwood-post-shortening",
        "bars.extension",
        {"member": "post", "L": "height", "b": "side", "P": "load", "E": "E"},
        {"delta": "shortening"},
    ),
    (
        "bars-flat-bar-poisson-contraction",
        "bars.lateral-strain",
        {"member": "tie", "L": "length", "b": "width", "t": "thickness", "P": "load", "E": "E", "nu": "poisson"},
        {"Delta_L": "extension", "Delta_b": "-width_decrease", "Delta_t": "-thickness_decrease"},
    ),
    ("bars-bulk-modulus", "bars.elastic-constants", {"known": "E nu", "E": "E", "nu": "poisson"}, {"K": "K"}),
    (
        "bars-bulk-modulus-and-contraction",
        "bars.elastic-constants",
        {"known": "E nu", "E": "E", "nu": "poisson", "d": "diameter", "L": "length", "delta": "extension"},
        {"K": "K", "G": "G", "Delta_d": "diameter_decrease"},
    ),
    (
        "bars-waisted-bar-stress",
        "bars.waisted",
        {"shape": "flat", "P": "load", "A_1": "end_area", "A_2": "middle_area"},
        {"sigma_1": "end_stress", "sigma_2": "middle_stress"},
    ),
    (
        "bars-brick-pier-self-weight",
        "bars.pier",
        {"material": "brick", "shape": "square", "b": "side", "h": "height", "gamma": "unit_weight", "P": "load"},
        {"sigma_top": "top_stress", "W": "self_weight", "sigma_base": "base_stress"},
    ),
    (
        "bars-rivet-single-shear",
        "bars.rivet",
        {"shear": "single", "rivets": 1, "d": "diameter", "P": "load"},
        {"tau": "shear_stress"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)


def test_readings_that_imply_an_impossible_poissons_ratio_are_refused():
    given = CASES["bars-cylinder-test-impossible-poisson"]["given"]
    names = {"d": "diameter", "L": "length", "P": "load", "Delta_L": "shortening", "Delta_d": "diameter_increase"}
    pins = {"material": "concrete"} | {pin: given[name] for pin, name in names.items()}
    with pytest.raises(ProblemError, match="Poisson's ratio below"):
        generate("bars.constants-from-test", 0, pins=pins)


@pytest.mark.parametrize(
    ("template", "pins", "part"),
    [
        ("bars.thermal", {"end": "free"}, "sigma"),
        ("bars.stepped", {"segments": "2", "P_B": "30", "P_C": "30", "way_B": "left", "way_C": "right"}, "delta_AB"),
    ],
)
def test_only_zero_passes_for_a_key_of_zero(template, pins, part):
    variant = generate(template, 0, pins=pins)
    credits = [{mark.part: mark.credit for mark in mark_answers(variant, {part: text})}[part] for text in ("0", "0.1")]
    assert credits == [1, 0]
