"""Writes an export's files: all of them or none, and never over the key of an earlier exam."""

import errno
import os
import shutil
from collections.abc import Mapping
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import NamedTuple

from problems.exports.formats import ExportError
from problems.exports.key_file import ANSWER_SHEET_ENDING, KEY_FILE_ENDING
from problems.exports.question_set import Export


class Saved(NamedTuple):
    paths: list[Path]
    earlier: Path | None  # the folder that an earlier exam was moved to


def check_destination(output: Path) -> None:
    """Raises `ExportError` now for what would stop `save` after the long work."""
    try:
        if not output.parent.is_dir():
            raise ExportError(f"cannot write {output}: there is no folder {output.parent}")
        _check_replaceable(output)
        TemporaryFile(dir=output.parent).close()
    except OSError as error:
        raise ExportError(f"cannot write {output}: {error.strerror}") from None


def save(made: Export, output: Path) -> Saved:
    """`made.content` goes to `output`, and its companions beside it."""
    output = output.resolve() if output.is_symlink() else output
    stem = output.stem if output.suffix.lower() == made.suffix else output.name
    files = {output: made.content} | {output.with_name(stem + end): each for end, each in made.companions.items()}
    paths, earlier = list(files), None
    key, sheet = output.with_name(stem + KEY_FILE_ENDING), output.with_name(stem + ANSWER_SHEET_ENDING)
    try:
        for path in files:
            _check_replaceable(path)
        if key not in files:
            _spare_an_exam(output)
        # The earlier exam may be printed, and its sheet may be filled in.
        if key in files and key.exists() and key.read_bytes() == files[key]:
            files = {path: each for path, each in files.items() if not (path in (key, sheet) and path.exists())}
        elif key in files and (key.exists() or sheet.exists()):
            folders = (output.with_name(f"{stem}-earlier-{number}") for number in count(1))
            earlier = next(folder for folder in folders if not os.path.lexists(folder))
        _write(files, output.parent, earlier)
    except OSError as error:
        raise ExportError(f"cannot write {output}: {error.strerror}. No file was changed.") from None
    return Saved(paths, earlier)


def _spare_an_exam(output: Path) -> None:
    """Another format must not replace a paper exam's key file, or a file that goes with one."""
    for key in output.parent.glob(f"*{KEY_FILE_ENDING}") if output.exists() else ():
        stem = key.name.removesuffix(KEY_FILE_ENDING)
        endings = (".pdf", "-key.pdf", "-solutions.pdf", KEY_FILE_ENDING, ANSWER_SHEET_ENDING)
        if output.name.removeprefix(stem) in endings and key.with_name(f"{stem}-key.pdf").exists():
            raise ExportError(f"cannot write {output}: it belongs to a paper exam. Choose another name")


def _check_replaceable(path: Path) -> None:
    if path.is_dir():
        raise ExportError(f"cannot write {path}: it is a folder, and a file's name is needed")
    if path.exists() and not path.is_file():
        raise ExportError(f"cannot write {path}: it is not an ordinary file")
    if path.exists() and not os.access(path, os.W_OK):
        raise ExportError(f"cannot write {path}: {os.strerror(errno.EACCES)}")


def _write(files: Mapping[Path, bytes], folder: Path, earlier: Path | None) -> None:
    with TemporaryDirectory(prefix=".export-", dir=folder) as scratch, ExitStack() as undo:
        for path, content in files.items():
            with Path(scratch, path.name).open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if path.exists():
                shutil.copymode(path, file.name)  # a key that was private stays so
        if len(files) > 1:
            # No system renames several files at once, so each step is noted, to be taken back if a later one fails.
            aside = earlier or Path(scratch, "replaced")
            undo.callback(_remove_if_empty, aside)
            aside.mkdir()
            for path in filter(Path.exists, files):
                undo.callback(_move_back, aside / path.name, path)
                path.replace(aside / path.name)
            for path in files:
                undo.callback(path.unlink, missing_ok=True)
        for path in files:
            Path(scratch, path.name).replace(path)
        undo.pop_all()


def _move_back(moved: Path, home: Path) -> None:
    if moved.exists():
        moved.replace(home)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()
