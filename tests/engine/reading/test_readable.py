"""Spellings that have one meaning. The values are model-labelled."""

import math
from fractions import Fraction

import pytest

from engine import units
from engine.reading import read_answer, read_quantity, read_unit

# The unit shown, the exact value in it, and ways to type that value.
EXACT = [
    ("", "1250", "1,250|1 250|1'250|1’250|1,250.|1.250,0|1250,0|١٬٢٥٠|१२५०|1,25e3|1.25·10^3|5*250|1.250e3"),
    ("", "1.25", "1,25|1,2500|1.250|١٫٢٥|1 1/4|1¼|1 ¼"),
    ("", "1.25", "5⁄4|(5)/(4)|𝟏.𝟐𝟓|1.2\u200b5|2-0.75|125%|125 per cent"),
    ("", "1250000", "1.250.000|12,50,000|1 250 000,0|1.25E 6"),
    ("", "1250000", "1.25 e+06|1.25e(6)|1.25(10^6)|1.25(10)⁶|2500000/2"),
    ("", "0.0012", "1.2 x 10 ^ -3|1.2X10^(−3)|1.2×10⁻³|1.2E−3"),
    ("", "0.0012", "0.001 2|,0012|1.2/10^3|1.2*10^{-3}|1.2x10^⁻³"),
    ("", "0.0012", "1200 µε|1200 microstrain|1200µ|1.2 mm/m|0.0012 mm/mm|0.0012 in/in|0.12 %|1200 μm/m"),
    ("", "1000000", "10^6|10⁶|10**6|1000²|(10^3)^2|1×10⁰×10⁶"),
    ("", "-4", "-2^2|-2²|- 4|(-4)|2*-2|-(2+2)"),
    ("", "-4", "-√16|-sqrt(3^2+7)|-∛64|-16^0.5|-8 sin 30°|8cos(120 deg)|-3 000/750"),
    ("", "6", "10(3/5)|2(3)|(2)(3)|2 x 3|2 · 3|12÷2"),
    ("", "6", "36/3/2|12sin(pi/6)|6 + cos(90°)|6tan(45°)|[1+2]*2|½(12)"),
    ("%", "0.12", "0.12|0.12%|1200 microstrain|0.0012 m/m"),
    ("kN", "5", "σ_max = 5|R1 = 5|F_AB=5|R₁ = 5|ΣF_x = 5|R_{A,y} = 5"),
    ("kN", "5", "=5|ans: 5|T = 5|C = 5|R ≈ 5|R A = 5|M(x) = 5"),
    ("kN", "5", "about 5|~5|5.|5 kN;|5*kN|5 (kN)|5 [kN]"),
    ("kN", "5", "5 k N|5 kilo-Newtons|0.005 MN|0.005 Mn|5e6 mN|500 daN|5000 n"),
    ("kN", "9.80665", "1 tf|1000 kgf|1000 kg-f|1000 kilograms force|1 tonne-force"),
    ("kip", "15", "15 k|15K|15 KIPS|15,000 lbs.|15000#|15 000 pounds force|15000 lb_f"),
    ("kN*m", "45", "45 KN.M|45 m kN|45 mkN|45 kN x m|45 kN×m"),
    ("kN*m", "45", "45 kN–m|45 knm|45000 NM|45e6 nmm|0.045 MNm|45e6 mNm"),
    ("kN*m", "45", "45 kilonewton metres|45000 Newton-meters|45000 newtonmeters|45 (kN m)|45 kJ|4500 kNcm"),
    ("kip*ft", "2", "2 k-ft|2 K-FT|2 kft|2 ft k|2 k'"),
    ("kip*ft", "2", "2000 ft-lb|2000 lb·ft|2000 ftlbs|2000 ft.lbs.|24 in-kips"),
    ("kip*ft", "2", "24000 in.-lb|2000 foot pounds|2000 pound-feet|24 kipin"),
    ("kN/m", "4", "4 kN per m|4 kN / m|4 kNm-1|4 kN m⁻¹"),
    ("kN/m", "4", "4 kNm^-1|4 kN/m run|4 kilonewtons per metre|4 kPa m"),
    ("kip/ft", "4", "4 klf|4000 plf|4 k/ft|4000 lb/ft|4000 pounds per linear foot"),
    ("MPa", "2", "2 N mm^-2|2 N/mm/mm|2000 kN/m/m|2 Nmm-2"),
    ("MPa", "2", "2 N/mm 2|2 N/mm**2|2 N/(mm^2)|2 N/(mm)^2|2 N/(mm*mm)"),
    ("MPa", "2", "2 N/sq.mm|2 N/sqmm|2 N per mm squared|2 MN/m2|2 MPA"),
    ("MPa", "2", "2 M Pa|2 ㎫|2 N/㎟|20 bar|2 mega pascals"),
    ("psi", "9", "9 lb/in.2|9 pounds per square inch|9 PSI|0.009 ksi|1296 psf"),
    ("mm^2", "100", "100 square millimetres|100 sq. mm|1 cm2|100 mm squared"),
    ("mm^3", "1000", "1 cubic centimetre|1 cc|1 cu cm|1000 mm cubed|0.001 litres"),
    ("mm^4", "7", "7 mm 4|7 mm**4|7 mm^(4)|7 mm ^ 4|7 MM4|7 mm^{4}|7 mm to the fourth"),
    ("mm", "0.005", "5 µm|5 μm|5 um|5 µ m|5 microns|0.005 MM|5000 nm"),
    ("in", "66", "5' 6\"|5'6''|5′6″|5'-6\"|5’ - 6”"),
    ("in", "66", "5 ft 6 in|5ft6in|5 ft. 6 in.|5 feet and 6 inches|5½'|66\""),
    ("in", "-66.5", "-5' 6 1/2\"|−5′6½″|-5' 6-1/2\"|-5 ft 6.5 in|-66 1/2|-66½ in"),
    ("deg", "36.87", "36.87º|36.87˚|36.87 degs|36°52'12\""),
    ("deg", "36.87", "36° 52′ 12″|36°52.2'|36d52m12s|36 deg 52 min 12 sec"),
    ("deg", "-0.5", "-0°30'|−0° 30′ 0″|-30'|-1800\"|θ = -0.5°|-pi/360 rad"),
    ("1/K", "12e-6", "12e-6/°C|12e-6 per °C|12e-6 1/K|12e-6 °C^-1|12e-6 K⁻¹|12e-6/C|12e-6 /℃|12e-6 (1/K)"),
    ("1/K", "12e-6", "12e-6 per degree Celsius|12 µm/m/°C|12 µm/(m·K)"),
    ("1/K", "12e-6", "12 µε/°C|0.000 012 1/K|12x10^-6/degC"),
    ("degC", "10", "10 °C|10 C|10 K|18 °F|10 degrees centigrade"),
    ("kg", "2000", "2 t|2 tonnes|2 metric tons|2 Mg|2000 KG"),
]


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [(typed, unit, value) for unit, value, ways in EXACT for typed in ways.split("|")],
)
def test_reads_exactly(typed, unit, value):
    assert read_answer(typed, unit).value == Fraction(value)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("2pi", math.tau),
        ("3π/4", 0.75 * math.pi),
        ("1/(2pi)", 1 / math.tau),
        ("√3/2", math.sqrt(0.75)),
        ("1/√2", math.sqrt(0.5)),
        ("2^(1/2)", math.sqrt(2)),
        ("√2√3", math.sqrt(6)),
        ("sqrt(106)", math.sqrt(106)),
        ("1.5^2", 2.25),
        ("1.001^500", 1.001**500),
        ("sin(0.5 rad)", math.sin(0.5)),
    ],
)
def test_works_out_arithmetic(typed, value):
    assert float(read_answer(typed, "").value) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "unit", "echo"),
    [
        ("12.50", "kN", "12.5 kN"),
        ("12500 n", "kN", "12 500 N = 12.5 kN"),
        ("1,250", "N", "1250 N"),
        ("-100/3", "kN*m", "−33.3333 kN·m"),
        ("101.0001", "N", "101.0001 N"),
        ("8.54e-5 m4", "mm^4", "8.54 × 10⁻⁵ m⁴ = 85 400 000 mm⁴"),
        ("12°30'", "deg", "12.5°"),
        ("30%", "", "30% = 0.3"),
        ("-0.0", "", "0"),
    ],
)
def test_echo(typed, unit, echo):
    assert read_answer(typed, unit).echo == echo


@pytest.mark.parametrize("name", [*units.SYMBOLS, "", "kN*m", "N/mm^2", "1/degC", "in/in/K", "kg*m/s^2", "mm^6"])
def test_a_unit_is_read_from_its_name_and_from_its_print(name):
    unit = units.unit(name)
    assert read_unit(name) == unit
    assert read_answer(f"3 {unit.printed}", name).value == 3


def test_reads_a_quantity_with_no_unit_shown():
    assert read_quantity("200 GPa") == (200, units.unit("GPa"))
    assert read_quantity("0.3") == (Fraction(3, 10), units.unit(""))
