import pytest

from tests.problems.bank.textbook import assert_reproduces

POSED = [
    (
        "columns-rectangular-strut-eccentric",
        "columns.rectangular",
        {"b": "width", "d": "thickness", "P": "load", "e": "eccentricity"},
        {"sigma_max": "max_stress", "sigma_min": "min_stress"},
    ),
    (
        "columns-middle-third-limit",
        "columns.rectangular",
        {"b": "width", "d": "thickness", "P": "load", "e": 25},
        {"sigma_max": "max_stress", "sigma_min": "min_stress"},
    ),
    (
        "columns-middle-third-limit",
        "columns.kern",
        {"shape": "rectangle", "d": "width", "b": "thickness", "P": "load"},
        {"e_y": "eccentricity", "sigma_max": "max_stress"},
    ),
    (
        "columns-middle-quarter-limit",
        "columns.kern",
        {"shape": "circle", "D": "diameter", "P": "load"},
        {"e_y": "eccentricity", "sigma_max": "max_stress"},
    ),
    (
        "columns-middle-quarter-limit",
        "columns.circular",
        {"D": "diameter", "P": "load", "e": 25},
        {"sigma_max": "max_stress", "sigma_min": "min_stress"},
    ),
]


@pytest.mark.parametrize("posed", POSED, ids=lambda posed: posed[0])
def test_textbook_case(posed):
    assert_reproduces(*posed)
