"""Reading a model's data: units, letter case, and refusals that name the field."""

import copy
import json
import math
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from engine import ModelError, Units, load_model, solve
from engine.beam import Beam, Pin, PointLoad, Roller

MODELS = {
    "forces": {"forces": [{"at": [1, 2], "magnitude": 5, "angle": 120}], "couples": [10]},
    "beam": {
        "length": 6,
        "supports": [{"type": "fixed", "at": 0}, {"type": "roller", "at": 6, "angle": 60}],
        "hinges": [3],
        "loads": [
            {"type": "point", "at": 2, "fy": -9},
            {"type": "distributed", "from": 1, "to": 5, "start": -2, "end": -1},
            {"type": "couple", "at": 4, "moment": 5},
        ],
        "EI": 100,
        "stations": [1],
    },
    "truss": {
        "joints": {"A": [0, 0], "B": [4, 0], "C": [2, 3]},
        "members": [["A", "B"], ["A", "C"], ["B", "C"]],
        "supports": {"A": {"type": "pin"}, "B": {"type": "pin"}},
        "loads": {"C": [0, -10]},
        "EA": [100, 200, 300],
    },
    "section": {
        "parts": [
            {"shape": "rectangle", "x": 0, "y": 0, "width": 100, "height": 150},
            {"shape": "circle", "x": 50, "y": 75, "radius": 25, "hole": True},
            {"shape": "polygon", "points": [[0, 150], [100, 150], [50, 200]]},
            {"shape": "sector", "x": 100, "y": 75, "radius": 75, "from": -90, "to": 90},
        ]
    },
    "column": {"parts": [{"shape": "circle", "radius": 2}], "load": 10, "ex": 0.1, "ey": 0.2},
    "bar": {"segments": [{"length": 1, "area": 2, "E": 3}] * 2, "loads": [4, 0], "fixed": "both"},
}


def edited(kind, *edits):
    """The sample model, with each value put at its path: `("loads", 0, "at"), 7`."""
    model = json.loads(json.dumps({"kind": kind, "units": {"force": "kN", "length": "m"}, **MODELS[kind]}))
    for path, value in zip(edits[::2], edits[1::2], strict=True):
        holder = model
        for step in path[:-1]:
            holder = holder[step]
        holder[path[-1]] = copy.deepcopy(value)
    return model


def refusal(data):
    with pytest.raises(ModelError) as caught:
        solve(load_model(data))
    return caught.value


def test_any_value_may_bring_its_own_unit():
    beam = load_model(
        edited(
            "beam",
            ["length"],
            "6000 mm",
            ["EI"],
            "2e9 N*mm^2",
            ["loads", 1, "start"],
            "-3 N/mm",
            ["supports", 1, "angle"],
            "1 rad",
            ["loads", 0, "fy"],
            "-1 kip",
            ["stations", 0],
            "2.5",
        )
    )
    found = (
        beam.length,
        beam.EI,
        beam.loads[1].start,
        beam.supports[1].angle,
        beam.loads[0].fy,
        *beam.stations,
    )
    assert found == approx((6, 2, -3, 180 / math.pi, -4.448221615, 2.5))


def test_units_default_to_newtons_and_metres_and_may_be_spelt_out():
    bar = {"kind": "bar", "segments": [{"length": 1, "area": "400 mm²", "E": "200 GPa"}], "loads": [40000]}
    assert solve(load_model(bar)).extension == approx(0.0005)
    assert Units(force="kips", length="feet") == Units(force="kip", length="ft")


def test_names_of_types_may_have_any_letter_case():
    assert load_model(edited("beam", ["kind"], "Beam", ["loads", 0, "type"], " POINT")) == load_model(edited("beam"))
    assert load_model(edited("bar", ["fixed"], "Both")).fixed == "both"
    assert load_model(edited("column", ["parts", 0, "shape"], "Circle")) == load_model(edited("column"))


def test_joints_may_be_numbered():
    pins = {"1": {"type": "pin"}, "2": {"type": "pin"}}
    truss = {
        "kind": "truss",
        "joints": {"1": [0, 0], "2": [1, 0]},
        "members": [[1, 2]],
        "supports": pins,
        "EA": 1,
    }
    assert list(solve(load_model(truss)).members) == ["1-2"]


@pytest.mark.parametrize(
    ("kind", "path", "value", "message"),
    [
        ("beam", ["kind"], "bean", "kind: unknown kind 'bean'; did you mean 'beam'?"),
        ("beam", ["hinge"], [1], "unknown key 'hinge'; did you mean 'hinges'?"),
        ("beam", ["ei"], 1, "unknown key 'ei'; did you mean 'EI'?"),
        ("beam", ["loads", 1, "form"], 1, "loads[1]: unknown key 'form'; did you mean 'from'?"),
        ("beam", ["loads", 1, "from_"], 2, "loads[1]"),
        ("beam", ["loads", 0, "type"], "piont", "loads[0].type: unknown type 'piont'; did you mean 'point'?"),
        ("beam", ["loads", 0], {"typ": "point"}, "loads[0].type: is required; is 'typ' meant to be 'type'?"),
        ("beam", ["loads", 0], {"type": "point"}, "loads[0].at: is required"),
        ("beam", ["units", "lenght"], "m", "units: unknown key 'lenght'; did you mean 'length'?"),
        ("beam", ["units", "force"], "kg", "units.force: 'kg' is not a unit of force"),
        ("beam", ["length"], "6 kN", "length: '6 kN' cannot be converted to m"),
        ("beam", ["length"], 0, "length: must be greater than 0"),
        ("beam", ["length"], True, "length: must be a number"),
        ("beam", ["length"], math.nan, "length: must be a finite number"),
        ("beam", ["length"], 10**400, "length: must be a finite number"),
        ("beam", ["loads", 0, "fy"], -math.inf, "loads[0].fy: must be a finite number"),
        ("beam", ["loads", 0, "at"], 6.001, "loads[0].at: 6.001 is off the beam"),
        ("beam", ["loads", 1, "from"], 5, "loads[1].from: must be less than 'to'"),
        ("beam", ["loads", 2, "at"], 3, "loads[2].at: a couple on a hinge"),
        ("beam", ["supports", 0, "at"], 3, "supports[0].at: a fixed support on a hinge"),
        ("beam", ["hinges", 0], 6, "hinges[0]: must lie between the ends"),
        ("forces", ["forces", 0, "fx"], 1, "forces[0]: give either magnitude and angle, or fx and fy"),
        ("truss", ["joints", "C"], [4, 0], "members[2]: B-C has zero length"),
        ("truss", ["joints", "C"], [2, 3, 1], "joints.C: give every joint two coordinates"),
        ("truss", ["members", 2], ["B", "c"], "members[2]: there is no joint 'c'; did you mean 'C'?"),
        ("truss", ["members", 2], ["B", "A"], "members[2]: B-A is listed twice"),
        ("truss", ["loads", "C"], [1], "loads.C: give 2 components"),
        ("truss", ["EA"], [1, 2], "EA: give one number, or one for each member (3)"),
        ("truss", ["EA", 1], -2, "EA[1]: must be greater than 0"),
        ("section", ["parts", 1, "radius"], -1, "parts[1].radius: must be greater than 0"),
        ("section", ["parts", 2, "points", 2], [50, 150], "parts[2]: points must enclose an area"),
        ("section", ["parts", 3, "to"], 300, "parts[3]: 'from' and 'to' must be apart"),
        ("column", ["parts", 0, "hole"], True, "parts: give at least one solid part"),
        ("column", ["load"], -1, "load: must be greater than or equal to 0"),
        ("bar", ["loads"], [1], "loads: give one for each segment (2)"),
        ("bar", ["fixed"], "right", "fixed: must be 'left' or 'both'"),
    ],
)
def test_an_invalid_model_is_refused_by_the_name_of_its_field(kind, path, value, message):
    error = refusal(edited(kind, path, value))
    assert (error.code, error.message[: len(message)]) == ("invalid", message)


@pytest.mark.parametrize(
    ("kind", "key", "count"),
    [
        ("beam", "loads", 1001),
        ("beam", "stations", 10**5),
        ("truss", "members", 2001),
        ("forces", "forces", 1001),
    ],
)
def test_a_model_past_a_limit_is_too_large(kind, key, count):
    assert refusal(edited(kind, [key], MODELS[kind][key][:1] * count)).code == "too-large"


def test_a_beam_at_the_limit_of_loads_solves():
    loads = [PointLoad(at=x + 0.5, fy=-1) for x in range(1000)]
    beam = Beam(length=1000, supports=[Pin(at=0), Roller(at=1000)], loads=loads)
    assert solve(beam).max_moment.value == approx(1000**2 / 8)


def paths(value, path=()):
    if isinstance(value, dict | list):
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield (*path, step)
            yield from paths(item, (*path, step))


ODD = [
    None,
    True,
    "",
    "x",
    "1e999",
    [],
    {},
    [[]],
    [None],
    {"type": []},
    0,
    -1,
    5e-324,
    1e-170,
    1e-40,
    1e40,
    1e100,
]


@settings(max_examples=300)
@given(st.data())
def test_an_odd_value_anywhere_gives_a_finite_result_or_a_refusal(data):
    kind = data.draw(st.sampled_from(list(MODELS)))
    model = edited(kind, data.draw(st.sampled_from(list(paths(edited(kind))))), data.draw(st.sampled_from(ODD)))
    try:
        written = solve(load_model(model)).to_json()
    except ModelError as error:
        written = error.to_json()
    assert json.loads(json.dumps(written, allow_nan=False)) == written


def test_a_subclass_of_float_is_held_as_a_plain_float():
    class Given(float):
        pass

    assert type(Pin(at=Given(2)).at) is float


def test_text_with_a_unit_is_never_read_without_knowing_the_models_units():
    with pytest.raises(ValueError, match="load_model"):
        Pin(at="200 mm")


def test_a_model_is_written_in_other_units_without_binary_noise():
    load = PointLoad(at=0.1 + 0.2, fx=7000 * math.cos(math.pi / 2), fy=-7000)
    assert Beam(length=0.3, supports=[Roller(at=0)], loads=[load]).to_json(Units(force="kN", length="mm")) == {
        "kind": "beam",
        "units": {"force": "kN", "length": "mm"},
        "length": 300,
        "supports": [{"type": "roller", "at": 0, "angle": 90}],
        "hinges": [],
        "loads": [{"type": "point", "at": 300, "fx": 0, "fy": -7}],
        "stations": [],
    }


@pytest.mark.parametrize(
    ("module", "unwanted"), [("engine", "pydantic"), ("engine.truss", "numpy"), ("engine.column", "shapely")]
)
def test_heavy_libraries_load_late(module, unwanted):
    check = f"import sys, {module}; sys.exit({unwanted!r} in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0
