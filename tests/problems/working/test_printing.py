from xml.etree import ElementTree

import pytest

from problems import generate, html
from problems.authoring import PI, atan, cos, deg, greatest, radians, root, sqrt
from problems.working import text
from problems.working.notation import TEX, TYPST
from problems.working.printing import one_line
from tests.problems.samples import column, sample

COLUMN = generate(column, 0)


def printed(formula, unit="m"):
    @sample
    def write(p):
        a, b, c = p.given("a", "m", 2), p.given("b", "m", 3), p.given("c", "m", -4)
        p.ask(p.step("x", "", formula(a, b, c, p.given("theta", "deg", 60)), unit), "x")

    return generate(write, 0).solution[0].text


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        (lambda a, b, c, t: a - (b + c), "m", "x = a − (b + c) = 2 m − (3 m + (−4 m)) = 3 m"),
        (lambda a, b, c, t: a - c, "m", "x = a − c = 2 m − (−4 m) = 6 m"),
        (lambda a, b, c, t: a / (b * c), "1/m", "x = a / (b c) = 2 m / (3 m × (−4 m)) = −0.1667 per m"),
        (lambda a, b, c, t: a / (b / c), "m", "x = a / (b / c) = 2 m / (3 m / (−4 m)) = −2.667 m"),
        (lambda a, b, c, t: a / b * c, "m", "x = (a / b) × c = (2 m / 3 m) × (−4 m) = −2.667 m"),
        (lambda a, b, c, t: -(c**2), "m^2", "x = −c² = −(−4 m)² = −16 m²"),
        (lambda a, b, c, t: (-c) ** 2, "m^2", "x = (−c)² = (−(−4 m))² = 16 m²"),
        (lambda a, b, c, t: -1 * a * 1 + 0, "m", "x = −a = −2 m"),
        (lambda a, b, c, t: sqrt(b**2 + c**2), "m", "x = √(b² + c²) = √((3 m)² + (−4 m)²) = 5 m"),
        (lambda a, b, c, t: root(a**3, 3), "m", "x = (a³)^(1/3) = ((2 m)³)^(1/3) = 2 m"),
        (lambda a, b, c, t: cos(t) * a, "m", "x = cos θ × a = cos 60° × 2 m = 1 m"),
        (lambda a, b, c, t: a * cos(deg(90) - t) ** 2, "m", "x = a (cos(90° − θ))² = 2 m × (cos(90° − 60°))² = 1.5 m"),
        (lambda a, b, c, t: atan(a / a), "deg", "x = arctan(a / a) = arctan(2 m / 2 m) = 45°"),
        (lambda a, b, c, t: radians(t), "rad", "x = θ × (π / 180°) = 60° × (π / 180°) = 1.047 rad"),
        (lambda a, b, c, t: PI * greatest(a, b), "m", "x = π max(a, b) = π × max(2 m, 3 m) = 9.425 m"),
        (lambda a, b, c, t: a**-1, "1/m", "x = a⁻¹ = (2 m)⁻¹ = 0.5 per m"),
    ],
)
def test_brackets_fall_where_a_reader_needs_them(formula, unit, expected):
    assert printed(formula, unit) == expected


def test_numbers_are_substituted_in_units_that_agree():
    assert one_line(COLUMN.working, "sigma_0") == "σ_0 = P / (b d) = 180000 N / (150 mm × 120 mm) = 10 MPa"


def test_a_stress_keeps_its_unit_in_a_moment():
    @sample
    def resistance(p):
        p.ask(p.step("M", "", p.given("f", "MPa", 100) * p.given("Z", "mm^3", 50_000), "kN*m"), "Moment")

    assert generate(resistance, 0).solution[0].text == "M = f Z = 100 MPa × 50000 mm³ = 5 kN·m"


def test_tex_and_typst():
    assert one_line(COLUMN.working, "Z", TEX) == (
        r"Z = \frac{d\,{b}^{2}}{6} = \frac{120\mathrm{\ mm} \times {\left(150\mathrm{\ mm}\right)}^{2}}{6}"
        r" = 450000\mathrm{\ mm^{3}}"
    )
    assert one_line(COLUMN.working, "sigma_max", TYPST) == (
        'σ_"max" = σ_"0" + σ_"b" = 10 thin "MPa" + 4 thin "MPa" = 14 thin "MPa"'
    )


def test_mathml_is_well_formed_and_breaks_between_terms():
    pieces = ElementTree.fromstring(f"<p>{html.equation(COLUMN, 'sigma_max')}</p>")
    texts = ["".join(piece.itertext()).replace("\xa0", " ") for piece in pieces]
    assert texts == ["σmax=σ0", "+σb", "=10 MPa", "+4 MPa", "=14 MPa"]


@pytest.mark.parametrize(
    ("value", "expected"),
    [(1.0005, "1.001"), (999_950, "1 × 10⁶"), (15_907_500, "15.91 × 10⁶"), (0.0005, "500 × 10⁻⁶"), (-0.0, "0")],
)
def test_numbers(value, expected):
    assert text.number(value) == expected


def test_a_power_is_not_part_of_a_subscript():
    assert html.prose("d_x²") == "d<sub>x</sub>²"


def test_prose_stays_text():
    assert html.prose("<b>R_A</b> & σ_max") == "&lt;b&gt;R<sub>A</sub>&lt;/b&gt; &amp; σ<sub>max</sub>"
