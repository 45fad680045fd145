import math
from dataclasses import replace

import pytest

import problems
import problems.html
from problems import ProblemError, corrections
from problems.authoring import Problem, template
from problems.variant import NumberPart, Variant

# W = 900 N on a 30° ramp with μ = 0.2: N = 779.42, F = 155.88, W_t = 450, P_min = 294.12, P_max = 605.88
RAMP = problems.generate("friction.incline-range", 1, pins={"W": "900", "theta": "30", "mu": "0.2"})


def keys(variant):
    return [part.answer for part in variant.parts]


def verdicts(variant, **answers):
    return [mark.verdict for mark in problems.mark_answers(variant, answers)]


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("2*key", 1558.846),
        ("−N", -779.423),
        ("W × sin(θ)", 450),
        ("W*cos(90 - theta)", 450),
        ("W*cos(60°)/μ^2", 11250),
        ("sqrt(W² - key**2)", 450),
        ("max(W, key) * 1e-1", 90),
        ("W/pi", 900 / math.pi),
        ("0", 0),
    ],
)
def test_a_formula_is_read_as_an_engineer_writes_it(typed, value):
    corrected = corrections.with_formula(RAMP, "N", typed, carry=True)
    assert corrected.parts[0].answer == pytest.approx(value, rel=1e-6)
    assert problems.html.equation(Variant.model_validate_json(corrected.model_dump_json()), "N")


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("450", "N is force, but the formula gives a pure number"),
        ("W + theta", "cannot add"),
        ("W*cos(thta)", "did you mean 'theta'"),
        ("P_max", "no given or earlier step"),
        ("2W", "cannot be read"),
        ("W(mu)", "For a product"),
        ("1,5*W", "a point for decimals"),
        ("W*0,5", "a point for decimals"),
        ("", "cannot be read"),
        ("W.real", "cannot be read"),
        ("W # twice", "cannot be read"),
        ("W*sin(pi/6)", "in degrees"),
        ("W*9^9^9", "whole number up to"),
        ("W*mu^0.5", "sqrt"),
        ("W/(mu - mu)", "no value"),
        ("0/0", "no value"),
        ("W*1e999", "no value"),
        ("W*asin(2)/theta", "no value"),
        ("W*min(mu)", "two values"),
        ("(" * 250 + "W", "cannot be read"),
        ("W+" * 200 + "W", "at most 300"),
    ],
)
def test_a_bad_formula_is_explained(typed, words):
    with pytest.raises(ProblemError, match=words):
        corrections.with_formula(RAMP, "N", typed, carry=True)


def test_a_corrected_step_carries_into_later_keys_bands_and_the_solution():
    corrected = corrections.with_formula(RAMP, "N", "W", carry=True)
    assert keys(corrected) == pytest.approx([900, 270, 630])
    assert [part.tolerance for part in corrected.parts] == pytest.approx([9, 2.7, 6.3])
    solution = "\n".join(item.text for item in corrected.solution)
    assert "270 N" in solution
    assert not any(stale in solution for stale in ("779", "155", "294", "605"))
    assert verdicts(corrected, N="1000", P_min="250", P_max="606") == ["incorrect", "follow-through", "incorrect"]


def test_later_parts_can_keep_their_keys_and_still_follow_through():
    corrected = corrections.with_formula(RAMP, "N", "2*key", carry=False)
    assert keys(corrected) == pytest.approx([1558.846, 294.115, 605.885], rel=1e-5)
    assert verdicts(corrected, N="2000", P_min="250", P_max="606") == ["incorrect", "follow-through", "correct"]
    assert keys(corrections.with_formula(RAMP, "N", "W", carry=False))[1:] == keys(RAMP)[1:]


@pytest.mark.parametrize("name", ["beams.overhang", "sections.principal-axes", "trusses.zero-force"])
def test_the_old_key_changes_no_answer_and_the_tolerance_dealt_is_read_back(name):
    variant = problems.generate(name, 3).with_tolerance(2.5)
    step = next(part.id for part in variant.parts if isinstance(part, NumberPart))
    assert corrections.with_formula(variant, step, "key", carry=True).parts == variant.parts
    assert corrections.dealt_tolerance(variant, otherwise=2.5 if "zero" in name else 1) == 2.5


def test_another_option_applies_only_to_the_same_question_of_a_pool():
    one, *others = (problems.generate("concepts.friction", seed) for seed in range(5))
    other = next(each for each in others if each.statement != one.statement)
    part = one.parts[0]
    option = next(each for each in part.options if each != part.answer)
    shuffled = problems.generate("concepts.friction", 9, pins=one.choices)
    corrected = corrections.with_option(shuffled, part, one.choices, option)
    assert verdicts(corrected, answer=option) == ["correct"]
    assert corrected.solution[-1].text == f"The answer is “{option}”."
    assert one.solution[0] not in corrected.solution
    with pytest.raises(ProblemError, match="asks something else"):
        corrections.with_option(other, part, one.choices, option)


def test_a_mended_template_gives_the_key_only_for_an_unchanged_question(monkeypatch):
    def square(factor, words="Find the area of a square of side"):
        def write(p: Problem):
            side = p.draw("a", "m", 2, 90)
            p.say(f"{words} {side}.")
            p.ask(p.step("A", "Multiply.", factor * side * side, "m^2"), "Area")

        return template("own.square", title="Square", level=1)(write)

    dealt = problems.generate(square(2), 5)
    monkeypatch.setattr(corrections, "find", lambda _: replace(square(1), version=2))
    assert corrections.is_outdated(dealt)
    assert keys(corrections.redrawn(dealt)) == [dealt.working["a"].value ** 2]
    monkeypatch.setattr(corrections, "find", lambda _: square(1, "Find the area of a tile of side"))
    with pytest.raises(ProblemError, match="no longer gives the wording"):
        corrections.redrawn(dealt)
