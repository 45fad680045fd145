"""Units in the project's own notation (`kN*m`, `mm^4`, `N/mm^2`), with exact factors to SI.

What people type is read in `engine.reading`, which ends in this notation.
"""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple


class Dimension(NamedTuple):
    """Powers of the base quantities. Force is a base, as it is in statics; mass is derived."""

    force: int = 0
    length: int = 0
    time: int = 0
    angle: int = 0
    temperature: int = 0

    def times(self, other: "Dimension", power: int = 1) -> "Dimension":
        """This dimension multiplied by `other` raised to `power`."""
        return Dimension(*[mine + power * theirs for mine, theirs in zip(self, other, strict=True)])


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
TEMPERATURE = Dimension(temperature=1)
MASS = Dimension(force=1, length=-1, time=2)
STRESS = Dimension(force=1, length=-2)
POWER = Dimension(force=1, length=1, time=-1)

_INCH = Fraction("0.0254")
_GRAVITY = Fraction("9.80665")
_POUND = Fraction("0.45359237") * _GRAVITY
_PI = Fraction(math.pi)

_SYMBOLS: dict[Dimension, dict[str, Fraction | int | str]] = {
    NUMBER: {"%": "0.01", "microstrain": "1e-6"},
    FORCE: {"N": 1, "kN": 1000, "MN": 10**6, "kgf": _GRAVITY, "lbf": _POUND, "kip": 1000 * _POUND},
    LENGTH: {"um": "1e-6", "mm": "0.001", "cm": "0.01", "m": 1, "km": 1000, "in": _INCH, "ft": 12 * _INCH},
    TIME: {"s": 1, "min": 60},
    ANGLE: {"rad": 1, "mrad": "0.001", "deg": _PI / 180},
    TEMPERATURE: {"K": 1, "degC": 1, "degF": "5/9"},  # differences only
    MASS: {"kg": 1, "t": 1000, "lbm": "0.45359237", "slug": _POUND / (12 * _INCH)},
    STRESS: {
        "Pa": 1,
        "kPa": 1000,
        "MPa": 10**6,
        "GPa": 10**9,
        "psi": _POUND / _INCH**2,
        "ksi": 1000 * _POUND / _INCH**2,
        "psf": _POUND / (12 * _INCH) ** 2,
        "ksf": 1000 * _POUND / (12 * _INCH) ** 2,
    },
    POWER: {"W": 1, "kW": 1000, "MW": 10**6, "hp": 550 * 12 * _INCH * _POUND},
    Dimension(time=-1, angle=1): {"rpm": _PI / 30},
}
_TABLE = {
    symbol: (Fraction(factor), dimension)
    for dimension, symbols in _SYMBOLS.items()
    for symbol, factor in symbols.items()
}
_TERM = re.compile(r"([A-Za-z%]+)(?:\^(-?\d))?")
_PRINTED = {"deg": "°", "degC": "°C", "degF": "°F", "um": "µm", "lbf": "lb", "microstrain": "µε"}
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class UnitError(ValueError):
    """A unit that is unknown, or of the wrong dimension."""


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    dimension: Dimension
    factor: Fraction  # one of this unit, in N, m, s, rad and K
    size: float  # the factor, for work in floats
    printed: str  # as on a page: kN·m, mm⁴


@lru_cache(maxsize=1024)
def unit(name: str) -> Unit:
    """The unit called `name`. The empty name is a pure number; each `/` divides by one term."""
    factor, dimension, printed = Fraction(1), NUMBER, ""
    pieces = ["*", *re.split(r"([*/])", name)] if name else []
    for operator, term in zip(pieces[::2], pieces[1::2], strict=True):
        if term == "1" and not printed:
            printed = "1"
            continue
        match = _TERM.fullmatch(term)
        if not match or match[1] not in _TABLE:
            raise UnitError(f"unknown unit {name!r}")
        power = int(match[2] or 1) * (-1 if operator == "/" else 1)
        factor *= _TABLE[match[1]][0] ** power
        dimension = dimension.times(_TABLE[match[1]][1], power)
        printed += operator.replace("*", "·") if printed else ""
        printed += _PRINTED.get(match[1], match[1]) + (match[2] or "").translate(SUPERSCRIPTS)
    return Unit(name, dimension, factor, float(factor), printed)
