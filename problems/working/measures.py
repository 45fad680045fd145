"""How the working treats units: its base units, US equivalents, and units that agree within a formula."""

import re
from collections.abc import Iterable
from functools import lru_cache

from engine.units import FORCE, LENGTH, STRESS, Dimension, unit
from problems.variant import UnitSystem

_US = {
    **{"mm": "in", "cm": "in", "m": "ft", "N": "lbf", "kN": "kip", "MN": "kip", "kg": "lbm"},
    **{"Pa": "psf", "kPa": "psf", "MPa": "ksi", "GPa": "ksi", "degC": "degF", "kW": "hp"},
    **{"kN/m^3": "lbf/ft^3", "N/mm^2": "ksi"},
}
_STRESSES = {
    **{"Pa": ("N", "m"), "kPa": ("kN", "m"), "MPa": ("N", "mm")},
    **{"psi": ("lbf", "in"), "ksi": ("kip", "in"), "psf": ("lbf", "ft"), "ksf": ("kip", "ft")},
}
_SYMBOL = re.compile(r"[A-Za-z]+")


@lru_cache(maxsize=512)
def base(name: str) -> tuple[float, Dimension]:
    """The size and dimension of a unit in the working, where a degree is 1 and a radian a pure number."""
    named = unit(name)
    if "rad" in name:
        return named.size, named.dimension._replace(angle=0)
    return float(named.factor / unit("deg").factor ** named.dimension.angle), named.dimension


@lru_cache(maxsize=512)
def in_system(name: str, system: UnitSystem) -> str:
    """A template's SI unit as the student sees it. `"MPa|psi"` overrides the usual US equivalent."""
    si, _, us = name.partition("|")
    if system == "si":
        return si
    return us or _US.get(si) or _SYMBOL.sub(lambda symbol: _US.get(symbol[0], symbol[0]), si)


def smallest(dimension: Dimension, units: Iterable[str]) -> str | None:
    """The smallest unit of force, or of length, that any of `units` is built from."""
    found = [part for name in units for part in _built_from(name) if unit(part).dimension == dimension]
    return min(found, key=lambda name: unit(name).size, default=None)


def _built_from(name: str) -> Iterable[str]:
    return _STRESSES.get("MPa" if name == "GPa" else name) or _SYMBOL.findall(name)


@lru_cache(maxsize=2048)
def agreeing(operands: frozenset[str], result: str) -> dict[str, str]:
    """The unit in which to substitute each operand, so that a calculator can take the numbers as they stand."""
    if operands - {"", "deg"} <= {result}:
        return {name: name for name in operands}
    # Stresses lead, since nobody writes 110 MPa as 110 000 kPa to suit a moment in kN·m.
    stresses = [name for name in operands if unit(name).dimension == STRESS]
    leading = stresses if stresses and unit(result).dimension != STRESS else [result]
    force = smallest(FORCE, leading) or smallest(FORCE, operands) or "N"
    length = smallest(LENGTH, leading) or smallest(LENGTH, operands) or "m"
    return {name: _composed(name, force, length) for name in operands}


def _composed(name: str, force: str, length: str) -> str:
    of_force, of_length, *others = unit(name).dimension
    if any(others) or of_force not in (0, 1) or (not of_force and of_length <= 0):
        return name
    lengths = length if abs(of_length) == 1 else f"{length}^{abs(of_length)}"
    if not of_force:
        return lengths
    if not of_length:
        return force
    stress = [symbol for symbol, pair in _STRESSES.items() if pair == (force, length) and of_length == -2]
    return stress[0] if stress else f"{force}{'*' if of_length > 0 else '/'}{lengths}"
