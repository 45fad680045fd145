"""Poses a textbook case with a template, by pinning its givens."""

import json
from pathlib import Path

import pytest

from engine.reading import read_answer
from problems import generate

CASES = {case["id"]: case for case in json.loads((Path(__file__).parents[2] / "data/textbook.json").read_text("utf-8"))}


def assert_reproduces(case_id, template, pins, answers):
    """`pins` maps a template's given or choice to the name of one of the case's givens, or to a value.

    `answers` maps a step to the name of one of the case's expected values; a leading minus flips its sign.
    """
    case = CASES[case_id]
    variant = generate(template, 0, pins={name: case["given"].get(pin, str(pin)) for name, pin in pins.items()})
    assert answers
    for step, name in answers.items():
        term = variant.working[step]
        assert term.formula is not None, f"{step} is a given"
        expected = float(read_answer(case["expect"][name.lstrip("-")], term.unit).value)
        assert term.value == pytest.approx(-expected if name.startswith("-") else expected, rel=2e-5, abs=1e-12), step
