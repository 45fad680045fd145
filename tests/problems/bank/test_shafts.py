"""Problems worked by hand, posed by pinning."""

import pytest

from problems import generate

WORKED = [
    (
        "shafts.stress-and-twist",
        {"section": "hollow", "D": "100", "d": "50", "L": "2", "T": "10", "G": "80"},
        {"J": 9.2039e6, "tau_max": 54.325, "phi": 1.5563},
    ),
    (
        "shafts.power",
        {"P": "100", "N": "300", "L": "2", "tau": "60", "phi": "1"},
        {"T": 3183.1, "d_1": 64.648, "d_2": 82.553, "d": 82.553},
    ),
    ("shafts.hollow-or-solid", {"T": "10", "tau": "50", "k": "0.5"}, {"d": 100.62, "D": 102.80, "s": 21.703}),
    (
        "shafts.stepped",
        {"segments": "2", "G": "80", "L_AB": "1000", "L_BC": "500", "d_AB": "100", "d_BC": "50"}
        | {"T_B": "5", "way_B": "clockwise", "T_C": "1", "way_C": "anticlockwise"},
        {"T_AB": -4, "tau_max": 40.744, "phi_C": 0.29181},
    ),
]


@pytest.mark.parametrize(("name", "pins", "answers"), WORKED, ids=[case[0] for case in WORKED])
def test_worked_problem(name, pins, answers):
    assert {part.id: part.answer for part in generate(name, 0, pins=pins).parts} == pytest.approx(answers, rel=1e-4)


def test_angular_speed_is_printed_as_revolutions_in_a_minute():
    variant = generate("shafts.power", 0, pins={"N": "300"})
    assert "2 × π × 300 / 60 s = 31.42 rad/s" in variant.solution[0].text


def test_horsepower_gives_pound_feet():
    torque = generate("shafts.power", 0, "us", {"P": "50", "N": "300"}).parts[0]
    assert (torque.answer, torque.unit) == (pytest.approx(875.35, rel=1e-5), "lbf*ft")
