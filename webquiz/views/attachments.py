"""Sending a file that is named after something a user typed."""

import re
import unicodedata
from io import BytesIO

from flask import Response, send_file

_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d")  # no file on Windows may have these names


def file_stem(title: str) -> str:
    """Letters and digits of any script, joined by hyphens."""
    kept = (each if unicodedata.category(each)[0] in "LMN" else " " for each in unicodedata.normalize("NFKC", title))
    stem = "-".join("".join(kept).lower().split())[:50].rstrip("-")
    return f"quiz-{stem}".rstrip("-") if not stem or _DEVICE.fullmatch(stem) else stem


def attachment(content: bytes, name: str) -> Response:
    return send_file(BytesIO(content), "application/octet-stream", as_attachment=True, download_name=name)
