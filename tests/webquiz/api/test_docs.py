"""Runs the examples of docs/api.md against a real server."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

from webquiz.api import OPERATIONS

TEXT = (Path(__file__).parents[3] / "docs" / "api.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", TEXT, re.DOTALL | re.MULTILINE)


def test_the_examples_run_and_print_what_the_page_says(school, launch):
    freebody = f"freebody() {{ '{sys.executable}' -c 'from webquiz.cli import main; main()' \"$@\"; }}\n"
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).parents[3]), "no_proxy": "127.0.0.1"}
    with launch("serve") as server:
        (python,), shell = blocks("python"), "".join(blocks("sh"))
        assert shell.count("http://127.0.0.1:8000") == 1
        script = f"{freebody}{shell.replace('http://127.0.0.1:8000', server.url)}'{sys.executable}' -c \"$1\""
        command = ["bash", "-euo", "pipefail", "-c", script, "bash", python]
        done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    printed = done.stdout.splitlines()
    assert printed[:-1] == "".join(blocks("text")).splitlines()
    assert json.loads(printed[-1]) == 1


def test_every_operation_is_on_the_page():
    for operation in OPERATIONS:
        path = re.sub(r"<\w+:\w+>", "*", operation.rule)
        assert f"`{operation.method} {path}`" in re.sub(r"\{\w+\}", "*", TEXT)
