"""The examples in docs/more-models.md: as printed, in other units, and with faults put into them."""

import doctest
import json
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import ModelError, Units, load_model, solve
from engine.units import unit
from tests.engine.test_cases import assert_holds
from webquiz.cli.result_tables import print_result

MANUAL = Path(__file__).parents[2] / "docs/more-models.md"
BLOCKS = [json.loads(text) for text in re.findall(r"```json\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)]
MODELS = {model["kind"]: model for model in BLOCKS[::2]}
RESULTS = dict(zip(MODELS, BLOCKS[1::2], strict=True))


def changed(data, path, value):
    """A copy of `data` with `value` at a dotted path."""
    if not path:
        return value
    key, _, rest = path.partition(".")
    if isinstance(data, list):
        return [changed(item, rest, value) if index == int(key) else item for index, item in enumerate(data)]
    return {**data, key: changed(data.get(key), rest, value)}


def leaves(data, path=""):
    if not isinstance(data, dict | list):
        return {path[1:]: data}
    items = data.items() if isinstance(data, dict) else enumerate(data)
    return {where: leaf for key, item in items for where, leaf in leaves(item, f"{path}.{key}").items()}


def refusal(data):
    with pytest.raises(ModelError) as caught:
        solve(load_model(data))
    return caught.value


@pytest.mark.parametrize("kind", MODELS)
def test_example(kind):
    assert_holds(solve(load_model(MODELS[kind])).to_json(), RESULTS[kind], rel=5e-6)


def test_python_example():
    outcome = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize("kind", MODELS)
@given(st.sampled_from(["N", "MN", "lbf", "kip"]), st.sampled_from(["um", "mm", "m", "in", "ft"]))
def test_units_change_nothing(kind, force, length):
    def in_si(model):
        result = solve(model).to_json(lambda value, of: value * unit(model.units.name(of.si)).size)
        return {path: value for path, value in leaves(result).items() if value is not None}

    model = load_model(MODELS[kind])
    converted = load_model(model.to_json(Units(force=force, length=length, temperature="degF")))
    assert in_si(converted) == pytest.approx(in_si(model), rel=1e-9)


@pytest.mark.parametrize("kind", MODELS)
def test_any_value_in_any_place_is_solved_or_refused(kind):
    whole = load_model(MODELS[kind]).to_json()
    for path, leaf in leaves(whole).items():
        for value in (0, -1, 1e-300, 1e99, None, "", [], {}):
            try:
                json.dumps(solve(load_model(changed(whole, path, value))).to_json(), allow_nan=False)
            except ModelError as error:
                assert error.message
        if isinstance(leaf, float):
            for value in (float("nan"), float("inf")):
                error = refusal(changed(whole, path, value))
                assert error.message.startswith(re.sub(r"\.(\d+)", r"[\1]", path))


@pytest.mark.parametrize(
    ("kind", "path", "value", "start"),
    [
        (
            "bodies",
            "connections.floor.on",
            "lader",
            "connections.floor.on: no body is called 'lader'; did you",
        ),
        ("bodies", "connections.floor.against", "ladder", "connections.floor.against: must be another"),
        ("bodies", "connections.floor.at", None, "connections.floor.at: is required"),
        ("bodies", "connections.floor.mu", -0.1, "connections.floor.mu:"),
        ("bodies", "connections.floor.mu_kinetic", 0.3, "connections.floor.mu_kinetic:"),
        (
            "bodies",
            "connections.floor.norml",
            1,
            "connections.floor: unknown key 'norml'; did you mean 'normal'",
        ),
        (
            "bodies",
            "connections.wall",
            {"type": "Cable", "on": "ladder"},
            "connections.wall.angle: is required",
        ),
        ("bodies", "connections.wall", {"type": "rope", "ends": []}, "connections.wall.ends:"),
        ("bodies", "bodies.ladder.at", None, "bodies.ladder.at: is required"),
        (
            "bodies",
            "bodies.ladder.loads.0",
            {"type": "force", "fx": 1},
            "bodies.ladder.loads[0].at: is required",
        ),
        ("bodies", "bodies.ladder.loads.0.name", "wall", "bodies.ladder.loads[0].name:"),
        ("bodies", "least", "Q", "least: no unknown load is called 'Q'"),
        ("bodies", "greatest", "P", "greatest: cannot be asked together"),
        ("elastic", "poisson", 0.51, "poisson: Poisson's ratio would be 0.51"),
        ("elastic", "poisson", None, "poisson: give any two"),
        ("elastic", "G", "40 GPa", "G: disagrees"),
        ("elastic", "K", "40 GPa", "K: disagrees"),
        ("elastic", "sx", 1, "fx: cannot be given together with sx"),
        ("elastic", "length", None, "length: is required"),
        ("rods", "rods.0.segments.0.area", -100, "rods[0].segments[0].area: must be greater than 0"),
        ("rods", "rods.0.segments.0.alpha", None, "rods[0].segments[0].alpha: is required"),
        ("rods", "rods.0.segments.0.end_diameter", 5, "rods[0].segments[0].end_diameter: cannot"),
        ("rods", "loads", [{"force": 1, "at": 2}], "rods[0].at: is required"),
        ("rivets", "width", 40, "width:"),
        ("rivets", "count", 1.5, "count:"),
        ("bending", "radius", 1, "radius: cannot be given together with moment"),
        ("moving-loads", "spacings", [], "spacings:"),
        ("moving-loads", "stations", [101], "stations[0]:"),
        ("shaft", "segments.0.bore", 2, "segments[0].bore:"),
        ("shaft", "speed", None, "speed: is required"),
        ("shaft", "powers", [1, 2], "powers: must have one entry"),
        ("plane-stress", "poisson", 0.6, "poisson:"),
        ("plane-stress", "E", None, "E: is required"),
        ("strut", "ends", "fixed", "ends:"),
        ("strut", "safety_factor", 0.5, "safety_factor:"),
        ("solid", "parts.0.axis", [0, 0, 0], "parts[0].axis:"),
        ("solid", "parts.0.unit_weight", 1, "parts[1].unit_weight:"),
        ("solid", "parts.1.hole", True, "parts: the holes leave nothing"),
    ],
)
def test_impossible_data_names_its_field(kind, path, value, start):
    error = refusal(changed(MODELS[kind], path, value))
    assert error.code == "invalid"
    assert error.message.startswith(start)


@pytest.mark.parametrize(
    ("kind", "path", "value"),
    [
        ("bodies", "bodies", {str(index): {} for index in range(13)}),
        ("bodies", "bodies.ladder.loads", [{"type": "couple", "moment": 1}] * 1001),
        ("rods", "rods", MODELS["rods"]["rods"] * 9),
        ("moving-loads", "axles", [1] * 21),
        ("bending", "levels", [0] * 1001),
    ],
)
def test_oversized_models_are_refused(kind, path, value):
    assert refusal(changed(MODELS[kind], path, value)).code == "too-large"


@pytest.mark.parametrize("kind", MODELS)
def test_a_result_prints_as_tables(kind, capsys):
    model = load_model(MODELS[kind])
    print_result(model, solve(model))
    printed = capsys.readouterr().out
    numbers = [value for value in leaves(RESULTS[kind]).values() if not isinstance(value, bool)]
    assert [number for number in numbers if f"{number:.6g}" not in printed] == []
