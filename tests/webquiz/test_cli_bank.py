import json
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

from webquiz.cli import app

EXAMPLE = Path(__file__).parents[2] / "docs/examples/hanging_sign.py"


def run(*words):
    return CliRunner().invoke(app, list(map(str, words)))


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("FREEBODY_TEMPLATE_DIR", str(tmp_path))
    return tmp_path


def test_list():
    rows = {row["id"]: row for row in json.loads(run("list", "--json").stdout)}
    assert rows["beams.overhang"].items() >= {"topic": "beams", "level": 3}.items()
    assert "beams.overhang" in run("list").stdout


def test_generate_gives_consecutive_seeds_of_each_template():
    variants = json.loads(run("generate", "bars.stepped", "beams.overhang", "--seed", 7, "--count", 2, "--json").stdout)
    assert [(each["template"], each["seed"]) for each in variants] == [
        ("bars.stepped", 7), ("bars.stepped", 8), ("beams.overhang", 7), ("beams.overhang", 8),
    ]  # fmt: skip


def test_generate_with_pins():
    pins = [word for pin in ("b=150", "d=12 cm", "P=180 kN", "e=10") for word in ("--set", pin)]
    (variant,) = json.loads(run("generate", "columns.rectangular", *pins, "--json").stdout)
    part = variant["parts"][1]
    assert variant["givens"]["d"] == "120 mm"
    assert (part["id"], part["answer"], part["unit"], part["tolerance"]) == ("sigma_max", 14, "MPa", 0.14)
    assert part["mistakes"][0] == {"value": 15, "message": "You bent the section about the wrong axis."}
    assert "σ_max = 14 MPa" in run("generate", "columns.rectangular", *pins).stdout


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["generate", "beams.overhung"], "did you mean 'beams.overhang'"),
        (["generate", "bars.extension", "--set", "P"], "NAME=VALUE"),
        (["generate", "bars.extension", "--set", "P=1", "--set", "P=2"], "set twice"),
        (["generate", "bars.extension", "--count", 10**9], "at most"),
        (["check", "nothing"], "no template"),
    ],
)
def test_bad_input(words, message):
    result = run(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_the_guides_example_passes_check(folder):
    shutil.copy(EXAMPLE, folder)
    result = run("check", "mine.hanging-sign", "--seeds", 30)
    assert result.exit_code == 0, result.stdout
    # A 3-4-5 bracket.
    pins = ["--set", "a=2", "--set", "h=1.5", "--set", "W=300"]
    (variant,) = json.loads(run("generate", "mine.hanging-sign", *pins, "--json").stdout)
    assert [part["answer"] for part in variant["parts"]] == pytest.approx([500, 400])


def test_check_fails_an_instructors_wrong_working(folder):
    (folder / "sign.py").write_text(EXAMPLE.read_text("utf-8").replace("tension * cos", "tension * sin"), "utf-8")
    result = run("check", "mine.hanging-sign", "--seeds", 3)
    assert result.exit_code == 1
    assert "the working and the engine disagree on S" in result.stdout


def test_a_broken_file_is_named_and_spoils_no_other_template(folder):
    (folder / "broken.py").write_text("def (")
    assert run("generate", "bars.extension").exit_code == 0
    result = run("check", "bars.extension", "--seeds", 1)
    assert result.exit_code == 1
    assert "broken.py: SyntaxError" in result.stdout


def test_a_package_offers_templates_by_an_entry_point(folder, tmp_path_factory, monkeypatch):
    site = tmp_path_factory.mktemp("site")
    shutil.copy(EXAMPLE, site / "our_problems.py")
    (site / "ours-1.dist-info").mkdir()
    (site / "ours-1.dist-info/METADATA").write_text("Name: ours\nVersion: 1\n")
    (site / "ours-1.dist-info/entry_points.txt").write_text("[freebody.templates]\nours = our_problems\n")
    monkeypatch.syspath_prepend(site)
    assert "mine.hanging-sign" in run("list").stdout


def test_gallery(tmp_path):
    assert run("gallery", "bars.stepped", "--seeds", 2, "-o", tmp_path / "site").exit_code == 0
    assert 'href="bars.stepped.html"' in (tmp_path / "site/index.html").read_text("utf-8")
    page = (tmp_path / "site/bars.stepped.html").read_text("utf-8")
    assert (page.count("<article>"), page.count("<svg")) == (2, 4)
    assert "cannot write" in run("gallery", "bars.stepped", "-o", tmp_path / "site/index.html").stderr
