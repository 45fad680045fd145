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


class WrongEncoding(UnreadableFile):
    """Bytes that are not text in the encoding that was tried."""


def read_text(path_or_dash: str | Path, limit_bytes: int) -> str:
    """The text of a file, or of standard input for `-`, with `\\n` for every line ending."""
    return decode(read_bytes(path_or_dash, limit_bytes), name_of(path_or_dash))


def name_of(path_or_dash: str | Path) -> str:
    return "standard input" if str(path_or_dash) == "-" else str(path_or_dash)


def read_bytes(path_or_dash: str | Path, limit_bytes: int) -> bytes:
    name = name_of(path_or_dash)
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
    return content


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """Text from UTF-8, UTF-16 or UTF-32. A legacy code page must be named, unless a byte-order mark overrules it."""
    if not encoding or content.startswith((codecs.BOM_UTF8, *dict(_MARKS))):
        encoding, kind = _encoding(content), "Unicode"
    else:
        kind = encoding
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = plain_lines(content[: error.start].decode(encoding, "ignore")).count("\n") + 1
        raise WrongEncoding(f"{name}, line {line}: this is not {kind} text. Save it as UTF-8.") from None
    except (LookupError, ValueError):
        raise UnreadableFile(f"There is no encoding named {encoding!r}. Try utf-8 or windows-1252.") from None
    if "\0" in text:
        raise UnreadableFile(f"{name} is not a text file.")
    return plain_lines(text)


def plain_lines(text: str) -> str:
    # Ctrl-Z is the end-of-file mark that Windows' `copy` appends.
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
    even, odd = content[:200:2].count(0), content[1:200:2].count(0)
    stray = even + odd == 1 and len(content) > 20
    if even == odd or stray:
        return "utf-8"
    return "utf-16-be" if even > odd else "utf-16-le"
