"""Templates, their working and figures, and the bank. Templates import from `problems.authoring`."""

from pkgutil import resolve_name
from typing import TYPE_CHECKING

from problems.errors import ProblemError

__all__ = ["PartMark", "ProblemError", "Template", "Variant", "generate", "mark_answers", "templates"]

if TYPE_CHECKING:
    from problems.generation import generate
    from problems.marking import PartMark, mark_answers
    from problems.registry import templates
    from problems.template import Template
    from problems.variant import Variant
else:
    # Loaded on first use, so that a command which only reads a file does not load the bank.
    _LATE = {
        "generate": "generation",
        "PartMark": "marking",
        "mark_answers": "marking",
        "Template": "template",
        "templates": "registry",
        "Variant": "variant",
    }

    def __getattr__(name):
        if name not in _LATE:
            raise AttributeError(f"module 'problems' has no attribute {name!r}")
        return resolve_name(f"problems.{_LATE[name]}:{name}")
