import errno
import os
from pathlib import Path

import pytest

from problems.exports import Export, ExportError
from problems.exports.saving import save

ENDINGS = ("-key.pdf", "-key.json", "-answers.xlsx")


def exam(content):
    return Export(content, ".pdf", (), companions=dict.fromkeys(ENDINGS, content))


def holdings(folder):
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_a_new_exam_moves_the_earlier_one_aside(tmp_path):
    saved = [save(exam(content), tmp_path / "mid.pdf") for content in (b"1", b"2", b"3")]
    assert [each.earlier and each.earlier.name for each in saved] == [None, "mid-earlier-1", "mid-earlier-2"]
    held = holdings(tmp_path)
    for ending in (".pdf", *ENDINGS):
        assert [held[f"{at}mid{ending}"] for at in ("mid-earlier-1/", "mid-earlier-2/", "")] == [b"1", b"2", b"3"]


def test_the_same_exam_again_leaves_a_filled_sheet_alone(tmp_path):
    save(exam(b"1"), tmp_path / "mid.pdf")
    (tmp_path / "mid-answers.xlsx").write_bytes(b"an evening's typing")
    before = holdings(tmp_path)
    assert save(exam(b"1"), tmp_path / "mid.pdf").earlier is None
    assert holdings(tmp_path) == before


@pytest.mark.parametrize("fault", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize(("owner", "name", "calls"), [(os, "fsync", 4), (Path, "replace", 8)])
def test_a_fault_at_any_step_changes_nothing(tmp_path, monkeypatch, fault, owner, name, calls):
    save(exam(b"old"), tmp_path / "mid.pdf")
    before, usual = holdings(tmp_path), getattr(owner, name)
    for failing in range(calls):
        steps = iter(range(100))

        def faulty(*arguments, steps=steps, failing=failing):
            if next(steps) == failing:
                raise fault
            return usual(*arguments)

        monkeypatch.setattr(owner, name, faulty)
        with pytest.raises(ExportError if isinstance(fault, OSError) else KeyboardInterrupt):
            save(exam(b"new"), tmp_path / "mid.pdf")
        assert holdings(tmp_path) == before


def test_a_folder_in_the_way_of_one_file_stops_them_all(tmp_path):
    (tmp_path / "mid-key.pdf").mkdir()
    with pytest.raises(ExportError, match="it is a folder"):
        save(exam(b"1"), tmp_path / "mid.pdf")
    assert list(holdings(tmp_path)) == ["mid-key.pdf"]


def test_a_private_file_stays_private_and_a_link_stays_a_link(tmp_path):
    (tmp_path / "real.json").touch(0o600)
    (tmp_path / "link.json").symlink_to("real.json")
    save(Export(b"[]", ".json", ()), tmp_path / "link.json")
    assert holdings(tmp_path) == {"real.json": b"[]", "link.json": b"[]"}
    assert (tmp_path / "real.json").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("name", ["exam.pdf", "exam-key.json"])
def test_another_format_does_not_replace_an_exams_files(tmp_path, name):
    save(Export(b"exam", ".pdf", (), companions={"-key.json": b"key", "-key.pdf": b"key"}), tmp_path / "exam.pdf")
    with pytest.raises(ExportError, match="belongs to a paper exam"):
        save(Export(b"[]", ".json", ()), tmp_path / name)
    assert (tmp_path / name).read_bytes() != b"[]"
