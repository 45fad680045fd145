import json
import math
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.marking import BadKey, Tolerance, mark, within

LINES = (Path(__file__).parents[1] / "data/typed-answers.jsonl").read_text(encoding="utf-8").splitlines()
KEYS = st.builds(
    lambda figures, decade, sign: Decimal(sign * figures).scaleb(decade),
    st.integers(1, 999_999),
    st.integers(-15, 9),
    st.sampled_from([1, -1]),
)


@pytest.mark.parametrize("case", [json.loads(line) for line in LINES], ids=lambda case: case["why"])
def test_agrees_with_the_model_labelled_verdicts(case):
    assert mark(case["typed"], case["expected"]).verdict == case["verdict"]


@given(KEYS, st.sampled_from([1, -1]))
def test_the_edge_is_inside_and_a_billionth_more_is_not(key, side):
    edge = key * (1 + side * Decimal("0.01"))
    assert mark(f"{edge * 1000} N", f"{key} kN").verdict == "correct"
    assert mark(str(edge + side * key.scaleb(-9)), f"{key} kN").verdict == "incorrect"


@pytest.mark.parametrize(("key", "true"), [(0.1 + 0.2, "0.3"), (12.499999999999991, "12.5"), (2 / 3, "2/3")])
@pytest.mark.parametrize("factor", ["0.99", "1.01"])
def test_noise_in_a_key_does_not_move_the_edge(key, true, factor):
    edge = Fraction(true) * Fraction(factor)
    assert within(edge, key, Tolerance().width(key))
    assert within(float(edge), key, Tolerance().width(key))


@pytest.mark.parametrize(
    ("tolerance", "key", "scale", "width"),
    [
        (Tolerance(), 14.0, None, 0.14),
        (Tolerance(), 0.1 + 0.2, None, 0.003),
        (Tolerance(), -1.1, 500, 0.011),
        (Tolerance(), 4e-15, None, 4e-17),
        (Tolerance(percent=2), 35, None, 0.7),
        (Tolerance(percent=0), 35, None, 0),
        (Tolerance(absolute=0.5), 35, None, 0.5),
        (Tolerance(absolute=0.5), 0, 1000, 0.5),
        (Tolerance(figures=3), 1234, None, 5),
        (Tolerance(figures=2), -0.0456, None, 0.0005),
        (Tolerance(figures=3), 999.9999999999999, None, 5),
        (Tolerance(), 0, None, 1e-6),
        (Tolerance(), 0, 0, 1e-6),
        (Tolerance(), 0, -70, 0.35),
        (Tolerance(), 3e-15, 70, 0.35),
        (Tolerance(figures=3), 0, 70, 0.35),
    ],
)
def test_width(tolerance, key, scale, width):
    assert tolerance.width(key, scale) == width


@given(KEYS, st.integers(1, 5))
def test_a_key_rounded_to_the_figures_asked_is_right(key, figures):
    assert mark(f"{key:.{figures}g}", str(key), Tolerance(figures=figures)).verdict == "correct"


def test_the_default_is_one_percent():
    assert {Tolerance()} == {Tolerance(percent=1)}


@pytest.mark.parametrize(
    "fields",
    [
        {"percent": 1, "absolute": 1},
        {"percent": -1},
        {"percent": math.nan},
        {"absolute": math.inf},
        {"figures": 0},
        {"figures": 2.5},
    ],
)
def test_a_senseless_tolerance_is_refused(fields):
    with pytest.raises(ValueError, match=r"tolerance|figures"):
        Tolerance(**fields)


def test_a_key_that_is_not_finite_has_no_width():
    with pytest.raises(ValueError, match="finite"):
        Tolerance().width(math.nan)


@pytest.mark.parametrize("value", [math.nan, math.inf, Fraction(10**400)])
def test_an_absurd_value_is_outside(value):
    assert not within(value, 1, 0.01)


@pytest.mark.parametrize(
    ("typed", "expected", "verdict"),
    [
        ("-45°", "315 deg", "correct"),
        ("675", "315 deg", "correct"),
        ("359.7", "0.2 deg", "correct"),
        ("359.69", "0.2 deg", "incorrect"),
        ("135", "315 deg", "incorrect"),
        ("-90°", "4.712 rad", "correct"),
        ("2pi rad", "0 deg", "correct"),
    ],
)
def test_a_direction_wraps(typed, expected, verdict):
    assert mark(typed, expected, Tolerance(absolute=0.5), direction=True).verdict == verdict


def test_a_zero_key_is_scaled_to_the_problem():
    assert mark("0.2", "0 kN", scale=40).verdict == "correct"
    assert mark("0.21", "0 kN", scale=40).verdict == "incorrect"


def test_the_message_keeps_the_key_back():
    assert mark("3000 N", "12.5 kN").message == "Read as 3000 N = 3 kN."


@pytest.mark.parametrize(("expected", "direction"), [("", False), ("5 blorps", False), ("5 kN", True)])
def test_a_bad_key_is_not_blamed_on_the_student(expected, direction):
    with pytest.raises(BadKey, match="expected answer"):
        mark("5", expected, direction=direction)


def test_a_key_stored_to_twelve_figures_keeps_its_edge():
    assert within(2.45, 2.33333333333, 0.0233333333333 * 5)  # exactly 7/3 + 5%
    assert not within(2.45000001, 2.33333333333, 0.0233333333333 * 5)
