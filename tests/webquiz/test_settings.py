import os

import pytest

from webquiz.settings import Settings, SetupError


def test_the_key_is_generated_once_for_each_folder(tmp_path):
    first = Settings(data_dir=tmp_path / "a").signing_key()
    assert Settings(data_dir=tmp_path / "a").signing_key() == first
    assert Settings(data_dir=tmp_path / "b").signing_key() != first
    assert [path.name for path in (tmp_path / "a").iterdir()] == ["secret-key"]
    assert os.name == "nt" or (tmp_path / "a" / "secret-key").stat().st_mode & 0o077 == 0


def test_an_emptied_key_file_is_refused(tmp_path):
    (tmp_path / "secret-key").write_text("")
    with pytest.raises(SetupError, match="too short"):
        Settings(data_dir=tmp_path).signing_key()


def test_variables_override_the_defaults(monkeypatch, tmp_path):
    assert Settings.from_environment().folder() == tmp_path / "freebody-data"
    monkeypatch.setenv("FREEBODY_DATA_DIR", "elsewhere")
    monkeypatch.setenv("FREEBODY_SECRET_KEY", "k" * 40)
    assert Settings.from_environment().folder() == tmp_path / "elsewhere"
    assert Settings.from_environment().signing_key() == "k" * 40


def test_a_bad_variable_is_named_and_its_value_is_not(monkeypatch):
    monkeypatch.setenv("FREEBODY_SECRET_KEY", "hunter2")
    with pytest.raises(SetupError, match="FREEBODY_SECRET_KEY") as refusal:
        Settings.from_environment()
    assert "hunter2" not in str(refusal.value)
