"""One spelling for each character, whatever keyboard or document it came from.

NFKC alone would turn 10⁶ into 106 and 1½ into 11⁄2, so it is applied to one character at a time, after those.
"""

import re
import unicodedata

from engine.reading.limits import MAX_LENGTH, Unreadable
from engine.units import SUPERSCRIPTS

VULGAR_FRACTIONS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒"
_LOOKALIKES = {
    "-": "−–—‒‐‑―﹣－˗➖ー",
    "*": "×✕✖⨯∗⨉",
    "·": "⋅∙•・･",
    "/": "÷∕",
    "^": "ˆ",
    "°": "º˚ᵒ∘◦",
    "'": "′’‘´`ʹʼ",
    '"': "″”“ʺ",
    "≈": "≃≅≒∼",
    ".": "٫。",
    # The Arabic thousands mark; then invisible operators, which part the digits on either side.
    " ": "٬\u2062\u2063\u2064",
}
_PLAIN = {other: plain for plain, others in _LOOKALIKES.items() for other in others}
_RAISED = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_PLAIN |= {kept: kept for kept in _RAISED + VULGAR_FRACTIONS}
_PLAIN |= {lowered: f"_{digit}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")}
_LOWER = {raised: plain for plain, raised in SUPERSCRIPTS.items()} | {ord("⁺"): ord("+")}
_POWER = re.compile(f"\\^?([{_RAISED}]+)")
_TWO_CELLS = re.compile(r"\d\t+\d")  # pasted from a spreadsheet
_FLATTENED_FRACTION = re.compile(r"\d\d⁄")
# A soft hyphen may be a minus sign lost in pasting; an override shows digits in reverse order.
_MISLEADING = "\u00ad\u202e"
_TOO_LONG = f"That is too long: the limit is {MAX_LENGTH} characters."


def tidy(typed: str) -> str:
    """`typed` with ASCII digits and operators, single spaces, and superscripts as `^(…)`."""
    if len(typed) > MAX_LENGTH:
        raise Unreadable(_TOO_LONG)
    if len(typed.strip().splitlines()) > 1 or _TWO_CELLS.search(typed):
        raise Unreadable("Give one answer, on one line and from one cell.")
    text = typed
    if not (text.isascii() and text.isprintable()):
        text = "".join(map(_plain, text))
        if len(text) > MAX_LENGTH:  # one character may stand for eighteen
            raise Unreadable(_TOO_LONG)
        text = _POWER.sub(lambda power: f"^({power[1].translate(_LOWER)})", text)
        if _FLATTENED_FRACTION.search(text):
            raise Unreadable("That fraction could be a mixed number. Write it as 1 1/2 or as 11/2.")
        text = text.replace("⁄", "/")
    return " ".join(text.replace("''", '"').replace("**", "^").split())


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if character.isspace():
        return " "
    if character.isdecimal():
        return str(int(character))
    category = unicodedata.category(character)
    if (category == "Cf" and character not in _MISLEADING) or "\ufe00" <= character <= "\ufe0f":
        return ""
    if category[0] in "CN":
        raise Unreadable(f"The character U+{ord(character):04X} cannot be read. Type the answer afresh.")
    return "".join(_PLAIN.get(part, part) for part in unicodedata.normalize("NFKC", character))
