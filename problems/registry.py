"""What a template is, and where the bank's templates are found."""

import importlib
import pkgutil
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from engine.model import suggestion
from problems.errors import ProblemError, TemplateError
from problems.problem import Problem

_ID = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*\.[a-z0-9]+(-[a-z0-9]+)*")


@dataclass(frozen=True)
class Template:
    id: str
    title: str
    level: int
    version: int
    write: Callable[[Problem], None]

    @property
    def topic(self) -> str:
        return self.id.partition(".")[0]


def template(id: str, *, title: str, level: int, version: int = 1) -> Callable[[Callable[[Problem], None]], Template]:
    """Makes a function a template. `level` runs from 1 (one idea) to 3; raise `version` when numbers change."""
    if not _ID.fullmatch(id):
        raise TemplateError(f"{id!r} is not a template id: write topic.name, in small letters and hyphens")
    return lambda write: Template(id, title, level, version, write)


@cache
def _bank() -> dict[str, Template]:
    bank = importlib.import_module("problems.bank")
    found: dict[str, Template] = {}
    for module in pkgutil.walk_packages(bank.__path__, "problems.bank."):
        for each in vars(importlib.import_module(module.name)).values():
            if isinstance(each, Template) and found.setdefault(each.id, each) is not each:
                raise TemplateError(f"two templates have the id {each.id}")
    return dict(sorted(found.items()))


def templates() -> dict[str, Template]:
    """Every template, by id."""
    return dict(_bank())


def find(template_id: str) -> Template:
    bank = _bank()
    if template_id not in bank:
        raise ProblemError(f"there is no template {template_id[:80]!r}; {suggestion(template_id, list(bank))}")
    return bank[template_id]
