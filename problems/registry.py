"""Finds templates: the bank's, those in an instructor's folder, and those that other packages offer."""

import importlib
import importlib.util
import logging
import os
import pkgutil
import sys
from collections.abc import Callable, Iterator
from functools import cache, partial
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from engine.model import suggestion
from problems.errors import ProblemError, TemplateError
from problems.template import Template

FOLDER_SETTING = "FREEBODY_TEMPLATE_DIR"
ENTRY_POINT_GROUP = "freebody.templates"


class _Found(NamedTuple):
    templates: dict[str, Template]
    faults: list[str]


def templates() -> dict[str, Template]:
    """Every template, by id."""
    return dict(_found().templates)


def find(template_id: str) -> Template:
    found = _found().templates
    if template_id not in found:
        raise ProblemError(f"there is no template {template_id[:80]!r}; {suggestion(template_id, list(found))}")
    return found[template_id]


def loading_faults() -> list[str]:
    """Why any of an instructor's own templates could not be loaded."""
    return list(_found().faults)


def _found() -> _Found:
    return _load(os.environ.get(FOLDER_SETTING, ""))


@cache
def _load(folder: str) -> _Found:
    found: dict[str, Template] = {}
    bank = importlib.import_module("problems.bank")
    for module in pkgutil.walk_packages(bank.__path__, "problems.bank."):
        _add(found, importlib.import_module(module.name))
    faults = []
    for source, load in _outside_sources(folder):
        try:
            _add(found, load())
        except Exception as error:  # one broken file must not stop a course's other quizzes
            faults.append(f"{source}: {type(error).__name__}: {error}")
            logging.getLogger(__name__).warning("Left out %s", faults[-1])
    return _Found(dict(sorted(found.items())), faults)


def _outside_sources(folder: str) -> Iterator[tuple[str, Callable[[], object]]]:
    for entry in entry_points(group=ENTRY_POINT_GROUP):
        yield f"the entry point {entry.name}", entry.load
    if folder:
        root = Path(folder).expanduser()
        # Editors and macOS leave files such as `._beam.py` beside the real one.
        files = sorted(path for path in root.glob("*.py") if not path.name.startswith((".", "_")))
        for path in files if root.is_dir() else [root]:
            yield str(path), partial(_run, path)


def _run(path: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(f"freebody_template_{path.stem}", path)
    if not (spec and spec.loader):
        raise TemplateError(f"{FOLDER_SETTING} must name a folder that exists")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def _add(found: dict[str, Template], source: object) -> None:
    for each in vars(source).values() if isinstance(source, ModuleType) else [source]:
        if isinstance(each, Template) and found.setdefault(each.id, each) is not each:
            raise TemplateError(f"another template already has the id {each.id}")
