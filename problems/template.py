"""What a template is."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from problems.errors import TemplateError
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
