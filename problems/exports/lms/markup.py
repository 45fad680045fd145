"""XML and HTML as strings. `tag` takes markup, so words must pass through `text` or `prose` first."""

import re
from html import escape

from problems import html

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(words: str) -> str:
    """With a space for each line break, tab and character that XML forbids."""
    return _UNPRINTABLE.sub(" ", words)


def text(words: str) -> str:
    return escape(printable(words), quote=False)


def prose(words: str) -> str:
    return html.prose(printable(words)).replace("&#x27;", "'")


def as_entities(markup: str, characters: re.Pattern[str]) -> str:
    """Hides characters from a format that gives them a meaning. A browser shows them as before."""
    return characters.sub(lambda found: f"&#{ord(found[0])};", markup)


def tag(name: str, /, *children: str, **attributes: object) -> str:
    opening = name + "".join(f' {key}="{escape(printable(str(value)))}"' for key, value in attributes.items())
    return f"<{opening}>{''.join(children)}</{name}>" if children else f"<{opening}/>"


def document(root: str) -> bytes:
    return f"{DECLARATION}{root}\n".encode()
