"""CSV has no types, so text that a spreadsheet would run as a formula is written behind an apostrophe."""

import re

# Text that already has the apostrophe gets another, so that taking one off is always right.
_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])")
_HARMLESS = re.compile(r"-|-\d+(?:[.,]\d+)?")


def guard(text: str) -> str:
    return f"'{text}" if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text


def unguard(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text, 1) else text
