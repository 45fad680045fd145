import json

import pytest
from typer.testing import CliRunner

from webquiz.cli import app

BEAM = """
kind = "beam"
units = {force = "kN", length = "m"}
length = 6
supports = [{type = "pin", at = 0}, {type = "roller", at = "6000 mm"}]
loads = [{type = "point", at = 2, fy = -9}]
"""
FORCE = {"kind": "forces", "forces": [{"fx": 3, "fy": 4}]}
LOOSE = {"kind": "beam", "length": 1, "supports": []}


def run(*arguments, data=None):
    return CliRunner().invoke(app, ["solve", *arguments], input=data and json.dumps(data))


def lines(outcome):
    return [" ".join(line.split()) for line in outcome.stdout.splitlines()]


def test_a_toml_file_as_notepad_saves_it(tmp_path):
    (tmp_path / "beam.toml").write_bytes(BEAM.replace("\n", "\r\n").encode("utf-16"))
    outcome = run(str(tmp_path / "beam.toml"), "--json")
    assert (outcome.exit_code, json.loads(outcome.stdout)["max_moment"]) == (0, {"value": 12, "at": 2})


def test_tables_give_every_number_its_unit():
    shown = lines(CliRunner().invoke(app, ["solve", "-"], input=BEAM))
    assert {"max moment 12 kN·m at 2 m", "contraflexure none", "1 0 kN 6 kN 0 kN·m"} <= set(shown)


def test_a_joints_name_is_shown_as_it_was_written():
    joints = {"[/b]": [0, 0], "a_1": [2, 0]}
    truss = {
        "kind": "truss",
        "joints": joints,
        "members": [list(joints)],
        "supports": {"[/b]": {"type": "pin"}, "a_1": {"type": "roller"}},
        "loads": {"a_1": [5, 0]},
    }
    assert {"[/b]-a_1 5 N", "[/b] -5 N, 0 N"} <= set(lines(run("-", data=truss)))


def test_a_list_keeps_the_place_of_each_refusal():
    outcome = run("-", "--json", data=[FORCE, LOOSE, 7, FORCE])
    results = json.loads(outcome.stdout)
    assert [one.get("magnitude") or one["error"]["code"] for one in results] == [5, "unstable", "invalid", 5]
    assert outcome.exit_code == 2


def test_a_list_as_tables_numbers_its_models():
    outcome = run("-", data=[LOOSE, FORCE])
    assert outcome.stderr.startswith("Error in model 1: The beam is unstable")
    assert outcome.stdout.startswith("Model 2: Forces")


@pytest.mark.parametrize(("path", "code"), [("-", "unstable"), ("missing.json", "invalid")])
def test_a_refusal_exits_2_as_json_or_on_standard_error(path, code):
    for_programs, for_people = run(path, "--json", data=LOOSE), run(path, data=LOOSE)
    error = json.loads(for_programs.stdout)["error"]
    assert (for_programs.exit_code, error["code"]) == (2, code)
    assert (for_people.exit_code, for_people.stdout, for_people.stderr) == (
        2,
        "",
        f"Error: {error['message']}\n",
    )
