"""Smaller units for small answers, since Canvas may round what is typed to four decimal places."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from engine.units import SUPERSCRIPTS, unit
from problems.exports.lms.bands import Band, right_bands
from problems.exports.lms.pools import Pool
from problems.variant import NumberPart, Variant

LEAST_WIDTH = Decimal("0.001")
# Each is a thousandth of the one before.
_LADDERS = (
    ("km", "m", "mm", "um", "nm"),
    ("MN", "kN", "N", "mN"),
    ("GPa", "MPa", "kPa", "Pa"),
    ("rad", "mrad", "urad"),
    ("kN*m", "N*m", "N*mm"),
    ("kip", "lbf"),
    ("ksi", "psi"),
    ("ksf", "psf"),
)


class Scaled(NamedTuple):
    bands: list[Band]  # that are right; the key's is first
    unit: str  # as printed
    hint: str  # how to type a number in it, if that needs saying


class Scales:
    """A part has one unit in all its variants, or the unit would tell a student which keys are zero."""

    def __init__(self, pools: Sequence[Pool]) -> None:
        self._thousands: dict[tuple[str, str, str], int] = {}
        for entry in (entry for pool in pools for entry in pool.entries):
            for part in entry.variant.parts:
                if isinstance(part, NumberPart):
                    name = entry.variant.template, part.id, part.unit
                    self._thousands[name] = max(self._thousands.get(name, 0), _thousands_needed(part))

    def of(self, variant: Variant, part: NumberPart) -> Scaled:
        steps = self._thousands[variant.template, part.id, part.unit]
        bands = [Band(band.centre.scaleb(3 * steps), band.width.scaleb(3 * steps)) for band in right_bands(part)]
        ladder = next((each[each.index(part.unit) :] for each in _LADDERS if part.unit in each), (part.unit,))
        if steps < len(ladder):
            return Scaled(bands, unit(ladder[steps]).printed, "")
        multiple = f"10{str(-3 * steps).translate(SUPERSCRIPTS)} {unit(part.unit).printed}".strip()
        return Scaled(bands, f"units of {multiple}", f"For 123 × {multiple}, type 123.")


def _thousands_needed(part: NumberPart) -> int:
    # An exact answer has no band to protect, only its last digit.
    key = right_bands(part)[0].centre.normalize()
    width = Decimal(repr(part.tolerance)) or Decimal(1).scaleb(key.adjusted() + 1 - len(key.as_tuple().digits))
    steps = 0
    while width.scaleb(3 * steps) < LEAST_WIDTH:
        steps += 1
    return steps
