"""Text that must be refused, with the cause that its message must name. The causes are model-labelled."""

import pytest

from engine.reading import Unreadable, read_answer, read_unit

# The unit shown, words of the message, and texts that earn it.
REFUSED = [
    ("kN", "give the sign", "5 (T)|5 C|5T|5 kN c|5 kN T|5 kN (t)"),
    ("kN", "give the sign", "5 compression|5 kN comp.|5 up|5 kN downwards|↑5|5 →"),
    ("kN*m", "give the sign", "5 kNm cw|5 anti-clockwise|5 kNm ↺|5 hogging|5 kNm (-ve)"),
    ("kN", "change the meaning", "compression = 5|F down = 5|tan θ = 5"),
    ("kN", "change the meaning", "sinθ=5|costheta = 5|F kips = 5|not R = 5"),
    ("kN", "without the working", "25/2 = 12.5|-R = 5|2R = 5|R/2 = 5|R² = 5|F (C) = 5|R (N) = 5"),
    ("kN", "one value", "12±1|12+/-1|5+-2|±5|12-13|12 – 13 kN"),
    ("kN", "one value", "12 to 13|12~13|>5|5 or 6|12.5 -12.5|12.5 (13.5)"),
    ("kN", "one number", "12. 5|12 .5|1, 250|12 1|5 kN, 6 kN|5 kN/2"),
    ("kN", "one number", "5 kN + 3 kN|1.2 10^6|1:2|1_000|2³4|1 1/2/3"),
    ("kN", "clearly one number", "1.2.3|1,25,0|1,250,5|1.250.5|1250,000"),
    ("kN", "clearly one number", "01,250|12,500 000|12.5 125|1234 567|0.3..."),
    ("kN", "lost its ^", "1.2x106|1.2 × 10-3|1.2*1012|10-3|1.2(103)|1.2(10-3)"),
    ("kN", "1.2x10^6", "1.2x10e6|1.200 10^6|1.2^6|1.2^-3|8.5⁶"),
    ("kN", "exponent after", "2e|2E+|2e kN"),
    ("kN", "brackets", "1/2pi|1/2√3|6/2(3)|500/2x10^5|√2pi|2^1/2|2^3^2|(5 kN)|5 kN/m*m"),
    ("kN", "decimal point or a product", "12·5"),
    ("kN", "mixed number", "1-1/2|1 (1/2)|11⁄2|1 3/2|1 125/1000"),
    ("kN", "degrees or radians", "cos(30)|sin30|100 tan 0.5"),
    ("kN", "value", "atan(3/4)|tan^-1(1)|sin²(30°)|ln(2)|tan(90°)"),
    ("kN", "zero", "1/0|1/(2-2)|1/cos(90°)"),
    ("kN", "negative", "sqrt(-1)|(-8)^0.5"),
    ("kN", "too large", "1e31|1e99999999|9^99|(9^9)^9|1e30*10|9^(9^9)|9999999999999999999999999999999"),
    ("kN", "too small", "1e-31|0.5^999|1e-99999999"),
    ("kN", "minus sign goes before", "5-|5 - kN"),
    ("kN", "not closed", "(5|sqrt(2"),
    ("kN", "mega or milli", "5 mn|5 mnm"),
    ("kN", "kips or thousands", "12.5k|12.5 K|5 k-m"),
    ("kN", "short, long or metric", "5 tons|5 TON"),
    ("kN", "mass is not a force", "5 kg|5 tonnes|5 t"),
    ("kN", "not a known unit", "5 kN %|5 N/%|5 kNT|5x kN|5 kilo|5 kNs"),
    ("kN", "U+", "①|\u00ad5|\u202e21|5\x00|\ud800"),
    ("kN", "one line", "12\n500|12\t500"),
    ("kN", "Type a number", " |R =|\u200b|."),
    ("kN", "Markup", "<i>5</i>|\\frac{1}{2}"),
    ("kN", "Hexadecimal", "0x10"),
    ("kN*m", "N·m", "45 nm"),
    ("MPa", "millipascals", "250 mPa"),
    ("MPa", "mass is not a force", "5 kg/cm2"),
    ("mm", "megametres", "5 Mm"),
    ("mm", "less than 12", "5'13\"|5'100\""),
    ("mm", "has no unit", "5'6|5 ft 6"),
    ("ft^2", "has no unit", "5'2"),
    ("mm^2", "power twice", "5 sq mm2"),
    ("deg", "less than 60", "36°70'|36°5'60\""),
    ("deg", "has no unit", "36°52"),
    ("deg", "degree sign or a power", "45⁰|45^0"),
    ("deg", "an angle in degrees", "30 S|30° N|45 °C|5 ft|5' 6\""),
    ("kg", "lbm", "5 lb"),
    ("", "no unit", "0.3 rad|5 M"),
]


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [(typed, unit, cause) for unit, cause, texts in REFUSED for typed in texts.split("|")],
    ids=ascii,
)
def test_refusal_names_its_cause(typed, unit, cause):
    with pytest.raises(Unreadable) as refusal:
        read_answer(typed, unit)
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1" * 201, "200 characters"),
        ("ﷺ" * 200, "200 characters"),
        ("(" * 11 + "1" + ")" * 11, "too deeply"),
        ("√" * 150 + "2", "too deeply"),
        ("1" + " m" * 7, "6 parts"),
        ("((1.0000001^99)^999)^99999", "too large"),
    ],
    ids=range(6),
)
def test_limits(typed, cause):
    with pytest.raises(Unreadable, match=cause):
        read_answer(typed, "m")


def test_text_at_the_limits_is_read():
    assert read_answer("(" * 10 + "1e30" + ")" * 10, "").value == 10**30
    assert read_answer("1." + "0" * 198, "").value == 1


@pytest.mark.parametrize("text", ["k", "5 kN", "blorps", "kN/", "()"])
def test_a_bad_unit_name_is_refused(text):
    with pytest.raises(Unreadable):
        read_unit(text)
