"""A variant's words and working as HTML. Whatever a template wrote stays text."""

import re
from html import escape

from problems.variant import NumberPart, Part, Variant
from problems.working import printing, text
from problems.working.notation import MATHML

__all__ = ["answer", "equation", "prose", "symbol"]

_BEFORE_UNIT = re.compile(
    r"(?<=[\d⁰¹²³⁴-⁹]) (?=(?:[kMG]?(?:N|Pa|W)|[mc]?m|kg|ft|in|lb|kip|[kp]s[if]|°[CF])(?![a-z])|×)"
)


def prose(words: str) -> str:
    """Sets subscripts, groups long numbers, and keeps a number on the line of its unit."""
    words = _BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", words).replace("× 10", "×\N{NO-BREAK SPACE}10")
    words = words.replace(" = ", "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}")
    return text.SUBSCRIPT.sub(r"<sub>\1</sub>", escape(text.grouped(words)))


def symbol(name: str) -> str:
    return f"<math>{MATHML.symbol(name)}</math>"


def equation(variant: Variant, step: str) -> str:
    """A run of `<math>` elements, since browsers break a line between them but never inside one."""
    stages = printing.equation(variant.working, step, MATHML)
    return "".join(f'<math displaystyle="true">{piece}</math>' for stage in stages for piece in stage)


def answer(part: Part) -> str:
    """The key as plain text."""
    return text.quantity(part.answer, part.unit) if isinstance(part, NumberPart) else part.answer
