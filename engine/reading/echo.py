"""Quantities and dimensions in words and figures, to tell a student how an answer was read."""

from decimal import Context, Inexact
from fractions import Fraction

from engine import units
from engine.units import SUPERSCRIPTS, Dimension, Unit

_EXACT_FIGURES = 12  # a decimal this short is shown whole
_ROUNDED_FIGURES = 6
_CLOSE_UP = ("", "°", "′", "″", "%")
_KINDS = {
    units.unit(name).dimension: kind
    for name, kind in {
        "": "a pure number",
        "N": "a force",
        "m": "a length",
        "m^2": "an area",
        "m^3": "a length cubed",
        "m^4": "a length to the fourth power",
        "N*m": "a moment",
        "N/m": "a force per length",
        "Pa": "a stress",
        "N/m^3": "a weight per volume",
        "kg": "a mass",
        "rad": "an angle",
        "K": "a temperature",
        "s": "a time",
        "W": "a power",
    }.items()
}


def quantity_text(value: Fraction, unit: Unit) -> str:
    return number_text(value) + ("" if unit.printed in _CLOSE_UP else " ") + unit.printed


def number_text(value: Fraction) -> str:
    """Grouped by spaces, since a comma is what the student may have meant differently."""
    context = Context(prec=_EXACT_FIGURES)
    size = context.divide(abs(value.numerator), value.denominator)
    if context.flags[Inexact]:
        context.prec = _ROUNDED_FIGURES
    size = context.normalize(size)
    sign, decade = "−" if value < 0 else "", size.adjusted()
    if not -5 < decade < 9:
        return f"{sign}{context.scaleb(size, -decade):f} × 10{str(decade).translate(SUPERSCRIPTS)}"
    return sign + (f"{size:,f}".replace(",", " ") if decade > 3 else f"{size:f}")


def mismatch(typed: Unit, shown: Unit) -> str:
    """Why `typed` cannot be converted to `shown`."""
    kind, wanted = _KINDS.get(typed.dimension), _KINDS.get(shown.dimension, "wanted")
    said = f"is for {kind}, but" if kind else "is the wrong kind of unit:"
    where = f"in {'degrees' if shown.name == 'deg' else shown.printed}" if shown.name else "with no unit"
    return f"“{typed.printed}” {said} the answer is {wanted} {where}.{_hint(typed, shown.dimension)}"


def _hint(typed: Unit, wanted: Dimension) -> str:
    if typed.name == "nm" and wanted.force:
        return " For newton metres, write N·m."
    if typed.dimension.times(units.MASS, -1).times(units.FORCE) == wanted:
        return " A mass is not a force: give its weight."
    if typed.name == "lbf" and wanted == units.MASS:
        return " For pounds of mass, write lbm."
    return ""
