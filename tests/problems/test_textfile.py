import pytest

from problems.textfile import FileTooLarge, UnreadableFile, read_text


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "file").write_bytes(content)
        return tmp_path / "file"

    return save


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [(name, mark) for name in ("utf-8", "utf-16-le", "utf-16-be") for mark in ("", "\ufeff")] + [("utf-32", "")],
)
def test_any_unicode_file_reads_the_same(saved, encoding, mark, ending):
    assert read_text(saved(f"{mark}4 mm²{ending}σ".encode(encoding)), 100) == "4 mm²\nσ"


def test_a_legacy_code_page_is_refused_by_its_line(saved):
    with pytest.raises(UnreadableFile, match=r"line 2.*Save it as UTF-8"):
        read_text(saved("a\n4 mm²".encode("cp1252")), 100)


def test_a_binary_file_a_folder_and_a_missing_file_are_refused(saved, tmp_path):
    for path in (saved(b"PK\x03\x04\0\0\0\0"), tmp_path, tmp_path / "missing"):
        with pytest.raises(UnreadableFile, match=path.name):
            read_text(path, 100)


def test_the_limit_is_inclusive(saved):
    assert read_text(saved(b"abc"), 3) == "abc"
    with pytest.raises(FileTooLarge):
        read_text(saved(b"abcd"), 3)
