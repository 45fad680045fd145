"""The one way in for a user's text file, whatever saved it."""

import codecs
import sys
from pathlib import Path

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class UnreadableFile(ValueError):
    """A file that is missing, or is not text. The message is for the user."""


class FileTooLarge(UnreadableFile):
    """A file past the caller's limit."""


def read_text(path_or_dash: str | Path, limit_bytes: int) -> str:
    """The text of a file, or of standard input for `-`, with `\\n` for every line ending."""
    name = "standard input" if str(path_or_dash) == "-" else str(path_or_dash)
    try:
        if str(path_or_dash) == "-":
            content = sys.stdin.buffer.read(limit_bytes + 1)
        else:
            with Path(path_or_dash).open("rb") as file:
                content = file.read(limit_bytes + 1)
    except OSError as error:
        raise UnreadableFile(f"Cannot read {name}: {error.strerror}.") from None
    if len(content) > limit_bytes:
        raise FileTooLarge(f"{name} is larger than the limit of {limit_bytes:,} bytes.")
    return decode(content, name)


def decode(content: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16 or UTF-32. A legacy code page is refused, since it cannot be told for sure."""
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise UnreadableFile(f"{name}, line {line}: this is not Unicode text. Save it as UTF-8.") from None
    if "\0" in text:
        raise UnreadableFile(f"{name} is not a text file.")
    # Ctrl-Z is the end-of-file mark that Windows' `copy` appends.
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
    even, odd = content[:200:2].count(0), content[1:200:2].count(0)
    if even == odd:
        return "utf-8"
    return "utf-16-be" if even > odd else "utf-16-le"
