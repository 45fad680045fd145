import json
import os
import subprocess
import sys

import pytest

from engine import load_model, solve
from engine.reading import read_answer
from problems import ProblemError, generate
from problems.authoring import PERSON
from tests.problems.samples import sample


@sample
def plate(p):
    b = p.draw("b", "mm", 100, 300, step=10)
    e = p.draw("e", "mm", 5, 200, step=5)
    shape = p.choose("shape", ["round", "square"])
    p.require(e < b / 2, "the load must lie on the plate")
    p.prefer(e > b / 10, "the offset should show")
    p.say(f"{PERSON} has a {shape} plate, {b} wide, loaded at {e}.")
    p.ask(p.step("c", "", b + e, "mm"), "Sum")


def test_a_seed_gives_the_same_variant_in_every_process():
    code = "import problems; print(problems.generate('trusses.girder-sections', 2**63 - 1).model_dump_json())"
    runs = [
        subprocess.run(
            [sys.executable, "-c", code],
            capture_output=True,
            check=True,
            env={**os.environ, "PYTHONHASHSEED": seed, "PYTHONUTF8": "1"},
        ).stdout
        for seed in "12"
    ]
    assert runs[0] == runs[1]
    assert json.loads(runs[0])["seed"] == 2**63 - 1


@pytest.mark.parametrize(("units", "unit", "step"), [("si", "mm", 10), ("us", "in", 0.5)])
def test_draws_are_round_and_cover_their_range(units, unit, step):
    widths = {generate(plate, seed, units).working["b"].value for seed in range(300)}
    assert generate(plate, 0, units).working["b"].unit == unit
    assert all(width % step == 0 for width in widths)
    assert (min(widths), max(widths)) == {"si": (100, 300), "us": (4, 11.5)}[units]


def test_the_story_gets_a_name():
    assert generate(plate, 1).statement.split()[0].istitle()


@pytest.mark.parametrize("typed", ["123.456", "123.456 mm", "0.123456 m", "12,3456 cm"])
def test_a_pin_is_shown_in_full_and_keyed_as_shown(typed):
    variant = generate(plate, 0, pins={"b": typed, "e": "20", "shape": "Round"})
    assert "round plate, 123.456 mm wide" in variant.statement
    assert variant.parts[0].answer == 143.456


def test_pins_overrule_taste():
    assert generate(plate, 0, pins={"b": "300", "e": "5"}).parts[0].answer == 305


@pytest.mark.parametrize(
    ("pins", "words"),
    [
        ({"b": "100", "e": "50"}, "the load must lie on the plate"),
        ({"B": "100"}, "no given 'B'; did you mean 'b'"),
        ({"c": "100"}, "no given 'c'"),
        ({"b": "100 kN"}, "cannot set b"),
        ({"b": "-100"}, "b must be greater than zero"),
        ({"shape": "oval"}, "one of: round, square"),
    ],
)
def test_a_bad_pin_is_explained(pins, words):
    with pytest.raises(ProblemError, match=words):
        generate(plate, 0, pins=pins)


def test_an_absurd_pin_is_refused_before_it_is_drawn():
    with pytest.raises(ProblemError, match="out of proportion"):
        generate("trusses.roof-joints", 0, pins={"theta": "1e9"})


def test_conditions_that_cannot_be_met_fail_with_their_reason():
    with pytest.raises(ProblemError, match="pigs must fly"):
        generate(sample(lambda p: p.require(False, "pigs must fly")), 0)


def test_unknown_templates_and_seeds_are_refused():
    with pytest.raises(ProblemError, match=r"did you mean 'beams\.overhang'"):
        generate("beams.overhng", 0)
    with pytest.raises(ProblemError, match="seed"):
        generate(plate, -1)


@pytest.mark.parametrize("units", ["si", "us"])
def test_a_variants_model_solves_to_its_key(units):
    variant = generate("columns.rectangular", 3, units)
    model = load_model(variant.model)
    stress = f"{solve(model).max_stress} {model.units.force}/{model.units.length}^2"
    part = next(part for part in variant.parts if part.id == "sigma_max")
    assert float(read_answer(stress, part.unit).value) == pytest.approx(part.answer)
