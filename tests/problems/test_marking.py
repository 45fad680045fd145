import math

import pytest

from problems import Variant, generate, mark_answers
from tests.problems import samples


def stored(template):
    return Variant.model_validate_json(generate(template, 0).model_dump_json())


COLUMN, ROD, FORCE = map(stored, (samples.column, samples.rod, samples.force))


def verdicts(variant, *typed):
    answers = {part.id: str(text) for part, text in zip(variant.parts, typed, strict=True)}
    return " ".join(mark.verdict for mark in mark_answers(variant, answers))


def mark(variant, part, typed):
    return next(each for each in mark_answers(variant, {part: str(typed)}) if each.part == part)


def test_right_answers_in_any_unit():
    assert verdicts(COLUMN, "10", "14000 kPa", "6.06 N/mm2") == "correct correct correct"


@pytest.mark.parametrize("first", ["0", "12", "-10", "1e9", "", "no idea", "10 kN"])
def test_a_right_answer_is_right_whatever_came_before(first):
    assert verdicts(COLUMN, first, 14, 6).endswith("correct correct")
    assert "incorrect" not in verdicts(COLUMN, first, 14, 6).split()[1:]


def test_an_unreadable_answer_keeps_its_text_and_earns_nothing():
    result = mark(COLUMN, "sigma_0", "10 kN")
    assert (result.verdict, result.typed, result.credit) == ("invalid", "10 kN", 0)
    assert result.message


@pytest.mark.parametrize(
    ("variant", "typed", "expected"),
    [
        (COLUMN, (12, 16, 8), "incorrect follow-through follow-through"),
        (COLUMN, (12, 16, 9), "incorrect follow-through incorrect"),
        (COLUMN, (3, 7, -1), "incorrect follow-through follow-through"),
        (COLUMN, ("", 16, 8), "blank incorrect incorrect"),
        (COLUMN, (10.1, 14.1, 6.1), "correct correct follow-through"),  # carries a right answer's own rounding
        (ROD, (120, 0.0006, 0.6), "incorrect follow-through follow-through"),
        (ROD, (120, "", 0.6), "incorrect blank follow-through"),
        (ROD, (120, 0.0007, 0.7), "incorrect incorrect follow-through"),
        (ROD, (0.1, 5e-7, 0.0005), "incorrect follow-through follow-through"),  # kN taken as N
    ],
)
def test_follow_through(variant, typed, expected):
    assert verdicts(variant, *typed) == expected


@pytest.mark.parametrize("stress", [0, 1e-12, 1e-3, 1, 1e4, 1e8, 1e15, -100, -120])
def test_an_absurd_value_is_not_carried(stress):
    assert verdicts(ROD, stress, stress / 200e3, stress / 200) == "incorrect incorrect incorrect"


def test_an_early_zero_does_not_leave_only_the_easy_term():
    assert verdicts(COLUMN, 0, 4, -4) == "incorrect incorrect incorrect"


def test_a_result_that_collapses_to_zero_earns_nothing():
    assert verdicts(COLUMN, 4, "", 0) == "incorrect blank incorrect"


def test_copying_a_large_answer_down_earns_nothing():
    assert verdicts(COLUMN, 10000, 10000, 10000) == "incorrect incorrect incorrect"


def test_a_known_mistake_is_named_and_costs_one_mark():
    # Z = 360 000 mm³ gives a bending stress of 5 MPa.
    assert mark(COLUMN, "sigma_max", 15).message == "Wrong axis."
    assert verdicts(COLUMN, 10, 15, 5) == "correct incorrect follow-through"
    assert verdicts(COLUMN, 10, 14, 5) == "correct correct incorrect"


@pytest.mark.parametrize(
    ("variant", "part", "typed", "words"),
    [
        (COLUMN, "sigma_min", -6, "sign: compression positive"),
        (COLUMN, "sigma_0", 0.01, "power of 1000"),
        (COLUMN, "sigma_0", "10 Pa", "power of 1000"),
        (FORCE, "F_y", 100 * math.sin(30), "set to radians"),
        (FORCE, "alpha", 0.785, "degrees and radians"),
        (FORCE, "arc", 3000, "degrees and radians"),
        (FORCE, "F_x", 87, "rounded too early"),
        (COLUMN, "sigma_max", 14.3, "rounded too early"),
        (FORCE, "phi", 179.8, "opposite direction"),
        (FORCE, "slips", "Yes", "Friction is enough."),
    ],
)
def test_diagnosis(variant, part, typed, words):
    result = mark(variant, part, typed)
    assert result.verdict == "incorrect"
    assert words in result.message


def test_an_unknown_slip_gets_no_guess():
    assert mark(COLUMN, "sigma_0", 37).message == ""


@pytest.mark.parametrize(
    ("part", "typed", "verdict"),
    [
        ("net", "0.2", "correct"),  # 0.5% of the 40 N that cancelled
        ("net", "-0.21", "incorrect"),
        ("phi", "0.3", "correct"),
        ("phi", "-0.2", "correct"),
        ("phi", "0.4", "incorrect"),
        ("F_x", "86.6", "correct"),
        ("F_x", "86.7", "incorrect"),
        ("slips", " no", "correct"),
        ("slips", "Maybe", "invalid"),
    ],
)
def test_tolerances_and_choices(part, typed, verdict):
    assert mark(FORCE, part, typed).verdict == verdict


@samples.sample
def balanced(p):
    """Two halves of a 2 m steel bar at ±100 MPa change length by ±0.5 mm."""
    stress, modulus, length = p.given("sigma", "MPa", 100), p.given("E", "GPa", 200), p.given("L", "m", 1)
    half = p.step("delta_1", "", stress / modulus * length, "mm")
    p.ask(p.step("delta", "", half - half, "mm"), "Total extension")
    p.ask(p.step("tau", "", 0, "MPa"), "Shear stress")


def test_a_zero_is_not_scaled_by_a_span_or_a_modulus():
    assert [part.tolerance for part in generate(balanced, 0).parts] == [0.0025, 0.5]


@samples.sample
def squeezed(p):
    stress, ratio = p.given("sigma", "MPa", 100), p.given("nu", "", 0.3)
    across = p.step("sigma_y", "", ratio * stress, "MPa")
    p.ask(across, "Across")
    p.ask(p.step("sigma_z", "", 2 * across, "MPa"), "Twice that")
    p.mistake(across, 0, "It is not zero.")


def test_a_mistake_that_gives_zero_does_not_carry_a_tiny_guess():
    assert verdicts(stored(squeezed), 0.01, 0.02) == "incorrect incorrect"
