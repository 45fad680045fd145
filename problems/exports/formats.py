"""What can be exported, and how much."""

from typing import NamedTuple

DEFAULT_VARIANTS = 10
MAX_VARIANTS = 2000  # of each question
MAX_DRAWN = 20_000  # of all the questions together


class ExportError(ValueError):
    """An export that cannot be made. The message is for the user."""


class Format(NamedTuple):
    title: str
    suffix: str
    module: str  # in this package; its `export` writes the format


FORMATS = {
    "pdf": Format("Paper (PDF)", ".pdf", "paper"),
    "moodle": Format("Moodle", ".xml", "lms.moodle"),
    "canvas": Format("Canvas", ".zip", "lms.canvas"),
    "qti21": Format("QTI 2.1", ".zip", "lms.qti21"),
    "blackboard": Format("Blackboard", ".txt", "lms.blackboard"),
    "csv": Format("Spreadsheet (CSV)", ".csv", "as_csv"),
    "json": Format("JSON", ".json", "as_json"),
}
PAPER_SIZES = {"a4": "A4", "letter": "US Letter"}
