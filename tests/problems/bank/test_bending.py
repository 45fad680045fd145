import pytest

from tests.problems.bank.textbook import assert_reproduces

POSED = [
    (
        "bending-wire-bent-to-radius",
        "bending.bent-wire",
        {"form": "wire", "d": "diameter", "R": "radius", "E": "E"},
        {"sigma_max": "stress"},
    ),
    (
        "bending-wire-least-drum-radius",
        "bending.drum-radius",
        {"form": "wire", "d": "diameter", "sigma_allow": "allowable_stress", "E": "E"},
        {"R": "radius"},
    ),
    (
        "bending-rectangular-beam-central-load",
        "bending.greatest-stress",
        {"shape": "rectangle", "loading": "central", "b": "width", "d": "depth", "L": "span", "P": "load"},
        {"M_max": "max_moment", "Z": "Z", "sigma_max": "stress"},
    ),
    (
        "bending-allowable-udl",
        "bending.allowable-load",
        {
            "material": "steel",
            "loading": "uniform",
            "D": "depth",
            "I": "I",
            "L": "span",
            "sigma_allow": "allowable_stress",
        },
        {"M_R": "moment_of_resistance", "w": "w"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
