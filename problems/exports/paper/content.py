"""Words and figures, in the shapes that common.typ sets."""

import re
import unicodedata
from functools import lru_cache
from html import unescape

from problems import html
from problems.figures.lettering import FONT

_SUBSCRIPT_TAG = re.compile("</?sub>")
_UNBROKEN = re.compile(r"[!-~]{24}(?=[!-~])")
_WIDTH = re.compile(r'<svg[^>]*? width="([\d.]+)"')
# Typst's own fonts come last, for a machine that has no others.
_LABEL_FONTS = FONT.replace("sans-serif", "'Libertinus Serif'")


def line(words: str, limit: int = 200) -> str:
    """A title or a name, on one line that can break, and no longer than `limit`."""
    words = " ".join("".join(" " if unicodedata.category(each) == "Cc" else each for each in words).split())
    return _UNBROKEN.sub("\\g<0>\N{ZERO WIDTH SPACE}", words if len(words) <= limit else words[: limit - 1] + "…")


@lru_cache(maxsize=4096)
def prose(words: str) -> tuple[str, ...]:
    """Runs of text, on the line and subscript by turns."""
    return tuple(map(unescape, _SUBSCRIPT_TAG.split(html.prose(words))))


def figure(svg: str | None, description: str) -> dict[str, object] | None:
    if not svg:
        return None
    width = _WIDTH.match(svg)
    return {"svg": svg.replace(FONT, _LABEL_FONTS), "pixels": float(width[1]) if width else 400, "alt": description}
