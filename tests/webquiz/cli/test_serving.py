import os
import socket
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

import pytest
from typer.testing import CliRunner

from webquiz.cli import app as cli


def test_serve_answers_and_stops_cleanly(launch, tmp_path):
    with launch("serve") as server:
        with build_opener(ProxyHandler({})).open(f"{server.url}/healthz", timeout=30) as response:
            assert (response.status, response.read()) == (200, b"ok\n")
        server.process.terminate()
        assert server.process.wait(30) == 0 or os.name == "nt"
    assert (tmp_path / "freebody-data" / "freebody.sqlite3").exists()


@pytest.mark.parametrize("command", ["serve", "demo"])
def test_a_port_in_use(command, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = CliRunner().invoke(cli, [command, "--port", str(taken.getsockname()[1])])
    assert result.exit_code == 2
    assert "already in use" in result.stderr
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(("command", "folder"), [("serve", "freebody-data"), ("demo", "freebody-demo")])
def test_an_unwritable_folder(command, folder, tmp_path):
    (tmp_path / folder).touch()
    result = CliRunner().invoke(cli, [command, "--port", "0"])
    assert result.exit_code == 2
    assert f"cannot write to the data folder {tmp_path / folder}" in result.stderr


def test_help_loads_no_web_library():
    code = "import sys, webquiz.cli; print({'flask', 'sqlalchemy', 'faker', 'waitress'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
