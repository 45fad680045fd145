"""Problems worked by hand, posed by pinning."""

import pytest

from problems import generate

STATE = {"sigma_x": "50", "sigma_y": "-10", "tau_xy": "40"}
WORKED = [
    ("stress.oblique-plane", STATE | {"seam": "falls", "beta": "45"}, {"sigma_n": 60, "tau": 30, "sigma_R": 67.082}),
    ("stress.oblique-plane", STATE | {"seam": "rises", "beta": "45"}, {"sigma_n": -20, "tau": 30, "sigma_R": 36.056}),
    ("stress.principal", STATE, {"sigma_1": 70, "sigma_2": -30, "tau_max": 50, "theta_p": 26.565}),
    (
        "stress.principal-strains",
        STATE | {"material": "steel"},
        {"sigma_1": 70, "sigma_2": -30, "epsilon_1": 395, "epsilon_2": -255, "epsilon_z": -60},
    ),
    (
        "stress.bending-with-torsion",
        {"d": "50", "L": "400", "a": "300", "P": "2"},
        {"sigma": 65.190, "tau": 24.446, "sigma_1": 73.339, "tau_max": 40.744},
    ),
]


@pytest.mark.parametrize(("name", "pins", "answers"), WORKED, ids=[case[0] for case in WORKED])
def test_worked_problem(name, pins, answers):
    assert {part.id: part.answer for part in generate(name, 0, pins=pins).parts} == pytest.approx(answers, rel=1e-4)


@pytest.mark.parametrize(
    ("sx", "sy", "txy", "angle"),
    [(50, -10, -40, -26.565), (-10, 50, 40, 63.435), (-10, 50, -40, -63.435), (20, 20, 40, 45), (0, 0, -40, -45)],
)
def test_the_angle_belongs_to_the_major_stress(sx, sy, txy, angle):
    variant = generate("stress.principal", 0, pins={"sigma_x": str(sx), "sigma_y": str(sy), "tau_xy": str(txy)})
    assert variant.working["theta_p"].value == pytest.approx(angle, rel=1e-4)
