import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
from typer.testing import CliRunner

from engine import load_model, solve
from problems.plotting import PLOTS
from webquiz.cli import app

DATA = Path(__file__).parents[1] / "data"
MODELS = {
    case["id"]: case["model"]
    for name in ("textbook.json", "solver-traps.json")
    for case in json.loads((DATA / name).read_text("utf-8"))
    if "model" in case
}


def figure(data):
    model = load_model(data)
    return PLOTS[model.kind](model, solve(model))


@pytest.mark.parametrize("name", MODELS)
def test_every_case_is_drawn_with_clear_labels(name):
    drawn = figure(MODELS[name])
    assert ElementTree.fromstring(drawn.svg()).findall(".//{*}path")
    assert [fault for fault in drawn.faults() if "collides" in fault] == []


@pytest.mark.parametrize(
    ("name", "labels"),
    [
        ("beams-overhang-two-udls-diagrams", {"40 kN", "−30", "112.5", "−100", "EI × deflection (kN·m³)"}),
        ("trap-hinge-between-fixed-ends", {"112.5 kN·m", "−0.08789", "Deflection (m)"}),
        ("trusses-raised-tie-by-sections", {"31.18 T", "25.98 C", "0"}),
        ("sections-angle-100x80x20", {"Centroid C at (25 mm, 35 mm). The kern is hatched."}),
        (
            "columns-rectangular-strut-eccentric",
            {"Under P, compression runs from 6 N/mm² to 14 N/mm². The kern is hatched."},
        ),
        ("bars-waisted-bar-stress", {"37.5", "150"}),
        ("forces-bell-crank", {"R = 2671 N"}),
    ],
)
def test_the_textbooks_results_are_on_the_plot(name, labels):
    assert labels <= set(figure(MODELS[name]).texts)


def test_a_crowded_beam_keeps_only_its_peaks():
    loads = [{"type": "point", "at": i + 0.5, "fy": -1} for i in range(1000)]
    supports = [{"type": "pin", "at": 0}, {"type": "roller", "at": 1000}]
    texts = figure({"kind": "beam", "length": 1000, "supports": supports, "loads": loads}).texts
    assert "125000" in texts
    assert len(texts) < 12


def plot(tmp_path, data, out="out.svg"):
    (tmp_path / "model.json").write_text(json.dumps(data))
    return CliRunner().invoke(app, ["solve", str(tmp_path / "model.json"), "--json", "--plot", str(tmp_path / out)])


def test_a_list_gives_numbered_files_and_clean_json(tmp_path):
    result = plot(tmp_path, [MODELS["forces-bell-crank"], MODELS["sections-table-ring"]])
    assert (result.exit_code, len(json.loads(result.stdout))) == (0, 2)
    assert sorted(path.name for path in tmp_path.glob("*.svg")) == ["out-1.svg", "out-2.svg"]


@pytest.mark.parametrize(
    ("data", "out", "words"),
    [
        (MODELS["forces-bell-crank"], "out.png", "must end in .svg"),
        (MODELS["forces-bell-crank"], "missing/out.svg", "cannot write"),
        ({"kind": "plane-stress", "sx": 1}, "out.svg", "cannot draw plane-stress"),
    ],
)
def test_refusals(tmp_path, data, out, words):
    result = plot(tmp_path, data, out)
    assert result.exit_code == 2
    assert words in result.stderr
