"""Question sets on paper and in the formats of learning systems."""

from pkgutil import resolve_name
from typing import TYPE_CHECKING

from problems.exports.formats import FORMATS, PAPER_SIZES, ExportError

__all__ = ["FORMATS", "PAPER_SIZES", "Export", "ExportError", "Student", "export"]

if TYPE_CHECKING:
    from problems.exports.exporting import export
    from problems.exports.key_file import Student
    from problems.exports.question_set import Export
else:
    # Loaded on first use, so that the command's help does not load the bank.
    _LATE = {"export": "exporting", "Export": "question_set", "Student": "key_file"}

    def __getattr__(name):
        if name not in _LATE:
            raise AttributeError(f"module 'problems.exports' has no attribute {name!r}")
        return resolve_name(f"problems.exports.{_LATE[name]}:{name}")
