"""The number that starts an answer, with any arithmetic in it, by recursive descent.

sum     = product {("+" | "-") product}
product = [sign] factor {("*" | "/") [sign] factor | factor that starts with no digit}
factor  = atom ["^" [sign] atom]
atom    = numeral | "pi" | "(" sum ")" | root atom | ratio angle
"""

import re
from fractions import Fraction

from engine.reading.characters import VULGAR_FRACTIONS
from engine.reading.doubts import refuse_doubtful
from engine.reading.limits import MAX_DEPTH, Unreadable, in_range, quoted
from engine.reading.numerals import MIXED_NUMBER, NUMERAL, mixed_value, numeral_value, vulgar_value
from engine.reading.operations import PI, divide, power, ratio


def _token(pattern: str) -> re.Pattern[str]:
    return re.compile(f" ?({pattern})", re.IGNORECASE)


_NAMED = r"(?:pi|sqrt|cbrt|root|sin|cos|tan)(?![a-wyz])|[π√∛]"
# An operator counts only before an operand: in 12/K and in 12*(kN) it belongs to the unit.
_OPERAND = rf"(?=[-+( \[{{]*(?:[.,]?\d(?! ?/ ?(?!{_NAMED})[a-z°][^()]*[)\]]$)|{_NAMED}|[{VULGAR_FRACTIONS}]))"
_SIGN = _token(rf"[+-]{_OPERAND}")
_TIMES = _token(rf"[*x·/]{_OPERAND}")
_IMPLIED = _token(rf"(?={_NAMED}|[(\[{{]{_OPERAND})")
_TEN_TO_THE = _token(r"10 ?\^")
_CARET = _token(r"\^")
_OPEN = _token(r"[(\[{]")
_CLOSE = {opening: _token(re.escape(closing)) for opening, closing in ("()", "[]", "{}")}
_PI = _token("pi(?![a-wyz])|π")
_ROOT = _token("(?:sqrt|cbrt|root)(?![a-z])|[√∛]")
_RATIO = _token("(?:sin|cos|tan)(?![a-z])")
_DEGREES = _token("°|deg(?:ree)?s?")
_RADIANS = _token("rad(?:ian)?s?")
_VULGAR = _token(f"[{VULGAR_FRACTIONS}]")
_SPACE = _token("")
_SAY_DEGREES = "Say whether the angle is in degrees or radians, as in sin(30°) or sin(0.5 rad)."


def read_number(text: str) -> tuple[Fraction, str]:
    """The value of the number that starts `text`, and the text after it."""
    unsigned = text[1:].lstrip() if text.startswith(("+", "-")) else text
    mixed = MIXED_NUMBER.match(unsigned)
    if mixed and not _is_grouped_numerator(mixed):
        value = mixed_value(mixed)
        return -value if text.startswith("-") else value, unsigned[mixed.end() :].lstrip()
    parser = _Parser(text)
    value = parser.sum()
    refuse_doubtful(text[: parser.at])
    return value, text[parser.at :].lstrip()


def _is_grouped_numerator(mixed: re.Match[str]) -> bool:
    """Whether it is like 12 500/3 or 12 000/400, which no one writes for a mixed number."""
    top, bottom = mixed[2], mixed[3]
    return bool(top) and len(top) == 3 and (top.startswith("0") or int(top) >= int(bottom))


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.at = 0
        self.depth = 0

    def sees(self, token: re.Pattern[str]) -> bool:
        return token.match(self.text, self.at) is not None

    def take(self, token: re.Pattern[str]) -> str:
        match = token.match(self.text, self.at)
        if not match:
            return ""
        self.at = match.end()
        return match[1].lower()

    def sum(self) -> Fraction:
        total = self.product()
        while operator := self.take(_SIGN):
            term = self.product()
            total = in_range(total + term if operator == "+" else total - term)
        return total

    def product(self) -> Fraction:
        value = self.signed_factor()
        divided = False
        while True:
            operator = self.take(_TIMES)
            if not operator and not self.sees(_IMPLIED):
                return value
            if divided and operator != "/" and (not operator or self.sees(_TEN_TO_THE)):
                raise Unreadable("It is unclear how much is divided. Use brackets: 1/(2pi) or (1/2)pi.")
            factor = self.signed_factor()
            divided = operator == "/"
            value = divide(value, factor) if divided else in_range(value * factor)

    def signed_factor(self) -> Fraction:
        negative = self.take(_SIGN) == "-"
        value = self.atom()
        if self.take(_CARET):
            value = power(value, self.exponent())
        return -value if negative else value

    def exponent(self) -> Fraction:
        negative = self.take(_SIGN) == "-"
        value = self.atom()
        if self.sees(_CARET):
            raise Unreadable("A power of a power is unclear, and may be too large. Use brackets: (2^3)^2.")
        return -value if negative else value

    def atom(self) -> Fraction:
        self.take(_SPACE)
        if numeral := NUMERAL.match(self.text, self.at):
            self.at = numeral.end()
            return numeral_value(numeral)
        if self.take(_PI):
            return PI
        if vulgar := self.take(_VULGAR):
            return vulgar_value(vulgar)
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable(f"That is nested too deeply: the limit is {MAX_DEPTH} levels.")
        value = self.nested()
        self.depth -= 1
        return value

    def nested(self) -> Fraction:
        if opening := self.take(_OPEN):
            value = self.sum()
            self.close(opening)
            return value
        if root := self.take(_ROOT):
            return self.root(3 if root in ("cbrt", "∛") else 2)
        if name := self.take(_RATIO):
            return ratio(name, self.angle())
        rest = self.text[self.at :]
        if not rest:
            raise Unreadable("A number is missing at the end.")
        raise Unreadable(f"A number is expected where you have {quoted(rest)}.")

    def close(self, opening: str) -> None:
        if self.take(_CLOSE[opening]):
            return
        rest = self.text[self.at :]
        if any(closing in rest for closing in ")]}"):
            raise Unreadable(f"{quoted(rest)} cannot be read in brackets. A unit goes once, at the end.")
        raise Unreadable("A bracket is not closed.")

    def root(self, degree: int) -> Fraction:
        bracketed = self.sees(_OPEN)
        radicand = self.atom()
        if not bracketed and self.sees(_IMPLIED) and not (self.sees(_ROOT) or self.sees(_RATIO)):
            raise Unreadable("It is unclear how much is under the root. Use brackets: sqrt(2)*pi.")
        return power(radicand, Fraction(1, degree))

    def angle(self) -> Fraction:
        """In radians. Calculators differ on a bare number, so the angle must show its unit, or a π."""
        if self.sees(_CARET):
            raise Unreadable("Powers and inverses of sin, cos and tan are not read. Give the value.")
        start = self.at
        opening = self.take(_OPEN)
        value = self.sum() if opening else self.atom()
        if self.take(_DEGREES):
            value *= PI / 180
        elif not self.take(_RADIANS) and not (opening and _PI.search(self.text, start, self.at)):
            raise Unreadable(_SAY_DEGREES)
        if opening:
            self.close(opening)
        return value
