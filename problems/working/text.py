"""Numbers, quantities and symbols as plain text."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from engine.units import SUPERSCRIPTS, unit

STEP_FIGURES = 4
# A given is shown in full: the key comes from the number on the page.
ALL_FIGURES = 12

GREEK = dict(
    zip(
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon eta theta kappa lambda mu nu rho sigma tau phi psi omega Delta Sigma",
        ),
        "αβγδεηθκλμνρστφψωΔΣ",
        strict=True,
    )
)
NAME = re.compile(r"(?:(Delta|Sigma)_)?([A-Za-z]+)_?([A-Za-z0-9_]*)")
# In prose and labels a subscript is written R_A or σ_max.
SUBSCRIPT = re.compile(r"(?<=[^\W\d_])_([A-Za-z0-9α-ω]+(?:,[A-Za-z0-9α-ω]+)*)")


class Symbol(NamedTuple):
    prefix: str
    letters: str
    subscript: str
    bar: bool


@lru_cache(maxsize=2048)
def parse_symbol(name: str) -> Symbol:
    """`sigma_max` is σ with a subscript, as is the 1 of `P1`; `y_bar` is ȳ, and `Sigma_M` is ΣM."""
    match = NAME.fullmatch(name)
    if not match:
        return Symbol("", name, "", False)
    subscripts = [GREEK.get(word, word) for word in match[3].split("_") if word]
    subscript = ",".join(word for word in subscripts if word != "bar")
    return Symbol(GREEK.get(match[1], ""), GREEK.get(match[2], match[2]), subscript, "bar" in subscripts)


def symbol(name: str) -> str:
    prefix, letters, subscript, bar = parse_symbol(name)
    return prefix + letters + "\N{COMBINING MACRON}" * bar + (f"_{subscript}" if subscript else "")


def rounded(value: float, figures: int) -> float:
    """To significant figures as a person rounds: a half goes up, whatever binary made of it."""
    nudge = 1 + 10.0**-ALL_FIGURES if figures < ALL_FIGURES - 1 else 1
    return float(f"{float(value) * nudge:.{figures}g}") + 0.0


@lru_cache(maxsize=4096)
def digits(value: float, figures: int) -> tuple[str, int]:
    """The digits of a number, and the power of ten, a multiple of three, that a textbook would write."""
    exact = Decimal(repr(rounded(value, figures)))
    power = 0 if not exact or -3 <= exact.adjusted() < 6 else exact.adjusted() // 3 * 3
    return f"{exact.scaleb(-power).normalize():f}", power


def number(value: float, figures: int = STEP_FIGURES) -> str:
    mantissa, power = digits(float(value), figures)
    return mantissa.replace("-", "−") + (f" × 10{str(power).translate(SUPERSCRIPTS)}" if power else "")


@lru_cache(maxsize=512)
def unit_suffix(name: str) -> str:
    printed = unit(name).printed
    if printed.startswith("1/"):
        return f" per {printed[2:]}"
    return printed if printed in ("", "°", "%") else f" {printed}"


def quantity(value: float, unit_name: str, figures: int = STEP_FIGURES) -> str:
    return number(value, figures) + unit_suffix(unit_name)


def grouped(text: str) -> str:
    """Sets long whole numbers in groups of three."""
    return re.sub(
        r"(?<![\d.])[1-9]\d{4,}", lambda run: f"{int(run[0]):,}".replace(",", "\N{NARROW NO-BREAK SPACE}"), text
    )


def listed(items: list[str]) -> str:
    """A, B and C."""
    return " and ".join([", ".join(items[:-1]), items[-1]] if len(items) > 1 else items)
