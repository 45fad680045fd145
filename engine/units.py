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
_FOOT = 12 * _INCH
_GRAVITY = Fraction("9.80665")
_POUND = Fraction("0.45359237") * _GRAVITY
_KIP = 1000 * _POUND
_PI = Fraction(math.pi)

# fmt: off
_FACTORS: dict[Dimension, dict[str, Fraction | int | str]] = {
    NUMBER: {"%": "0.01", "millistrain": "0.001", "microstrain": "1e-6"},
    FORCE: {"mN": "0.001", "N": 1, "daN": 10, "kN": 1000, "MN": 10**6, "GN": 10**9,
            "kgf": _GRAVITY, "tf": 1000 * _GRAVITY, "lbf": _POUND, "kip": _KIP},
    LENGTH: {"nm": "1e-9", "um": "1e-6", "mm": "0.001", "cm": "0.01", "dm": "0.1", "m": 1, "km": 1000,
            "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT},
    TIME: {"s": 1, "min": 60, "h": 3600},
    ANGLE: {"rad": 1, "mrad": "0.001", "urad": "1e-6", "rev": 2 * _PI,
            "deg": _PI / 180, "arcmin": _PI / (180 * 60), "arcsec": _PI / (180 * 3600)},
    TEMPERATURE: {"K": 1, "degC": 1, "degF": "5/9"},  # differences only
    MASS: {"g": "0.001", "kg": 1, "Mg": 1000, "t": 1000, "lbm": "0.45359237", "slug": _POUND / _FOOT},
    STRESS: {"Pa": 1, "kPa": 1000, "MPa": 10**6, "GPa": 10**9, "bar": 10**5,
            "psi": _POUND / _INCH**2, "ksi": _KIP / _INCH**2, "Msi": 1000 * _KIP / _INCH**2,
            "psf": _POUND / _FOOT**2, "ksf": _KIP / _FOOT**2},
    POWER: {"W": 1, "kW": 1000, "MW": 10**6, "hp": 550 * _FOOT * _POUND},
    Dimension(force=1, length=1): {"J": 1, "kJ": 1000},
    Dimension(force=1, length=-1): {"plf": _POUND / _FOOT, "klf": _KIP / _FOOT, "pli": _POUND / _INCH},
    Dimension(force=1, length=-3): {"pcf": _POUND / _FOOT**3, "kcf": _KIP / _FOOT**3},
    Dimension(length=3): {"L": "0.001"},
    Dimension(time=-1, angle=1): {"rpm": _PI / 30},
}
# fmt: on
_TABLE = {
    symbol: (Fraction(factor), dimension)
    for dimension, symbols in _FACTORS.items()
    for symbol, factor in symbols.items()
}
SYMBOLS = tuple(_TABLE)
_TERM = re.compile(r"([A-Za-z%]+)(?:\^(-?\d))?")
_PRINTED = {"deg": "°", "arcmin": "′", "arcsec": "″", "degC": "°C", "degF": "°F", "lbf": "lb"}
_PRINTED |= {"um": "µm", "urad": "µrad", "microstrain": "µε", "millistrain": "mε"}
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
