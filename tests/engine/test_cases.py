"""Every worked example and solver trap that carries a model, by id."""

import json
from pathlib import Path

import pytest

from engine import Units, load_model, solve

DATA = Path(__file__).parents[1] / "data"
CASES = [
    pytest.param(case["model"], case["result"], id=case["id"])
    for name in ("textbook.json", "solver-traps.json")
    for case in json.loads((DATA / name).read_text(encoding="utf-8"))
    if case.get("model")
]


def assert_holds(found, expected, rel, path="result"):
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_holds(found[key], value, rel, f"{path}.{key}")
    elif isinstance(expected, list):
        for index, (one, other) in enumerate(zip(found, expected, strict=True)):
            assert_holds(one, other, rel, f"{path}[{index}]")
    elif expected is None or isinstance(expected, bool):
        assert found is expected, path
    else:
        assert found == pytest.approx(expected, rel=rel, abs=1e-8), path


def test_no_case_is_left_out():
    assert len(CASES) == 69 + 5


@pytest.mark.parametrize(("model", "result"), CASES)
def test_case(model, result):
    assert_holds(solve(load_model(model)).to_json(), result, rel=5e-6)  # six figures


@pytest.mark.parametrize(("model", "result"), CASES)
def test_case_survives_a_model_file_in_other_units(model, result):
    in_us_units = json.loads(json.dumps(load_model(model).to_json(Units(force="kip", length="ft"))))
    back = load_model(in_us_units).to_json(Units(**model["units"]))
    assert_holds(solve(load_model(back)).to_json(), result, rel=5e-6)
