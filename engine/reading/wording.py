"""The words around an answer: those that can be dropped (R =, about), and those that cannot (up, or)."""

import re

from engine.reading.limits import Unreadable, quoted

_NAME = r"[^\W\d_](?:[\w'\u0300-\u036f]|[,.](?=\w)|\{[\w,]+\}|\((?:[ABD-Hxyz]|max|min)\))*"
_LEAD = re.compile(
    rf"(?:(?:[∑∆]?(?P<name>{_NAME}(?: {_NAME})?)|\|{_NAME}\|) ?(?:[=≈~:]|is ))?"
    r"[ =≈~]*(?i:(?:approx(?:imately|\.)?|about|roughly) ?)?"
)
# Names that say more than a name: tan θ = 0.75 is not θ, and F kips = 5 is not in the unit shown.
_LOADED_NAME = re.compile(
    r"""
    (?: sin | cos | tan | sqrt | log | ln ) (?! [a-z]{2} (?<!th) )
    | (?: minus | half | twice ) \b | .* \b not \b
    | .+ \  (?: knm? | [kmg]pa | [mc]m | ft | kips? | lb[sf]? | [pk]si | rad | deg ) $
    """,
    re.VERBOSE | re.IGNORECASE,
)
_SENSE = re.compile(
    r"""
    (?<![^\W\d_]) (?:
        tension | tensile | tens | compression | compressive | comp | compr | tie | strut
      | (?:up|down|left|right|in|out)wards? | up | down | left | right | north | south | east | west
      | (?:anti|counter)?-?clockwise | cw | ccw | acw | sagging | hogging | above | below
      | shortening | elongation | shorter | longer | increase | decrease | positive | negative | [+-]ve
    ) (?![^\W\d_])
    | [←-⇿⟲-⟿⤀-⥿⬅-⬍➔-➾]
    """,
    re.VERBOSE | re.IGNORECASE,
)
_SENSE_LETTER = re.compile(r"[(\[] ?[TtCc] ?[)\]]$|(?<=[^\W\d_] )[TtCc]$|(?<![^\W\d_])(?<!°)(?<!° )[TCc]$")
_MORE_THAN_ONE = re.compile(r"±|∓|\+ ?/? ?-|[<>≤≥]|\b(?:or|to(?! the)|between)\b|\d ?(?:~|\.\.+) ?\d", re.IGNORECASE)
_ONE_VALUE = "Give one value, not a range, a bound or a choice."
_MARKUP = re.compile(r"</?[A-Za-z]|\\[A-Za-z]")
_FUNCTION = re.compile(r"(?<![a-z])(?:a(?:rc)? ?(?:sin|cos|tan)|log|ln|exp|abs)(?![a-z])", re.IGNORECASE)
_NO_EXPONENT = re.compile(r"\d ?[eE](?![^\W\d_]| ?[-+(]* ?\d)")
_UNMARKED_PART = re.compile(r"\d ?(?:°|'|ft) ?-?\d+$")


def bare_answer(text: str) -> str:
    """`text` without a leading name or sign of approximation, and without closing punctuation."""
    lead = _LEAD.match(text)
    assert lead  # every part of it is optional
    if (name := lead["name"]) and (_SENSE.search(name) or _LOADED_NAME.match(name)):
        raise Unreadable(f"{quoted(name)} may change the meaning. Give just the value, with its sign.")
    text = text[lead.end() :]
    if text.endswith((".", ",", ";")) and not text.endswith(".."):
        text = text[:-1].rstrip()
    if not text:
        raise Unreadable("Type a number.")
    if "+-" in text.replace(" ", ""):
        raise Unreadable(_ONE_VALUE)
    return text


def likelier_cause(text: str, *, temperature: bool) -> str | None:
    """Why `text` was refused, where its wording says more than the point at which reading stopped."""
    if sense := _SENSE.search(text) or (not temperature and _SENSE_LETTER.search(text)):
        return (
            f"{quoted(sense[0])} gives a direction or a sense, which is not read. "
            "Leave it out and give the sign instead, as the question defines it."
        )
    if _MARKUP.search(text):
        return "Markup is not read. Type a plain number, such as 12.5."
    if _MORE_THAN_ONE.search(text):
        return _ONE_VALUE
    if "=" in text:
        return "Give just the final value, without the working."
    if function := _FUNCTION.search(text):
        return f"{quoted(function[0])} is not worked out here. Give its value."
    if _NO_EXPONENT.search(text):
        return "The exponent after “e” is missing. Write it as in 1.2e6."
    if _UNMARKED_PART.search(text):
        return "The last number has no unit. Write it as in 36°52' or 5' 6\"."
    return None
