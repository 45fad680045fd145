from fractions import Fraction

import pint
import pytest

from engine import units

# Pint's name for each symbol that it spells differently, or would take for something else.
PINT_NAMES = {
    "%": "percent",
    "millistrain": "mm/m",
    "microstrain": "um/m",
    "tf": "force_metric_ton",
    "degC": "delta_degC",
    "degF": "delta_degF",
    "rev": "turn",
    "lbm": "pound",
    "Msi": "megapsi",
    "psf": "lbf/ft^2",
    "ksf": "kip/ft^2",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "pli": "lbf/inch",
    "pcf": "lbf/ft^3",
    "kcf": "kip/ft^3",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


@pytest.mark.parametrize("name", [*units.SYMBOLS, "kN*m", "N/mm^2", "in^4", "kip*ft/ft", "1/s", "kg*m^-3"])
def test_factor_and_dimension_agree_with_pint(registry, name):
    unit = units.unit(name)
    ours = registry.Quantity(unit.size)
    for base, power in zip(("N", "m", "s", "rad", "K"), unit.dimension, strict=True):
        ours = ours * registry.Quantity(1, base) ** power
    ours, theirs = ours.to_root_units(), registry.Quantity(1, PINT_NAMES.get(name, name)).to_root_units()
    assert ours.units == theirs.units
    assert ours.magnitude == pytest.approx(theirs.magnitude, rel=1e-14, abs=0)


def test_defined_factors_are_exact():
    assert units.unit("lbf").factor == Fraction("4.4482216152605")
    assert units.unit("ksi").factor / units.unit("psf").factor == 144_000
    assert units.unit("rev").factor / units.unit("deg").factor == 360


@pytest.mark.parametrize(
    ("name", "printed"),
    [("kN*m", "kN·m"), ("mm^4", "mm⁴"), ("1/degC", "1/°C"), ("lbf/ft", "lb/ft"), ("", "")],
)
def test_prints_as_on_a_page(name, printed):
    assert units.unit(name).printed == printed


@pytest.mark.parametrize("name", ["kn", "kNm", "kN*", "/m", "m^", "kN m"])
def test_takes_only_its_own_notation(name):
    with pytest.raises(units.UnitError, match="unknown unit"):
        units.unit(name)
