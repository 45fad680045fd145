"""The examples in docs/models.md and in the modules' docstrings are true."""

import doctest
import importlib
import json
import re
from pathlib import Path

import pytest

from engine import load_model, solve
from tests.engine.test_cases import assert_holds

MANUAL = Path(__file__).parents[2] / "docs/models.md"
BLOCKS = [json.loads(text) for text in re.findall(r"```json\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)]
EXAMPLES = {model["kind"]: (model, result) for model, result in zip(BLOCKS[::2], BLOCKS[1::2], strict=True)}


@pytest.mark.parametrize("kind", ["forces", "beam", "truss", "section", "column", "bar"])
def test_a_kinds_examples(kind):
    model, result = EXAMPLES[kind]
    assert_holds(solve(load_model(model)).to_json(), result, rel=5e-6)
    outcome = doctest.testmod(importlib.import_module(f"engine.{kind}"))
    assert outcome.attempted and not outcome.failed


def test_the_python_example():
    outcome = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed
