"""The four notations in which a step prints. Each spells the same few marks; `printing` arranges them."""

import re
from collections.abc import Mapping
from html import escape

from engine.units import SUPERSCRIPTS
from problems.working import text

_GREEK_NAMES = {letter: name for name, letter in text.GREEK.items()}
_POWERS = re.compile("[⁻⁰¹²³⁴-⁹]+")
_LOWERED = {raised: plain for plain, raised in SUPERSCRIPTS.items()}
# A plain accent sinks into its letter on a machine that has no maths font.
_BAR = '<mpadded lspace="0.1em"><mtext>\N{EN DASH}</mtext></mpadded>'


class Plain:
    stacks_fractions = False
    signs: Mapping[str, str] = {
        "+": " + ",
        "-": " − ",
        "negative": "−",
        "×": " × ",
        "beside": " ",
        ",": ", ",
        "=": " = ",
        "pi": "π",
    }
    # Patterns for str.format.
    brackets = "({})"
    bars = "|{}|"
    fraction = "{} / {}"
    square_root = "√{}"
    root = "{}^(1/{})"
    function = "{} "
    raised = "{}^{}"

    def under_root(self) -> "Plain":
        return self

    def symbol(self, name: str) -> str:
        return text.symbol(name)

    def number(self, mantissa: str) -> str:
        return mantissa

    def unit(self, name: str) -> str:
        return text.unit_suffix(name)

    def power(self, base: str, exponent: int) -> str:
        return base + str(exponent).translate(SUPERSCRIPTS)


class _Typeset(Plain):
    stacks_fractions = True

    def power(self, base: str, exponent: int) -> str:
        return self.raised.format(base, self.signs["negative"] * (exponent < 0) + self.number(str(abs(exponent))))


class MathML(_Typeset):
    signs: Mapping[str, str] = {
        "+": '<mo form="infix">+</mo>',
        "-": '<mo form="infix">−</mo>',
        "negative": '<mo form="prefix" rspace="0.08em">−</mo>',
        "×": '<mo form="infix">×</mo>',
        "beside": '<mspace width="0.12em"></mspace>',
        ",": "<mo>,</mo>",
        "=": '<mo form="infix">=</mo>',
        "pi": "<mi>π</mi>",
    }
    brackets = "<mrow><mo>(</mo>{}<mo>)</mo></mrow>"
    bars = "<mrow><mo>|</mo>{}<mo>|</mo></mrow>"
    fraction = "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>"
    square_root = "<msqrt>{}</msqrt>"
    root = "<msup><mrow><mo>(</mo>{}<mo>)</mo></mrow><mn>1/{}</mn></msup>"  # a root's index is too small to read
    function = '<mi mathvariant="normal">{}</mi><mspace width="0.17em"></mspace>'
    raised = "<msup><mrow>{}</mrow><mrow>{}</mrow></msup>"

    def under_root(self) -> Plain:
        """Without a maths font a root sign cannot stretch, and would seem to cover only a fraction's top."""
        return _FlatMathML()

    def symbol(self, name: str) -> str:
        prefix, letters, subscript, bar = text.parse_symbol(name)
        body = "".join(f"<mi>{escape(letter)}</mi>" for letter in letters)
        if bar:
            body = f"<mover><mrow>{body}</mrow>{_BAR}</mover>"
        if subscript:
            body = f"<msub><mrow>{body}</mrow><mtext>{escape(subscript)}</mtext></msub>"
        return (f'<mi mathvariant="normal">{prefix}</mi>' if prefix else "") + body

    def number(self, mantissa: str) -> str:
        return f"<mn>{text.grouped(mantissa)}</mn>"

    def unit(self, name: str) -> str:
        suffix = text.unit_suffix(name).replace(" ", "\N{NO-BREAK SPACE}")
        return f"<mtext>{suffix}</mtext>" if suffix else ""


class _FlatMathML(MathML):
    stacks_fractions = False
    fraction = "{}<mo>/</mo>{}"


class TeX(_Typeset):
    signs: Mapping[str, str] = {
        **Plain.signs,
        "-": " - ",
        "negative": "-",
        "×": r" \times ",
        "beside": r"\,",
        "pi": r"\pi ",
    }
    brackets = r"\left({}\right)"
    bars = r"\left|{}\right|"
    fraction = r"\frac{{{}}}{{{}}}"
    square_root = r"\sqrt{{{}}}"
    root = r"\sqrt[{1}]{{{0}}}"
    function = r"\mathrm{{{}}}\,"
    raised = "{{{}}}^{{{}}}"
    _MARKS: Mapping[str, str] = {"·": r"{\cdot}", "°": r"{}^\circ ", "%": r"\%", "µ": r"\mu ", " ": r"\ "}

    def _spell(self, letters: str) -> str:
        return "".join(
            rf"\{_GREEK_NAMES[each]} " if each in _GREEK_NAMES else self._MARKS.get(each, each) for each in letters
        )

    def symbol(self, name: str) -> str:
        prefix, letters, subscript, bar = text.parse_symbol(name)
        body = rf"\bar{{{self._spell(letters)}}}" if bar else self._spell(letters)
        return self._spell(prefix) + body + (rf"_{{\mathrm{{{self._spell(subscript)}}}}}" if subscript else "")

    def unit(self, name: str) -> str:
        spelt = _POWERS.sub(lambda run: f"^{{{run[0].translate(_LOWERED)}}}", self._spell(text.unit_suffix(name)))
        return rf"\mathrm{{{spelt}}}" if name else ""


class Typst(_Typeset):
    signs: Mapping[str, str] = {
        **Plain.signs,
        "-": " - ",
        "negative": "-",
        "×": " times ",
        "beside": " thin ",
        ",": r"\, ",
    }
    bars = " abs({})"
    fraction = " frac({}, {})"
    square_root = " sqrt({})"
    root = " root({1}, {0})"
    function = ' op("{}") '
    raised = "{}^({})"

    def symbol(self, name: str) -> str:
        prefix, letters, subscript, bar = text.parse_symbol(name)
        body = f"macron({' '.join(letters)})" if bar else " ".join(letters)
        return f"{prefix} {body}".strip() + (f'_"{subscript}"' if subscript else "")

    def number(self, mantissa: str) -> str:
        grouped = text.grouped(mantissa)
        return mantissa if grouped == mantissa else f'"{grouped}"'

    def unit(self, name: str) -> str:
        suffix = text.unit_suffix(name)
        return suffix if suffix in ("", "°", "%") else f' thin "{suffix.strip()}"'


PLAIN, MATHML, TEX, TYPST = Plain(), MathML(), TeX(), Typst()
