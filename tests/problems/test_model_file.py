import pytest

from engine import ModelError
from problems.model_file import MAX_BYTES, read_model_file


@pytest.mark.parametrize("name", ["model.toml", "model.txt"])
@pytest.mark.parametrize("text", ['\n {"kind": "bar"}', '# A bar\nkind = "bar"'])
def test_the_format_is_told_from_the_text(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert read_model_file(str(tmp_path / name)) == {"kind": "bar"}


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        (" \n", "invalid", "empty"),
        ('{"a": 1,\n "b": }', "invalid", "JSON.*line 2"),
        ('{"a": {"at": 1, "at": 2}}', "invalid", "'at' appears twice"),
        ("{“kind”: 1}", "invalid", "curly quotes"),
        ("a = 1\na = 2\n", "invalid", "TOML.*line 2"),
        ("[" * 10**5, "too-large", "nested"),
        ("a = " + "[" * 10**5, "too-large", "nested"),
        ("#" * (10**6 + 1), "too-large", "TOML"),
        (" " * (MAX_BYTES + 1), "too-large", "limit"),
    ],
    ids=lambda value: value[:12],
)
def test_refusals(tmp_path, text, code, words):
    (tmp_path / "model").write_text(text, encoding="utf-8")
    with pytest.raises(ModelError, match=words) as caught:
        read_model_file(str(tmp_path / "model"))
    assert caught.value.code == code
